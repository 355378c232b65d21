package dev.jsan4j.syntax.internal.tree;

/** An operator, with its text and how tightly it binds. */
public enum Op {
  NULLISH("??", Precedence.NULLISH),
  OR("||", Precedence.OR),
  AND("&&", Precedence.AND),
  BIT_OR("|", Precedence.BIT_OR),
  BIT_XOR("^", Precedence.BIT_XOR),
  BIT_AND("&", Precedence.BIT_AND),
  EQ("==", Precedence.EQUALITY),
  NE("!=", Precedence.EQUALITY),
  STRICT_EQ("===", Precedence.EQUALITY),
  STRICT_NE("!==", Precedence.EQUALITY),
  LT("<", Precedence.RELATION),
  GT(">", Precedence.RELATION),
  LE("<=", Precedence.RELATION),
  GE(">=", Precedence.RELATION),
  IN("in", Precedence.RELATION),
  INSTANCEOF("instanceof", Precedence.RELATION),
  SHL("<<", Precedence.SHIFT),
  SHR(">>", Precedence.SHIFT),
  USHR(">>>", Precedence.SHIFT),
  ADD("+", Precedence.SUM),
  SUB("-", Precedence.SUM),
  MUL("*", Precedence.PRODUCT),
  DIV("/", Precedence.PRODUCT),
  REM("%", Precedence.PRODUCT),
  POW("**", Precedence.POWER),
  NOT("!", Precedence.PREFIX),
  BIT_NOT("~", Precedence.PREFIX),
  PLUS("+", Precedence.PREFIX),
  NEGATE("-", Precedence.PREFIX),
  TYPEOF("typeof", Precedence.PREFIX),
  VOID("void", Precedence.PREFIX),
  DELETE("delete", Precedence.PREFIX),
  AWAIT("await", Precedence.PREFIX),
  PRE_INC("++", Precedence.PREFIX),
  PRE_DEC("--", Precedence.PREFIX),
  POST_INC("++", Precedence.POSTFIX),
  POST_DEC("--", Precedence.POSTFIX),
  /** Plain assignment. A compound assignment carries its binary operator instead. */
  ASSIGN("", Precedence.ASSIGN);

  public final String text;
  public final int precedence;

  Op(String text, int precedence) {
    this.text = text;
    this.precedence = precedence;
  }

  /** Whether the right operand runs only for some values of the left. */
  public boolean isLogical() {
    return this == AND || this == OR || this == NULLISH;
  }

  /**
   * Whether it never converts an operand, so that it runs no code and cannot throw on any value.
   */
  public boolean isPureOnAnyValue() {
    return isLogical()
        || this == STRICT_EQ
        || this == STRICT_NE
        || this == NOT
        || this == VOID
        || this == TYPEOF;
  }

  /**
   * Whether it has no effect on primitive operands. A symbol or a BigInt does not count as one
   * here, since {@code +Symbol()} and {@code 1n + 1} throw.
   */
  public boolean isPureOnPrimitives() {
    return switch (this) {
      case IN, INSTANCEOF, DELETE, AWAIT, ASSIGN -> false;
      default -> !isUpdate();
    };
  }

  public boolean isUpdate() {
    return this == PRE_INC || this == PRE_DEC || precedence == Precedence.POSTFIX;
  }
}
