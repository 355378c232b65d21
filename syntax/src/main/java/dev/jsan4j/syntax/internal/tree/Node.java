package dev.jsan4j.syntax.internal.tree;

/** A part of the syntax tree. Trees are mutable, and belong to one thread at a time. */
public abstract sealed class Node permits Expr, Stmt, Property, Declarator {
  /** The position of a node that no source text stands for. */
  public static final int NOWHERE = -1;

  /** The offset of the node's first character, or {@link #NOWHERE}. */
  public int pos;

  Node(int pos) {
    this.pos = pos;
  }
}
