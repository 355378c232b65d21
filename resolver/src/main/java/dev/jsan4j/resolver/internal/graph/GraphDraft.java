package dev.jsan4j.resolver.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.options.Settings;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A graph that is still being built. Edges and vertices are immutable, so the builder makes
 * provisional ones and records here where each edge leads so far. {@link #finish} makes the final
 * ones.
 */
final class GraphDraft {
  final List<Edge> entries = new ArrayList<>();

  /** The vertices in the order of {@link Graph#all}. */
  final List<Vertex> all = new ArrayList<>();

  /** Each vertex's file, as the first edge to reach it names it. */
  final Map<Vertex, SourceFile> files = new HashMap<>();

  /** The edges that the finished graph leaves out. */
  final Set<Edge> dropped = new HashSet<>();

  /** The classic scripts that need an AMD loader, each with the list behind its edges. */
  final Map<Vertex, List<Edge>> amdCallers = new HashMap<>();

  private final Map<Edge, Edge> located = new HashMap<>();

  /** The provisional edge for each final one. */
  private final Map<Edge, Edge> origins = new HashMap<>();

  /** A provisional edge with the target and the vertex that it has so far. */
  Edge current(Edge edge) {
    return located.getOrDefault(edge, edge);
  }

  boolean isLocated(Edge edge) {
    return located.containsKey(edge);
  }

  void point(Edge edge, Target target, @Nullable Vertex to) {
    located.put(edge, new Edge(edge.from, edge.request, target, to));
  }

  /** Makes an edge of a finished graph lead to nothing in the next {@link #finish}. */
  void excuse(Edge finished) {
    located.remove(origins.get(finished));
  }

  Graph finish(Settings settings) {
    // Two roots may each hold a file of one name, and a relative import can reach both.
    Map<String, List<Path>> sameName = new HashMap<>();
    Map<Vertex, Vertex> finished = new LinkedHashMap<>();
    List<List<Edge>> edges = new ArrayList<>();
    for (Vertex vertex : all) {
      SourceFile file = requireNonNull(files.get(vertex));
      List<Path> paths = sameName.computeIfAbsent(file.name(), key -> new ArrayList<>(1));
      if (!paths.contains(file.path())) {
        paths.add(file.path());
      }
      String identity = paths.indexOf(file.path()) + ":" + file.name() + vertex.query;
      List<Edge> own = new ArrayList<>(vertex.edges.size());
      finished.put(
          vertex,
          new Vertex(
              vertex.scanned,
              vertex.format,
              file,
              vertex.query,
              vertex.importsAsNode,
              own,
              identity,
              edges.size(),
              vertex.amd,
              amdCallers.containsKey(vertex)));
      edges.add(own);
    }
    for (int i = 0; i < all.size(); i++) {
      edges.get(i).addAll(finish(all.get(i).edges, finished));
    }
    return new Graph(settings, finish(entries, finished), List.copyOf(finished.values()));
  }

  private List<Edge> finish(List<Edge> provisional, Map<Vertex, Vertex> finished) {
    List<Edge> edges = new ArrayList<>(provisional.size());
    for (Edge edge : provisional) {
      if (!dropped.contains(edge)) {
        Edge now = current(edge);
        Edge made =
            new Edge(finished.get(edge.from), edge.request, now.target, finished.get(now.to));
        origins.put(made, edge);
        edges.add(made);
      }
    }
    return edges;
  }
}
