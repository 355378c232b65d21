package dev.jsan4j.resolver.internal.trace;

import dev.jsan4j.resolver.internal.model.CycleGroup;
import dev.jsan4j.resolver.internal.model.DepthFirst;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.Vertex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether one file needs another, directly or not. One pass over the edges answers for 64
 * files at once, and is made only when one of them is asked about.
 */
public final class Reachability {
  private static final int CACHED_WORDS = 8 << 20;

  private final Graph graph;

  /** The strongly connected components, each after all the others that it depends on. */
  private final List<List<Vertex>> groups = new ArrayList<>();

  private final Map<Integer, long[]> blocks = new HashMap<>();

  public Reachability(Graph graph) {
    this.graph = graph;
    CycleGroup[] cycles = new CycleGroup[graph.all.size()];
    for (CycleGroup cycle : graph.cycles) {
      for (Vertex member : cycle.members()) {
        cycles[member.index] = cycle;
      }
    }
    int[] left = new int[cycles.length];
    DepthFirst search =
        new DepthFirst() {

          @Override
          protected @Nullable Vertex follow(Edge edge) {
            return edge.from == null ? edge.to : edge.needed();
          }

          @Override
          protected void leave(Vertex vertex) {
            CycleGroup cycle = cycles[vertex.index];
            if (cycle == null) {
              groups.add(List.of(vertex));
            } else if (++left[cycle.members().get(0).index] == cycle.members().size()) {
              groups.add(cycle.members());
            }
          }
        };
    search.walk(graph.entries);
    for (Vertex vertex : graph.all) {
      for (Edge edge : vertex.edges) {
        if (edge.to != edge.needed()) {
          search.walk(List.of(edge.asEntry()));
        }
      }
    }
  }

  /**
   * Whether {@code from} is {@code to} or depends on it. False if either belongs to another graph.
   */
  public boolean needs(Vertex from, Vertex to) {
    if (!has(from) || !has(to)) {
      return false;
    }
    if ((long) blocks.size() * graph.all.size() > CACHED_WORDS) {
      blocks.clear();
    }
    return (blocks.computeIfAbsent(to.index / Long.SIZE, this::block)[from.index]
                >>> (to.index % Long.SIZE)
            & 1)
        != 0;
  }

  private boolean has(Vertex vertex) {
    return vertex.index < graph.all.size() && graph.all.get(vertex.index) == vertex;
  }

  private long[] block(int number) {
    long[] needed = new long[graph.all.size()];
    for (List<Vertex> group : groups) {
      long bits = 0;
      for (Vertex member : group) {
        if (member.index / Long.SIZE == number) {
          bits |= 1L << (member.index % Long.SIZE);
        }
        for (Edge edge : member.edges) {
          Vertex to = edge.needed();
          if (to != null) {
            bits |= needed[to.index];
          }
        }
      }
      for (Vertex member : group) {
        needed[member.index] = bits;
      }
    }
    return needed;
  }
}
