package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.syntax.internal.parse.ReservedWords;
import dev.jsan4j.syntax.internal.tree.Bindings;
import dev.jsan4j.syntax.internal.tree.Scope;
import dev.jsan4j.syntax.internal.tree.Symbol;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Gives local symbols short names.
 *
 * <p>Each scope takes, in the order of its declarations, the first names that shadow nothing it
 * uses. Most functions thus begin alike, which compresses well.
 */
final class Renamer {
  /** How many of the first names a large scope leaves to the functions within it. */
  private static final int LEFT_FREE = 6;

  private final Alphabet alphabet;
  private final boolean keepNames;

  /** The names made so far, by number. A reserved word is empty. */
  private final List<String> names = new ArrayList<>();

  /** For each name, the {@link #stamp} of the latest scope in which it is taken. */
  private final int[] takenIn;

  private int stamp;

  /**
   * For a symbol, the names that are kept in each inner scope that uses it. Given one of those, the
   * symbol would be shadowed there.
   */
  private final IdentityHashMap<Symbol, List<BitSet>> shadowingNames = new IdentityHashMap<>();

  private final List<Symbol> unnamed = new ArrayList<>();

  private Renamer(Alphabet alphabet, boolean keepNames, int symbols) {
    this.alphabet = alphabet;
    this.keepNames = keepNames;
    // Reserved words are far fewer than one in eight names.
    this.takenIn = new int[symbols + symbols / 8 + Alphabet.ONE_LETTER];
  }

  static void rename(Bindings bindings, Alphabet alphabet, boolean keepNames) {
    alphabet.sort();
    int symbols = bindings.global.symbols.size();
    for (Scope scope : bindings.scopes) {
      symbols += scope.symbols.size();
    }
    Renamer renamer = new Renamer(alphabet, keepNames, symbols);
    renamer.findKept(bindings.global);
    for (Scope scope : bindings.scopes) {
      renamer.findKept(scope);
    }
    for (Scope scope : bindings.scopes) {
      renamer.rename(scope);
    }
  }

  private boolean keeps(Symbol symbol) {
    // Prototype.js finds $super in the text of a function.
    return symbol.pinned
        || symbol.isGlobal()
        || (keepNames && symbol.namesFunction)
        || symbol.name.equals("$super");
  }

  private void findKept(Scope scope) {
    BitSet kept = null;
    for (int i = 0; i < scope.symbols.size(); i++) {
      Symbol symbol = scope.symbols.get(i);
      int slot = keeps(symbol) ? alphabet.number(symbol.name) : -1;
      if (slot >= 0 && slot < takenIn.length) {
        symbol.slot = slot;
        kept = kept == null ? new BitSet() : kept;
        kept.set(slot);
      }
    }
    for (int i = 0; kept != null && i < scope.outer.size(); i++) {
      Symbol symbol = scope.outer.get(i);
      if (!keeps(symbol)) {
        List<BitSet> earlier = shadowingNames.get(symbol);
        if (earlier == null) {
          shadowingNames.put(symbol, Trees.list(kept));
        } else {
          earlier.add(kept);
        }
      }
    }
  }

  private void rename(Scope scope) {
    unnamed.clear();
    for (int i = 0; i < scope.symbols.size(); i++) {
      Symbol symbol = scope.symbols.get(i);
      if (symbol.declarations > 0 && !keeps(symbol)) {
        unnamed.add(symbol);
      }
    }
    if (unnamed.isEmpty()) {
      return;
    }
    stamp++;
    take(scope.outer);
    take(scope.symbols);
    int next = 0;
    if (unnamed.size() > Alphabet.ONE_LETTER) {
      next = LEFT_FREE;
      int threshold = threshold(Alphabet.ONE_LETTER - next);
      for (Symbol symbol : unnamed) {
        if (uses(symbol) > threshold) {
          next = name(symbol, next);
        }
      }
    }
    for (int i = 0; i < unnamed.size(); i++) {
      if (unnamed.get(i).shortName == null) {
        next = name(unnamed.get(i), next);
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

  private static int uses(Symbol symbol) {
    return symbol.reads + symbol.writes;
  }

  /**
   * The use count that at most {@code most} of the unnamed symbols exceed. Those symbols get the
   * shortest names.
   */
  private int threshold(int most) {
    int[] counts = new int[unnamed.size()];
    for (int i = 0; i < counts.length; i++) {
      counts[i] = uses(unnamed.get(i));
    }
    Arrays.sort(counts);
    return counts[counts.length - 1 - most];
  }

  /**
   * Gives a symbol the first allowed name at or after index {@code from}. Returns the index at
   * which the next search starts.
   */
  private int name(Symbol symbol, int from) {
    int next = from;
    while (!isFree(next)) {
      next++;
    }
    int slot = next;
    List<BitSet> inner = shadowingNames.isEmpty() ? null : shadowingNames.get(symbol);
    if (inner != null) {
      BitSet hidden = new BitSet();
      for (BitSet kept : inner) {
        hidden.or(kept);
      }
      slot = hidden.nextClearBit(slot);
      while (!isFree(slot)) {
        slot = hidden.nextClearBit(slot + 1);
      }
    }
    takenIn[slot] = stamp;
    symbol.slot = slot;
    symbol.shortName = names.get(slot);
    // After a long skip the next search starts behind it. Skipping the same names for every symbol
    // would take quadratic time.
    return slot - next > Alphabet.ONE_LETTER ? slot : next;
  }

  private boolean isFree(int slot) {
    while (names.size() <= slot) {
      String name = alphabet.name(names.size());
      names.add(ReservedWords.isReserved(name) || name.equals("eval") ? "" : name);
    }
    return takenIn[slot] != stamp && !names.get(slot).isEmpty();
  }
}
