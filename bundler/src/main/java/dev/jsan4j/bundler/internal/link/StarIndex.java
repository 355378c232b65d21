package dev.jsan4j.bundler.internal.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An index from each name to the modules behind a module's {@code export *} lines that export it,
 * so that a search need not visit them all.
 */
final class StarIndex {
  /**
   * A module that {@code export *} leads to. Paths share their beginnings, so a chain of n modules
   * takes n steps in all, and not n for each name.
   */
  static final class Step {
    final ModuleRecord module;

    /** The module whose {@code export *} this is; null for the one where the search starts. */
    final @Nullable Step from;

    boolean live;

    Step(ModuleRecord module, @Nullable Step from) {
      this.module = module;
      this.from = from;
    }
  }

  private final Map<String, List<Step>> byName = new HashMap<>();

  /**
   * The direct {@code export *} lines that lead to CommonJS, which may have any name. Two are
   * enough to show that only a running page can tell which has it.
   */
  final List<Step> toCommonJs = new ArrayList<>(0);

  StarIndex(ModuleRecord module) {
    Set<ModuleRecord> seen = new HashSet<>(Set.of(module));
    for (Step step : direct(module)) {
      if (visit(step, seen) && toCommonJs.size() < 2) {
        toCommonJs.add(step);
      }
    }
  }

  /** One step for each of a module's own {@code export *} lines. */
  static List<Step> direct(ModuleRecord module) {
    Step start = new Step(module, null);
    return module.starExports.stream().map(star -> new Step(star, start)).toList();
  }

  /** Visits in the specification's order, and tells whether it has met a CommonJS module. */
  private boolean visit(Step step, Set<ModuleRecord> seen) {
    ModuleRecord module = step.module;
    if (!seen.add(module)) {
      return false;
    }
    add(module.localExports.keySet(), step);
    add(module.indirectExports.keySet(), step);
    if (module.keys != null) {
      add(module.keys, step);
    }
    boolean commonJs = module.exportsObject != null && module.keys == null;
    for (ModuleRecord star : module.starExports) {
      commonJs |= visit(new Step(star, step), seen);
    }
    return commonJs;
  }

  private void add(Set<String> names, Step step) {
    for (String name : names) {
      byName.computeIfAbsent(name, key -> new ArrayList<>(1)).add(step);
    }
  }

  /**
   * The modules that export a name themselves. Null if one of them may shadow another's export,
   * which only a full search can decide.
   */
  @Nullable List<Step> exporters(String name) {
    List<Step> steps = byName.getOrDefault(name, List.of());
    return steps.size() > 1 && steps.stream().anyMatch(step -> !step.module.starExports.isEmpty())
        ? null
        : steps;
  }
}
