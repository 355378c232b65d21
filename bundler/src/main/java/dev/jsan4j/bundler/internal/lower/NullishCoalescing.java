package dev.jsan4j.bundler.internal.lower;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;

/** Writes {@code a ?? b} as {@code (t = a) != null ? t : b}. */
final class NullishCoalescing extends Rewrite {
  NullishCoalescing(Lowering lowering) {
    super(lowering);
  }

  @Override
  protected void enter(Expr e) {
    // `a ?? b ?? c` means the same from the right, where no conditional lands in another's test.
    while (e instanceof Expr.Binary outer
        && outer.op == Op.NULLISH
        && outer.head instanceof Expr.Binary inner
        && inner.op == Op.NULLISH) {
      outer.right = new Expr.Binary(inner.right, Op.NULLISH, outer.right);
      outer.head = inner.head;
    }
  }

  @Override
  protected Expr leave(Expr e) {
    if (!(e instanceof Expr.Binary binary && binary.op == Op.NULLISH)) {
      return e;
    }
    Captured left = capture(binary.head);
    Expr test = new Expr.Binary(left.first(), Op.NE, Nodes.atom(Expr.Kind.NULL));
    return scoped(new Expr.Conditional(e.pos, test, left.again().get(), binary.right));
  }
}
