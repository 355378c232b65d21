/**
 * Draws the dependency graph as a text tree, DOT, Mermaid, JSON, or an HTML page with file sizes.
 * Every format starts from a {@code DrawnGraph}.
 */
@NullMarked
package dev.jsan4j.tasks.internal.draw;

import org.jspecify.annotations.NullMarked;
