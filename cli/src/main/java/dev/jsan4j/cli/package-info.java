/** The entry point of the command line. */
@NullMarked
package dev.jsan4j.cli;

import org.jspecify.annotations.NullMarked;
