package dev.jsan4j.syntax.internal.tree;

import java.util.ArrayList;
import java.util.List;

/** What scope analysis found in one program. */
public final class Bindings {
  /** Holds the free names, and a classic script's top-level declarations. */
  public final Scope global = new Scope(Scope.Kind.GLOBAL, null);

  /** The scope of the top-level statements: the global one, or a module's own. */
  public Scope top = global;

  /** Every scope but the global one, each before those within it. */
  public final List<Scope> scopes = new ArrayList<>();

  /** Whether the program has a direct {@code eval}. */
  public boolean hasEval;

  /** Whether the program has an {@code import()}. */
  public boolean hasImportCall;

  /** Whether the program has an {@code import.meta}. */
  public boolean hasImportMeta;

  /** Whether the program declares or uses a global of this name. */
  public boolean mentions(String name) {
    for (Symbol symbol : global.symbols) {
      if (symbol.name.equals(name)) {
        return true;
      }
    }
    return false;
  }
}
