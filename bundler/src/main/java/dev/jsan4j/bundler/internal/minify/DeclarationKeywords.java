package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Edition;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Symbol;
import dev.jsan4j.syntax.internal.tree.Trees;

/**
 * Writes {@code const} as {@code let} if the variables are never assigned, and {@code let a =
 * undefined} as {@code let a}.
 */
final class DeclarationKeywords {
  private DeclarationKeywords() {}

  static void shorten(FunctionContext context, Stmt.Variables variables) {
    if (variables.keyword == Stmt.Keyword.CONST
        && context.edition.atLeast(Edition.ES2015)
        && isNeverAssigned(variables)) {
      variables.keyword = Stmt.Keyword.LET;
    }
    for (int i = 0;
        variables.keyword == Stmt.Keyword.LET && i < variables.declarators.size();
        i++) {
      Declarator declarator = variables.declarators.get(i);
      if (declarator.init != null
          && declarator.target.kind == Expr.Kind.IDENT
          && StaticValues.isUndefined(declarator.init)) {
        declarator.init = null;
      }
    }
  }

  private static boolean isNeverAssigned(Stmt.Variables variables) {
    for (Expr.Ident name : Trees.names(variables)) {
      Symbol symbol = name.symbol;
      // Importers cannot assign to an export. Only `eval`, or another script for a global, could
      // assign without being counted.
      if (symbol.writes > 0 || symbol.isGlobal() || symbol.scope.seenByEval) {
        return false;
      }
    }
    return true;
  }
}
