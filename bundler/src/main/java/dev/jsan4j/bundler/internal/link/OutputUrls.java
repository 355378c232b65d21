package dev.jsan4j.bundler.internal.link;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.internal.edit.Snippets;
import dev.jsan4j.resolver.internal.dialect.UrlCall;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Property;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The code by which a module reaches the assets and workers that lie beside its output file. */
final class OutputUrls {
  /**
   * The URL of the output file, if evaluated while that loads. A script has no tag where it runs as
   * a module or in a worker, whose own location may be a blob, so the stack names it there.
   */
  static final String OWN =
      """
      (function (page, place) {
        return page && page.currentScript && page.currentScript.src
          || (/(?:https?|file):\\/\\/\\S+?(?=:\\d+:\\d+\\)?$)/m.exec(new globalThis.Error().stack)
            || [place ? place.href : ""])[0];
      })(globalThis.document, globalThis.location)""";

  /** Makes a function that gives the output folder's URL at any later time. */
  static final String FOLDER =
      "(function (url) { return function () { return url } })("
          + OWN
          + ".replace(/[^/?#]*([?#].*)?$/, ''))";

  /** A worker must start from the page's origin, so one on a CDN is imported by a blob. */
  private static final String SAME_ORIGIN =
      """
      (function (url, scope) {
        return new scope.URL(url).origin == (scope.origin || scope.location.origin) ? url
          : scope.URL.createObjectURL(new scope.Blob(
            ["importScripts(" + scope.JSON.stringify("" + url) + ")"], { type: "text/javascript" }));
      })($1, globalThis)""";

  private final Map<Edge, String> urls;

  /** Takes the URL, relative to the output, of each edge to an asset or a standalone file. */
  OutputUrls(Map<Edge, String> urls) {
    this.urls = urls;
  }

  /** The URL of an imported asset, relative to the output. */
  String of(Edge edge) {
    return requireNonNull(urls.get(edge));
  }

  /** Whether a module resolves any such URL against {@code import.meta.url}. */
  boolean areUsedBy(ModuleRecord module) {
    return module.edges.values().stream()
        .anyMatch(edge -> edge.request.wantsUrl() && urls.containsKey(edge));
  }

  /** Rewrites a {@code new URL} or a {@code new Worker} whose parts still have their symbols. */
  void rewrite(Expr.New e, ModuleRecord module) {
    UrlCall worker = UrlCall.ofWorker(e);
    if (worker != null && urlOf(worker, module) != null) {
      // A bundle is a classic script. As a module, its CommonJS would be strict and its globals
      // lost.
      Property type = UrlCall.moduleOption(e);
      if (type != null) {
        type.value = new Expr.Str(type.pos, "classic");
      }
      // Each page would make a blob of its own, and so share no SharedWorker.
      if ("Worker".equals(Trees.globalPath(e.callee))) {
        e.args.set(0, Snippets.expression(SAME_ORIGIN, e.args.get(0)));
      }
    }
    UrlCall call = UrlCall.of(e);
    String url = call == null ? null : urlOf(call, module);
    if (url != null) {
      e.args.set(0, new Expr.Str(e.args.get(0).pos, url));
    }
  }

  private @Nullable String urlOf(UrlCall call, ModuleRecord module) {
    String path = call.path();
    if (path == null || call.isIgnoredIn(module.parsed)) {
      return null;
    }
    Edge edge = module.edge(Request.Kind.STANDALONE, path);
    return urls.get(edge != null ? edge : module.edge(Request.Kind.ASSET, path));
  }
}
