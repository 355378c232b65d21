package dev.jsan4j.web;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.tags.SourceUrls;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The URLs of one page's unbundled files. Each file keeps the first URL that it got: a browser
 * identifies a module by URL, so a file that was edited between two renders would run twice.
 */
final class PageUrls implements SourceUrls {
  private final WebApp application;
  private final Map<String, String> files = new HashMap<>();
  private final Map<String, String> standIns = new HashMap<>();
  private List<String> current = List.of();
  private List<String> names = List.of();

  PageUrls(WebApp application) {
    this.application = application;
  }

  /** Sets the graph whose files the next calls ask for, and the names that it was built from. */
  void useGraph(ServedSources.ServedGraph served, List<String> added) {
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
