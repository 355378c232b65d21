package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.resolver.internal.tree.Expr;
import dev.jsan4j.resolver.internal.tree.Op;
import dev.jsan4j.resolver.internal.tree.Trees;
import java.util.Locale;

/** Computes operators on constants, where the result is no longer than the expression. */
final class ConstantFolding {
  private static final double TWO_TO_THE_32 = 4294967296.0;

  private ConstantFolding() {}

  static Expr unary(Place place, Expr.Unary e) {
    if (e.op == Op.VOID && !Values.isUndefined(e) && Effects.isPure(place, e.operand)) {
      Counts.forget(e.operand);
      return Trees.undefined(e.pos);
    }
    if (e.op == Op.TYPEOF && Values.isConstant(e.operand)) {
      Values.Type type = Values.type(e.operand);
      return new Expr.Str(
          e.pos, type == Values.Type.NULL ? "object" : type.name().toLowerCase(Locale.ROOT));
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
      case BIT_NOT -> ifNoLonger(e, ~int32(number.value), Values.length(number) + 1);
      default -> e;
    };
  }

  static Expr logical(Place place, Expr.Binary e) {
    boolean rightRuns;
    if (e.op == Op.NULLISH) {
      if (!Values.isConstant(e.head)) {
        return Brackets.leftFirst(e);
      }
      rightRuns = Values.isNullish(e.head);
    } else {
      Values.Truth truth = Values.truth(e.head);
      if (truth == Values.Truth.UNKNOWN) {
        return Brackets.leftFirst(e);
      }
      rightRuns = (truth == Values.Truth.TRUE) == (e.op == Op.AND);
    }
    if (rightRuns) {
      return Sequences.join(UnusedValues.simplify(place, e.head), e.right);
    }
    Counts.forget(e.right);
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
      case LT -> Values.bool(e.pos, a < b);
      case GT -> Values.bool(e.pos, a > b);
      case LE -> Values.bool(e.pos, a <= b);
      case GE -> Values.bool(e.pos, a >= b);
      default ->
          ifNoLonger(e, result, Values.length(left) + e.op.text.length() + Values.length(right));
    };
  }

  private static Expr ifNoLonger(Expr e, double value, int length) {
    if (!Double.isFinite(value)) {
      return e;
    }
    Expr.Num result = new Expr.Num(e.pos, value);
    return Values.length(result) <= length ? result : e;
  }

  private static int int32(double value) {
    return (int) (long) (value % TWO_TO_THE_32);
  }
}
