/**
 * Makes a tree smaller without changing what it does. {@code Minifier} applies all rewrites in one
 * walk, and then renames local variables. Each rewrite has a class of its own.
 */
@NullMarked
package dev.jsan4j.bundler.internal.minify;

import org.jspecify.annotations.NullMarked;
