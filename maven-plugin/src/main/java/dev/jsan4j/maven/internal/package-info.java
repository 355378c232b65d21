/**
 * Adapts Maven to the tasks: a project's folders and jars, a goal's parameters, and diagnostics in
 * the log and the IDE. Nothing here is public API.
 */
@NullMarked
package dev.jsan4j.maven.internal;

import org.jspecify.annotations.NullMarked;
