package dev.jsan4j.syntax.internal.tree;

/** Bounds on one tree, set well above real use. The manual's page on limits states each. */
public final class SyntaxLimits {
  /** Levels of nested statements and expressions. Chains such as {@code a + b + c} count as one. */
  public static final int NESTING = 10_000;

  /**
   * How often, in one file, a name may be used in a scope inside the one that declares it. Each
   * pair of name and inner scope counts once.
   */
  public static final int SCOPE_CROSSINGS = 10_000_000;

  /** Tokens in one stylesheet. */
  public static final int CSS_TOKENS = 5_000_000;

  private SyntaxLimits() {}
}
