package dev.jsan4j.resolver.internal.trace;

import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.Workspace;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The globals that one file sets and reads, as dotted paths such as {@code jQuery.fn.tabs}. It is
 * the part of a {@link Trace} that decides when an imported script may run.
 */
public final class GlobalUse {
  private final Trace trace;

  /** Reads the trace of a file that was passed to {@link #load}. */
  public GlobalUse(Vertex file) {
    trace = Traces.of(file);
  }

  /** Traces, in parallel, those of these files that no cache has. */
  public static void load(Workspace workspace, Collection<Vertex> files) {
    Traces.load(workspace, files);
  }

  /**
   * The paths that it sets as it loads, and the globals that its functions set, since another file
   * may call those as it loads.
   */
  public Set<String> sets() {
    Set<String> paths = new LinkedHashSet<>();
    for (Trace.Definition definition : trace.definitions.values()) {
      String path = definition.path();
      if (DottedPaths.isGlobal(path)
          && (definition.kind().atLoad()
              || (definition.kind() == Trace.Kind.LATE && !isBuiltIn(path)))) {
        paths.add(path);
      }
    }
    return paths;
  }

  /** Whether it sets globals whose names are not in its text, as {@code window[name] = x} does. */
  public boolean setsUnnamed() {
    return trace.setsUnnamedGlobals;
  }

  /** The globals that it declares with {@code let}, {@code const} or {@code class}. */
  public List<String> lexical() {
    return trace.definitions.values().stream()
        .filter(definition -> definition.kind() == Trace.Kind.LEXICAL)
        .map(Trace.Definition::path)
        .toList();
  }

  /** The paths that it reads or tests as it loads, each with the paths above it. */
  public Set<String> reads() {
    Set<String> paths = new LinkedHashSet<>();
    trace.seenAtLoad.keySet().forEach(path -> addWithParents(path, paths));
    return paths;
  }

  /** The paths that a call of the function which it defines at a path reads, if it defines one. */
  public Set<String> readsWhenCalled(String path) {
    Trace.Definition definition = trace.definitions.get(path);
    if (definition == null || definition.function() == 0) {
      return Set.of();
    }
    Set<Integer> reached = new HashSet<>();
    Deque<Integer> open = new ArrayDeque<>(List.of(definition.function()));
    for (Integer function = open.poll(); function != null; function = open.poll()) {
      if (reached.add(function)) {
        open.addAll(trace.calls.getOrDefault(function, Set.of()));
      }
    }
    Set<String> paths = new LinkedHashSet<>();
    for (Trace.Use use : trace.uses) {
      if (reached.contains(use.function())) {
        addWithParents(use.path(), paths);
      }
    }
    return paths;
  }

  /** The paths that it calls as it loads. */
  public List<String> calls() {
    return trace.uses.stream()
        .filter(use -> use.atLoad() && use.access() == Trace.Access.CALL)
        .map(use -> DottedPaths.key(use.path()))
        .toList();
  }

  /** Whether browsers provide this global themselves. */
  public static boolean isBuiltIn(String name) {
    return KnownGlobals.prefixes(name).isEmpty();
  }

  private static void addWithParents(String path, Set<String> paths) {
    for (String each = path; !each.isEmpty(); each = DottedPaths.parent(each)) {
      paths.add(DottedPaths.key(each));
    }
  }
}
