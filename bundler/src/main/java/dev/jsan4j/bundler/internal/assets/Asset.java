package dev.jsan4j.bundler.internal.assets;

import dev.jsan4j.bundler.internal.chunk.RenderedChunk;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.util.Locale;
import java.util.Set;

/**
 * The copy of a file that goes beside the output.
 *
 * @param copy its bytes, under a hashed name that needs no escaping in a URL or a string
 */
public record Asset(SourceFile source, RenderedChunk copy) {
  private static final Set<String> COMPRESSIBLE =
      Set.of("svg", "ttf", "otf", "eot", "ico", "css", "js", "json", "html", "txt", "xml", "wasm");

  /** Whether a gzipped copy is worth having. Most images and fonts are compressed already. */
  public boolean isCompressible() {
    String name = copy.name();
    return COMPRESSIBLE.contains(
        name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
  }
}
