package dev.jsan4j.bundler.internal.bake;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.internal.assets.Assets;
import dev.jsan4j.bundler.internal.chunk.BakeOptions;
import dev.jsan4j.bundler.internal.chunk.Chunk;
import dev.jsan4j.bundler.internal.chunk.Inputs;
import dev.jsan4j.bundler.internal.chunk.NamedEntry;
import dev.jsan4j.bundler.internal.chunk.OutputPlan;
import dev.jsan4j.bundler.internal.chunk.Runs;
import dev.jsan4j.bundler.internal.chunk.StyleLayout;
import dev.jsan4j.bundler.internal.css.StyleCompiler;
import dev.jsan4j.bundler.internal.css.StyleJoiner;
import dev.jsan4j.bundler.internal.join.AmdGrouping;
import dev.jsan4j.bundler.internal.join.ClassicScripts;
import dev.jsan4j.bundler.internal.join.Joiner;
import dev.jsan4j.bundler.internal.join.Script;
import dev.jsan4j.bundler.internal.join.ScriptCompiler;
import dev.jsan4j.bundler.internal.join.ScriptForm;
import dev.jsan4j.bundler.internal.link.Linker;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.internal.access.PageAccess;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.dialect.Dialect;
import dev.jsan4j.resolver.internal.dialect.Dialects;
import dev.jsan4j.resolver.internal.graph.Graphs;
import dev.jsan4j.resolver.internal.graph.LateScripts;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Entry;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.ScannedFile;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One bake: from pages to the chunks that are written. */
public final class Bake {
  public final Inputs inputs;
  public final Assets assets;
  public final List<Diagnostic> diagnostics = new ArrayList<>();

  private final BakeOptions options;
  private final Workspace workspace;
  private final ScriptCompiler compiler;
  private final Graph graph;
  private final ClassicScripts scripts;
  private final StandaloneBundles standalone;
  private final List<NamedEntry> entries = new ArrayList<>();
  private final Map<ScannedFile, ParsedFile> moduleTrees = new ConcurrentHashMap<>();

  /**
   * Resolves the pages. Each classic script is compiled as soon as it is parsed, so that its syntax
   * tree can be freed early.
   *
   * @throws JsanException if the graph has errors
   */
  public Bake(BakeOptions options, List<Page> pages) {
    this.options = options;
    workspace = PageAccess.workspace(pages.get(0));
    inputs = new Inputs(workspace, options.sourceMap());
    assets = new Assets(workspace);
    standalone = new StandaloneBundles(this, workspace, this::bakeStandalone);
    compiler = new ScriptCompiler(options, workspace);
    List<Entry> added = new ArrayList<>();
    List<List<Entry>> byPage = new ArrayList<>();
    for (Page page : pages) {
      if (PageAccess.workspace(page) != workspace) {
        throw new IllegalArgumentException("the pages come from different resolvers");
      }
      added.addAll(PageAccess.entries(page));
      byPage.add(PageAccess.entries(page));
    }
    graph =
        Graphs.walk(
            workspace, byPage, (scanned, format, parsed) -> parsed(scanned, format, parsed, added));
    for (Diagnostic diagnostic : graph.diagnostics) {
      diagnostics.add(Diagnostics.strictly(diagnostic));
    }
    if (!options.first().isEmpty() && Diagnostics.failed(diagnostics)) {
      diagnostics.removeAll(
          workspace.roots.solvedBy(options.first(), new DiskSnapshot(workspace.disk)));
    }
    for (Dialect dialect : Dialects.ALL) {
      dialect.checkBundle(graph, diagnostics);
    }
    scripts = new ClassicScripts(options, workspace, diagnostics);
    finishStep();
    int start = 0;
    for (Page page : pages) {
      List<Edge> edges = graph.entries.subList(start, start + PageAccess.entries(page).size());
      start += edges.size();
      String name = PageAccess.name(page);
      entries.add(
          new NamedEntry(
              name != null ? name : edges.isEmpty() ? "" : edges.get(0).entryName(),
              name != null,
              edges,
              LateScripts.of(workspace, graph, edges, diagnostics)));
    }
    entries.forEach(entry -> entry.late().forEach(scripts::defer));
    for (Vertex vertex : graph.all) {
      if (vertex.format == Format.ASSET) {
        inputs.addAsset(vertex.file);
      } else {
        inputs.add(vertex.file, vertex.scanned);
      }
    }
    for (Script.Local script : scripts.first) {
      inputs.add(script.file, script.scanned);
    }
  }

