package dev.jsan4j.syntax.internal.tree;

import org.jspecify.annotations.Nullable;

/** One {@code target = init} of a variable declaration. */
public final class Declarator extends Node {
  public Expr target;
  public @Nullable Expr init;

  public Declarator(Expr target, @Nullable Expr init) {
    super(target.pos);
    this.target = target;
    this.init = init;
  }
}
