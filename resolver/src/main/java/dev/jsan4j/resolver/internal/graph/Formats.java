package dev.jsan4j.resolver.internal.graph;

import dev.jsan4j.resolver.internal.dialect.AssetDialect;
import dev.jsan4j.resolver.internal.dialect.CommonJsDialect;
import dev.jsan4j.resolver.internal.dialect.Dialects;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.ImportUse;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.ScannedFile;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.options.Settings;
import dev.jsan4j.resolver.internal.scan.FileLoader;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Decides how a file runs, from what it holds and how it was asked for. */
final class Formats {
  /** The detail of the request of an entry that asks to run as CommonJS. */
  static final String COMMONJS_ENTRY = "commonjs-entry";

  private Formats() {}

  /**
   * The format in which an edge's file runs.
   *
   * @param found whether one of the file's own requests leads anywhere
   */
  static Format of(ScannedFile scanned, Edge edge, Settings settings, Predicate<Request> found) {
    Target.Local target = (Target.Local) edge.target;
    Request request = edge.request;
    String name = target.file().name();
    if (scanned.scan.module) {
      return Format.MODULE;
    }
    if (FileType.isStylesheet(name, settings)) {
      return Format.STYLESHEET;
    }
    if (FileType.isJson(name, settings)) {
      return Format.JSON;
    }
    if (FileType.CJS.matches(name) || request.detail().equals(COMMONJS_ENTRY)) {
      return Format.COMMONJS;
    }
    if (request.wantsScript()) {
      return edge.from == null && callsRequire(scanned, found) ? Format.COMMONJS : Format.SCRIPT;
    }
    if (request.kind() == Request.Kind.STANDALONE) {
      return callsRequire(scanned, found)
          ? Format.COMMONJS
          : AssetDialect.isModuleWorker(request) ? Format.MODULE : Format.SCRIPT;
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
    // A classic script would run at page load. import() must run its file on demand, so the file
    // counts as a module.
    return request.kind() == Request.Kind.DYNAMIC_IMPORT ? Format.MODULE : Format.SCRIPT;
  }

  /**
   * Whether a file has an unguarded {@code require} of a relative path or of a package that exists,
   * and so must run as CommonJS. Any other name may be meant for a loader of the page. A Joose file
   * stays a classic script, since CommonJS would hide its globals.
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
   * Chooses the vertex for an edge once every format of its file is known.
   *
   * <p>A file that does not mention CommonJS must run only once. It is a classic script if any edge
   * asks for one, even if others use {@code import()} or {@code require}. Otherwise CommonJS is
   * preferred, since a module would run in strict mode. A file that mentions CommonJS, such as a
   * UMD library, behaves differently in each format, so it keeps a vertex for each.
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
  static boolean follows(Format format, SourceFile file, Request request) {
    // AmdWalk makes these edges, and only for the files that use an AMD loader.
    if (request.kind() == Request.Kind.AMD) {
      return false;
    }
    // A package that also serves Rails has directives for the files that its code requires.
    if (format != Format.SCRIPT
        && Dialects.named(request.dialect()).listsInOrder()
        && file.isVendored()) {
      return false;
    }
    return request.kind() != Request.Kind.REQUIRE
        || format == Format.COMMONJS
        || (format == Format.MODULE && ImportUse.CERTAIN.in(request))
        || Dialects.isPreloaded(request);
  }

  /**
   * Whether a request found no file and its code allows for that, as a {@code require} inside
   * {@code try} does. It is not reported, and fails when it runs.
   */
  static boolean isForgiven(Edge edge) {
    return edge.target instanceof Target.Missing missing
        && missing.cause() == null
        && edge.request.isSpecifier()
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
