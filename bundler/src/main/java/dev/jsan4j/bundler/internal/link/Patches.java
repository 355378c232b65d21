package dev.jsan4j.bundler.internal.link;

import dev.jsan4j.resolver.internal.tree.Expr;
import dev.jsan4j.resolver.internal.tree.Stmt;
import dev.jsan4j.resolver.internal.tree.Trees;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the modules that a plug-in adds to, as d3-transition does with {@code
 * selection.prototype.transition = …}.
 */
final class Patches {
  private Patches() {}

  /**
   * The other modules whose values are assigned to by the effects of this one and of what it runs.
   * There are none if it assigns to a global too, since the page may then need it in any case.
   */
  static Set<ModuleRecord> targetsOf(ModuleRecord plugin) {
    Set<ModuleRecord> targets = new HashSet<>();
    List<ModuleRecord> run = Trees.list(plugin);
    Set<ModuleRecord> seen = new HashSet<>(run);
    for (int i = 0; i < run.size(); i++) {
      ModuleRecord module = run.get(i);
      for (Part part : module.parts) {
        if (part.statement instanceof Stmt.Expression statement
            && statement.value instanceof Expr.Assign assign
            && rootOf(assign.target) instanceof Expr.Ident root) {
          Binding binding = module.references.get(root);
          if (binding == null) {
            return Set.of();
          }
          targets.add(binding.module);
        }
      }
      module.requested.stream()
          .filter(other -> !other.effectFree && seen.add(other))
          .forEach(run::add);
    }
    targets.removeAll(seen);
    return targets;
  }

  private static Expr rootOf(Expr target) {
    Expr root = target;
    while (root instanceof Expr.Link link) {
      root = link.head;
    }
    return root;
  }
}
