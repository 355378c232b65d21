/**
 * Links ES modules, with the CommonJS and JSON files that they use, into classic scripts. {@link
 * Linker} is the entry point, and {@code LinkSteps} runs the steps: split modules into statements,
 * resolve imports, shake the tree, lay out chunks and print them.
 */
@NullMarked
package dev.jsan4j.bundler.internal.link;

import org.jspecify.annotations.NullMarked;
