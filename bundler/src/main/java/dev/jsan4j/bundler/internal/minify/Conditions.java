package dev.jsan4j.bundler.internal.minify;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Precedence;
import org.jspecify.annotations.Nullable;

/** Shortens expressions of which only the truth matters, and negates them in the fewest bytes. */
final class Conditions {
  /** Negating weighs each level against all below it, so it looks less far than other questions. */
  private static final int REACH = 10;

  private Conditions() {}

  static Expr test(FunctionContext place, Expr e) {
    return test(place, e, REACH);
  }

  private static Expr test(FunctionContext place, Expr e, int outerReach) {
    int reach = outerReach - 1;
    if (reach < 0) {
      return e;
    }
    if (e instanceof Expr.Unary not && not.op == Op.NOT) {
      return negate(not.operand, Precedence.COMMA);
    }
    if (e instanceof Expr.Sequence sequence) {
      return Sequences.withLast(sequence, test(place, Sequences.last(e), reach));
    }
    if (e instanceof Expr.Conditional c) {
      c.yes = test(place, c.yes, reach);
      c.no = test(place, c.no, reach);
      if (StaticValues.isConstant(c.yes)) {
        return isTrue(c.yes)
            ? logical(place, c.test, Op.OR, c.no)
            : logical(place, negate(c.test, Precedence.AND), Op.AND, c.no);
      }
      if (StaticValues.isConstant(c.no)) {
        return isTrue(c.no)
            ? logical(place, negate(c.test, Precedence.OR), Op.OR, c.yes)
            : logical(place, c.test, Op.AND, c.yes);
      }
    } else if (e instanceof Expr.Binary binary && (binary.op == Op.AND || binary.op == Op.OR)) {
      binary.head = operand(place, binary.head, binary.op, reach);
      binary.right = operand(place, binary.right, binary.op, reach);
      if (StaticValues.isConstant(binary.right) && isTrue(binary.right) == (binary.op == Op.AND)) {
        return binary.head;
      }
    } else if (e instanceof Expr.Binary binary && binary.op == Op.NE) {
      if (isZero(binary.right) && isInteger(binary.head)) {
        return binary.head;
      }
      if (isZero(binary.head) && isInteger(binary.right)) {
        return binary.right;
      }
    }
    return e;
  }

  private static Expr operand(FunctionContext place, Expr e, Op op, int reach) {
    return e instanceof Expr.Unary not && not.op == Op.NOT
        ? negate(not.operand, op.precedence)
        : test(place, e, reach);
  }

  private static boolean isTrue(Expr constant) {
    return StaticValues.truth(constant) == StaticValues.Truth.TRUE;
  }

  private static boolean isZero(Expr e) {
    return e instanceof Expr.Num number && number.value == 0;
  }

  /** Whether it is never {@code NaN}, which is false although it is not 0. */
  private static boolean isInteger(Expr e) {
    return e instanceof Expr.Binary binary
        && (binary.op == Op.BIT_AND
            || binary.op == Op.BIT_OR
            || binary.op == Op.BIT_XOR
            || binary.op.precedence == Precedence.SHIFT);
  }

  private static Expr logical(FunctionContext place, Expr left, Op op, Expr right) {
    return Rewrites.binary(place, new Expr.Binary(left, op, right));
  }

  /** {@code !e}, with exactly that value. */
  static Expr not(FunctionContext place, Expr e) {
    StaticValues.Truth truth = StaticValues.truth(e);
    if (truth != StaticValues.Truth.UNKNOWN && EffectsAssumingNothing.isPure(place, e)) {
      UseCounts.forget(e);
      return StaticValues.bool(e.pos, truth == StaticValues.Truth.FALSE);
    }
    if (e instanceof Expr.Sequence sequence) {
      return Sequences.withLast(sequence, not(place, Sequences.last(e)));
    }
    return negatesToBoolean(e, REACH)
        ? negate(e, Precedence.AND)
        : new Expr.Unary(e.pos, Op.NOT, e);
  }

