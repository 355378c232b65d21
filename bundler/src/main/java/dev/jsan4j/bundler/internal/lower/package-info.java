/** Rewrites a tree for the edition of the language that the output must not exceed. */
@NullMarked
package dev.jsan4j.bundler.internal.lower;

import org.jspecify.annotations.NullMarked;
