package dev.jsan4j.bundler.internal.lower;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;

/** Writes {@code **} and {@code **=} as calls. */
final class Exponents extends Rewrite {
  Exponents(Lowering lowering) {
    super(lowering);
  }

  @Override
  protected Expr leave(Expr e) {
    if (e instanceof Expr.Binary binary && binary.op == Op.POW) {
      return power(binary.head, binary.right);
    }
    if (!(e instanceof Expr.Assign assign && assign.op == Op.POW)) {
      return e;
    }
    if (assign.target.kind == Expr.Kind.CALL) {
      // Sloppy code may assign to a call, which throws before any operator applies.
      assign.op = Op.MUL;
      return assign;
    }
    assign.op = Op.ASSIGN;
    assign.value = power(sameTarget(assign.target), assign.value);
    return scoped(assign);
  }

  /** {@code Math.pow} throws on big integers. So does {@code **}, if one operand is a number. */
  private Expr power(Expr base, Expr exponent) {
    return base.kind == Expr.Kind.NUMBER || exponent.kind == Expr.Kind.NUMBER
        ? Nodes.invoke(lowering.global("Math"), "pow", base, exponent)
        : lowering.helper("power", base, exponent);
  }
}