  private static boolean negatesToBoolean(Expr e, int reach) {
    if (e instanceof Expr.Binary binary && (binary.op == Op.AND || binary.op == Op.OR)) {
      return reach > 0
          && negatesToBoolean(binary.head, reach - 1)
          && negatesToBoolean(binary.right, reach - 1);
    }
    return (e instanceof Expr.Unary not && not.op == Op.NOT)
        ? StaticValues.type(not.operand) == StaticValues.Type.BOOLEAN
        : e.kind != Expr.Kind.SEQUENCE;
  }

  static boolean isShorterNegated(Expr e, int level) {
    return negationCost(e, level) < StaticValues.parentheses(e, level);
  }

  /**
   * The bytes that the opposite test takes at a level, beyond those of the test without brackets.
   */
  static int negationCost(Expr e, int level) {
    return cost(e, level, REACH);
  }

  private static int cost(Expr e, int level, int reach) {
    return Math.min(prefixCost(e), inwardCost(e, level, reach));
  }

  private static int prefixCost(Expr e) {
    return 1 + StaticValues.parentheses(e, Precedence.PREFIX);
  }

  private static int inwardCost(Expr e, int level, int reach) {
    if (e instanceof Expr.Unary not && not.op == Op.NOT) {
      return StaticValues.parentheses(not.operand, level) - prefixCost(not.operand);
    }
    if (e instanceof Expr.Sequence && reach > 0) {
      return cost(Sequences.last(e), Precedence.COMMA, reach - 1)
          + StaticValues.parentheses(e, level);
    }
    if (e instanceof Expr.Binary order && Comparisons.isTypeofOrder(order)) {
      return StaticValues.parentheses(e, level);
    }
    Op opposite = e instanceof Expr.Binary binary ? opposite(binary.op) : null;
    if (opposite == null || reach == 0) {
      return Integer.MAX_VALUE;
    }
    Expr.Binary binary = (Expr.Binary) e;
    int cost = opposite.precedence < level ? 2 : 0;
    if (opposite.isLogical()) {
      cost +=
          cost(binary.head, opposite.precedence, reach - 1)
              - StaticValues.parentheses(binary.head, binary.op.precedence);
      cost +=
          cost(binary.right, opposite.precedence, reach - 1)
              - StaticValues.parentheses(binary.right, binary.op.precedence);
    }
    return cost;
  }

  /** {@code <} has no opposite, since {@code NaN} is neither less nor at least. */
  private static @Nullable Op opposite(Op op) {
    return switch (op) {
      case EQ -> Op.NE;
      case NE -> Op.EQ;
      case STRICT_EQ -> Op.STRICT_NE;
      case STRICT_NE -> Op.STRICT_EQ;
      case AND -> Op.OR;
      case OR -> Op.AND;
      default -> null;
    };
  }

  /** A test with the opposite truth, made from the parts of this one. */
  static Expr negate(Expr e, int level) {
    return negate(e, level, REACH);
  }

  private static Expr negate(Expr e, int level, int reach) {
    if (StaticValues.isConstant(e)) {
      return StaticValues.bool(e.pos, !isTrue(e));
    }
    if (e instanceof Expr.Binary binary && Comparisons.invertTypeof(binary)) {
      return e;
    }
    if (inwardCost(e, level, reach) > prefixCost(e)) {
      return new Expr.Unary(e.pos, Op.NOT, e);
    }
    if (e instanceof Expr.Unary not) {
      return not.operand;
    }
    if (e instanceof Expr.Sequence sequence) {
      return Sequences.withLast(sequence, negate(Sequences.last(e), Precedence.COMMA, reach - 1));
    }
    Expr.Binary binary = (Expr.Binary) e;
    binary.op = requireNonNull(opposite(binary.op));
    if (binary.op.isLogical()) {
      binary.head = negate(binary.head, binary.op.precedence, reach - 1);
      binary.right = negate(binary.right, binary.op.precedence, reach - 1);
    }
    return binary;
  }
}
