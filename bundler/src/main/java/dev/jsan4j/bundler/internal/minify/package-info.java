/** Makes a tree smaller without changing what it does. Each rewrite has a file of its own. */
@NullMarked
package dev.jsan4j.bundler.internal.minify;

import org.jspecify.annotations.NullMarked;
