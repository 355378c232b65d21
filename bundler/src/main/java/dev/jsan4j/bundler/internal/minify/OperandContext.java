package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Trees;

/**
 * Keeps the meaning of an expression that a rewrite has taken out of an operator. {@code (1 &&
 * a.b)()} passes no {@code this}, {@code typeof (1 && a)} may throw, and {@code f = 1 && function
 * () {}} leaves the function without a name; {@code (0, …)} does the same.
 */
final class OperandContext {
  private OperandContext() {}

  static Expr asCallee(Expr e) {
    if (!e.uncovered) {
      return e;
    }
    // Under `with` a name passes a `this`, and the bare name `eval` sees local variables.
    boolean matters =
        e instanceof Expr.Ident name
            ? name.symbol.pinned || name.name.equals("eval")
            : isProperty(e);
    return matters ? covered(e) : e;
  }

  static Expr asOperand(Op op, Expr e) {
    if (!e.uncovered) {
      return e;
    }
    boolean matters =
        op == Op.DELETE
            ? e.kind == Expr.Kind.IDENT || isProperty(e)
            : e instanceof Expr.Ident name && !name.harmless;
    return matters ? covered(e) : e;
  }

  static Expr asNamedValue(Expr e) {
    return e.uncovered && e.isAnonymousDefinition() ? covered(e) : e;
  }

  private static boolean isProperty(Expr e) {
    return e.kind == Expr.Kind.MEMBER || e.kind == Expr.Kind.INDEX;
  }

  private static Expr covered(Expr e) {
    return Trees.sequence(new Expr.Num(e.pos, 0), e);
  }
}
