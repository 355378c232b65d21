package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.scope.Hoisting;
import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Edition;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Stmt;
import java.util.List;

/** Drops code that cannot run. What it declares stays declared. */
final class DeadCode {
  private DeadCode() {}

  /**
   * Accounts for the removal of an unreachable statement, and keeps its {@code var}s declared.
   * Returns false if the statement must stay, because it declares something else.
   */
  static boolean drop(FunctionContext context, Stmt s) {
    boolean declares =
        switch (s.kind) {
          case FUNCTION,
              CLASS,
              IMPORT,
              EXPORT_NAMES,
              EXPORT_ALL,
              EXPORT_DECLARATION,
              EXPORT_DEFAULT ->
              true;
          case VARIABLES -> ((Stmt.Variables) s).keyword != Stmt.Keyword.VAR;
          default -> false;
        };
    if (declares) {
      return false;
    }
    Hoisting hoisted = Hoisting.of(List.of(s));
    // Whether such a function also declares a `var` depends on the scopes around the statement.
    if (!context.strict && !hoisted.blockFunctions.isEmpty()) {
      return false;
    }
    UseCounts.forget(s);
    for (Expr.Ident name : hoisted.variables) {
      context.bareVars.add(new Declarator(name, null));
    }
    return true;
  }

  /** Drops the parts of a {@code try} that do nothing. */
  static Stmt inTry(FunctionContext context, Stmt.Try attempt) {
    if (attempt.finalizer != null && attempt.finalizer.body.isEmpty()) {
      if (attempt.handler == null) {
        return attempt.block;
      }
      attempt.finalizer = null;
    }
    if (attempt.block.body.isEmpty()
        && (attempt.handler == null || drop(context, attempt.handler))) {
      return attempt.finalizer == null ? Blocks.empty() : attempt.finalizer;
    }
    if (context.edition.atLeast(Edition.ES2019)
        && attempt.param instanceof Expr.Ident name
        && UnusedLocals.isUnused(name.symbol)) {
      name.symbol.declarations--;
      attempt.param = null;
    }
    return attempt;
  }
}
