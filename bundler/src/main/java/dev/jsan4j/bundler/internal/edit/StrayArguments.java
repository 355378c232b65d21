package dev.jsan4j.bundler.internal.edit;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Symbol;
import dev.jsan4j.syntax.internal.tree.Walker;

/**
 * Keeps {@code arguments} undeclared where it stands outside any function, though the code is about
 * to move into one.
 */
public final class StrayArguments extends Walker {
  private StrayArguments() {}

  /** Renames every such use in a bound program. */
  public static void hide(Program program) {
    if (program.bindings.global.symbols.stream().anyMatch(StrayArguments::isStray)) {
      new StrayArguments().stmts(program.body);
    }
  }

  /** The name itself, or for such a use a name that nothing declares. */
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
