package dev.jsan4j.bundler.internal.minify;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Symbol;
import java.util.IdentityHashMap;

/**
 * Moves a function, or a value without effects, from its declaration to its only use. That must be
 * in the same scope and loop, so that the value is still made at most once for each declaration.
 */
final class SingleUses {
  /** A function or a declarator, and where it stands. */
  private record Offer(Node holder, FunctionContext place, int loops) {}

  private final Simplifier walk;
  private final Initialization initialization;
  private final IdentityHashMap<Symbol, Offer> offers = new IdentityHashMap<>();

  SingleUses(Simplifier walk, Initialization initialization) {
    this.walk = walk;
    this.initialization = initialization;
  }

  private static boolean isUsedOnce(Symbol symbol) {
    return symbol.reads == 1
        && !symbol.usedInInnerScope
        && symbol.writes == 0
        && symbol.declarations == 1
        && EffectsAssumingNothing.isPlain(symbol);
  }

  void offer(Expr.Function function) {
    if (function.name != null && !walk.place.keepNames && isUsedOnce(function.name.symbol)) {
      offers.put(function.name.symbol, new Offer(function, walk.place, walk.place.loops));
    }
  }

  void offer(Declarator declarator) {
    FunctionContext place = walk.place;
    Expr value = declarator.init;
    if (value != null
        && declarator.target instanceof Expr.Ident name
        && isUsedOnce(name.symbol)
        && !(place.keepNames && value.isAnonymousDefinition())
        && EffectsAssumingNothing.isFixed(place, value)
        && place.nesting.isShallow(value)) {
      offers.put(name.symbol, new Offer(declarator, place, place.loops));
    }
  }

  /** Returns what stands in place of a name that is read. */
  Expr replace(Expr.Ident name) {
    Symbol symbol = name.symbol;
    Offer offer = symbol.reads == 1 && !offers.isEmpty() ? offers.remove(symbol) : null;
    if (offer == null
        || offer.place != walk.place
        || offer.loops != walk.place.loops
        || walk.place.nesting.allowance() == 0) {
      return name;
    }
    if (offer.holder instanceof Declarator declarator) {
      if (!symbol.initialized) {
        return name;
      }
      Expr value = requireNonNull(declarator.init);
      declarator.init = null;
      symbol.reads--;
      value.uncovered = false;
      return value;
    }
    Expr.Function function = (Expr.Function) offer.holder;
    if (!initialization.claim(function)) {
      return name;
    }
    walk.function(function);
    if (walk.place.nesting.allowance() == 0) {
      return name;
    }
    function.name = null;
    symbol.reads--;
    symbol.declarations--;
    return function;
  }
}
