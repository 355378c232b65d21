package dev.jsan4j.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.access.PageAccess;
import dev.jsan4j.resolver.internal.base.Limits;
import dev.jsan4j.resolver.internal.base.Workers;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.dialect.Runtimes;
import dev.jsan4j.resolver.internal.graph.Graphs;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Entry;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.ScannedFile;
import dev.jsan4j.resolver.internal.model.StaleException;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.resolver.internal.tags.WorkerScripts;
import dev.jsan4j.resolver.internal.tags.WrittenUrls;
import dev.jsan4j.resolver.internal.text.Uris;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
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
  private record GraphUrls(List<String> urls, List<String> runtimes, List<String> needGraph) {}

  /** The key in a URL's query for a part that {@link WorkerScripts} writes. */
  static final String PART = "&jsan-worker=";

  private static final Pattern VERSION = Pattern.compile("[0-9a-f]{16}");

  final Workspace workspace;
  private final Graphs graphs;
  private final Resolver resolver;
  private final Map<String, Function<Resolver, List<Entry>>> groups;
  private final SourceAllowlist files;
  private final ResponseCache bodies;
  private final Consumer<Diagnostic> log;
  private final String url;
  private final SourceVersions versions;

  /** For each file that is served from a graph, the names of the last page that needed it. */
  private final Map<String, List<String>> pages = new ConcurrentHashMap<>();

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
    versions = new SourceVersions(workspace.settings);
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
      known =
          new GraphUrls(
              admit(graph), Runtimes.neededBy(graph.withoutStandalone()), needGraph(graph));
      admitted.put(graph, known);
    }
    if (pages.size() > Limits.FILES) {
      pages.clear();
    }
    List<String> page = List.copyOf(names);
    known.needGraph().forEach(name -> pages.put(name, page));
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

  private static List<String> needGraph(Graph graph) {
    Set<Vertex> found = new HashSet<>();
    for (Vertex file : graph.all) {
      if (SourceVersions.needsGraph(file)) {
        found.add(file);
      }
      for (Edge edge : file.edges) {
        if (edge.to != null && edge.isStandalone()) {
          found.addAll(Graph.reachedFrom(edge.to));
        }
      }
    }
    return found.stream().map(file -> file.file.name()).toList();
  }

  private String urlOf(Vertex file, String version) {
    return url + WebApp.SOURCES + Uris.encode(file.file.name()) + "?v=" + version;
  }

  private List<String> admit(Graph graph) {
    Diagnostics.throwIfFailed(graph.diagnostics);
    graph.diagnostics.forEach(log);
    List<String> urls = new ArrayList<>();
    List<Diagnostic> refusals = new ArrayList<>();
    for (Vertex vertex : graph.all) {
      String reason = vertex.format.runs() ? files.admit(vertex.file) : files.refusal(vertex.file);
      if (reason != null) {
        refusals.add(
            Problem.error(
                    Code.OUTSIDE_ROOTS,
                    SourcePosition.NONE,
                    "a page needs this file, which is not served: " + reason,
                    "move it, or name its folder in " + WebSettings.ROOTS)
                .in(vertex.file.shown()));
      }
      urls.add(urlOf(vertex, versions.of(vertex)));
    }
    Diagnostics.throwIfFailed(refusals);
    return urls;
  }

  /**
   * The file of a name, for a URL with this version.
   *
   * @param part the part that a worker asks for, or empty
   */
  @Nullable ServedFile find(String name, String version, String part) {
    ServedFile file =
        StaleException.retrying(() -> Optional.ofNullable(fromGraph(name, version, part)))
            .orElse(null);
    if (file != null || !part.isEmpty()) {
      return file;
    }
    ResponseBody body = FileType.SOURCE_MAP.matches(name) ? map(name) : script(name, version);
    return body == null
        ? null
        : ServedFile.script(name, body, version.equals(body.version()) && !version.isEmpty());
  }

  /** A stylesheet, an asset, a script that names one, or a worker's part. Null for all else. */
  private @Nullable ServedFile fromGraph(String name, String version, String part) {
    List<String> page = pages.get(name);
    Graph graph = page == null ? null : unchecked(page);
    Vertex file = graph == null ? null : fileOf(graph, name, version, part);
    if (file == null && VERSION.matcher(version).matches() && !(part.isEmpty() && isPlain(name))) {
      // The page may come from another node. Only a page gives out the right version.
      Graph all = files.everything();
      file = fileOf(all, name, version, part);
      graph = file == null ? graph : all;
    }
    if (file != null && graph != null) {
      return served(graph, file, version, part, true);
    }
    // A URL that a script computes has no version.
    for (Vertex each : graph == null || !part.isEmpty() ? List.<Vertex>of() : graph.all) {
      if (!each.format.runs() && each.format != Format.TEXT && each.file.name().equals(name)) {
        return served(requireNonNull(graph), each, versions.of(each), part, false);
      }
    }
    return null;
  }

  /** Whether a name is that of a script which is served as it is, with no need to walk the site. */
  private boolean isPlain(String name) {
    Path path = files.known(name);
    return path != null && unit(path).scan.requests.stream().noneMatch(Request::wantsUrl);
  }

  private @Nullable Vertex fileOf(Graph graph, String name, String version, String part) {
    for (Vertex file : graph.all) {
      if (file.file.name().equals(name)
          && file.format != Format.TEXT
          && (!part.isEmpty() || SourceVersions.needsGraph(file))
          && versions.withNeeds(file).equals(version)) {
        return file;
      }
    }
    return null;
  }

  private @Nullable ServedFile served(
      Graph graph, Vertex file, String version, String part, boolean current) {
    if (files.refusal(file.file) != null) {
      return null;
    }
    rejectBroken(file.scanned);
    WorkerScripts workers =
        new WorkerScripts(
            graph,
            workspace.loader,
            each -> urlOf(each, versions.of(each)),
            (each, name) -> urlOf(each, versions.withNeeds(each)) + PART + name);
    if (!part.isEmpty()) {
      return part(workers, file, version, part);
    }
    ResponseBody body =
        bodies.of(
            file.scanned.path,
            version,
            () ->
                ResponseBody.of(
                    file.format == Format.ASSET
                        ? workspace.loader.bytes(file.scanned)
                        : WrittenUrls.rewrite(file, workspace.loader, workers::urlOf)
                            .getBytes(UTF_8),
                    version));
    return ServedFile.source(file, body, current);
  }

  private @Nullable ServedFile part(
      WorkerScripts workers, Vertex file, String version, String part) {
    boolean settled = WorkerScripts.dependsOnlyOnNeeds(part);
    ResponseBody body = settled ? bodies.kept(file.scanned.path, version + part) : null;
    if (body == null) {
      String text = workers.text(file, part);
      if (text == null) {
        return null;
      }
      ResponseBody made = ResponseBody.of(text.getBytes(UTF_8), version);
      body = settled ? bodies.of(file.scanned.path, version + part, () -> made) : made;
    }
    return new ServedFile(FileType.JS.contentType, body, settled);
  }

  private static void rejectBroken(ScannedFile unit) {
    if (unit.scan.broken) {
      Diagnostics.throwIfFailed(
          unit.scan.problems.stream().map(problem -> problem.in(unit.path)).toList());
    }
  }

  private @Nullable ResponseBody script(String name, String version) {
    Path path = files.known(name);
    if (path == null && VERSION.matcher(version).matches()) {
      // The page may come from another node. Only a page gives out the right version, so a
      // client that merely guesses a path still gets 404.
      SourceFile file = files.reachable(name);
      Path candidate = file == null ? null : files.locate(file);
      if (file != null
          && candidate != null
          && versions.ofText(unit(candidate)).equals(version)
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
          rejectBroken(unit);
          return bodies.of(
              path,
              unit.version,
              () ->
                  ResponseBody.of(
                      workspace.loader.text(unit).toString().getBytes(UTF_8),
                      versions.ofText(unit)));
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
