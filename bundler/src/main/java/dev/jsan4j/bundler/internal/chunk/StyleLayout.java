package dev.jsan4j.bundler.internal.chunk;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.Vertex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides which stylesheets share an output file, and what loads that file: an entry's tags or an
 * {@code import()}. An output file is known by the first stylesheet in it.
 */
public final class StyleLayout {
  /** The stylesheets of each output file, under the first of them. */
  public final Map<Vertex, List<Vertex>> files = new LinkedHashMap<>();

  private final Map<String, List<Vertex>> eager = new LinkedHashMap<>();
  private final Map<String, Map<Vertex, List<Vertex>>> lazy = new HashMap<>();

  public StyleLayout(Graph graph, List<NamedEntry> entries) {
    List<List<Vertex>> orders = new ArrayList<>();
    Map<Vertex, List<Vertex>> closures = new HashMap<>();
    for (NamedEntry entry : graph.has(Format.STYLESHEET) ? entries : List.<NamedEntry>of()) {
      List<Vertex> atOnce = Graph.stylesOf(entry.edges());
      eager.put(entry.name(), atOnce);
      orders.add(atOnce);
      Set<Vertex> loaded = Set.copyOf(atOnce);
      Map<Vertex, List<Vertex>> onDemand = new HashMap<>();
      lazy.put(entry.name(), onDemand);
      for (Edge edge : Graph.lazyEdgesOf(entry.edges())) {
        Vertex target = requireNonNull(edge.to);
        List<Vertex> rest =
            new ArrayList<>(closures.computeIfAbsent(target, key -> Graph.stylesOf(List.of(edge))));
        rest.removeIf(loaded::contains);
        onDemand.put(target, rest);
        orders.add(rest);
      }
    }
    Runs.of(orders, (a, b) -> true).values().forEach(run -> files.put(run.get(0), run));
  }

  /** The files that an entry's tags load, in order. */
  public List<Vertex> filesOf(String entry) {
    return firsts(eager.getOrDefault(entry, List.of()));
  }

  /** The further files that an {@code import()} of a module loads on a page with this entry. */
  public List<Vertex> filesOf(String entry, @Nullable Vertex module) {
    return module == null
        ? List.of()
        : firsts(lazy.getOrDefault(entry, Map.of()).getOrDefault(module, List.of()));
  }

  /** The start of a file's name. */
  public String stemOf(Vertex file) {
    List<String> users =
        eager.keySet().stream().filter(name -> filesOf(name).contains(file)).toList();
    return users.isEmpty() ? file.file.baseName() : users.size() == 1 ? users.get(0) : "shared";
  }

  private List<Vertex> firsts(List<Vertex> order) {
    return order.stream().filter(files::containsKey).toList();
  }
}
