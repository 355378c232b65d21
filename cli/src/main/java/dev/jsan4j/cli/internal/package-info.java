/**
 * The subcommands of {@code jsan}. Each turns its arguments into a project, runs a task and prints
 * the result. Nothing here is public API.
 */
@NullMarked
package dev.jsan4j.cli.internal;

import org.jspecify.annotations.NullMarked;
