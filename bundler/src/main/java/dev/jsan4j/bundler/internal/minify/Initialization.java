package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Symbol;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Tracks which declarations have surely run at the point that the walk has reached.
 *
 * <p>A declared function can be called before the statement that declares it, but not before some
 * code names it. So its body is walked when the walk first meets its name, and knows what is known
 * there. One whose name is never met is dead.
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

  /** Adds a declared function to a queue, as soon as anything could call it. */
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
   * Takes over a declared function that nothing has named so far, and returns whether it is one. At
   * the end of its scope such a function is dead.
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

  /** Forgets what was reached since a mark, where the walk leaves code that may not run. */
  void reset(int mark) {
    for (int i = reached.size() - 1; i >= mark; i--) {
      Symbol symbol = reached.remove(i);
      symbol.initialized = false;
      symbol.constant = null;
    }
  }
}
