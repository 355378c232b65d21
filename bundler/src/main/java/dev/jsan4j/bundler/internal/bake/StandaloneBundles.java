package dev.jsan4j.bundler.internal.bake;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.internal.assets.Assets;
import dev.jsan4j.bundler.internal.chunk.Chunk;
import dev.jsan4j.bundler.internal.chunk.RenderedChunk;
import dev.jsan4j.resolver.internal.base.Workers;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.dialect.AssetDialect;
import dev.jsan4j.resolver.internal.dialect.WorkerDialect;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.syntax.internal.tree.Stmt;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Bakes the workers, and the other scripts and stylesheets that modules name by URL. Each becomes
 * one file, which shares no code with the page. It is baked before the module that names it, since
 * that holds its hashed name.
 */
final class StandaloneBundles {
  /** The bundles by their names. */
  final Map<String, Chunk> chunks = new LinkedHashMap<>();

  private final Bake bake;
  private final Workspace workspace;
  private final Function<Edge, Chunk> baker;
  private final Map<Vertex, String> names = new HashMap<>();

  /** The files that are being baked, the innermost first. */
  private final Deque<Vertex> open = new ArrayDeque<>();

  StandaloneBundles(Bake bake, Workspace workspace, Function<Edge, Chunk> baker) {
    this.bake = bake;
    this.workspace = workspace;
    this.baker = baker;
  }

  /**
   * The URL, relative to the output, of each asset and standalone file that a graph's scripts name.
   */
  Map<Edge, String> urlsIn(Graph graph) {
    Map<Edge, String> urls = new LinkedHashMap<>();
    for (Vertex file : graph.withoutStandalone()) {
      for (Edge edge : file.edges) {
        if (edge.isStandalone()) {
          urls.put(edge, urlOf(edge));
        } else if (file.format.runs() && edge.to != null && edge.to.format == Format.ASSET) {
          urls.put(edge, bake.assets.urlOf(edge));
        }
      }
    }
    return urls;
  }

  private String urlOf(Edge edge) {
    Vertex file = requireNonNull(edge.to);
    if (!AssetDialect.isOnlyWorker(edge.request) && hasExports(file)) {
      if (file.edges.stream().allMatch(each -> each.target instanceof Target.Remote)
          && workspace.settings.compilerOf(file.file.name()) == null) {
        return bake.assets.urlOf(edge);
      }
      report(
          edge,
          Problem.warning(
              Code.MISSING_EXPORT,
              edge.request.place(),
              "this URL leads to a bundle of " + file + ", which exports nothing",
              "a worker needs no exports; to use them, import() the file by its path"));
    }
    if (file == open.peek()) {
      // An empty path leads to the bundle itself, whose hash is not known yet.
      return Assets.suffixOf(edge);
    }
    if (open.contains(file)) {
      report(
          edge,
          Problem.error(
              Code.CYCLE,
              edge.request.place(),
              file
                  + " and "
                  + open.peek()
                  + " start each other as workers, so neither can be named by its hash",
              "have the page start both, or pass the URL in a message"));
      return "";
    }
    if (!names.containsKey(file)) {
      open.push(file);
      Chunk chunk = baker.apply(edge.asEntry());
      open.pop();
      warnOfUnbundledImports(edge);
      String name =
          RenderedChunk.hashed(chunk.stem, chunk.type, chunk.pieces, bake.inputs, Path.of(""))
              .name();
      chunks.putIfAbsent(name, chunk);
      names.put(file, name);
    }
    return names.get(file) + Assets.suffixOf(edge);
  }

  private boolean hasExports(Vertex file) {
    return file.scanned.scan.module
        && Workers.call(() -> workspace.loader.parse(file.scanned)).program().body.stream()
            .anyMatch(
                s ->
                    s instanceof Stmt.Export
                        || s instanceof Stmt.ExportNames
                        || s instanceof Stmt.ExportAll);
  }

  /**
   * A call of {@code importScripts} in a function or a branch stays, and its file is not copied.
   */
  private void warnOfUnbundledImports(Edge worker) {
    for (Vertex file : Graph.orderOf(List.of(worker.asEntry()))) {
      for (String path : WorkerDialect.named(file)) {
        if (file.edges.stream()
            .noneMatch(edge -> edge.to != null && edge.to.file.name().equals(path))) {
          bake.diagnostics.add(
              Problem.warning(
                      Code.MISSING_ASSET,
                      SourcePosition.NONE,
                      "the worker's bundle lacks "
                          + Diagnostics.brief(path)
                          + ", and would look for it from the output folder",
                      "call importScripts at the top level, outside any branch")
                  .in(file.file.shown()));
        }
      }
    }
  }

  private void report(Edge edge, Problem problem) {
    bake.diagnostics.add(problem.in(requireNonNull(edge.from).file.shown()));
  }
}
