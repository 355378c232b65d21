package dev.jsan4j.bundler.internal.link;

import dev.jsan4j.syntax.internal.parse.ReservedWords;
import dev.jsan4j.syntax.internal.tree.Bindings;
import dev.jsan4j.syntax.internal.tree.Scope;
import dev.jsan4j.syntax.internal.tree.Symbol;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives distinct names to the bindings of modules that share a scope. A binding keeps its original
 * name where it can.
 */
final class TopLevelNames {
  /** The globals and locals that the linker's own code uses. */
  private static final List<String> RESERVED =
      List.of(
          "Object",
          "Symbol",
          "JSON",
          "Error",
          "globalThis",
          "document",
          "location",
          ModuleRegistry.LOCAL,
          CommonJs.ONCE);

  private final List<ModuleRecord> modules;

  /** The globals that any of the modules uses, and the names given out so far. */
  private final Set<String> taken = new HashSet<>(RESERVED);

  private final Set<String> inSources = new HashSet<>();
  private final Map<String, Integer> suffixes = new HashMap<>();

  TopLevelNames(List<ModuleRecord> modules) {
    this.modules = modules;
    for (ModuleRecord module : modules) {
      Bindings scopes = module.parsed.program().bindings;
      for (Symbol symbol : scopes.global.symbols) {
        (symbol.kind == Symbol.Kind.FREE ? taken : inSources).add(symbol.name);
      }
      for (Scope scope : scopes.scopes) {
        for (Symbol symbol : scope.symbols) {
          inSources.add(symbol.name);
        }
      }
    }
  }

  void assign() {
    Set<ModuleRecord> here = new HashSet<>(modules);
    for (ModuleRecord module : modules) {
      for (Binding binding : module.bindings.values()) {
        boolean kept =
            !binding.isDeclared()
                || module.hasEval()
                || (!isHidden(binding, here) && taken.add(binding.name));
        if (!kept) {
          binding.finalName = fresh(binding.name);
        }
      }
      for (Binding binding : module.made) {
        if (binding.isDeclared()) {
          binding.finalName = fresh(binding.name);
        }
      }
    }
  }

  /**
   * Whether a local in this group could shadow the binding. Other groups read it by its key, so
   * their locals are no reason to rename it.
   */
  private static boolean isHidden(Binding binding, Set<ModuleRecord> here) {
    return binding.hiddenIn.stream().anyMatch(here::contains);
  }

  /** A name that nothing else has, in any scope. */
  String fresh(String wish) {
    String name = wish;
    while (inSources.contains(name) || ReservedWords.isReserved(name) || !taken.add(name)) {
      name = wish + "$" + suffixes.merge(wish, 1, Integer::sum);
    }
    return name;
  }
}
