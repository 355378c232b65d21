/** Finds the file that a name, path or specifier means. */
@NullMarked
package dev.jsan4j.resolver.internal.locate;

import org.jspecify.annotations.NullMarked;
