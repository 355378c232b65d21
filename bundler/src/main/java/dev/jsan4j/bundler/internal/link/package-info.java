/** Links ES modules, with the CommonJS and JSON files that they use, into classic scripts. */
@NullMarked
package dev.jsan4j.bundler.internal.link;

import org.jspecify.annotations.NullMarked;
