package dev.jsan4j.bundler.internal.lower;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Walker;

/** Visits the code that shares one {@code this}: it goes into arrows, but no other function. */
abstract class LexicalWalker extends Walker {
  /** Visits a function's own parameters and body. */
  final void within(Expr.Function function) {
    for (Expr param : function.params) {
      pattern(param, Role.DECLARED);
    }
    function.body = stmts(function.body);
  }

  @Override
  protected void function(Expr.Function function) {
    if (function.arrow) {
      within(function);
    }
  }

  @Override
  protected void property(Property property) {
    if (property.kind != Property.Kind.FIELD) {
      super.property(property);
    } else if (property.computed) {
      property.key = expr(property.key);
    }
  }
}
