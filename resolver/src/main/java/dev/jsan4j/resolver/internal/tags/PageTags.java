package dev.jsan4j.resolver.internal.tags;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.dialect.AmdScripts;
import dev.jsan4j.resolver.internal.dialect.DefinedNames;
import dev.jsan4j.resolver.internal.dialect.Runtimes;
import dev.jsan4j.resolver.internal.dialect.SetDialect;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.ImportUse;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.FileLoader;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.text.Uris;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The tags that load one page's files unbundled: stylesheets, classic scripts, then an import map,
 * preloads and modules. It remembers what it gave, so a later {@link #render} gives only what is
 * new. It belongs to one thread.
 */
public final class PageTags {

  private final SourceUrls urls;
  private final @Nullable String globalName;
  private final boolean exporting;
  private final ImportMap map = new ImportMap();

  /** The names of the page's classic scripts and stylesheets, and the URLs of remote scripts. */
  private final Set<String> claimed = new HashSet<>();

  /** The names of the late scripts among those, and of the scripts that came to need them. */
  private final Set<String> deferred = new HashSet<>();

  /** Keys such as {@code fetch URL} for all else that a page must get only once. */
  private final Set<String> done = new HashSet<>();

  /**
   * Starts a page whose entries are exported as a bundle's are.
   *
   * @param globalName if given, each entry that is a module shows its exports as {@code
   *     globalName[entry]}
   */
  public PageTags(SourceUrls urls, @Nullable String globalName) {
    this(urls, globalName, /* exporting= */ true);
  }

  private PageTags(SourceUrls urls, @Nullable String globalName, boolean exporting) {
    this.exporting = exporting;

    this.urls = urls;
    this.globalName = globalName;
  }

  /** The tags of a page whose roots are served at a prefix. */
  public static List<String> of(
      Workspace workspace, Graph graph, String prefix, @Nullable String globalName) {
    return of(workspace, graph, prefix, globalName, null);
  }

  /** The same, with stand-ins as files in a folder, if one is given. */
  public static List<String> of(
      Workspace workspace,
      Graph graph,
      String prefix,
      @Nullable String globalName,
      @Nullable Path standIns) {
    SourceUrls urls = new FolderUrls(workspace.roots, prefix, standIns);
    return new PageTags(urls, globalName, /* exporting= */ false)
        .render(workspace.loader, graph, TagStyle.PLAIN);
  }

  /** A script tag with a {@code data:} URL for each runtime that the files call. */
  public static List<String> runtimes(Graph graph) {
    return holding(
        Runtimes.neededBy(graph.withoutStandalone()).stream().map(Runtimes::source).toList());
  }

  /** A script tag with a {@code data:} URL for each of {@link Runtimes#exporters}. */
  public static List<String> exporters(Graph graph) {
    return holding(Runtimes.exporters(graph.entries).values());
  }

  private static List<String> holding(Collection<String> scripts) {
    SourceUrls urls = vertex -> vertex.file.name();
    return scripts.stream().map(code -> TagStyle.PLAIN.script(urls.standIn(code))).toList();
  }

  /**
   * Notes that the page gets a classic script or a stylesheet in another way, as from a bundle.
   *
   * @param name its {@link SourceFile#name}, or its absolute URL
   * @return whether the page did not have it yet
   */
  public boolean claim(String name) {
    return claimed.add(name);
  }

  /** The links of the stylesheets that a graph needs at once, and that the page lacks. */
  public List<String> links(Graph graph, TagStyle style) {
    if (!graph.has(Format.STYLESHEET)) {
      return List.of();
    }
    List<String> links = new ArrayList<>();
    for (Vertex sheet : Graph.stylesOf(graph.entries)) {
      if (claim(sheet.file.name())) {
        links.add(style.stylesheet(urls.file(sheet), null));
      }
    }
    return links;
  }

  /**
   * The tags for what no earlier render gave, of a graph without errors.
   *
   * @throws StaleException if a file has changed since the graph was built; nothing has counted as
   *     given then
   * @throws JsanException if a browser cannot be told how to follow an import
   */
  public List<String> render(FileLoader loader, Graph graph, TagStyle style) {
    UrlClashes.reject(graph);
    List<Vertex> files = checkedFiles(graph);
    StandIns standIns = new StandIns(graph, loader);
    List<Edge> starts = StartOrder.of(graph, graph.entries);
    Map<Vertex, String> texts = amdTexts(loader, graph);
    List<String> tags = new ArrayList<>(links(graph, style));
    String globals = DefinedGlobals.script(files, graph.settings);
    if (globals != null && done.add("globals " + globals)) {
      tags.add(style.script(urls.standIn(globals)));
    }
    List<Edge> modules = new ArrayList<>(0);
    Map<Vertex, String> exporters = exporting ? Runtimes.exporters(graph.entries) : Map.of();
    for (Edge step : graph.steps) {
      if (step.to != null && AmdScripts.needsRuntime(step.to)) {
        amdTags(step.to, texts.get(step.to), style, tags);
        if (step.to.amd != null) {
          continue;
        }
      }
      if (step.to == null
          ? !step.request.wantsScript()
          : step.to.format != Format.SCRIPT || graph.late.containsKey(step.to)) {
        modules.add(step);
      } else if (step.target instanceof Target.Remote remote && claim(remote.url())) {
        tags.add(style.remote(remote.url()));
      } else if (step.to != null && claim(step.to.file.name())) {
        tags.add(styleOf(step.to, style).script(urls.file(step.to)));
      }
      String exporter = step.to == null ? null : exporters.get(step.to);
      if (exporter != null && done.add("export " + exporter)) {
        tags.add(styleOf(requireNonNull(step.to), style).script(urls.standIn(exporter)));
      }
    }
    String start = AmdScripts.after(graph.entries, graph.order);
    if (start != null) {
      once(start, style, tags);
    }
    boolean scriptImports = false;
    for (Vertex vertex : files) {
      boolean imports = prepare(graph, vertex, standIns, style, tags);
      scriptImports |= imports && vertex.format == Format.SCRIPT;
    }
    List<String> moduleTags =
        modules.isEmpty() ? List.of() : moduleTags(starts, modules, standIns, style);
    String json = map.take();
    if (json != null) {
      // A classic script may call import() before the tags after it are read.
      tags.add(scriptImports ? 0 : tags.size(), style.importMap(json));
    }
    tags.addAll(moduleTags);
    return Collections.unmodifiableList(tags);
  }

  /** The files that run in the page and not in a worker. It throws if any needs a bundle. */
  private List<Vertex> checkedFiles(Graph graph) {
    boolean workers = false;
    for (Vertex vertex : graph.all) {
      SetDialect.checkUnbundled(vertex);
      for (Edge edge : vertex.edges) {
        if (!urls.rewritesUrls() && WrittenUrls.isUrl(edge)) {
          WrittenUrls.requireFollowable(edge, urls);
        }
        if (edge.isStandalone()) {
          WorkerScripts.check(edge, graph, urls);
          workers = true;
        }
      }
    }
    return workers ? graph.withoutStandalone() : graph.all;
  }

  /** The statement of each AMD text, read before anything counts as given. */
  private static Map<Vertex, String> amdTexts(FileLoader loader, Graph graph) {
    Map<Vertex, String> texts = new HashMap<>();
    for (Vertex file : graph.order) {
      if (file.amd != null && file.amd.text()) {
        texts.put(file, AmdScripts.text(file.amd, loader.text(file.scanned)));
      }
    }
    return texts;
  }

  /** Adds what an AMD loader needs for a file, other than the tag of a classic script. */
  private void amdTags(Vertex file, @Nullable String text, TagStyle style, List<String> tags) {
    if (done.add(AmdScripts.RUNTIME)) {
      tags.add(style.script(urls.standIn(Runtimes.source(AmdScripts.RUNTIME))));
    }
    AmdScripts.before(file).forEach(statement -> once(statement, style, tags));
    if (text != null) {
      once(text, style, tags);
    } else if (file.amd != null && done.add("amd " + file.amd.ids())) {
      tags.add(style.amd(urls.file(file), AmdScripts.array(file.amd.ids())));
    }
  }

  private void once(String script, TagStyle style, List<String> tags) {
    if (done.add("run " + script)) {
      tags.add(style.script(urls.standIn(script)));
    }
  }

  /**
   * Defers a script that depends on a deferred script of an earlier render, since it would
   * otherwise run before its dependency.
   */
  private TagStyle styleOf(Vertex script, TagStyle style) {
    for (Edge edge : deferred.isEmpty() ? List.<Edge>of() : script.edges) {
      if (edge.to != null && deferred.contains(edge.to.file.name())) {
        deferred.add(script.file.name());
      }
    }
    return deferred.contains(script.file.name()) ? style.deferred() : style;
  }

  /**
   * Adds the classic scripts and import map rules that a file needs before any module runs, and
   * tells whether the file has imports.
   */
  private boolean prepare(
      Graph graph, Vertex vertex, StandIns standIns, TagStyle style, List<String> tags) {
    if (vertex.format != Format.SCRIPT
        && vertex.scanned.scan.fact(DefinedNames.NODE_ENV) != null
        && done.add("process")) {
      tags.add(style.script(urls.standIn(DefinedGlobals.NODE_ENV)));
    }
    String url = null;
    if (vertex.format == Format.COMMONJS) {
      if (!done.add("define " + vertex.file.name())) {
        return false;
      }
      if (done.add("commonjs")) {
        tags.add(style.script(urls.standIn(StandIns.commonJsRuntime())));
      }
      url = urls.standIn(standIns.definition(vertex));
      tags.add(style.script(url));
    }
    boolean imports = false;
    for (Edge edge : vertex.edges) {
      if (vertex.format == Format.MODULE && needsRequire(vertex, edge)) {
        throw Problem.error(
                Code.NEEDS_BUNDLE,
                edge.request.place(),
                "unbundled, an ES module has no require function",
                "import the file, or bake the page")
            .failureIn(vertex.file.shown());
      }
      if (!StandIns.isImport(edge)) {
        continue;
      }
      if (!imports) {
        url = url != null ? url : urlOf(vertex);
        if (!done.add("map " + url)) {
          return false;
        }
        imports = true;
      }
      String address =
          edge.isLazy()
                  && (!graph.late.isEmpty() || graph.has(Format.STYLESHEET))
                  && isFirstLazily(edge)
              ? lazyAddress(graph, edge, standIns)
              : address(edge, standIns);
      if (!map.add(requireNonNull(url), edge.request.target(), address)) {
        throw unmappable(vertex, edge);
      }
    }
    return imports;
  }

  /**
   * Whether a module's {@code require} call is an error. One within a function of an installed
   * package is let pass, since it may never run and the user cannot change it.
   */
  private static boolean needsRequire(Vertex from, Edge edge) {
    return ImportUse.CERTAIN.in(edge.request)
        && (ImportUse.IMMEDIATE.in(edge.request) || !from.file.isVendored());
  }

  private static JsanException unmappable(Vertex from, Edge edge) {
    boolean slash = from.format != Format.COMMONJS || edge.request.target().endsWith("/");
    return Problem.error(
            Code.NEEDS_BUNDLE,
            edge.request.place(),
            slash
                ? "unbundled, a browser cannot import a folder by a path that ends in a slash"
                : "unbundled, a CommonJS file cannot import() a path",
            slash
                ? "name the file in it, or bake the page"
                : "bake the page, or make this file a module")
        .failureIn(from.file.shown());
  }

  private String urlOf(Vertex vertex) {
    return Uris.withQuery(urls.file(vertex), vertex.query);
  }

  /** The URL that an import leads to. */
  private String address(Edge edge, StandIns standIns) {
    if (!StandIns.isNeeded(edge)) {
      return edge.target instanceof Target.Remote remote
          ? remote.url()
          : urlOf(requireNonNull(edge.to));
    }
    StandIns.Module standIn = standIns.of(edge);
    String url = urls.standIn(standIn.text());
    for (Vertex file : standIn.imports()) {
      map.add(url, StandIns.specifier(file), urlOf(file));
    }
    return url;
  }

  /** Whether an {@code import()} is of a file that its importer does not also import. */
  private static boolean isFirstLazily(Edge edge) {
    return requireNonNull(edge.from).edges.stream()
        .noneMatch(other -> other.request.kind() == Request.Kind.IMPORT && other.to == edge.to);
  }

  /**
   * The URL that an {@code import()} leads to. If it brings stylesheets or late scripts that have
   * no tags, that is a stand-in, which links the first, and starts the second and the modules
   * before them in turn.
   */
  private String lazyAddress(Graph graph, Edge edge, StandIns standIns) {
    List<Edge> starts = StartOrder.of(graph, List.of(edge.asEntry()));
    if (starts.stream()
        .allMatch(start -> !graph.late.containsKey(start.to) || graph.order.contains(start.to))) {
      starts = List.of();
    }
    List<Vertex> sheets = standIns.lazyStyles(edge);
    if (starts.isEmpty() && sheets.isEmpty()) {
      return address(edge, standIns);
    }
    Map<String, String> addresses = new LinkedHashMap<>();
    sheets.forEach(sheet -> addresses.put("jsan4j-style/" + sheet.identity, urls.file(sheet)));
    List<String> steps = new ArrayList<>();
    if (!sheets.isEmpty()) {
      steps.add(StandIns.linking(addresses.keySet()));
    }
    for (Edge start : starts) {
      Vertex file = requireNonNull(start.to);
      boolean script = file.format == Format.SCRIPT;
      String specifier = (script ? "jsan4j-script/" : "jsan4j-start/") + file.identity;
      addresses.put(specifier, script ? urls.file(file) : address(start, standIns));
      steps.add(StandIns.step(specifier, script));
    }
    String target = "jsan4j-start/" + requireNonNull(edge.to).identity;
    addresses.put(target, address(edge, standIns));
    String url = urls.standIn(StandIns.inTurn(steps, target));
    addresses.forEach((specifier, address) -> map.add(url, specifier, address));
    return url;
  }

  private List<String> moduleTags(
      List<Edge> starts, List<Edge> modules, StandIns standIns, TagStyle style) {
    List<String> started = new ArrayList<>();
    for (Edge edge : starts) {
      if (edge.to != null && edge.to.format == Format.SCRIPT) {
        if (claim(edge.to.file.name())) {
          deferred.add(edge.to.file.name());
          started.add(style.deferred().script(urls.file(edge.to)));
        }
        continue;
      }
      String url = address(edge, standIns);
      if (globalName != null && edge.from == null) {
        String specifier = StandIns.specifier(requireNonNull(edge.to));
        String entry = url;
        url = urls.standIn(StandIns.exposing(specifier, globalName, edge.entryName()));
        map.add(url, specifier, entry);
      }
      if (done.add("start " + url)) {
        done.add("fetch " + url);
        started.add(style.module(url));
      }
    }
    List<String> tags = new ArrayList<>();
    for (Edge step : modules) {
      if (step.to == null ? !ImportUse.JSON.in(step.request) : step.to.format == Format.MODULE) {
        String url = address(step, standIns);
        if (done.add("fetch " + url)) {
          tags.add(style.preload(url));
        }
      }
    }
    tags.addAll(started);
    return tags;
  }
}
