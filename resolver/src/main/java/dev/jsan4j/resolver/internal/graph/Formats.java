package dev.jsan4j.resolver.internal.graph;

import dev.jsan4j.resolver.internal.dialect.CommonJsDialect;
import dev.jsan4j.resolver.internal.dialect.JooseDialect;
import dev.jsan4j.resolver.internal.dialect.Usage;
import dev.jsan4j.resolver.internal.scan.Request;
import dev.jsan4j.resolver.internal.scan.Unit;
import java.util.Map;

/** Decides how a file runs, from what it holds and how it was asked for. */
final class Formats {
  private Formats() {}

  static Format of(Unit unit, Target.Local target, Request request) {
    String name = target.file().name();
    if (unit.scan.module) {
      return Format.MODULE;
    }
    if (name.endsWith(".json")) {
      return Format.JSON;
    }
    if (name.endsWith(".cjs")) {
      return Format.COMMONJS;
    }
    if (request.wantsScript()) {
      return Format.SCRIPT;
    }
    boolean usesCommonJs = unit.scan.fact(CommonJsDialect.MENTIONED) != null;
    boolean needsCommonJs = unit.scan.fact(CommonJsDialect.NEEDED) != null;
    if (target.packaged() != null) {
      return needsCommonJs ? Format.COMMONJS : target.packaged();
    }
    if (request.kind() == Request.Kind.REQUIRE
        || needsCommonJs
        || (usesCommonJs && Usage.BINDINGS.in(request))) {
      return Format.COMMONJS;
    }
    // A classic script cannot wait to be asked for, so the file runs as a browser would run it.
    return request.kind() == Request.Kind.DYNAMIC_IMPORT ? Format.MODULE : Format.SCRIPT;
  }

  /**
   * The vertex that serves an edge once all of a file's formats are known. A file that exports
   * nothing runs once: as a classic script if anything asks for that, even for an {@code import()}
   * or a {@code require}. A file that serves both as a script and as CommonJS does something else
   * in each, so it keeps both.
   */
  static Vertex shared(Vertex chosen, Map<Format, Vertex> formats) {
    if (chosen.unit.scan.fact(CommonJsDialect.MENTIONED) != null) {
      return chosen;
    }
    return formats.getOrDefault(Format.SCRIPT, formats.getOrDefault(Format.MODULE, chosen));
  }

  /**
   * Whether a request is an edge when its file runs in this format. A script that also serves as
   * CommonJS never calls {@code require} on a page.
   */
  static boolean follows(Format format, Request request) {
    return request.kind() != Request.Kind.REQUIRE
        || format == Format.COMMONJS
        || request.dialect().equals(JooseDialect.NAME);
  }

  /**
   * Whether an edge leads nowhere and its file expects that, so that it is left to fail when it
   * runs.
   */
  static boolean isForgiven(Edge edge) {
    return edge.target instanceof Target.Missing missing
        && missing.cause() == null
        && !edge.request.wantsScript()
        && !Usage.UNGUARDED.in(edge.request);
  }
}
