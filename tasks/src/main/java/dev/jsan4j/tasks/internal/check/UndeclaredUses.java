package dev.jsan4j.tasks.internal.check;

import dev.jsan4j.resolver.internal.base.Resources;
import dev.jsan4j.resolver.internal.dialect.AmdDialect;
import dev.jsan4j.resolver.internal.dialect.MetaDialect;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.trace.Definers;
import dev.jsan4j.resolver.internal.trace.Definers.Definer;
import dev.jsan4j.resolver.internal.trace.DottedPaths;
import dev.jsan4j.resolver.internal.trace.KnownGlobals;
import dev.jsan4j.resolver.internal.trace.Reachability;
import dev.jsan4j.resolver.internal.trace.Trace;
import dev.jsan4j.resolver.internal.trace.Traces;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the globals that a file uses without depending on any file that defines them. */
final class UndeclaredUses {
  /** {@code testharness.js} sets its globals by computed names, so its trace does not show them. */
  private static final List<String> HARNESS_GLOBALS =
      Resources.text(UndeclaredUses.class, "harness.txt")
          .lines()
          .filter(line -> !line.startsWith("#"))
          .toList();

  /**
   * A use that no declaration provides for.
   *
   * @param name the part of the use's path that a file defines
   * @param definers the likeliest first
   */
  record Finding(Vertex file, Trace.Use use, String name, List<Definer> definers) {}

  private final Definers definers;
  private final Reachability reach;
  private final Map<Vertex, Integer> users = new HashMap<>();
  private final Map<String, List<Definer>> ranked = new HashMap<>();

  private final WorkerImports imported;

  /** Whether the roots hold the harness of web-platform tests, which their pages load. */
  private final boolean harness;

  /** {@code files} holds the files of the graph, and all others in the roots. */
  UndeclaredUses(Graph graph, Definers definers, List<Vertex> files) {
    imported = new WorkerImports(files);
    harness = files.stream().anyMatch(file -> file.file.baseName().equals("testharness"));
    this.definers = definers;
    reach = new Reachability(graph);
    for (Vertex vertex : graph.all) {
      for (Edge edge : vertex.edges) {
        if (edge.to != null) {
          users.merge(edge.to, 1, Integer::sum);
        }
      }
    }
  }

  /**
   * The first use of each global that the file has no dependency for. Load-time uses come first.
   */
  List<Finding> in(Vertex file) {
    if (file.file.isVendored() || Traces.isCommonJs(file)) {
      return List.of();
    }
    List<Trace.Use> uses = new ArrayList<>(Traces.of(file).uses);
    uses.sort(
        Comparator.comparing((Trace.Use use) -> !use.atLoad()).thenComparingInt(Trace.Use::pos));
    if (harness || MetaDialect.isPlatformTest(file)) {
      uses.removeIf(use -> HARNESS_GLOBALS.contains(use.path().split("\\.", 2)[0]));
    }
    if (file.amd != null || file.callsAmd) {
      uses.removeIf(use -> AmdDialect.GLOBALS.contains(use.path().split("\\.", 2)[0]));
    }
    uses.removeIf(use -> use.caught() && use.atLoad());
    return among(file, uses);
  }

  /** The findings for these uses, which may be in other files' functions that this file calls. */
  List<Finding> among(Vertex file, List<Trace.Use> uses) {
    Set<String> seen = new HashSet<>();
    List<Finding> findings = new ArrayList<>();
    Set<String> fetched = imported.by(List.of(file));
    for (Trace.Use use : uses) {
      if (DottedPaths.isGlobal(use.path()) && seen.add(use.path())) {
        Finding finding = examine(file, use);
        if (finding != null
            && finding.definers.stream()
                .noneMatch(each -> fetched.contains(each.file().file.name()))) {
          findings.add(finding);
        }
      }
    }
    return findings;
  }

  private @Nullable Finding examine(Vertex file, Trace.Use use) {
    List<String> prefixes = KnownGlobals.prefixes(use.path());
    for (int i = 0; i < prefixes.size(); i++) {
      String prefix = prefixes.get(i);
      if (definers.of(prefix).isEmpty()) {
        continue;
      }
      if (has(file, prefix, false)) {
        return null;
      }
      List<Definer> candidates = ranked.computeIfAbsent(prefix, this::rank);
      if (file.format == Format.SCRIPT) {
        candidates = without(candidates, each -> each.file().format != Format.SCRIPT);
      }
      for (String outer : prefixes.subList(i + 1, prefixes.size())) {
        // A file that redefines the outer object, such as a second copy of jQuery, would replace
        // the one in use rather than add to it.
        if (has(file, outer, true)) {
          candidates = without(candidates, each -> defines(each.file(), outer, true));
        }
      }
      // No file defines the whole path, and several only create its namespace, so there is no way
      // to tell which one to propose.
      boolean vague =
          !prefix.equals(DottedPaths.key(use.path()))
              && candidates.size() > 1
              && candidates.get(0).definition().kind().isPlaceholder();
      if (vague) {
        return null;
      }
      if (!candidates.isEmpty()) {
        return new Finding(file, use, prefix, candidates);
      }
    }
    return null;
  }

  private static List<Definer> without(List<Definer> all, Predicate<Definer> unwanted) {
    return all.stream().noneMatch(unwanted) ? all : all.stream().filter(unwanted.negate()).toList();
  }

  /** Whether the file, or one that it depends on, defines a path. */
  private boolean has(Vertex file, String path, boolean overwriting) {
    if (defines(file, path, overwriting)) {
      return true;
    }
    List<Definer> all = definers.of(path);
    List<Vertex> starts = new ArrayList<>(List.of(file));
    for (Edge edge : file.edges) {
      if (edge.to != null && edge.needed() == null) {
        starts.add(edge.to);
      }
    }
    for (Definer definer : all) {
      for (Vertex start : starts) {
        if ((!overwriting || definer.definition().kind().overwrites())
            && reach.needs(start, definer.file())) {
          return true;
        }
      }
    }
    return false;
  }

  static boolean defines(Vertex file, String path, boolean overwriting) {
    Trace.Definition definition = Traces.of(file).definitions.get(path);
    return definition != null
        && definition.kind() != Trace.Kind.PATCH
        && (!overwriting || definition.kind().overwrites());
  }

  /** The files worth depending on for a path, the likeliest first. */
  private List<Definer> rank(String path) {
    List<Definer> all =
        without(
            definers.of(path),
            each ->
                each.definition().kind() == Trace.Kind.INCIDENTAL
                    || Traces.isCommonJs(each.file())
                    || each.file().file.root() == null
                    || each.file().file.isVendored());
    if (all.stream().anyMatch(each -> each.definition().kind().atLoad())) {
      all = without(all, each -> !each.definition().kind().atLoad());
    }
    return all.stream()
        .sorted(
            Comparator.comparing((Definer each) -> !isNamedFor(each.file(), path))
                .thenComparing(each -> each.definition().kind().isPlaceholder())
                .thenComparing(each -> -users.getOrDefault(each.file(), 0))
                .thenComparing(each -> each.file().file.name()))
        .toList();
  }

  private static boolean isNamedFor(Vertex file, String path) {
    String name = path.equals("$") ? "jQuery" : path;
    return file.file.module().equalsIgnoreCase(name) || file.file.baseName().equalsIgnoreCase(name);
  }
}
