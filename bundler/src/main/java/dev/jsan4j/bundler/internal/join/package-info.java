/** Joins classic scripts so that they behave as they do under a tag each. */
@NullMarked
package dev.jsan4j.bundler.internal.join;

import org.jspecify.annotations.NullMarked;
