package dev.jsan4j.bundler.internal.lower;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Trees;

/** Writes {@code a.b ||= c} as {@code (t = a).b || (t.b = c)}, and so for the other two. */
final class LogicalAssignments extends Rewrite {
  LogicalAssignments(Lowering lowering) {
    super(lowering);
  }

  @Override
  protected Expr leave(Expr e) {
    if (!(e instanceof Expr.Assign assign && assign.op.isLogical())) {
      return e;
    }
    Expr write = Trees.assign(sameTarget(assign.target), assign.value);
    return scoped(new Expr.Binary(assign.target, assign.op, write));
  }
}