  private void parsed(ScannedFile scanned, Format format, ParsedFile parsed, List<Entry> added) {
    if (format != Format.SCRIPT) {
      moduleTrees.put(scanned, parsed);
      return;
    }
    // Guess whether the bundle will hold this script alone. A wrong guess only costs a second
    // parse.
    Path given = added.get(0).file();
    boolean likelyAlone =
        added.size() == 1
            && given != null
            && scanned.path.equals(given.toAbsolutePath().normalize())
            && scanned.scan.requests.isEmpty()
            && scanned.scan.facts.isEmpty();
    if (parsed.program().topLevelReturn < 0) {
      compiler.compile(scanned, likelyAlone ? ScriptForm.ALONE : ScriptForm.JOINED, parsed);
    }
  }

  private void finishStep() {
    // A file that both the page and a worker load would be reported for each.
    if (!standalone.chunks.isEmpty()) {
      List<Diagnostic> distinct = diagnostics.stream().distinct().toList();
      diagnostics.clear();
      diagnostics.addAll(distinct);
    }
    workspace.cache.trim();
    Diagnostics.throwIfFailed(diagnostics);
  }

  /** Whether the entries are stylesheets alone. */
  public boolean hasOnlyStyles() {
    return !graph.entries.isEmpty() && graph.all.stream().noneMatch(file -> file.format.runs());
  }

  /** All stylesheets in one chunk, those of lazy modules last; null if there are none. */
  public @Nullable Chunk wholeStyles() {
    if (!graph.has(Format.STYLESHEET)) {
      return null;
    }
    List<Edge> starts = new ArrayList<>(graph.entries);
    starts.addAll(Graph.lazyEdgesOf(graph.entries));
    List<Vertex> files = Graph.stylesOf(starts);
    Chunk chunk = files.isEmpty() ? null : styleJoiner().join("", files);
    finishStep();
    return chunk;
  }

  private StyleJoiner styleJoiner() {
    return new StyleJoiner(
        new StyleCompiler(options, workspace), graph, moduleTrees, assets, diagnostics);
  }

  /** Adds the stylesheets to a plan, and returns each chunk under its first file. */
  private Map<Vertex, Chunk> addStyles(OutputPlan plan, StyleLayout layout) {
    Map<Vertex, Chunk> chunks = new LinkedHashMap<>();
    if (!layout.files.isEmpty()) {
      StyleJoiner joiner = styleJoiner();
      layout.files.forEach(
          (first, run) -> chunks.put(first, joiner.join(layout.stemOf(first), run)));
    }
    plan.chunks.addAll(chunks.values());
    for (NamedEntry entry : entries) {
      List<Vertex> files = layout.filesOf(entry.name());
      if (!files.isEmpty()) {
        plan.styles.put(entry.name(), files.stream().map(chunks::get).toList());
      }
    }
    return chunks;
  }

  /** All scripts and modules in one chunk. */
  public Chunk whole() {
    return whole(new Chunk("", options), graph, entries.get(0), scripts, options);
  }

  private Chunk whole(
      Chunk chunk, Graph part, NamedEntry entry, ClassicScripts classic, BakeOptions settings) {
    classic.reportRemotes(part);
    List<Script> order = classic.of(Graph.orderOf(part.entries), entry);
    Joiner joiner = new Joiner(compiler, diagnostics, Set.of());
    joiner.add(order, chunk, order.size() == 1 && !Linker.hasWork(part));
    joiner.join(List.of(order));
    if (Linker.hasWork(part)) {
      linker(part, settings).appendTo(chunk, entry);
    }
    finishStep();
    settings.addHelpers(chunk);
    return chunk;
  }

  private Linker linker(Graph part, BakeOptions settings) {
    return new Linker(workspace, part, settings, moduleTrees, standalone.urlsIn(part), diagnostics);
  }

