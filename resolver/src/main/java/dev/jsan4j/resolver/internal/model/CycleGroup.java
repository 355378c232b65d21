package dev.jsan4j.resolver.internal.model;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.Cycle;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A strongly connected component of a graph: files that all reach each other, through one cycle or
 * through several that share files.
 *
 * @param members in the order in which they load
 * @param edges every edge from one member to another, from the member that is reached first onwards
 */
public record CycleGroup(List<Vertex> members, List<Edge> edges) {
  private static final int EDGES_SHOWN = 20;

  /** Finds the cycle groups by Tarjan's algorithm. */
  static List<CycleGroup> find(List<Edge> entries, List<Vertex> all) {
    List<CycleGroup> groups = new ArrayList<>(0);
    int[] number = new int[all.size()];
    int[] low = new int[all.size()];
    Deque<Vertex> open = new ArrayDeque<>();
    DepthFirst search =
        new DepthFirst() {
          private int entered;

          @Override
          protected @Nullable Vertex follow(Edge edge) {
            return edge.from == null ? edge.to : edge.request.isOnDemand() ? null : edge.needed();
          }

          @Override
          protected void enter(Edge edge, Vertex vertex) {
            number[vertex.index] = entered;
            low[vertex.index] = entered++;
            open.push(vertex);
          }

          @Override
          protected void returned(Edge edge, Vertex vertex) {
            if (edge.from != null) {
              low[edge.from.index] = Math.min(low[edge.from.index], low[vertex.index]);
            }
          }

          @Override
          protected void leave(Vertex vertex) {
            if (low[vertex.index] != number[vertex.index]) {
              return;
            }
            Deque<Vertex> members = new ArrayDeque<>();
            while (members.peekFirst() != vertex) {
              low[open.getFirst().index] = Integer.MAX_VALUE;
              members.push(open.pop());
            }
            CycleGroup group = of(members);
            if (group != null) {
              groups.add(group);
            }
          }
        };
    search.walk(entries);
    for (Vertex vertex : all) {
      for (Edge edge : vertex.edges) {
        if (edge.to != edge.needed() || edge.request.isOnDemand()) {
          search.walk(List.of(edge.asEntry()));
        }
      }
    }
    return List.copyOf(groups);
  }

  private static @Nullable CycleGroup of(Collection<Vertex> members) {
    Set<Vertex> inside = new HashSet<>(members);
    List<Edge> edges = new ArrayList<>(0);
    for (Vertex member : members) {
      for (Edge edge : member.edges) {
        // A browser ends a cycle of stylesheets by itself, and StyleDialect reports it.
        // A file that lists its own folder is one of that set, and the user cannot leave it out.
        if (member.format.runs()
            && inside.contains(edge.needed())
            && !edge.request.isOnDemand()
            && !(edge.to == member && ImportUse.MEMBER.in(edge.request))) {
          edges.add(edge);
        }
      }
    }
    return edges.isEmpty()
        ? null
        : new CycleGroup(
            members.stream().sorted(Comparator.comparingInt(member -> member.index)).toList(),
            List.copyOf(edges));
  }

  /** What messages call the group, such as "a cycle of 3 files". */
  public String headline() {
    return members.size() == 1
        ? "this file depends on itself"
        : "a cycle of " + members.size() + " files";
  }

  /** A line for each of the first edges, and then a count of the rest. */
  public String edgeLines() {
    StringJoiner lines = new StringJoiner("\n");
    for (Edge edge : edges.subList(0, Math.min(EDGES_SHOWN, edges.size()))) {
      lines.add(edge.where() + " asks for " + Diagnostics.brief(edge.request.target()));
    }
    if (edges.size() > EDGES_SHOWN) {
      lines.add("and " + (edges.size() - EDGES_SHOWN) + " more edges");
    }
    return lines.toString();
  }

  public Cycle toCycle() {
    return new Cycle(
        members.stream().map(member -> member.file.shown()).toList(),
        edges.stream()
            .map(
                edge ->
                    new Cycle.Edge(
                        requireNonNull(edge.from).file.shown(),
                        edge.request.place().line(),
                        requireNonNull(edge.to).file.shown()))
            .toList());
  }
}
