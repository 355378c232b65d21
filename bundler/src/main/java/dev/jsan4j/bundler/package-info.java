/** Joins and minifies the files of a page. Start at {@link Bundler}. */
@NullMarked
package dev.jsan4j.bundler;

import org.jspecify.annotations.NullMarked;
