package dev.jsan4j.syntax.internal.tree;

/** Ends the parse of a file at its first error. The caller turns it into a diagnostic. */
public final class SyntaxError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The offset of the fault. */
  public final int pos;

  public final String reason;

  public SyntaxError(int pos, String reason) {
    super(reason, null, false, false);
    this.pos = pos;
    this.reason = reason;
  }

  public static SyntaxError tooDeep(int pos) {
    return new SyntaxError(
        pos,
        "the code is nested more deeply than the limit of " + SyntaxLimits.NESTING + " levels");
  }
}
