package dev.jsan4j.bundler.internal.link;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.internal.chunk.Runs;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Decides which file and which {@link ModuleGroup} each module goes into.
 *
 * <p>Modules share a file if the same entries and the same {@code import()}s need them. A file only
 * defines its groups, so files may load in any order; the entry then runs the groups in the order
 * that the specification gives their modules.
 */
final class ChunkLayout {
  /**
   * What needs a module: the entries that load it with their tags, and the {@code import()} targets
   * that fetch it. Modules with equal sets share one object, so that placements can be compared and
   * hashed by identity.
   */
  static final class Placement {
    private final Set<EntryStart> entries = new LinkedHashSet<>();
    private final Set<ModuleRecord> lazy = new LinkedHashSet<>();

    Set<EntryStart> entries() {
      return entries;
    }

    Set<ModuleRecord> lazy() {
      return lazy;
    }
  }

  /** The groups of each file. */
  final Map<Placement, List<ModuleGroup>> files = new LinkedHashMap<>();

  private final List<EntryStart> starts;
  private final Map<ModuleRecord, Placement> placements = new LinkedHashMap<>();
  private final Map<ModuleRecord, List<ModuleRecord>> closures = new HashMap<>();

  /** Lays out the live modules; all in one file unless {@code split}. */
  ChunkLayout(List<EntryStart> starts, List<ModuleRecord> all, boolean split) {
    this.starts = starts;
    markWaiting(all);
    for (EntryStart start : starts) {
      place(start, split);
    }
    Map<List<Set<?>>, Placement> shared = new HashMap<>();
    placements.replaceAll(
        (module, own) -> shared.computeIfAbsent(List.of(own.entries, own.lazy), key -> own));
    for (EntryStart start : starts) {
      start.flat =
          start.asked.isEmpty()
              && start.loaded.stream()
                  .allMatch(
                      module ->
                          !module.waits
                              && !module.hasEval()
                              && placement(module).entries().size() == 1
                              && placement(module).lazy().isEmpty());
    }
    group();
  }

  Placement placement(ModuleRecord module) {
    return requireNonNull(placements.get(module));
  }

  private static void markWaiting(List<ModuleRecord> all) {
    Map<ModuleRecord, List<ModuleRecord>> importers = new HashMap<>();
    Deque<ModuleRecord> open = new ArrayDeque<>();
    for (ModuleRecord module : all) {
      for (ModuleRecord requested : module.requested) {
        importers.computeIfAbsent(requested, key -> new ArrayList<>()).add(module);
      }
      if (module.isAsync()) {
        open.add(module);
      }
    }
    for (ModuleRecord module = open.poll(); module != null; module = open.poll()) {
      if (!module.waits) {
        module.waits = true;
        open.addAll(importers.getOrDefault(module, List.of()));
      }
    }
  }

  /**
   * The modules that must be loaded for this one to run, each after its dependencies. Modules with
   * no code to run are left out.
   */
  List<ModuleRecord> closure(ModuleRecord root) {
    return closures.computeIfAbsent(root, key -> order(List.of(root), true));
  }

  private static List<ModuleRecord> order(List<ModuleRecord> roots, boolean withRequired) {
    List<ModuleRecord> order = new ArrayList<>();
    Set<ModuleRecord> seen = new HashSet<>();
    for (ModuleRecord root : roots) {
      visit(root, withRequired, seen, order);
    }
    return order;
  }

  private static void visit(
      ModuleRecord module, boolean withRequired, Set<ModuleRecord> seen, List<ModuleRecord> order) {
    if (!seen.add(module)) {
      return;
    }
    for (ModuleRecord requested : module.requested) {
      visit(requested, withRequired, seen, order);
    }
    if (withRequired && module.live) {
      for (ModuleRecord required : module.required) {
        visit(required, true, seen, order);
      }
    }
    // A live file counts even if none of its code is left, so that the manifest lists it.
    if (module.waits || (module.live && (module.vertex != null || !module.parts.isEmpty()))) {
      order.add(module);
    }
  }

