package dev.jsan4j.bundler.internal.minify;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.syntax.internal.tree.Declarator;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Symbol;
import java.util.IdentityHashMap;

/**
 * Inlines a function, or a value without side effects, at its only use. The use must be in the same
 * scope and loop as the declaration, or the value could be created more than once.
 */
final class SingleUses {
  /**
   * A function or declarator that may be inlined, with the function and loop depth of its
   * declaration.
   */
  private record Candidate(Node holder, FunctionContext context, int loops) {}

  private final Simplifier walk;
  private final Initialization initialization;
  private final IdentityHashMap<Symbol, Candidate> candidates = new IdentityHashMap<>();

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
    if (function.name != null && !walk.context.keepNames && isUsedOnce(function.name.symbol)) {
      candidates.put(
          function.name.symbol, new Candidate(function, walk.context, walk.context.loops));
    }
  }

  void offer(Declarator declarator) {
    FunctionContext context = walk.context;
    Expr value = declarator.init;
    if (value != null
        && declarator.target instanceof Expr.Ident name
        && isUsedOnce(name.symbol)
        && !(context.keepNames && value.isAnonymousDefinition())
        && EffectsAssumingNothing.isFixed(context, value)
        && context.nesting.isShallow(value)) {
      candidates.put(name.symbol, new Candidate(declarator, context, context.loops));
    }
  }

  /** Returns what stands in place of a name that is read. */
  Expr replace(Expr.Ident name) {
    Symbol symbol = name.symbol;
    Candidate offer = symbol.reads == 1 && !candidates.isEmpty() ? candidates.remove(symbol) : null;
    if (offer == null
        || offer.context != walk.context
        || offer.loops != walk.context.loops
        || walk.context.nesting.allowance() == 0) {
      return name;
    }
    if (offer.holder instanceof Declarator declarator) {
      if (!symbol.initialized) {
        return name;
      }
      Expr value = requireNonNull(declarator.init);
      declarator.init = null;
      symbol.reads--;
      value.unwrapped = false;
      return value;
    }
    Expr.Function function = (Expr.Function) offer.holder;
    if (!initialization.claim(function)) {
      return name;
    }
    walk.function(function);
    if (walk.context.nesting.allowance() == 0) {
      return name;
    }
    function.name = null;
    symbol.reads--;
    symbol.declarations--;
    return function;
  }
}
