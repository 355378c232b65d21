package dev.jsan4j.bundler.internal.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.internal.source.DiskView;
import dev.jsan4j.resolver.internal.source.FileContent;
import dev.jsan4j.syntax.internal.tree.SourceText;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Locale;

/** Loads the source map that a file came with. It never uses the network. */
public final class InputSourceMaps {
  private InputSourceMaps() {}

  /**
   * The file as a source, with the map that it holds in a {@code data:} URL or names by a relative
   * one. A map that cannot be read is left out.
   *
   * @param url the file's URL, relative to the map that is written
   * @param disk reads the map, so that whoever watches it sees the map change or appear
   */
  public static SourceMap.Source load(String url, Path file, SourceText text, DiskView disk) {
    String link = SourceMap.url(text);
    try {
      if (link != null && link.regionMatches(true, 0, "data:", 0, 5)) {
        return new SourceMap.Source(url, text, data(link), url);
      }
      if (link != null && SourceMapUrls.isRelative(link)) {
        String path = before('?', before('#', link));
        Path map = file.resolveSibling(new String(SourceMapUrls.decode(path), UTF_8));
        FileContent content = disk.file(map.normalize()).content;
        if (content.failure() == null) {
          return new SourceMap.Source(url, text, content.bytes(), SourceMapUrls.resolve(url, path));
        }
      }
    } catch (IllegalArgumentException unreadable) {
      // The map's URL is malformed, so positions map to the file itself.
    }
    return new SourceMap.Source(url, text);
  }

  private static String before(char c, String text) {
    int at = text.indexOf(c);
    return at < 0 ? text : text.substring(0, at);
  }

  private static byte[] data(String link) {
    byte[] payload = SourceMapUrls.decode(link.substring(link.indexOf(',') + 1));
    return before(',', link).toLowerCase(Locale.ROOT).endsWith(";base64")
        ? Base64.getDecoder().decode(payload)
        : payload;
  }
}
