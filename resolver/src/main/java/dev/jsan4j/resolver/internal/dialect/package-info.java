/**
 * The ways in which files declare their dependencies, each a {@link Dialect} that {@link Dialects}
 * lists. A dialect reads a file's requests from its tree, and brings its own checks, runtime and
 * wording. A few declare nothing, and only keep minifying from breaking a library.
 */
@NullMarked
package dev.jsan4j.resolver.internal.dialect;

import org.jspecify.annotations.NullMarked;
