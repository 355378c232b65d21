package dev.jsan4j.resolver.internal.graph;

import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.resolver.internal.text.Uris;

/** Finds the part of a specifier that makes a new instance of a module, as it does in a browser. */
final class Queries {
  private Queries() {}

  /**
   * The query and fragment with which a request asks for a file; empty if there are none, or if the
   * file has one instance whatever its URL, as classic scripts and CommonJS do.
   */
  static String of(Request request, SourceFile file, Format format) {
    boolean imported =
        request.kind() == Request.Kind.IMPORT || request.kind() == Request.Kind.DYNAMIC_IMPORT;
    String specifier = request.target();
    if (!imported || specifier.isEmpty() || (format != Format.MODULE && format != Format.JSON)) {
      return "";
    }
    // A leading # starts a name in a package's "imports".
    int start = 1 + Uris.endOfPath(specifier.substring(1));
    if (start == specifier.length()) {
      return "";
    }
    // A file or folder may have the character in its name, as es5-ext/string/#/contains does.
    int end = specifier.indexOf('/', start);
    String segment =
        specifier.substring(
            specifier.lastIndexOf('/', start) + 1, end < 0 ? specifier.length() : end);
    return ("/" + file.name()).contains("/" + segment) ? "" : specifier.substring(start);
  }
}
