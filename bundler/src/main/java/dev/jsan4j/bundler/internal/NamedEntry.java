package dev.jsan4j.bundler.internal;

import dev.jsan4j.resolver.internal.graph.Edge;
import java.util.List;

/** One page of a bake, with an edge for each thing that it adds. */
public record NamedEntry(String name, List<Edge> edges) {
  /** The name of what an entry's edge leads to: a module's dotted name, or a file's base name. */
  public static String nameOf(Edge edge) {
    return edge.entryName();
  }
}
