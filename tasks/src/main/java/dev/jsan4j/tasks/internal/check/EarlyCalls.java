package dev.jsan4j.tasks.internal.check;

import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.trace.Definers;
import dev.jsan4j.resolver.internal.trace.Definers.Definer;
import dev.jsan4j.resolver.internal.trace.DottedPaths;
import dev.jsan4j.resolver.internal.trace.Trace;
import dev.jsan4j.resolver.internal.trace.Traces;
import dev.jsan4j.tasks.internal.check.UndeclaredUses.Finding;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The uses that a file makes while it loads by calling the global functions of other files. */
final class EarlyCalls {
  /** Bounds the time for a tree in which every file calls into a large library. */
  private static final int MOST_FOLLOWED = 2_000_000;

  private record Callee(Vertex file, int function) {}

  /** A path that one file's functions use. */
  private record Used(Vertex file, String path) {}

  private final Definers definers;
  private final Map<Vertex, List<Trace.Use>> uses = new HashMap<>();
  private final Map<Used, Set<Vertex>> callers = new HashMap<>();
  private int followed;

  EarlyCalls(Definers definers, List<Vertex> files) {
    this.definers = definers;
    files.forEach(this::follow);
  }

  /** The uses in other files that loading this one leads to. */
  List<Trace.Use> madeBy(Vertex file) {
    return uses.getOrDefault(file, List.of());
  }

  /** The files that reach a finding's use while they load, directly or through calls. */
  List<Vertex> loaders(Finding finding) {
    return finding.use().atLoad()
        ? List.of(finding.file())
        : List.copyOf(
            callers.getOrDefault(new Used(finding.file(), finding.use().path()), Set.of()));
  }

  private void follow(Vertex caller) {
    Deque<Callee> waiting = new ArrayDeque<>();
    for (Trace.Use use : Traces.of(caller).uses) {
      if (use.atLoad() && !use.caught()) {
        enqueue(use, waiting);
      }
    }
    Set<Callee> called = new HashSet<>();
    for (Callee callee = waiting.poll();
        callee != null && followed < MOST_FOLLOWED;
        callee = waiting.poll()) {
      if (callee.file == caller || !called.add(callee)) {
        continue;
      }
      Trace trace = Traces.of(callee.file);
      for (int function : trace.calls.getOrDefault(callee.function, Set.of())) {
        followed++;
        waiting.add(new Callee(callee.file, function));
      }
      for (Trace.Use use : trace.usesIn(callee.function)) {
        followed++;
        if (use.caught()) {
          continue;
        }
        enqueue(use, waiting);
        if (!UndeclaredUses.defines(callee.file, DottedPaths.key(use.path()), false)) {
          uses.computeIfAbsent(caller, key -> new ArrayList<>()).add(use);
          callers
              .computeIfAbsent(new Used(callee.file, use.path()), key -> new HashSet<>())
              .add(caller);
        }
      }
    }
  }

  private void enqueue(Trace.Use use, Deque<Callee> waiting) {
    List<Definer> all = definers.of(DottedPaths.key(use.path()));
    if (use.access() == Trace.Access.CALL
        && all.size() == 1
        && all.get(0).definition().function() > 0) {
      waiting.add(new Callee(all.get(0).file(), all.get(0).definition().function()));
    }
  }
}
