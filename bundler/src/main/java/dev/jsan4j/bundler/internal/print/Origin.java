package dev.jsan4j.bundler.internal.print;

import dev.jsan4j.syntax.internal.tree.Comment;
import dev.jsan4j.syntax.internal.tree.SourceText;
import java.util.List;

/**
 * A file that a tree's nodes come from. A tree of linked modules has several.
 *
 * @param id what names the file in a {@link Piece}
 * @param base what was added to the positions of the file's nodes, so that no two files overlap
 * @param comments its comments, at offsets without the base
 */
public record Origin(String id, SourceText text, int base, List<Comment> comments) {}
