package dev.jsan4j.syntax.internal.tree;

/** The levels of the expression grammar, loosest first. */
public final class Precedence {
  public static final int COMMA = 0;
  public static final int ASSIGN = 1;
  public static final int CONDITIONAL = 2;
  public static final int NULLISH = 3;
  public static final int OR = 4;
  public static final int AND = 5;
  public static final int BIT_OR = 6;
  public static final int BIT_XOR = 7;
  public static final int BIT_AND = 8;
  public static final int EQUALITY = 9;
  public static final int RELATION = 10;
  public static final int SHIFT = 11;
  public static final int SUM = 12;
  public static final int PRODUCT = 13;
  public static final int POWER = 14;
  public static final int PREFIX = 15;
  public static final int POSTFIX = 16;
  public static final int CALL = 17;
  public static final int MEMBER = 18;

  private Precedence() {}
}
