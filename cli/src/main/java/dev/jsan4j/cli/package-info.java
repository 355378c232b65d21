/** The entry point of the command line. The commands themselves are in {@code internal}. */
@NullMarked
package dev.jsan4j.cli;

import org.jspecify.annotations.NullMarked;
