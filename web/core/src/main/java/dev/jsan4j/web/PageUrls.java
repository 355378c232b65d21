package dev.jsan4j.web;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.graph.Vertex;
import dev.jsan4j.resolver.internal.tags.Urls;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The URLs of one page's unbundled files. A module is its URL to a browser, so each keeps the first
 * that it got, even if its file is edited between two renders.
 */
final class PageUrls implements Urls {
  private final WebApp application;
  private final Map<String, String> files = new HashMap<>();
  private final Map<String, String> standIns = new HashMap<>();
  private List<String> current = List.of();
  private List<String> names = List.of();

  PageUrls(WebApp application) {
    this.application = application;
  }

  /** Answers for the graph of these names from now on. */
  void turnTo(ServedSources.ServedGraph served, List<String> added) {
    current = served.urls();
    names = added;
  }

  String runtime(String name) {
    return application.sourceUrl
        + WebApp.RUNTIMES
        + name
        + "?v="
        + requireNonNull(application.runtime(name)).version();
  }

  @Override
  public String file(Vertex vertex) {
    String url = current.get(vertex.index);
    String first = files.putIfAbsent(vertex.file.name(), url);
    return first != null ? first : url;
  }

  @Override
  public String standIn(String text) {
    return standIns.computeIfAbsent(
        text, unused -> application.sourceUrl + application.standIns.publish(text, names));
  }
}
