package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Stmt;
import java.util.List;

/** Reshapes expressions so that they need no parentheses. */
final class Parentheses {
  private static final int LONGEST_CHAIN = 64;

  private Parentheses() {}

  /** {@code a && (b && c)} does what {@code a && b && c} does. */
  static Expr leftFirst(Expr.Binary e) {
    if (!(e.right instanceof Expr.Binary chain) || chain.op != e.op) {
      return e;
    }
    Expr.Binary first = chain;
    for (int length = 0; first.head instanceof Expr.Binary inner && inner.op == e.op; length++) {
      if (length == LONGEST_CHAIN) {
        return e;
      }
      first = inner;
    }
    e.right = first.head;
    first.head = e;
    chain.pos = e.pos;
    return chain;
  }

  /**
   * Writes the statement {@code (function () {})()} as {@code !function () {}()}, which is a byte
   * shorter.
   */
  static void negateFunctions(List<Stmt> list) {
    for (int i = 0; i < list.size(); i++) {
      if (list.get(i) instanceof Stmt.Expression s
          && startsWithFunction(Sequences.first(s.value))) {
        Expr negated = new Expr.Unary(s.pos, Op.NOT, Sequences.first(s.value));
        if (s.value instanceof Expr.Sequence sequence) {
          sequence.items.set(0, negated);
        } else {
          s.value = negated;
        }
      }
    }
  }

  private static boolean startsWithFunction(Expr value) {
    Expr e = value;
    while (e instanceof Expr.Link link && e.kind != Expr.Kind.BINARY) {
      e = link.head;
    }
    return e instanceof Expr.Function function && !function.arrow;
  }
}
