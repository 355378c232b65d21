package dev.jsan4j.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.access.PageAccess;
import dev.jsan4j.resolver.internal.base.Workers;
import dev.jsan4j.resolver.internal.cache.Fingerprint;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.dialect.Runtimes;
import dev.jsan4j.resolver.internal.graph.Graphs;
import dev.jsan4j.resolver.internal.model.Entry;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.ScannedFile;
import dev.jsan4j.resolver.internal.model.StaleException;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.resolver.internal.text.Uris;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An application's unbundled files: their graphs, their URLs and their text. Thread-safe. */
final class ServedSources {
  /**
   * A graph whose files can all be served.
   *
   * @param urls the URL of each file of {@link Graph#all}
   * @param runtimes the names of the runtimes that they need
   */
  record ServedGraph(Graph graph, List<String> urls, List<String> runtimes) {}

  /**
   * What is cached for a graph. A reference to the graph, its weak key, would keep both for ever.
   */
  private record GraphUrls(List<String> urls, List<String> runtimes) {}

  private static final Pattern VERSION = Pattern.compile("[0-9a-f]{16}");

  final Workspace workspace;
  private final Graphs graphs;
  private final Resolver resolver;
  private final Map<String, Function<Resolver, List<Entry>>> groups;
  private final SourceAllowlist files;
  private final ResponseCache bodies;
  private final Consumer<Diagnostic> log;
  private final String url;
  private final Map<Graph, GraphUrls> admitted = Collections.synchronizedMap(new WeakHashMap<>());

  /** Sources whose URLs start with {@code url}, which ends with a slash. */
  ServedSources(
      Resolver resolver,
      Map<String, Function<Resolver, List<Entry>>> groups,
      String url,
      ResponseCache bodies,
      Consumer<Diagnostic> log) {
    this.url = url;
    this.resolver = resolver;
    this.groups = groups;
    graphs = PageAccess.graphs(resolver.page());
    workspace = graphs.workspace;
    this.bodies = bodies;
    this.log = log;
    files = new SourceAllowlist(workspace);
  }

  /**
   * The graph of these names as it is now.
   *
   * @throws JsanException if it has an error, or a file that cannot be served
   */
  ServedGraph graph(Collection<String> names) {
    Graph graph = unchecked(names);
    GraphUrls known = admitted.get(graph);
    if (known == null) {
      known = new GraphUrls(admit(graph), Runtimes.neededBy(graph.all));
      admitted.put(graph, known);
    }
    return new ServedGraph(graph, known.urls(), known.runtimes());
  }

  /**
   * The graph of these names, even with errors. Unlike {@link #graph}, it allows no file to be
   * served.
   */
  Graph unchecked(Collection<String> names) {
    List<Entry> entries = new ArrayList<>(names.size());
    for (String name : names) {
      Function<Resolver, List<Entry>> group = groups.get(name);
      if (group == null) {
        entries.add(new Entry(name, null));
      } else {
        // Globs are expanded at each render, or a new file would not show until a restart.
        entries.addAll(group.apply(resolver));
      }
    }
    return graphs.of(entries);
  }

  private List<String> admit(Graph graph) {
    Diagnostics.throwIfFailed(graph.diagnostics);
    graph.diagnostics.forEach(log);
    List<String> urls = new ArrayList<>();
    List<Diagnostic> refusals = new ArrayList<>();
    for (Vertex vertex : graph.all) {
      String reason = files.admit(vertex.file);
      if (reason != null) {
        refusals.add(
            Problem.error(
                    Code.OUTSIDE_ROOTS,
                    SourcePosition.NONE,
                    "a page needs this file, which is not served: " + reason,
                    "move it, or name its folder in " + WebSettings.ROOTS)
                .in(vertex.file.shown()));
      }
      urls.add(
          url + WebApp.SOURCES + Uris.encode(vertex.file.name()) + "?v=" + version(vertex.scanned));
    }
    Diagnostics.throwIfFailed(refusals);
    return urls;
  }

  /**
   * The version includes the encoding, or a browser would keep the text decoded by the old setting.
   */
  private String version(ScannedFile unit) {
    return Fingerprint.of((unit.version + workspace.settings.encoding().name()).getBytes(UTF_8));
  }

  /** The script or map of a name, for a URL with this version. */
  @Nullable ResponseBody body(String name, String version) {
    if (FileType.SOURCE_MAP.matches(name)) {
      return map(name);
    }
    Path path = files.known(name);
    if (path == null && VERSION.matcher(version).matches()) {
      // The page may come from another node. Only a page gives out the right version, so a
      // client that merely guesses a path still gets 404.
      SourceFile file = files.reachable(name);
      Path candidate = file == null ? null : files.locate(file);
      if (file != null
          && candidate != null
          && version(unit(candidate)).equals(version)
          && files.admit(file) == null) {
        path = candidate;
      }
    }
    return path == null ? null : script(path);
  }

  private ResponseBody script(Path path) {
    return StaleException.retrying(
        () -> {
          ScannedFile unit = unit(path);
          if (unit.scan.broken) {
            Diagnostics.throwIfFailed(
                unit.scan.problems.stream().map(problem -> problem.in(path)).toList());
          }
          return bodies.of(
              path,
              unit.version,
              () ->
                  ResponseBody.of(
                      workspace.loader.text(unit).toString().getBytes(UTF_8), version(unit)));
        });
  }

  private ScannedFile unit(Path path) {
    ScannedFile unit = workspace.loader.current(path);
    return unit != null ? unit : Workers.call(() -> workspace.loader.load(path).scanned());
  }

  /** The map beside a script that is served, named as in {@code a.js.map} or {@code a.min.map}. */
  private @Nullable ResponseBody map(String name) {
    String stem = name.substring(0, name.length() - FileType.SOURCE_MAP.extension.length());
    Path script = files.known(workspace.roots.isScript(stem) ? stem : stem + FileType.JS.extension);
    Path map =
        script == null ? null : files.beside(script, name.substring(name.lastIndexOf('/') + 1));
    return map == null ? null : bodies.ofFile(map, bytes -> ResponseBody.of(bytes, ""));
  }
}
