package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.resolver.internal.scope.Bindings;
import dev.jsan4j.resolver.internal.scope.Scope;
import dev.jsan4j.resolver.internal.scope.Symbol;
import dev.jsan4j.resolver.internal.syntax.Words;
import dev.jsan4j.resolver.internal.tree.Trees;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives local symbols short names.
 *
 * <p>Each scope takes the first names that hide nothing it uses, in the order of its declarations.
 * Most functions thus begin alike, which compresses well.
 */
final class Renamer {
  private static final int ONE_LETTER = 54;

  private final Alphabet alphabet;
  private final boolean keepNames;

  /** The names made so far, by number. A reserved word is empty. */
  private final List<String> names = new ArrayList<>();

  /** For each name, the latest scope in which it is taken. */
  private final int[] takenIn;

  private int stamp;

  /** For a symbol, the names that stay as they are in scopes within its own that use it. */
  private final Map<Symbol, List<Scope>> hiders = new IdentityHashMap<>();

  private Renamer(Alphabet alphabet, boolean keepNames, int symbols) {
    this.alphabet = alphabet;
    this.keepNames = keepNames;
    this.takenIn = new int[symbols + symbols / 8 + 64];
  }

  static void rename(Bindings bindings, Alphabet alphabet, boolean keepNames) {
    alphabet.sort();
    int symbols = bindings.global.symbols.size();
    for (Scope scope : bindings.scopes) {
      symbols += scope.symbols.size();
    }
    Renamer renamer = new Renamer(alphabet, keepNames, symbols);
    for (Symbol symbol : bindings.global.symbols) {
      renamer.keep(symbol);
    }
    for (Scope scope : bindings.scopes) {
      renamer.findKept(scope);
    }
    for (Scope scope : bindings.scopes) {
      renamer.rename(scope);
    }
  }

  private boolean keeps(Symbol symbol) {
    // Prototype.js finds this parameter in the text of a function.
    return symbol.pinned
        || symbol.isGlobal()
        || (keepNames && symbol.namesFunction)
        || symbol.name.equals("$super");
  }

  private void keep(Symbol symbol) {
    int number = alphabet.number(symbol.name);
    symbol.slot = number < takenIn.length ? number : -1;
  }

  private void findKept(Scope scope) {
    boolean any = false;
    for (int i = 0; i < scope.symbols.size(); i++) {
      Symbol symbol = scope.symbols.get(i);
      if (keeps(symbol)) {
        keep(symbol);
        any |= symbol.slot >= 0;
      }
    }
    for (int i = 0; any && i < scope.outer.size(); i++) {
      Symbol symbol = scope.outer.get(i);
      if (!keeps(symbol)) {
        List<Scope> scopes = hiders.get(symbol);
        if (scopes == null) {
          hiders.put(symbol, Trees.list(scope));
        } else {
          scopes.add(scope);
        }
      }
    }
  }

  private void take(List<Symbol> symbols) {
    for (int i = 0; i < symbols.size(); i++) {
      int slot = symbols.get(i).slot;
      if (slot >= 0) {
        takenIn[slot] = stamp;
      }
    }
  }

  private void rename(Scope scope) {
    if (scope.symbols.isEmpty()) {
      return;
    }
    stamp++;
    take(scope.outer);
    take(scope.symbols);
    List<Symbol> symbols = new ArrayList<>(scope.symbols.size());
    for (int i = 0; i < scope.symbols.size(); i++) {
      Symbol symbol = scope.symbols.get(i);
      if (symbol.declarations > 0 && !keeps(symbol)) {
        symbols.add(symbol);
      }
    }
    int next = 0;
    if (symbols.size() > Tune.C + 54) {
      List<Symbol> byUse = new ArrayList<>(symbols);
      byUse.sort((a, b) -> (b.reads + b.writes) - (a.reads + a.writes));
      next = Tune.D;
      Set<Symbol> top =
          new HashSet<>(
              byUse.subList(0, Math.min(byUse.size(), Math.max(0, ONE_LETTER - Tune.D - Tune.E))));
      byUse.clear();
      for (Symbol symbol : symbols) {
        if (top.contains(symbol)) {
          byUse.add(symbol);
        }
      }
      for (Symbol symbol : symbols) {
        if (!top.contains(symbol)) {
          byUse.add(symbol);
        }
      }
      symbols = byUse;
    }
    for (int i = 0; i < symbols.size(); i++) {
      Symbol symbol = symbols.get(i);
      while (!isFree(next)) {
        next++;
      }
      int slot = next;
      List<Scope> inner = hiders.isEmpty() ? null : hiders.get(symbol);
      while (inner != null && (!isFree(slot) || isKeptIn(inner, slot))) {
        slot++;
      }
      takenIn[slot] = stamp;
      symbol.slot = slot;
      symbol.shortName = names.get(slot);
    }
  }

  private static boolean isKeptIn(List<Scope> scopes, int slot) {
    for (Scope scope : scopes) {
      for (Symbol symbol : scope.symbols) {
        if (symbol.slot == slot) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isFree(int slot) {
    while (names.size() <= slot) {
      String name = alphabet.name(names.size());
      names.add(Words.isReserved(name) || name.equals("eval") || name.equals("async") ? "" : name);
    }
    return takenIn[slot] != stamp && !names.get(slot).isEmpty();
  }
}
