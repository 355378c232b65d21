/**
 * Lets the project's other libraries reach the workspace and graph of a public {@code Page}. Front
 * ends must not use it.
 */
@NullMarked
package dev.jsan4j.resolver.internal.access;

import org.jspecify.annotations.NullMarked;
