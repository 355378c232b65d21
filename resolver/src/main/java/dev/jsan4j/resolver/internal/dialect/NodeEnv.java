package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Trees;

/** {@code process.env.NODE_ENV}, which packages read and which is always {@value #VALUE}. */
public final class NodeEnv {
  public static final String VALUE = "production";

  /** The key of the fact that a file may read it. */
  public static final String MENTIONED = "node-env";

  /** Real conditions are short, and a bound keeps a long chain from costing quadratic time. */
  private static final int DEPTH = 8;

  private NodeEnv() {}

  /** Whether an expression reads it, in a bound tree. */
  public static boolean isRead(Expr e) {
    return e instanceof Expr.Link variable
        && "NODE_ENV".equals(Trees.propertyName(variable))
        && variable.head instanceof Expr.Link env
        && "env".equals(Trees.propertyName(env))
        && LoadCalls.isFree(env.head, "process");
  }

  /** Whether a condition is sure to be truthy, or falsy if that is asked. */
  static boolean isAlways(boolean truthy, Expr condition) {
    return isAlways(truthy, condition, DEPTH);
  }

  private static boolean isAlways(boolean truthy, Expr e, int depth) {
    if (depth == 0) {
      return false;
    }
    if (e instanceof Expr.Unary not && not.op == Op.NOT) {
      return isAlways(!truthy, not.operand, depth - 1);
    }
    if (!(e instanceof Expr.Binary binary)) {
      return truthy && isRead(e);
    }
    return switch (binary.op) {
      case AND, OR -> {
        boolean left = isAlways(truthy, binary.head, depth - 1);
        boolean right = isAlways(truthy, binary.right, depth - 1);
        yield truthy == (binary.op == Op.AND) ? left && right : left || right;
      }
      case EQ, STRICT_EQ -> compares(truthy, binary);
      case NE, STRICT_NE -> compares(!truthy, binary);
      default -> false;
    };
  }

  private static boolean compares(boolean equal, Expr.Binary test) {
    String other =
        isRead(test.head)
            ? Trees.string(test.right)
            : isRead(test.right) ? Trees.string(test.head) : null;
    return other != null && other.equals(VALUE) == equal;
  }
}
