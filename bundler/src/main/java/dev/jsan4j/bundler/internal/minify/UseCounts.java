package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Walker;

/**
 * Subtracts the references in dropped code from their symbols' counts of reads and writes. A count
 * may stay too high, which only prevents a rewrite. It must never be too low, or a variable in use
 * would be dropped.
 */
final class UseCounts extends Walker {
  private UseCounts() {}

  static void forget(Expr e) {
    if (e instanceof Expr.Ident name) {
      forgetRead(name);
    } else if (!StaticValues.isConstant(e)) {
      new UseCounts().expr(e);
    }
  }

  static void forget(Stmt s) {
    if (!(s instanceof Stmt.Jump)) {
      new UseCounts().stmt(s);
    }
  }

  private static void forgetRead(Expr.Ident name) {
    if (!name.symbol.isGlobal()) {
      name.symbol.reads--;
    }
  }

  @Override
  protected Expr leave(Expr e) {
    if (e instanceof Expr.Ident name) {
      forgetRead(name);
    }
    return e;
  }

  @Override
  protected Expr assigned(Expr.Ident name) {
    if (!name.symbol.isGlobal()) {
      name.symbol.writes--;
    }
    return name;
  }
}
