package dev.jsan4j.resolver.internal.graph;

import dev.jsan4j.resolver.internal.dialect.CommonJsDialect;
import dev.jsan4j.resolver.internal.dialect.Dialects;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.ImportUse;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.ScannedFile;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.FileLoader;
import dev.jsan4j.resolver.internal.source.FileType;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Decides how a file runs, from what it holds and how it was asked for. */
final class Formats {
  private Formats() {}

  /**
   * The format in which an edge's file runs.
   *
   * @param found whether one of the file's own requests leads anywhere
   */
  static Format of(ScannedFile scanned, Edge edge, Predicate<Request> found) {
    Target.Local target = (Target.Local) edge.target;
    Request request = edge.request;
    String name = target.file().name();
    if (scanned.scan.module) {
      return Format.MODULE;
    }
    if (FileType.JSON.matches(name)) {
      return Format.JSON;
    }
    if (FileType.CJS.matches(name)) {
      return Format.COMMONJS;
    }
    if (request.wantsScript()) {
      return edge.from == null && callsRequire(scanned, found) ? Format.COMMONJS : Format.SCRIPT;
    }
    boolean usesCommonJs = scanned.scan.fact(CommonJsDialect.MENTIONED) != null;
    boolean needsCommonJs =
        scanned.scan.fact(CommonJsDialect.NEEDED) != null
            || scanned.scan.fact(FileLoader.TOP_LEVEL_RETURN) != null;
    if (target.packaged() != null) {
      return needsCommonJs ? Format.COMMONJS : target.packaged();
    }
    if (request.kind() == Request.Kind.REQUIRE
        || needsCommonJs
        || (usesCommonJs && ImportUse.BINDINGS.in(request))
        || callsRequire(scanned, found)) {
      return Format.COMMONJS;
    }
    // A classic script cannot wait to be asked for, so the file runs as a browser would run it.
    return request.kind() == Request.Kind.DYNAMIC_IMPORT ? Format.MODULE : Format.SCRIPT;
  }

  /**
   * Whether a file counts on a {@code require} that a bundle can answer. A name that is no package
   * may be meant for the page's own loader, and a Joose class must keep its globals.
   */
  private static boolean callsRequire(ScannedFile scanned, Predicate<Request> found) {
    List<Request> requests = scanned.scan.requests;
    return scanned.scan.fact(CommonJsDialect.MENTIONED) != null
        && requests.stream().noneMatch(each -> Dialects.named(each.dialect()).needsGlobalScope())
        && requests.stream()
            .anyMatch(each -> ImportUse.CERTAIN.in(each) && (isRelative(each) || found.test(each)));
  }

  private static boolean isRelative(Request request) {
    return request.target().startsWith("./") || request.target().startsWith("../");
  }

  /**
   * The vertex that serves an edge once all of a file's formats are known. A file that exports
   * nothing runs once: as a classic script if anything asks for that, even for an {@code import()}
   * or a {@code require}, and else as CommonJS, since a module would be strict. A file that serves
   * both as a script and as CommonJS does something else in each, so it keeps both.
   */
  static Vertex shared(Vertex chosen, Map<Format, Vertex> formats) {
    if (chosen.scanned.scan.fact(CommonJsDialect.MENTIONED) != null) {
      return chosen;
    }
    return formats.getOrDefault(Format.SCRIPT, formats.getOrDefault(Format.COMMONJS, chosen));
  }

  /**
   * Whether a request is an edge when its file runs in this format. A script that also serves as
   * CommonJS never calls {@code require} on a page.
   */
  static boolean follows(Format format, Request request) {
    return request.kind() != Request.Kind.REQUIRE
        || format == Format.COMMONJS
        || (format == Format.MODULE && ImportUse.CERTAIN.in(request))
        || Dialects.isPreloaded(request);
  }

  /**
   * Whether an edge leads nowhere and its file expects that, so that it is left to fail when it
   * runs.
   */
  static boolean isForgiven(Edge edge) {
    return edge.target instanceof Target.Missing missing
        && missing.cause() == null
        && !edge.request.wantsScript()
        && (!ImportUse.UNGUARDED.in(edge.request) || mayNeverRun(edge));
  }

  /** Packages of ES modules keep calls such as {@code require("fs")} in functions for Node.js. */
  private static boolean mayNeverRun(Edge edge) {
    return edge.from != null
        && edge.from.format == Format.MODULE
        && ImportUse.CERTAIN.in(edge.request)
        && !ImportUse.IMMEDIATE.in(edge.request)
        && (edge.from.file.isVendored() || !isRelative(edge.request));
  }

  /**
   * Whether a file is written for Node.js, where the default import of CommonJS is always {@code
   * module.exports}.
   */
  static boolean importsAsNode(Target.Local target) {
    return target.packaged() == Format.MODULE
        || (target.packaged() != null && FileType.MJS.matches(target.file().name()));
  }
}
