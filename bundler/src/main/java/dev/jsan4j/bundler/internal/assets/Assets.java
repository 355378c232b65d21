package dev.jsan4j.bundler.internal.assets;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.internal.chunk.RenderedChunk;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.options.Loader;
import dev.jsan4j.resolver.internal.options.Settings;
import dev.jsan4j.resolver.internal.scan.FileLoader;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.text.Uris;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The assets of one bake. Only those that some output asks for are written. All output lies in one
 * folder, so an asset's name is also its URL from any output file, under any context path or CDN
 * prefix. A file whose loader is {@code dataurl} is not copied. Thread-safe.
 */
public final class Assets {
  private final FileLoader loader;
  private final Settings settings;
  private final Map<Vertex, Asset> byFile = new HashMap<>();

  public Assets(Workspace workspace) {
    loader = workspace.loader;
    settings = workspace.settings;
  }

  /**
   * The URL, relative to the output, of a copy of the file that an edge leads to. It keeps the
   * request's query and fragment, which may select a part of the file.
   *
   * @throws dev.jsan4j.resolver.internal.model.StaleException if the file has changed
   */
  public String urlOf(Edge edge) {
    Vertex file = requireNonNull(edge.to);
    String suffix = suffixOf(edge);
    if (FileType.loaderOf(file.file.name(), settings) == Loader.DATAURL) {
      // A query would count as part of the data.
      return FileType.dataUrl(file.file.name(), loader.bytes(file.scanned))
          + suffix.replaceFirst("^[^#]*", "");
    }
    return of(file).copy().name() + suffix;
  }

  /** The query and fragment of a request. A leading # starts a name in a package's imports. */
  public static String suffixOf(Edge edge) {
    String written = edge.request.target().substring(1);
    return written.substring(Uris.endOfPath(written));
  }

  private synchronized Asset of(Vertex file) {
    return byFile.computeIfAbsent(
        file,
        key -> {
          String name = file.file.name();
          String stem = file.file.baseName();
          String extension = name.substring(name.lastIndexOf('/') + 1 + stem.length());
          // Older servers have no content type for .mjs, and a browser then refuses the module.
          if (FileType.MJS.matches(name)) {
            extension = FileType.JS.extension;
          }
          return new Asset(
              file.file,
              RenderedChunk.copy(
                  stem,
                  extension.matches("\\.[A-Za-z0-9]{1,16}") ? extension : "",
                  loader.bytes(file.scanned)));
        });
  }

  /** One for each name, in the order of the names. Files with one name and content share a copy. */
  public synchronized List<Asset> all() {
    Map<String, Asset> byName = new TreeMap<>();
    for (Asset asset : byFile.values()) {
      byName.merge(
          asset.copy().name(),
          asset,
          (a, b) -> a.source().name().compareTo(b.source().name()) <= 0 ? a : b);
    }
    return List.copyOf(byName.values());
  }
}
