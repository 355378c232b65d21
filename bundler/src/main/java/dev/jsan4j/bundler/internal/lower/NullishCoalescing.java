package dev.jsan4j.bundler.internal.lower;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;

/**
 * Writes {@code a ?? b ?? c} as {@code (t = a) != null || (t = b) != null ? t : c}. A conditional
 * for each operator would nest as deep as the chain is long.
 */
final class NullishCoalescing extends Rewrite {
  /** Operators that are lowered with the last one of their chain. */
  private final Set<Expr> inner = Nodes.identitySet();

  NullishCoalescing(Lowering lowering) {
    super(lowering);
  }

  private static boolean isNullish(Expr e) {
    return e instanceof Expr.Binary binary && binary.op == Op.NULLISH;
  }

  @Override
  protected void enter(Expr e) {
    if (isNullish(e) && isNullish(((Expr.Binary) e).head)) {
      inner.add(((Expr.Binary) e).head);
    }
  }

  @Override
  protected Expr leave(Expr e) {
    if (!isNullish(e) || inner.remove(e)) {
      return e;
    }
    Expr.Binary last = (Expr.Binary) e;
    Deque<Expr> between = new ArrayDeque<>();
    Expr first = last.head;
    for (; isNullish(first); first = ((Expr.Binary) first).head) {
      between.push(((Expr.Binary) first).right);
    }
    Captured value = between.isEmpty() ? capture(first) : inTemporary(first);
    Expr test = isGiven(value.first());
    for (Expr operand : between) {
      Expr next = Trees.assign(value.again().get(), Nodes.unnamed(operand));
      test = new Expr.Binary(test, Op.OR, isGiven(next));
    }
    return scoped(new Expr.Conditional(e.pos, test, value.again().get(), last.right));
  }

  private static Expr isGiven(Expr value) {
    return new Expr.Binary(value, Op.NE, Nodes.atom(Expr.Kind.NULL));
  }
}
