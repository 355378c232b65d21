/**
 * Prints trees as minified or readable code, and writes source maps. {@code Printer} turns a tree
 * into a {@code Piece}, and {@code SourceMap} writes the map for a sequence of pieces.
 */
@NullMarked
package dev.jsan4j.bundler.internal.print;

import org.jspecify.annotations.NullMarked;
