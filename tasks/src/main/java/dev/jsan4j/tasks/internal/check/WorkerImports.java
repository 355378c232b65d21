package dev.jsan4j.tasks.internal.check;

import dev.jsan4j.resolver.internal.dialect.WorkerDialect;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Vertex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The files that workers load at run time, by an {@code importScripts} in a function or a branch.
 * Such a call is not an edge, but its file must not be reported as undeclared or unused.
 */
final class WorkerImports {
  private final Map<String, Vertex> byName = new HashMap<>();

  WorkerImports(List<Vertex> files) {
    for (Vertex file : files) {
      byName.putIfAbsent(file.file.name(), file);
    }
  }

  /** The names of the files that these import, and of all that those need. */
  Set<String> by(Collection<Vertex> users) {
    Deque<String> waiting = new ArrayDeque<>();
    for (Vertex user : users) {
      waiting.addAll(lazy(user));
    }
    Set<String> names = new HashSet<>();
    for (String name = waiting.poll(); name != null; name = waiting.poll()) {
      Vertex file = byName.get(name);
      if (file != null && names.add(name)) {
        waiting.addAll(lazy(file));
        waiting.addAll(needed(file));
      }
    }
    return names;
  }

  private static List<String> lazy(Vertex file) {
    List<String> names = WorkerDialect.named(file);
    if (!names.isEmpty()) {
      names.removeAll(new HashSet<>(needed(file)));
    }
    return names;
  }

  private static List<String> needed(Vertex file) {
    List<String> names = new ArrayList<>();
    for (Edge edge : file.edges) {
      if (edge.to != null) {
        names.add(edge.to.file.name());
      }
    }
    return names;
  }
}
