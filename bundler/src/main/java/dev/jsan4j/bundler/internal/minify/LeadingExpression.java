package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import org.jspecify.annotations.Nullable;

/**
 * Gets and sets the expression that a statement evaluates first, exactly once and in the enclosing
 * scope, such as the test of an {@code if}. Earlier code can be moved into it.
 */
final class LeadingExpression {
  private LeadingExpression() {}

  static @Nullable Expr of(Stmt s) {
    return switch (s.kind) {
      case EXPRESSION -> ((Stmt.Expression) s).value;
      case RETURN, THROW -> ((Stmt.Exit) s).value;
      case IF -> ((Stmt.If) s).test;
      case SWITCH -> ((Stmt.Switch) s).subject;
      case FOR -> ((Stmt.Loop) s).init instanceof Stmt.Expression init ? init.value : null;
      case FOR_IN, FOR_OF, FOR_AWAIT -> {
        Stmt.ForEach loop = (Stmt.ForEach) s;
        boolean apart =
            loop.left instanceof Stmt.Variables left
                && (left.keyword != Stmt.Keyword.VAR || left.declarators.get(0).init != null);
        yield apart ? null : loop.subject;
      }
      default -> null;
    };
  }

  static void set(Stmt s, Expr head) {
    switch (s.kind) {
      case EXPRESSION -> ((Stmt.Expression) s).value = head;
      case RETURN, THROW -> ((Stmt.Exit) s).value = head;
      case IF -> ((Stmt.If) s).test = head;
      case SWITCH -> ((Stmt.Switch) s).subject = head;
      case FOR -> ((Stmt.Loop) s).init = Trees.statement(head);
      default -> ((Stmt.ForEach) s).subject = head;
    }
  }
}
