package dev.jsan4j.bundler.internal.lower;

import dev.jsan4j.syntax.internal.tree.Stmt;

/** Gives {@code catch} a binding where it has none. */
final class CatchBindings extends Rewrite {
  CatchBindings(Lowering lowering) {
    super(lowering);
  }

  @Override
  protected void handler(Stmt.Try attempt, Stmt.Block handler) {
    if (attempt.param == null) {
      attempt.param = Nodes.name(lowering.fresh("error"));
    }
    super.handler(attempt, handler);
  }
}