  private Chunk bakeStandalone(Edge start) {
    Vertex file = requireNonNull(start.to);
    String stem = file.file.baseName();
    List<Edge> edges = List.of(start);
    if (file.format == Format.STYLESHEET) {
      return styleJoiner().join(stem, Graph.stylesOf(edges));
    }
    BakeOptions settings = options.standalone();
    Graph part = new Graph(graph.settings, edges, graph.all);
    NamedEntry entry =
        new NamedEntry(stem, false, edges, LateScripts.of(workspace, part, edges, diagnostics));
    ClassicScripts classic = new ClassicScripts(settings, workspace, diagnostics);
    entry.late().forEach(classic::defer);
    return whole(new Chunk(stem, settings), part, entry, classic, settings);
  }

  /** The bundles of workers and the like that the output so far names, by their file names. */
  public Map<String, Chunk> standaloneChunks() {
    return standalone.chunks;
  }

  /** Splits the output: one chunk for each run of consecutive files that the same entries load. */
  public OutputPlan split() {
    OutputPlan plan = new OutputPlan();
    Map<String, List<Script>> orders = new LinkedHashMap<>();
    for (NamedEntry entry : entries) {
      if (entry.name().isEmpty()) {
        diagnostics.add(Problem.error(Code.BAD_ENTRY, "an entry has no name").in(null));
      }
      if (orders.put(entry.name(), scripts.withRemotes(entry)) != null) {
        diagnostics.add(
            Problem.error(
                    Code.BAD_ENTRY,
                    SourcePosition.NONE,
                    "two entries are named " + entry.name(),
                    "name one of them, as in other=" + entry.name())
                .in(null));
      }
    }
    AmdGrouping.apply(orders.values());
    Set<Script> separate = scripts.separate(graph);
    finishStep();
    Joiner joiner = new Joiner(compiler, diagnostics, separate);
    Map<Script, List<Script>> runs =
        Runs.of(
            orders.values(),
            (a, b) ->
                !separate.contains(a)
                    && !separate.contains(b)
                    && !(a instanceof Script.Remote)
                    && !(b instanceof Script.Remote));
    Map<Script, List<String>> users = new LinkedHashMap<>();
    orders.forEach(
        (name, order) -> {
          plan.entries.put(name, new ArrayList<>());
          for (Script script : order) {
            if (requireNonNull(runs.get(script)).get(0) == script) {
              users.computeIfAbsent(script, key -> new ArrayList<>()).add(name);
            }
          }
        });
    Map<Script, Chunk> chunks = new HashMap<>();
    users.forEach(
        (start, names) -> {
          if (start instanceof Script.Remote remote) {
            chunks.put(start, Chunk.at(remote.url));
            return;
          }
          List<Script> run = requireNonNull(runs.get(start));
          Chunk chunk =
              new Chunk(
                  start instanceof Script.Local local && separate.contains(start)
                      ? local.file.baseName()
                      : names.size() == 1 ? names.get(0) : "shared",
                  options);
          joiner.add(run, chunk, run.size() == 1);
          chunks.put(start, chunk);
          plan.chunks.add(chunk);
        });
    orders.forEach(
        (name, order) ->
            order.stream()
                .map(chunks::get)
                .filter(Objects::nonNull)
                .forEach(requireNonNull(plan.entries.get(name))::add));
    joiner.join(orders.values());
    Map<Vertex, Chunk> styles = addStyles(plan, new StyleLayout(graph, entries));
    if (Linker.hasWork(graph)) {
      linker(graph, options).addTo(plan, entries, styles);
    }
    for (NamedEntry entry : entries) {
      int files = requireNonNull(plan.entries.get(entry.name())).size();
      for (Dialect dialect : Dialects.ALL) {
        dialect.checkOutput(entry.edges(), files, diagnostics);
      }
    }
    finishStep();
    plan.chunks.forEach(options::addHelpers);
    // They go first, since of two equal chunks the later is renamed, and modules hold these names.
    plan.chunks.addAll(0, standalone.chunks.values());
    return plan;
  }
}
