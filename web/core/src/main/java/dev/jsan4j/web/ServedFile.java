package dev.jsan4j.web;

import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.source.FileType;
import java.net.URLConnection;
import java.util.Locale;
import java.util.Objects;

/**
 * The file that one URL names.
 *
 * @param type its Content-Type
 * @param immutable whether the URL has the current content's hash, so that it may be cached for
 *     ever
 */
record ServedFile(String type, ResponseBody body, boolean immutable) {
  /** A script or a map. One of any other extension is served as the JavaScript it compiles to. */
  static ServedFile script(String name, ResponseBody body, boolean immutable) {
    return new ServedFile(
        Objects.requireNonNullElse(FileType.of(name), FileType.JS).contentType, body, immutable);
  }

  /** A file that is sent byte for byte, with the type of its extension. */
  static ServedFile copy(String name, ResponseBody body, boolean immutable) {
    FileType known = FileType.of(name.toLowerCase(Locale.ROOT));
    String type = known != null ? known.contentType : URLConnection.guessContentTypeFromName(name);
    return new ServedFile(
        Objects.requireNonNullElse(type, "application/octet-stream"), body, immutable);
  }

  /** A file of a graph, with the type that it was read as. */
  static ServedFile source(Vertex file, ResponseBody body, boolean immutable) {
    return switch (file.format) {
      case ASSET, TEXT -> copy(file.file.name(), body, immutable);
      case STYLESHEET -> new ServedFile(FileType.CSS.contentType, body, immutable);
      case JSON -> new ServedFile(FileType.JSON.contentType, body, immutable);
      case SCRIPT, MODULE, COMMONJS -> new ServedFile(FileType.JS.contentType, body, immutable);
    };
  }
}
