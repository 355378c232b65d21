package dev.jsan4j.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.cache.Fingerprint;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.StaleException;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.tags.PageTags;
import dev.jsan4j.resolver.internal.tags.SourceUrls;
import dev.jsan4j.resolver.internal.tags.TagStyle;
import dev.jsan4j.resolver.internal.text.Uris;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Serves {@linkplain SourceUrls#standIn stand-ins} as files, since a strict Content-Security-Policy
 * blocks {@code data:} URLs. A URL holds the hash of the text and the names of the page, from which
 * any node of a cluster can generate the text again. Thread-safe.
 */
final class StandInFiles {
  static final String FOLDER = "stand-in/";

  /**
   * Servers refuse long URLs, so a longer query is left out. That URL works only on the node that
   * gave it.
   */
  private static final int LONGEST_QUERY = 4_000;

  private static final String KEY = "page=";

  private final ResponseCache bodies;
  private final Supplier<ServedSources> sources;
  private final @Nullable String globalName;

  StandInFiles(ResponseCache bodies, Supplier<ServedSources> sources, @Nullable String globalName) {
    this.bodies = bodies;
    this.sources = sources;
    this.globalName = globalName;
  }

  /**
   * Caches a stand-in that these names need, and returns its URL relative to {@link WebApp#path}.
   */
  String publish(String text, List<String> names) {
    StringJoiner query = new StringJoiner(",", "?" + KEY, "");
    names.forEach(name -> query.add(Uris.encode(name)));
    return FOLDER
        + keep(text).version()
        + FileType.JS.extension
        + (query.length() > LONGEST_QUERY ? "" : query);
  }

  private ResponseBody keep(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    String hash = Fingerprint.of(bytes);
    return bodies.of(FOLDER, hash, () -> ResponseBody.of(bytes, hash));
  }

  /** The stand-in of a file name and query that {@link #publish} gave, here or on another node. */
  @Nullable ResponseBody find(String file, String query) {
    if (!file.matches("[0-9a-f]{16}\\.js")) {
      return null;
    }
    String hash = file.substring(0, file.indexOf('.'));
    ResponseBody kept = bodies.kept(FOLDER, hash);
    if (kept != null || !query.startsWith(KEY) || query.length() > LONGEST_QUERY) {
      return kept;
    }
    try {
      List<String> names = new ArrayList<>();
      for (String name : query.substring(KEY.length()).split(",", -1)) {
        names.add(URLDecoder.decode(name, UTF_8));
      }
      Map<String, String> texts = StaleException.retrying(() -> textsOf(names));
      String text = texts.get(hash);
      if (text == null) {
        return null;
      }
      // The hash shows that a page had these names, so only now may their files be served.
      sources.get().graph(names);
      texts.values().forEach(this::keep);
      return keep(text);
    } catch (JsanException | IllegalArgumentException noSuchPage) {
      return null;
    }
  }

  /** Every stand-in of a page, by its hash. */
  private Map<String, String> textsOf(List<String> names) {
    Graph graph = sources.get().unchecked(names);
    Diagnostics.throwIfFailed(graph.diagnostics);
    Map<String, String> texts = new HashMap<>();
    SourceUrls urls =
        new SourceUrls() {
          @Override
          public String file(Vertex vertex) {
            return "/" + Uris.encode(vertex.file.name());
          }

          @Override
          public String standIn(String text) {
            String hash = Fingerprint.of(text.getBytes(UTF_8));
            texts.put(hash, text);
            return "/" + hash;
          }
        };
    new PageTags(urls, globalName).render(sources.get().workspace.loader, graph, TagStyle.PLAIN);
    return texts;
  }
}
