package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Stmt;

/**
 * The jump that is equivalent to reaching the end of a statement: {@code return} in a function's
 * body, {@code continue} in a loop's, and {@code break} in the last clause of a {@code switch}.
 */
enum ImplicitJump {
  NONE,
  RETURN,
  CONTINUE,
  BREAK;

  /** Whether the statement is this jump. */
  boolean is(Stmt s) {
    return switch (s.kind) {
      case RETURN -> this == RETURN && ((Stmt.Exit) s).value == null;
      case CONTINUE -> this == CONTINUE && ((Stmt.Jump) s).label == null;
      case BREAK -> this == BREAK && ((Stmt.Jump) s).label == null;
      default -> false;
    };
  }
}
