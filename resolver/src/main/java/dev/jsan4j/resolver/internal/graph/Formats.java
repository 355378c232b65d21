package dev.jsan4j.resolver.internal.graph;

import dev.jsan4j.resolver.internal.scan.Request;
import dev.jsan4j.resolver.internal.scan.Unit;
import dev.jsan4j.resolver.internal.source.SourceFile;

/** Decides how a file runs, from what it holds and how it was asked for. */
final class Formats {
  private Formats() {}

  static Format of(Unit unit, SourceFile file, Edge edge) {
    if (unit.scan.module) {
      return Format.MODULE;
    }
    if (file.name().endsWith(".json")) {
      return Format.JSON;
    }
    boolean fromPackage = file.isVendored() && !edge.request.wantsScript();
    if (fromPackage
        || file.name().endsWith(".cjs")
        || edge.request.kind() == Request.Kind.REQUIRE) {
      return Format.COMMONJS;
    }
    // A classic script cannot wait to be asked for, so the file runs as a browser would run it.
    return edge.request.kind() == Request.Kind.DYNAMIC_IMPORT ? Format.MODULE : Format.SCRIPT;
  }

  /**
   * Whether a request is an edge when its file runs in this format. A script that also serves as
   * CommonJS never calls {@code require} on a page.
   */
  static boolean follows(Format format, Request request) {
    return request.kind() != Request.Kind.REQUIRE || format == Format.COMMONJS;
  }
}
