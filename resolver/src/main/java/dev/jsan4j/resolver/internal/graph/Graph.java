package dev.jsan4j.resolver.internal.graph;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.Workspace;
import dev.jsan4j.resolver.internal.cache.Witness;
import java.util.ArrayList;
import java.util.List;

/**
 * The files that some entries reach, as they were at one time. Nothing changes it once it is built.
 */
public final class Graph {
  public final Workspace workspace;

  /** An edge for each entry, as given. */
  public final List<Edge> entries = new ArrayList<>();

  /** Every file, those behind an {@code import()} too, each after what it reaches. */
  public final List<Vertex> all = new ArrayList<>();

  /** The files that a page loads at once, in that order. */
  public final List<Vertex> order = new ArrayList<>();

  public final List<Knot> knots = new ArrayList<>(0);
  public final List<Diagnostic> diagnostics = new ArrayList<>(0);

  /** Every file and folder that the graph rests on. */
  public final List<Witness> witnesses = new ArrayList<>();

  Graph(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Whether building it again would give the same. */
  public boolean isCurrent() {
    for (int i = 0; i < witnesses.size(); i++) {
      if (!witnesses.get(i).holds()) {
        return false;
      }
    }
    return true;
  }

  /**
   * The files that these edges need, in the order in which they load: the classic scripts, those
   * that an {@code import()} leads to as well, and then the rest.
   */
  public static List<Vertex> orderOf(List<Edge> starts) {
    List<Vertex> scripts = new ArrayList<>();
    List<Vertex> modules = new ArrayList<>();
    List<Edge> lazy = new ArrayList<>();
    DepthFirst search =
        new DepthFirst() {
          @Override
          protected void leave(Vertex vertex) {
            (vertex.format == Format.SCRIPT ? scripts : modules).add(vertex);
            for (Edge edge : vertex.edges) {
              if (edge.to != edge.needed()) {
                lazy.add(edge.asEntry());
              }
            }
          }
        };
    search.walk(starts);
    int eager = modules.size();
    for (int i = 0; i < lazy.size(); i++) {
      search.walk(List.of(lazy.get(i)));
    }
    modules.subList(eager, modules.size()).clear();
    scripts.addAll(modules);
    return scripts;
  }
}
