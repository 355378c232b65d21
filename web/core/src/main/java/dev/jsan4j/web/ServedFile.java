package dev.jsan4j.web;

import dev.jsan4j.resolver.internal.source.FileType;
import java.util.Objects;

/**
 * The file that one URL names.
 *
 * @param immutable whether the URL has the current content's hash, so that it may be cached for
 *     ever
 */
record ServedFile(String name, ResponseBody body, boolean immutable) {
  String type() {
    // A file of any other extension is served as the JavaScript that it is or compiles to.
    return Objects.requireNonNullElse(FileType.of(name), FileType.JS).contentType;
  }
}
