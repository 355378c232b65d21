/** Drawings of the graph: a tree, diagrams, data, and a page with sizes. */
@NullMarked
package dev.jsan4j.tasks.internal.draw;

import org.jspecify.annotations.NullMarked;
