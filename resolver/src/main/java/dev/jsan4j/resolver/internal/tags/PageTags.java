package dev.jsan4j.resolver.internal.tags;

import dev.jsan4j.resolver.internal.graph.Graph;
import java.util.List;

/** The tags that load a graph's files unbundled. */
public final class PageTags {
  private PageTags() {}

  public static List<String> of(Graph graph, String prefix) {
    return Uris.of(graph, prefix).stream()
        .map(uri -> "<script" + Html.attribute("src", uri) + "></script>")
        .toList();
  }
}
