package dev.jsan4j.resolver.internal.tags;

import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.text.Uris;

/** Where a page finds what it loads unbundled. */
public interface SourceUrls {
  /**
   * The URL of a classic script, a module, JSON, a stylesheet or an asset, which may have a query.
   * The file may lie outside the roots, as a package's do. JSON must be served as {@code
   * application/json}.
   */
  String file(Vertex vertex);

  /**
   * Whether the server leads the URLs within a file to their targets, as {@link WrittenUrls} does.
   */
  default boolean rewritesUrls() {
    return true;
  }

  /**
   * A URL that gives this JavaScript, the same one for the same text. Such a stand-in takes the
   * place of what a browser cannot import: a classic script, a global or CommonJS. The default is a
   * {@code data:} URL, which a strict Content-Security-Policy refuses.
   */
  default String standIn(String text) {
    return "data:text/javascript;charset=utf-8," + Uris.encode(text);
  }
}
