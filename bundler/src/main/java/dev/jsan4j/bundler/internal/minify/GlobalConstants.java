package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Op;
import dev.jsan4j.syntax.internal.tree.Symbol;
import dev.jsan4j.syntax.internal.tree.Trees;

/** Writes {@code undefined} as {@code void 0} and {@code Infinity} as {@code 1/0}. */
final class GlobalConstants {
  private GlobalConstants() {}

  static Expr replace(FunctionContext context, Expr.Ident name) {
    if (name.symbol.kind != Symbol.Kind.FREE
        || name.symbol.pinned
        || name.symbol == Symbol.UNBOUND
        || context.dynamic) {
      return name;
    }
    if (name.name.equals("undefined")) {
      return Trees.undefined(name.pos);
    }
    return name.name.equals("Infinity")
        ? new Expr.Binary(new Expr.Num(name.pos, 1), Op.DIV, new Expr.Num(name.pos, 0))
        : name;
  }
}
