package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.bundler.internal.print.Numbers;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Precedence;

/** What can be told of an expression's value without running it. */
final class StaticValues {
  /**
   * How deep any analysis looks into an expression. Without a limit, long chains would take
   * quadratic time or overflow the stack.
   */
  static final int MAX_DEPTH = 24;

  /**
   * The type of a value. Those up to {@code STRING} convert to one another without running code.
   */
  enum Type {
    UNDEFINED,
    NULL,
    BOOLEAN,
    NUMBER,
    STRING,
    UNKNOWN
  }

  /** Whether a value is truthy. */
  enum Truth {
    TRUE,
    FALSE,
    UNKNOWN;

    static Truth of(boolean value) {
      return value ? TRUE : FALSE;
    }
  }

  private StaticValues() {}

  static boolean isConstant(Expr e) {
    return e.isPrimitiveLiteral() || isUndefined(e);
  }

  static boolean isUndefined(Expr e) {
    return e instanceof Expr.Unary unary
        && unary.op == Op.VOID
        && unary.operand.kind == Expr.Kind.NUMBER;
  }

  static boolean isNullish(Expr e) {
    return e.kind == Expr.Kind.NULL || isUndefined(e);
  }

  static Expr bool(int pos, boolean value) {
    return new Expr.Atom(value ? Expr.Kind.TRUE : Expr.Kind.FALSE, pos);
  }

  static Type type(Expr e) {
    return type(e, MAX_DEPTH);
  }

  private static Type type(Expr e, int depthLeft) {
    if (depthLeft == 0) {
      return Type.UNKNOWN;
    }
    return switch (e.kind) {
      case NUMBER -> Type.NUMBER;
      case STRING, TEMPLATE -> Type.STRING;
      case TRUE, FALSE -> Type.BOOLEAN;
      case NULL -> Type.NULL;
      case UNARY ->
          switch (((Expr.Unary) e).op) {
            case NOT, DELETE -> Type.BOOLEAN;
            case TYPEOF -> Type.STRING;
            case VOID -> Type.UNDEFINED;
            case PLUS -> Type.NUMBER;
            default -> Type.UNKNOWN;
          };
      case BINARY -> type((Expr.Binary) e, depthLeft - 1);
      case CONDITIONAL ->
          either(((Expr.Conditional) e).yes, ((Expr.Conditional) e).no, depthLeft - 1);
      case SEQUENCE -> type(Sequences.last(e), depthLeft - 1);
      case ASSIGN ->
          ((Expr.Assign) e).op == Op.ASSIGN
              ? type(((Expr.Assign) e).value, depthLeft - 1)
              : Type.UNKNOWN;
      default -> Type.UNKNOWN;
    };
  }

  private static Type type(Expr.Binary e, int depthLeft) {
    if (e.op.isLogical()) {
      return either(e.right, e.head, depthLeft);
    }
    if (e.op.precedence == Precedence.EQUALITY || e.op.precedence == Precedence.RELATION) {
      return Type.BOOLEAN;
    }
    Type right = type(e.right, depthLeft);
    if (e.op != Op.ADD) {
      // The result is a number, since mixing a BigInt with another primitive throws.
      return right != Type.UNKNOWN || type(e.head, depthLeft) != Type.UNKNOWN
          ? Type.NUMBER
          : Type.UNKNOWN;
    }
    Type left = right == Type.STRING ? right : type(e.head, depthLeft);
    return left == Type.STRING || (left == Type.NUMBER && right == left) ? left : Type.UNKNOWN;
  }

  private static Type either(Expr a, Expr b, int depthLeft) {
    Type type = type(a, depthLeft);
    return type != Type.UNKNOWN && type == type(b, depthLeft) ? type : Type.UNKNOWN;
  }

  /** Whether the value is truthy. Computing it may still have side effects. */
  static Truth truth(Expr e) {
    return switch (e.kind) {
      case TRUE, OBJECT, ARRAY, FUNCTION, CLASS, REGEX -> Truth.TRUE;
      case FALSE, NULL -> Truth.FALSE;
      case NUMBER -> Truth.of(((Expr.Num) e).value != 0);
      case STRING -> Truth.of(!((Expr.Str) e).value.isEmpty());
      case UNARY -> ((Expr.Unary) e).op == Op.VOID ? Truth.FALSE : Truth.UNKNOWN;
      case SEQUENCE -> truth(Sequences.last(e));
      case BINARY -> {
        Expr.Binary binary = (Expr.Binary) e;
        Truth decisive = binary.op == Op.OR ? Truth.TRUE : Truth.FALSE;
        boolean decides =
            (binary.op == Op.OR || binary.op == Op.AND)
                && isConstant(binary.right)
                && truth(binary.right) == decisive;
        yield decides ? decisive : Truth.UNKNOWN;
      }
      default -> Truth.UNKNOWN;
    };
  }

  /** The bytes that a constant takes, escapes aside. */
  static int length(Expr constant) {
    if (constant instanceof Expr.Num number) {
      return Numbers.shortest(Math.abs(number.value)).length()
          + (Math.copySign(1, number.value) < 0 ? 1 : 0);
    }
    return switch (constant.kind) {
      case STRING -> ((Expr.Str) constant).value.length() + 2;
      case TRUE, FALSE -> "!0".length();
      case NULL -> "null".length();
      default -> "void 0".length();
    };
  }

  /** How tightly the expression binds. */
  static int precedence(Expr e) {
    return switch (e.kind) {
      case SEQUENCE -> Precedence.COMMA;
      case ASSIGN, YIELD -> Precedence.ASSIGN;
      case FUNCTION -> ((Expr.Function) e).arrow ? Precedence.ASSIGN : Precedence.MEMBER;
      case CONDITIONAL -> Precedence.CONDITIONAL;
      case BINARY -> ((Expr.Binary) e).op.precedence;
      default -> Precedence.MEMBER;
    };
  }

  /** The bytes of the parentheses that the expression needs at a level. */
  static int parentheses(Expr e, int level) {
    return precedence(e) < level ? 2 : 0;
  }
}
