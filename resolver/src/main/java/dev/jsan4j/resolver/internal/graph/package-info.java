/** The dependency graph, its order and its cycles. */
@NullMarked
package dev.jsan4j.resolver.internal.graph;

import org.jspecify.annotations.NullMarked;
