package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;

/** Shortens and decides tests for equality. */
final class Comparisons {
  private Comparisons() {}

  static Expr equality(Expr.Binary e) {
    boolean equal = e.op == Op.EQ || e.op == Op.STRICT_EQ;
    StaticValues.Type right = StaticValues.type(e.right);
    StaticValues.Type left = StaticValues.type(e.head);
    if (left == right && left != StaticValues.Type.UNKNOWN) {
      e.op = equal ? Op.EQ : Op.NE;
    }
    boolean bareVars = e.op == Op.EQ || e.op == Op.NE;
    if (StaticValues.isConstant(e.head) && StaticValues.isConstant(e.right)) {
      if (StaticValues.isNullish(e.head) && StaticValues.isNullish(e.right)) {
        return StaticValues.bool(e.pos, equal == bareVars);
      }
      if (left == right
          || !bareVars
          || StaticValues.isNullish(e.head)
          || StaticValues.isNullish(e.right)) {
        return StaticValues.bool(e.pos, equal == areEqual(e.head, e.right));
      }
      return e;
    }
    // The constant goes on the right, since one order for all comparisons compresses best. It has
    // no side effect, so the swap is safe.
    if (StaticValues.isConstant(e.head)) {
      swap(e);
    }
    if (bareVars && StaticValues.isUndefined(e.right)) {
      e.right = new Expr.Atom(Expr.Kind.NULL, e.right.pos);
    } else if (bareVars && (e.right.kind == Expr.Kind.TRUE || e.right.kind == Expr.Kind.FALSE)) {
      e.right = new Expr.Num(e.right.pos, e.right.kind == Expr.Kind.TRUE ? 1 : 0);
    }
    if (isTypeof(e.head) && e.right instanceof Expr.Str name && name.value.equals("undefined")) {
      // Of the results of typeof, only "undefined" sorts after "u".
      e.op = equal ? Op.GT : Op.LT;
      e.right = new Expr.Str(name.pos, "u");
    }
    return e;
  }

  /**
   * Whether it is {@code typeof x < "u"} or {@code typeof x > "u"}. No type equals {@code "u"}, so
   * each is the exact negation of the other.
   */
  static boolean isTypeofOrder(Expr.Binary e) {
    return (e.op == Op.LT || e.op == Op.GT)
        && isTypeof(e.head)
        && e.right instanceof Expr.Str u
        && u.value.equals("u");
  }

  static boolean invertTypeof(Expr.Binary e) {
    if (!isTypeofOrder(e)) {
      return false;
    }
    e.op = e.op == Op.LT ? Op.GT : Op.LT;
    return true;
  }

  private static boolean isTypeof(Expr e) {
    return e instanceof Expr.Unary unary && unary.op == Op.TYPEOF;
  }

  private static boolean areEqual(Expr a, Expr b) {
    return (a instanceof Expr.Num x && b instanceof Expr.Num y)
        ? x.value == y.value
        : Equivalence.expression(a, b);
  }

  private static void swap(Expr.Binary e) {
    Expr left = e.head;
    e.head = e.right;
    e.right = left;
  }
}
