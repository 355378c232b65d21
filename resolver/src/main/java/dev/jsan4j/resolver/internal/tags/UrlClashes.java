package dev.jsan4j.resolver.internal.tags;

import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.util.HashMap;
import java.util.Map;

/**
 * Finds imports of two files that have one name in two roots. Unbundled, the roots are served as
 * one tree, so a browser would get the same file for both.
 */
final class UrlClashes {
  private UrlClashes() {}

  /** Throws at the first import of a file whose URL another file of the graph has. */
  static void reject(Graph graph) {
    Map<String, SourceFile> byName = new HashMap<>();
    for (Edge entry : graph.entries) {
      if (entry.to != null) {
        byName.putIfAbsent(entry.to.file.name(), entry.to.file);
      }
    }
    for (Vertex vertex : graph.all) {
      for (Edge edge : vertex.edges) {
        if (edge.to == null || edge.to.file.root() == null || edge.request.wantsScript()) {
          continue;
        }
        SourceFile file = edge.to.file;
        SourceFile first = byName.putIfAbsent(file.name(), file);
        if (first != null && first.root() != null && !first.path().equals(file.path())) {
          throw Problem.error(
                  Code.NEEDS_BUNDLE,
                  edge.request.place(),
                  "unbundled, " + file.shown() + " has the same URL as " + first.shown(),
                  "bake the page, or make a folder that holds both files the root")
              .failureIn(vertex.file.shown());
        }
      }
    }
  }
}
