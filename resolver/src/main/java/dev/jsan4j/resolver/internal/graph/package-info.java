/**
 * Builds and checks dependency graphs. {@code Graphs} is the entry point and caches each page's
 * graph. The other classes choose each file's format, find late scripts, and report bad edges and
 * cycles.
 */
@NullMarked
package dev.jsan4j.resolver.internal.graph;

import org.jspecify.annotations.NullMarked;
