/**
 * The bundler's public API. A {@link Bundler} joins and minifies the files of a page into one
 * {@link Bundle}, or bakes several pages into a folder with a manifest.
 */
@NullMarked
package dev.jsan4j.bundler;

import org.jspecify.annotations.NullMarked;
