package dev.jsan4j.bundler.internal.link;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Walker;

/** Tells whether a function may read its {@code this}, directly or through {@code eval}. */
final class ThisUses extends Walker {
  private boolean used;

  private ThisUses() {}

  static boolean isUsedBy(Expr.Function function) {
    ThisUses walk = new ThisUses();
    for (Expr param : function.params) {
      walk.pattern(param, Role.DECLARED);
    }
    walk.stmts(function.body);
    return walk.used;
  }

  @Override
  protected void enter(Expr e) {
    used |= e.kind == Expr.Kind.THIS || (e instanceof Expr.Ident name && name.name.equals("eval"));
  }

  @Override
  protected void function(Expr.Function function) {
    if (function.arrow) {
      super.function(function);
    }
  }
}
