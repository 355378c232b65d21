package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.Locale;

/** Computes operators on constants, where the result is no longer than the expression. */
final class ConstantFolding {
  private static final double TWO_TO_THE_32 = 4294967296.0;

  private ConstantFolding() {}

  static Expr unary(FunctionContext context, Expr.Unary e) {
    if (e.op == Op.VOID
        && !StaticValues.isUndefined(e)
        && EffectsAssumingNothing.isPure(context, e.operand)) {
      UseCounts.forget(e.operand);
      return Trees.undefined(e.pos);
    }
    if (e.op == Op.TYPEOF && StaticValues.isConstant(e.operand)) {
      StaticValues.Type type = StaticValues.type(e.operand);
      return new Expr.Str(
          e.pos, type == StaticValues.Type.NULL ? "object" : type.name().toLowerCase(Locale.ROOT));
    }
    if (e.op == Op.NEGATE
        && e.operand instanceof Expr.Binary quotient
        && quotient.op == Op.DIV
        && quotient.head instanceof Expr.Num dividend) {
      quotient.head = new Expr.Num(e.pos, -dividend.value);
      return quotient;
    }
    if (!(e.operand instanceof Expr.Num number)) {
      return e;
    }
    return switch (e.op) {
      case PLUS -> number;
      case NEGATE -> new Expr.Num(e.pos, -number.value);
      case BIT_NOT -> ifNoLonger(e, ~int32(number.value), StaticValues.length(number) + 1);
      default -> e;
    };
  }

  static Expr logical(FunctionContext context, Expr.Binary e) {
    boolean rightRuns;
    if (e.op == Op.NULLISH) {
      if (!StaticValues.isConstant(e.head)) {
        return Parentheses.leftFirst(e);
      }
      rightRuns = StaticValues.isNullish(e.head);
    } else {
      StaticValues.Truth truth = StaticValues.truth(e.head);
      if (truth == StaticValues.Truth.UNKNOWN) {
        return Parentheses.leftFirst(e);
      }
      rightRuns = (truth == StaticValues.Truth.TRUE) == (e.op == Op.AND);
    }
    if (rightRuns) {
      return Sequences.join(UnusedValues.simplify(context, e.head), e.right);
    }
    UseCounts.forget(e.right);
    return e.head;
  }

  static Expr binary(Expr.Binary e) {
    if (!(e.right instanceof Expr.Num right) || !(e.head instanceof Expr.Num left)) {
      return e;
    }
    double a = left.value;
    double b = right.value;
    // Engines round `**` differently, so it is left to them.
    double result =
        switch (e.op) {
          case ADD -> a + b;
          case SUB -> a - b;
          case MUL -> a * b;
          case DIV -> a / b;
          case REM -> a % b;
          case BIT_AND -> int32(a) & int32(b);
          case BIT_OR -> int32(a) | int32(b);
          case BIT_XOR -> int32(a) ^ int32(b);
          case SHL -> int32(a) << int32(b);
          case SHR -> int32(a) >> int32(b);
          case USHR -> (double) Integer.toUnsignedLong(int32(a) >>> int32(b));
          default -> Double.NaN;
        };
    return switch (e.op) {
      case LT -> StaticValues.bool(e.pos, a < b);
      case GT -> StaticValues.bool(e.pos, a > b);
      case LE -> StaticValues.bool(e.pos, a <= b);
      case GE -> StaticValues.bool(e.pos, a >= b);
      default ->
          ifNoLonger(
              e,
              result,
              StaticValues.length(left) + e.op.text.length() + StaticValues.length(right));
    };
  }

  private static Expr ifNoLonger(Expr e, double value, int length) {
    if (!Double.isFinite(value)) {
      return e;
    }
    Expr.Num result = new Expr.Num(e.pos, value);
    return StaticValues.length(result) <= length ? result : e;
  }

  private static int int32(double value) {
    return (int) (long) (value % TWO_TO_THE_32);
  }
}
