package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Trees;

/**
 * Keeps the meaning of an expression that a rewrite has taken out of an operator, by wrapping it as
 * {@code (0, e)} where needed. Unlike the bare forms, {@code (1 && a.b)()} passes no {@code this},
 * {@code typeof (1 && a)} throws if {@code a} is undeclared, and {@code f = 1 && function () {}}
 * leaves the function without a name.
 */
final class OperandContext {
  private OperandContext() {}

  static Expr asCallee(Expr e) {
    if (!e.unwrapped) {
      return e;
    }
    // Inside `with`, calling a bare name passes the object as `this`. Calling the bare name `eval`
    // is a direct eval, which sees local variables.
    boolean matters =
        e instanceof Expr.Ident name
            ? name.symbol.pinned || name.name.equals("eval")
            : isProperty(e);
    return matters ? wrapped(e) : e;
  }

  static Expr asOperand(Op op, Expr e) {
    if (!e.unwrapped) {
      return e;
    }
    boolean matters =
        op == Op.DELETE
            ? e.kind == Expr.Kind.IDENT || isProperty(e)
            : e instanceof Expr.Ident name && !name.harmless;
    return matters ? wrapped(e) : e;
  }

  static Expr asNamedValue(Expr e) {
    return e.unwrapped && e.isAnonymousDefinition() ? wrapped(e) : e;
  }

  private static boolean isProperty(Expr e) {
    return e.kind == Expr.Kind.MEMBER || e.kind == Expr.Kind.INDEX;
  }

  private static Expr wrapped(Expr e) {
    return Trees.sequence(new Expr.Num(e.pos, 0), e);
  }
}
