/** Files that output names by URL, such as images and fonts, which are copied as they are. */
@NullMarked
package dev.jsan4j.bundler.internal.assets;

import org.jspecify.annotations.NullMarked;
