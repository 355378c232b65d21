/** The steps of a bake. Nothing here or below is public API. */
@NullMarked
package dev.jsan4j.bundler.internal;

import org.jspecify.annotations.NullMarked;