  private void place(EntryStart start, boolean split) {
    start.loaded.addAll(order(start.modules, true));
    for (ModuleRecord module : start.loaded) {
      open(module).entries().add(start);
    }
    Set<ModuleRecord> seen = new HashSet<>(start.loaded);
    Deque<ModuleRecord> targets = new ArrayDeque<>(start.forScripts.values());
    for (ModuleRecord module : start.loaded) {
      addAsked(module, targets);
    }
    for (ModuleRecord target = targets.poll(); target != null; target = targets.poll()) {
      if (!start.asked.add(target)) {
        continue;
      }
      for (ModuleRecord module : closure(target)) {
        if (!split) {
          open(module).entries().add(start);
        } else if (!start.loaded.contains(module)) {
          open(module).lazy().add(target);
        }
        if (seen.add(module)) {
          addAsked(module, targets);
        }
      }
    }
  }

  private static void addAsked(ModuleRecord module, Collection<ModuleRecord> targets) {
    for (TopLevelStatement part : module.parts) {
      if (part.live) {
        targets.addAll(part.lazy);
        targets.addAll(part.requiredModules.keySet());
      }
    }
  }

  private Placement open(ModuleRecord module) {
    return placements.computeIfAbsent(module, key -> new Placement());
  }

  private void group() {
    List<List<ModuleRecord>> orders = new ArrayList<>();
    Set<ModuleRecord> roots = new LinkedHashSet<>();
    for (EntryStart start : starts) {
      if (start.modules.stream().noneMatch(module -> module.waits)) {
        orders.add(order(start.modules, false));
      } else {
        roots.addAll(start.modules);
      }
      roots.addAll(start.asked);
    }
    for (ModuleRecord module : placements.keySet()) {
      if (module.waits) {
        roots.addAll(module.requested);
      }
    }
    for (ModuleRecord root : roots) {
      if (!root.waits) {
        orders.add(order(List.of(root), false));
      }
    }
    Map<ModuleRecord, List<ModuleRecord>> runs =
        Runs.of(
            orders, (a, b) -> !a.hasEval() && !b.hasEval() && placement(a).equals(placement(b)));
    Map<Placement, List<ModuleRecord>> bodies = new LinkedHashMap<>();
    placements.forEach(
        (module, placement) -> {
          List<ModuleGroup> file = files.computeIfAbsent(placement, key -> new ArrayList<>());
          if (module.commonJs) {
            bodies.computeIfAbsent(placement, key -> new ArrayList<>()).add(module);
          } else if (module.group == null) {
            file.add(
                new ModuleGroup(module.waits ? List.of(module) : requireNonNull(runs.get(module))));
          }
        });
    bodies.forEach(
        (placement, modules) ->
            requireNonNull(files.get(placement)).add(0, new ModuleGroup(modules)));
    for (ModuleRecord module : placements.keySet()) {
      if (module.waits) {
        ModuleGroup.of(module).needs.addAll(each(module.requested));
      }
    }
  }

  /** The groups that the registry must run, in order, to evaluate these modules. */
  List<ModuleGroup> toRun(List<ModuleRecord> roots) {
    return roots.stream().anyMatch(module -> module.waits)
        ? each(roots)
        : groupsOf(order(roots, false));
  }

  private static List<ModuleGroup> each(List<ModuleRecord> roots) {
    Set<ModuleGroup> groups = new LinkedHashSet<>();
    for (ModuleRecord root : roots) {
      groups.addAll(
          root.waits ? List.of(ModuleGroup.of(root)) : groupsOf(order(List.of(root), false)));
    }
    return new ArrayList<>(groups);
  }

  private static List<ModuleGroup> groupsOf(List<ModuleRecord> modules) {
    return modules.stream().map(ModuleGroup::of).distinct().toList();
  }
}
