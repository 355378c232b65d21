package dev.jsan4j.syntax.internal.tree;

/**
 * A {@code //} or block comment, as offsets in the source.
 *
 * @param next where the token after it starts
 */
public record Comment(int start, int end, int next) {}
