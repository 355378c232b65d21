package dev.jsan4j.bundler.internal.edit;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Symbol;
import dev.jsan4j.syntax.internal.tree.Walker;

/**
 * Renames {@code arguments} where it is used outside any function. The bundler wraps such code in a
 * function, where the name would otherwise mean the wrapper's arguments.
 */
public final class StrayArguments extends Walker {
  private StrayArguments() {}

  /** Renames every such use in a bound program. */
  public static void hide(Program program) {
    if (program.bindings.global.symbols.stream().anyMatch(StrayArguments::isStray)) {
      new StrayArguments().stmts(program.body);
    }
  }

  /**
   * Returns an undeclared name in place of a top-level {@code arguments}, and any other name
   * unchanged.
   */
  public static Expr hide(Expr.Ident name) {
    return isStray(name.symbol) ? new Expr.Ident(name.pos, "jsan$arguments") : name;
  }

  private static boolean isStray(Symbol symbol) {
    return symbol.kind == Symbol.Kind.FREE && symbol.name.equals("arguments");
  }

  @Override
  protected Expr leave(Expr e) {
    return e instanceof Expr.Ident name ? hide(name) : e;
  }
}
