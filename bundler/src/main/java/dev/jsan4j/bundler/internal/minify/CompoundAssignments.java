package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Precedence;

/** Writes {@code a = a + b} as {@code a += b}. */
final class CompoundAssignments {
  private CompoundAssignments() {}

  static Expr shorten(FunctionContext context, Expr.Assign e) {
    if (e.op == Op.ASSIGN
        && e.value instanceof Expr.Binary value
        && hasCompoundForm(value.op)
        && Equivalence.expression(e.target, value.head)
        && isSafeToEvaluateOnce(context, e.target)) {
      // A variable is still read once and written once, but `o.a = o.a + b` loses one read of `o`.
      if (value.head instanceof Expr.Member member) {
        UseCounts.forget(member.head);
      }
      e.op = value.op;
      e.value = value.right;
    }
    return e;
  }

  private static boolean hasCompoundForm(Op op) {
    return !op.isLogical()
        && op.precedence != Precedence.EQUALITY
        && op.precedence != Precedence.RELATION;
  }

  /**
   * Whether evaluating the target once does the same as evaluating it twice. It does not for {@code
   * f().a}.
   */
  private static boolean isSafeToEvaluateOnce(FunctionContext context, Expr target) {
    if (target instanceof Expr.Member member) {
      return (member.head.kind == Expr.Kind.THIS || member.head.kind == Expr.Kind.IDENT)
          && EffectsAssumingNothing.isPure(context, member.head);
    }
    return target instanceof Expr.Ident name && !name.symbol.pinned;
  }
}
