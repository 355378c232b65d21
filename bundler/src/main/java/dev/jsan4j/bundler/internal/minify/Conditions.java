package dev.jsan4j.bundler.internal.minify;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Precedence;
import org.jspecify.annotations.Nullable;

/**
 * Shortens expressions that are used only as truthy or falsy, and negates them in the fewest bytes.
 */
final class Conditions {
  /**
   * Negation computes the cost of all lower levels again at each level, so its depth limit is below
   * {@link StaticValues#MAX_DEPTH}.
   */
  private static final int MAX_DEPTH = 10;

  private Conditions() {}

  static Expr test(FunctionContext context, Expr e) {
    return test(context, e, MAX_DEPTH);
  }

  private static Expr test(FunctionContext context, Expr e, int maxDepth) {
    int depthLeft = maxDepth - 1;
    if (depthLeft < 0) {
      return e;
    }
    if (e instanceof Expr.Unary not && not.op == Op.NOT) {
      return negate(not.operand, Precedence.COMMA);
    }
    if (e instanceof Expr.Sequence sequence) {
      return Sequences.withLast(sequence, test(context, Sequences.last(e), depthLeft));
    }
    if (e instanceof Expr.Conditional c) {
      c.yes = test(context, c.yes, depthLeft);
      c.no = test(context, c.no, depthLeft);
      if (StaticValues.isConstant(c.yes)) {
        return isTrue(c.yes)
            ? logical(context, c.test, Op.OR, c.no)
            : logical(context, negate(c.test, Precedence.AND), Op.AND, c.no);
      }
      if (StaticValues.isConstant(c.no)) {
        return isTrue(c.no)
            ? logical(context, negate(c.test, Precedence.OR), Op.OR, c.yes)
            : logical(context, c.test, Op.AND, c.yes);
      }
    } else if (e instanceof Expr.Binary binary && (binary.op == Op.AND || binary.op == Op.OR)) {
      binary.head = operand(context, binary.head, binary.op, depthLeft);
      binary.right = operand(context, binary.right, binary.op, depthLeft);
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

  private static Expr operand(FunctionContext context, Expr e, Op op, int depthLeft) {
    return e instanceof Expr.Unary not && not.op == Op.NOT
        ? negate(not.operand, op.precedence)
        : test(context, e, depthLeft);
  }

  private static boolean isTrue(Expr constant) {
    return StaticValues.truth(constant) == StaticValues.Truth.TRUE;
  }

  private static boolean isZero(Expr e) {
    return e instanceof Expr.Num number && number.value == 0;
  }

  /**
   * Whether the value is always an integer. Otherwise {@code x != 0} cannot become {@code x}, since
   * {@code NaN} is not 0 but is falsy.
   */
  private static boolean isInteger(Expr e) {
    return e instanceof Expr.Binary binary
        && (binary.op == Op.BIT_AND
            || binary.op == Op.BIT_OR
            || binary.op == Op.BIT_XOR
            || binary.op.precedence == Precedence.SHIFT);
  }

  private static Expr logical(FunctionContext context, Expr left, Op op, Expr right) {
    return Rewrites.binary(context, new Expr.Binary(left, op, right));
  }

  /**
   * The shortest form of {@code !e} that has the same boolean value, and not only the same
   * truthiness.
   */
  static Expr not(FunctionContext context, Expr e) {
    StaticValues.Truth truth = StaticValues.truth(e);
    if (truth != StaticValues.Truth.UNKNOWN && EffectsAssumingNothing.isPure(context, e)) {
      UseCounts.forget(e);
      return StaticValues.bool(e.pos, truth == StaticValues.Truth.FALSE);
    }
    if (e instanceof Expr.Sequence sequence) {
      return Sequences.withLast(sequence, not(context, Sequences.last(e)));
    }
    return negatesToBoolean(e, MAX_DEPTH)
        ? negate(e, Precedence.AND)
        : new Expr.Unary(e.pos, Op.NOT, e);
  }

  private static boolean negatesToBoolean(Expr e, int depthLeft) {
    if (e instanceof Expr.Binary binary && (binary.op == Op.AND || binary.op == Op.OR)) {
      return depthLeft > 0
          && negatesToBoolean(binary.head, depthLeft - 1)
          && negatesToBoolean(binary.right, depthLeft - 1);
    }
    return (e instanceof Expr.Unary not && not.op == Op.NOT)
        ? StaticValues.type(not.operand) == StaticValues.Type.BOOLEAN
        : e.kind != Expr.Kind.SEQUENCE;
  }

  static boolean isShorterNegated(Expr e, int level) {
    return negationCost(e, level) < StaticValues.parentheses(e, level);
  }

  /**
   * How many bytes longer the negated test is than the test without parentheses, where an operand
   * of this precedence is needed.
   */
  static int negationCost(Expr e, int level) {
    return cost(e, level, MAX_DEPTH);
  }

  private static int cost(Expr e, int level, int depthLeft) {
    return Math.min(prefixCost(e), inwardCost(e, level, depthLeft));
  }

  private static int prefixCost(Expr e) {
    return 1 + StaticValues.parentheses(e, Precedence.PREFIX);
  }

  private static int inwardCost(Expr e, int level, int depthLeft) {
    if (e instanceof Expr.Unary not && not.op == Op.NOT) {
      return StaticValues.parentheses(not.operand, level) - prefixCost(not.operand);
    }
    if (e instanceof Expr.Sequence && depthLeft > 0) {
      return cost(Sequences.last(e), Precedence.COMMA, depthLeft - 1)
          + StaticValues.parentheses(e, level);
    }
    if (e instanceof Expr.Binary order && Comparisons.isTypeofOrder(order)) {
      return StaticValues.parentheses(e, level);
    }
    Op opposite = e instanceof Expr.Binary binary ? opposite(binary.op) : null;
    if (opposite == null || depthLeft == 0) {
      return Integer.MAX_VALUE;
    }
    Expr.Binary binary = (Expr.Binary) e;
    int cost = opposite.precedence < level ? 2 : 0;
    if (opposite.isLogical()) {
      cost +=
          cost(binary.head, opposite.precedence, depthLeft - 1)
              - StaticValues.parentheses(binary.head, binary.op.precedence);
      cost +=
          cost(binary.right, opposite.precedence, depthLeft - 1)
              - StaticValues.parentheses(binary.right, binary.op.precedence);
    }
    return cost;
  }

  /**
   * The operator of the negated expression, if any. {@code <} has none, since with {@code NaN} both
   * {@code a < b} and {@code a >= b} are false.
   */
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

  /**
   * Negates a test, reusing its nodes. Only the truthiness of the result is right: {@code !a}
   * becomes {@code a}.
   */
  static Expr negate(Expr e, int level) {
    return negate(e, level, MAX_DEPTH);
  }

  private static Expr negate(Expr e, int level, int depthLeft) {
    if (StaticValues.isConstant(e)) {
      return StaticValues.bool(e.pos, !isTrue(e));
    }
    if (e instanceof Expr.Binary binary && Comparisons.invertTypeof(binary)) {
      return e;
    }
    if (inwardCost(e, level, depthLeft) > prefixCost(e)) {
      return new Expr.Unary(e.pos, Op.NOT, e);
    }
    if (e instanceof Expr.Unary not) {
      return not.operand;
    }
    if (e instanceof Expr.Sequence sequence) {
      return Sequences.withLast(
          sequence, negate(Sequences.last(e), Precedence.COMMA, depthLeft - 1));
    }
    Expr.Binary binary = (Expr.Binary) e;
    binary.op = requireNonNull(opposite(binary.op));
    if (binary.op.isLogical()) {
      binary.head = negate(binary.head, binary.op.precedence, depthLeft - 1);
      binary.right = negate(binary.right, binary.op.precedence, depthLeft - 1);
    }
    return binary;
  }
}
