package dev.jsan4j.bundler.internal.minify;

import dev.jsan4j.resolver.internal.scope.Bindings;
import dev.jsan4j.resolver.internal.scope.Scope;
import dev.jsan4j.resolver.internal.scope.Symbol;
import dev.jsan4j.resolver.internal.syntax.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Gives local names short ones. */
final class Renamer {
  private Renamer() {}

  static void rename(Bindings bindings, Alphabet alphabet, boolean keepNames) {
    Set<String> kept = new HashSet<>(List.of("eval", "arguments"));
    for (Symbol symbol : bindings.global.symbols) {
      kept.add(symbol.name);
    }
    for (Scope scope : bindings.scopes) {
      for (Symbol symbol : scope.symbols) {
        if (keeps(symbol, keepNames)) {
          kept.add(symbol.name);
        }
      }
    }
    for (Scope scope : bindings.scopes) {
      Set<String> taken = new HashSet<>();
      for (Symbol symbol : scope.outer) {
        if (symbol.shortName != null) {
          taken.add(symbol.shortName);
        }
      }
      int next = 0;
      for (Symbol symbol : scope.symbols) {
        while (symbol.shortName == null && !keeps(symbol, keepNames)) {
          String name = alphabet.name(next++);
          if (!kept.contains(name) && !taken.contains(name) && !Words.isReserved(name)) {
            symbol.shortName = name;
          }
        }
      }
    }
  }

  private static boolean keeps(Symbol symbol, boolean keepNames) {
    return symbol.pinned || (keepNames && symbol.namesFunction) || symbol.name.equals("$super");
  }
}
