package dev.jsan4j.bundler.internal.link;

import dev.jsan4j.resolver.internal.tree.Expr;
import dev.jsan4j.resolver.internal.tree.Walker;

/** Tells whether a function can see the object that it is called on. */
final class Receivers extends Walker {
  private boolean used;

  private Receivers() {}

  static boolean isUsedBy(Expr.Function function) {
    Receivers walk = new Receivers();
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
