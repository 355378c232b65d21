/** Minifies stylesheets, and joins them with their imports in the order of the cascade. */
@NullMarked
package dev.jsan4j.bundler.internal.css;

import org.jspecify.annotations.NullMarked;
