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
 * Marks the modules, parts and bindings that a page can notice. What stays unmarked is left out.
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

  /** Marks all that follows from what is marked. */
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
   * Code that {@code eval} runs finds the module's imports as getters of an object that a {@code
   * with} opens.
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
   * Marks a module that passes a used name on with {@code export *}. Its package may allow leaving
   * it out with all that it requests, but that would lose effects that users count on, such as a
   * plug-in's.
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
