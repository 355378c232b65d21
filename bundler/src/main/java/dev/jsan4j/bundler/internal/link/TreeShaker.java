package dev.jsan4j.bundler.internal.link;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.internal.edit.Snippets;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/**
 * Marks as live the modules, statements and bindings that are used or have side effects. What stays
 * unmarked is left out.
 */
final class TreeShaker {
  private final ExportResolver exports;
  private final Deque<ModuleRecord> modules = new ArrayDeque<>();
  private final Deque<TopLevelStatement> parts = new ArrayDeque<>();

  /** Effect-free modules that only pass a used name on with {@code export *}. */
  private final Set<ModuleRecord> passed = new HashSet<>();

  TreeShaker(ExportResolver exports) {
    this.exports = exports;
  }

  void mark(ModuleRecord module) {
    if (!module.live) {
      module.live = true;
      modules.add(module);
    }
  }

  void mark(Binding binding) {
    if (binding.live) {
      return;
    }
    binding.live = true;
    if (binding == binding.module.namespace) {
      Namespaces.declare(binding.module, exports);
    }
    mark(binding.module);
    for (TopLevelStatement part : binding.parts) {
      mark(part);
    }
  }

  private void mark(TopLevelStatement part) {
    if (!part.live) {
      part.live = true;
      parts.add(part);
    }
  }

  /** Marks everything that the marked items depend on. */
  void spread() {
    while (!modules.isEmpty() || !parts.isEmpty()) {
      if (modules.isEmpty()) {
        spread(parts.remove());
      } else {
        spread(modules.remove());
      }
    }
  }

  private void spread(ModuleRecord module) {
    markRequested(module);
    if (module.hasEval()) {
      exposeImports(module);
    }
    for (TopLevelStatement part : module.parts) {
      if (part.effect || module.hasEval()) {
        mark(part);
      }
    }
    if (module.hasEval()) {
      for (Binding binding : module.bindings.values()) {
        mark(binding);
      }
    }
  }

  /**
   * Makes a module's imports visible to a direct {@code eval}. They become getters of an object,
   * and a {@code with} statement puts that in scope.
   */
  private void exposeImports(ModuleRecord module) {
    if (module.imports.isEmpty()) {
      return;
    }
    Expr.ObjectLit object = (Expr.ObjectLit) Snippets.expression("{ __proto__: null }");
    TopLevelStatement part = new TopLevelStatement(module, Trees.statement(object));
    module.imports.forEach(
        (symbol, imported) ->
            object.properties.add(
                Namespaces.getter(
                    symbol.name,
                    part.use(
                        requireNonNull(exports.find(imported.from(), imported.name())),
                        Node.NOWHERE))));
    module.evalImports = part;
  }

  private void spread(TopLevelStatement part) {
    for (Binding binding : part.uses) {
      mark(binding);
    }
    for (ExportResolver.Resolution route : part.routes) {
      for (ExportResolver.Resolution step = route; step != null && !step.live; step = step.next) {
        step.live = true;
        if (step.stars == null) {
          mark(step.through);
        } else {
          for (StarIndex.Step at = step.stars.from; at != null && !at.live; at = at.from) {
            at.live = true;
            pass(at.module);
          }
        }
      }
    }
  }

  /**
   * Marks a module that re-exports a used name with {@code export *}. Even if its package says
   * {@code "sideEffects": false}, its imports with side effects are kept. Otherwise a plug-in that
   * it imports would never register itself.
   */
  private void pass(ModuleRecord barrel) {
    if (!barrel.effectFree) {
      mark(barrel);
    } else if (passed.add(barrel)) {
      markRequested(barrel);
    }
  }

  private void markRequested(ModuleRecord module) {
    for (ModuleRecord requested : module.requested) {
      if (!requested.effectFree) {
        mark(requested);
      }
    }
  }
}
