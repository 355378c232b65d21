package dev.jsan4j.resolver.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.model.DepthFirst;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Vertex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Merges the vertices that several pages made for one AMD module, where their configs lead all of
 * its ids to the same files. Otherwise a check would count a shared module once for each page.
 */
final class AmdInstances {
  private AmdInstances() {}

  static void merge(GraphDraft draft) {
    List<Vertex> modules = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    new DepthFirst() {
      @Override
      protected @Nullable Vertex follow(Edge edge) {
        edges.add(edge);
        return draft.current(edge).to;
      }

      @Override
      protected void leave(Vertex vertex) {
        if (vertex.amd != null) {
          modules.add(vertex);
        }
      }
    }.walk(draft.entries);
    // All vertices of a module start as equal. Those whose edges differ are split until none do.
    Map<Vertex, Vertex> firsts = new HashMap<>();
    for (boolean changed = true; changed; ) {
      Map<List<Object>, Vertex> byKey = new HashMap<>();
      Map<Vertex, Vertex> next = new HashMap<>();
      for (Vertex module : modules) {
        List<Object> key = new ArrayList<>(List.of(module.file.path(), requireNonNull(module.amd)));
        for (Edge edge : firsts.isEmpty() ? List.<Edge>of() : module.edges) {
          Edge now = draft.current(edge);
          key.add(now.to == null ? now.target : firsts.getOrDefault(now.to, now.to));
        }
        next.put(module, byKey.computeIfAbsent(key, unused -> module));
      }
      changed = !next.equals(firsts);
      firsts = next;
    }
    for (Edge edge : edges) {
      Edge now = draft.current(edge);
      if (firsts.containsKey(now.to)) {
        draft.point(edge, now.target, firsts.get(now.to));
      }
    }
  }
}
