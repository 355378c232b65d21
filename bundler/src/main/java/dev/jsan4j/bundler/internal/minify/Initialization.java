package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Symbol;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Tracks which declarations have certainly run at the current point of the walk.
 *
 * <p>A function declaration is hoisted, so it can be called before its statement, but not before
 * some code refers to it. Its body is therefore simplified at the first reference, with what is
 * initialised there. A function that nothing refers to is dead.
 */
final class Initialization {
  private record Waiting(Expr.Function function, List<Expr.Function> queue) {}

  private final List<Symbol> reached = new ArrayList<>();
  private final IdentityHashMap<Symbol, Waiting> waiting = new IdentityHashMap<>();

  /** Notes that a name is read or assigned here. */
  void use(Expr.Ident name) {
    Symbol symbol = name.symbol;
    if (symbol.isGlobal()) {
      return;
    }
    boolean exists = symbol.initialized;
    if (!exists) {
      switch (symbol.kind) {
        case FUNCTION, BLOCK_FUNCTION -> {
          Waiting named = waiting.remove(symbol);
          if (named != null) {
            named.queue.add(named.function);
          }
          symbol.initialized = true;
          exists = true;
        }
        case VAR, CATCH -> exists = true;
        default -> {}
      }
      symbol.usedEarly = true;
    }
    name.harmless = exists && !symbol.pinned;
  }

  /**
   * Queues a declared function for simplifying: at its first reference if only its name can reach
   * it, and otherwise at once.
   */
  void declare(Expr.Function function, List<Expr.Function> queue) {
    Symbol symbol = function.name == null ? Symbol.UNBOUND : function.name.symbol;
    boolean onlyByName = symbol.isPrivate() && symbol.declarations == 1 && !symbol.initialized;
    if (onlyByName) {
      waiting.put(symbol, new Waiting(function, queue));
    } else {
      queue.add(function);
    }
  }

  /**
   * Stops waiting for the first reference to a declared function, and returns whether there has
   * been none. At the end of its scope such a function is dead.
   */
  boolean claim(Expr.Function function) {
    return function.name != null && waiting.remove(function.name.symbol) != null;
  }

  /** Notes that the names of a pattern have their values from here on. */
  void reached(Expr target) {
    if (target instanceof Expr.Ident name) {
      reached(name.symbol);
    } else {
      for (Expr.Ident name : Trees.names(target)) {
        reached(name.symbol);
      }
    }
  }

  void reached(Symbol symbol) {
    if (!symbol.isGlobal() && !symbol.initialized && symbol.kind != Symbol.Kind.FUNCTION) {
      symbol.initialized = true;
      reached.add(symbol);
    }
  }

  int mark() {
    return reached.size();
  }

  /**
   * Forgets the initialisations since a {@link #mark}. Call it on leaving code that may not run,
   * such as a branch.
   */
  void reset(int mark) {
    for (int i = reached.size() - 1; i >= mark; i--) {
      Symbol symbol = reached.remove(i);
      symbol.initialized = false;
      symbol.constant = null;
    }
  }
}
