package dev.jsan4j.bundler.internal.minify;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Symbol;
import dev.jsan4j.syntax.internal.tree.Trees;

/** Puts a local variable's constant value in its place, where its declaration has surely run. */
final class ConstantLocals {
  private ConstantLocals() {}

  /** Notes a declaration that is worth replacing, and returns whether this is one. */
  static boolean note(Declarator declarator) {
    if (!(declarator.target instanceof Expr.Ident name)
        || declarator.init == null
        || !StaticValues.isConstant(declarator.init)) {
      return false;
    }
    Symbol symbol = name.symbol;
    if (!EffectsAssumingNothing.isPlain(symbol) || symbol.writes > 0 || symbol.declarations > 1) {
      return false;
    }
    int length = StaticValues.length(declarator.init);
    int nameLength = symbol.scope.symbols.size() > Alphabet.ONE_LETTER ? 2 : 1;
    // A use that may run before the declaration keeps it, so nothing is saved there. A value of up
    // to two bytes is always inlined, since it may decide a branch.
    long saved = symbol.usedEarly ? 0 : nameLength + length + "=,".length();
    if (length > 2 && (long) symbol.reads * (length - nameLength) > saved) {
      return false;
    }
    symbol.constant = declarator.init;
    return true;
  }

  static Expr replace(Expr.Ident name) {
    Expr constant = requireNonNull(name.symbol.constant);
    name.symbol.reads--;
    return switch (constant.kind) {
      case NUMBER -> new Expr.Num(name.pos, ((Expr.Num) constant).value);
      case STRING -> new Expr.Str(name.pos, ((Expr.Str) constant).value);
      case UNARY -> Trees.undefined(name.pos);
      default -> new Expr.Atom(constant.kind, name.pos);
    };
  }
}
