/**
 * Adapts Gradle to the tasks: a project's folders and jars, and the files that are a task's inputs.
 * Nothing here is public API.
 */
@NullMarked
package dev.jsan4j.gradle.internal;

import org.jspecify.annotations.NullMarked;
