package dev.jsan4j.resolver.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.Order;
import dev.jsan4j.resolver.internal.base.Limits;
import dev.jsan4j.resolver.internal.base.Workers;
import dev.jsan4j.resolver.internal.cache.Stamp;
import dev.jsan4j.resolver.internal.cache.TrackedPath;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.dialect.AmdDialect;
import dev.jsan4j.resolver.internal.dialect.Dialect;
import dev.jsan4j.resolver.internal.dialect.Dialects;
import dev.jsan4j.resolver.internal.locate.Locator;
import dev.jsan4j.resolver.internal.model.DepthFirst;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Entry;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.Match;
import dev.jsan4j.resolver.internal.model.PageOrder;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.ScannedFile;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.model.Verdict;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.options.Loader;
import dev.jsan4j.resolver.internal.scan.FileLoader;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.source.Roots;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Builds one graph. Files that the cache lacks are parsed in parallel as they are discovered; order
 * and diagnostics come from a walk afterwards, so they do not depend on which thread was first.
 */
public final class GraphBuilder {
  /** Receives each tree that had to be parsed, on the thread that parsed it, and may change it. */
  public interface Listener {
    void parsed(ScannedFile scanned, Format format, ParsedFile parsed);
  }

  /**
   * The state of one file: its scan once it is loaded, the edges that wait for that, and its
   * vertices.
   */
  private static final class Slot {
    @Nullable ScannedFile scanned;
    final List<Edge> waiting = new ArrayList<>(1);

    /** By query, and then by format. */
    private final Map<String, Map<Format, Vertex>> vertices = new HashMap<>(2);

    Map<Format, Vertex> vertices(String query) {
      return vertices.computeIfAbsent(query, key -> new EnumMap<>(Format.class));
    }
  }

  final Workspace workspace;
  private final @Nullable Listener listener;
  final GraphDraft draft = new GraphDraft();
  final DiskSnapshot snapshot;
  private final Locator locator;
  private Workers workers = new Workers();
  private final Map<Path, Slot> slots = new HashMap<>();
  private final Map<Path, Vertex> assets = new HashMap<>();
  private final Map<Path, Vertex> texts = new HashMap<>();
  private final Deque<Edge> unlocated = new ArrayDeque<>();

  GraphBuilder(Workspace workspace, @Nullable Listener listener) {
    this.workspace = workspace;
    this.listener = listener;

    snapshot = new DiskSnapshot(workspace.disk);
    locator = new Locator(workspace, snapshot);
  }

  /**
   * The graph of these entries.
   *
   * @param pageSizes how many of the entries each page has, in order; empty if they form no pages
   */
  Graph build(List<Entry> entries, List<Integer> pageSizes) {
    List<Diagnostic> diagnostics = new ArrayList<>(workspace.roots.problems(snapshot));
    if (Roots.areFatal(diagnostics)) {
      return failed(diagnostics);
    }
    start(entries);
    workers.finish();
    if (!draft.amdCallers.isEmpty() && slots.size() <= Limits.FILES) {
      diagnostics.addAll(Workers.call(() -> AmdPages.follow(this, pageSizes)));
    }
    if (slots.size() > Limits.FILES) {
      diagnostics.add(tooManyFiles());
      return failed(diagnostics);
    }
    number();
    Graph graph = draft.finish(workspace.settings);
    boolean excused = false;
    for (Dialect dialect : Dialects.ALL) {
      for (Edge edge : dialect.excuse(graph, diagnostics)) {
        draft.excuse(edge);
        excused = true;
      }
    }
    graph = excused ? draft.finish(workspace.settings) : graph;
    if (workspace.settings.order() == Order.INFERRED && !pageSizes.isEmpty()) {
      graph = withInferredOrders(graph, pageSizes, diagnostics);
    }
    GraphChecks.report(graph, diagnostics);
    for (Dialect dialect : Dialects.ALL) {
      diagnostics.addAll(dialect.check(graph));
    }
    List<Verdict> verdicts = CycleReports.report(workspace, graph, diagnostics);
    List<TrackedPath> read = new ArrayList<>();
    for (Vertex vertex : graph.all) {
      read.add(vertex.scanned);
      read.addAll(vertex.scanned.includes);
    }
    read.addAll(snapshot.trackedPaths());
    return graph.checked(verdicts, diagnostics, read);
  }

  private Graph withInferredOrders(
      Graph graph, List<Integer> pageSizes, List<Diagnostic> diagnostics) {
    List<Edge> entries = new ArrayList<>();
    // Pages that share files would each report the same cycle.
    Set<Diagnostic> cycles = new LinkedHashSet<>();
    for (int size : pageSizes) {
      List<Edge> page = graph.entries.subList(entries.size(), entries.size() + size);
      PageOrder order = InferredOrder.of(workspace, graph, page, cycles);
      page.forEach(entry -> entries.add(entry.inOrder(order)));
    }
    diagnostics.addAll(cycles);
    return new Graph(workspace.settings, entries, graph.all);
  }

  static Diagnostic tooManyFiles() {
    return Problem.error(
            Code.LIMIT, "the entries reach more files than the limit of " + Limits.FILES)
        .in(null);
  }

  /** Follows edges that were made after the others had been followed. */
  void follow(List<Edge> edges) {
    synchronized (this) {
      workers = new Workers();
      unlocated.addAll(edges);
      drain();
    }
    workers.finish();
  }

  /** A graph with no files, whose entries lead nowhere. */
  private Graph failed(List<Diagnostic> diagnostics) {
    return new Graph(workspace.settings, draft.entries, List.of())
        .checked(List.of(), diagnostics, List.of());
  }

  private synchronized void start(List<Entry> entries) {
    for (Entry entry : entries) {
      Edge edge =
          new Edge(
              null,
              new Request(
                  entry.file() == null ? Request.Kind.NAME : Request.Kind.PATH,
                  entry.text(),
                  SourcePosition.NONE,
                  "",
                  entry.commonJs() ? Formats.COMMONJS_ENTRY : ""));
      draft.entries.add(edge);
      draft.point(edge, locator.locate(entry), null);
      reach(edge);
    }
    drain();
  }

  private void drain() {
    for (Edge edge = unlocated.poll();
        edge != null && slots.size() <= Limits.FILES;
        edge = unlocated.poll()) {
      if (!draft.isLocated(edge)) {
        draft.point(edge, locator.locate(edge.request, requireNonNull(edge.from).file), null);
      }
      if (Formats.isForgiven(draft.current(edge))) {
        draft.dropped.add(edge);
      }
      reach(edge);
    }
  }

  private void reach(Edge edge) {
    if (!(draft.current(edge).target instanceof Target.Local local)) {
      return;
    }
    Path path = local.file().path();
    if (reachUnparsed(edge, local)) {
      return;
    }
    Slot slot = slots.get(path);
    if (slot == null) {
      Slot opened = new Slot();
      slots.put(path, opened);
      opened.scanned = workspace.loader.current(path);
      if (opened.scanned == null) {
        workers.add(Stamp.of(path).size(), () -> load(path, opened));
      }
      slot = opened;
    }
    if (slot.scanned == null) {
      slot.waiting.add(edge);
    } else {
      connect(edge, slot, slot.scanned);
    }
  }

  /** Connects an edge whose file is not to be parsed, and tells whether it is one. */
  private boolean reachUnparsed(Edge edge, Target.Local local) {
    SourceFile file = local.file();
    Loader loader =
        edge.request.kind() == Request.Kind.ASSET
            ? Loader.FILE
            : edge.request.isSpecifier()
                ? FileType.loaderOf(file.name(), workspace.settings)
                : null;
    if (loader == Loader.EMPTY) {
      draft.point(edge, new Target.Nothing(), null);
    } else if (loader == Loader.TEXT) {
      draft.point(
          edge,
          local,
          texts.computeIfAbsent(
              file.path(), path -> leaf(workspace.loader.loadText(path), Format.TEXT, file)));
    } else if (loader == Loader.FILE || loader == Loader.DATAURL) {
      draft.point(
          edge,
          local,
          assets.computeIfAbsent(
              file.path(), path -> leaf(workspace.loader.asset(path), Format.ASSET, file)));
    } else {
      return false;
    }
    return true;
  }

  private static Vertex leaf(ScannedFile scanned, Format format, SourceFile file) {
    return new Vertex(scanned, format, file, "", false, List.of(), "", -1, null, false);
  }

  private void load(Path path, Slot slot) {
    synchronized (this) {
      if (slots.size() > Limits.FILES) {
        return;
      }
    }
    FileLoader.Loaded loaded = workspace.loader.load(path);
    Format format;
    synchronized (this) {
      slot.scanned = loaded.scanned();
      for (Edge edge : slot.waiting) {
        connect(edge, slot, loaded.scanned());
      }
      format = Collections.min(slot.vertices.values().iterator().next().keySet());
      drain();
    }
    if (listener != null && loaded.parsed() != null) {
      listener.parsed(loaded.scanned(), format, loaded.parsed());
    }
  }

  private void connect(Edge edge, Slot slot, ScannedFile scanned) {
    Target.Local target = (Target.Local) draft.current(edge).target;
    SourceFile file = target.file();
    Format format =
        Formats.of(
            scanned, draft.current(edge), workspace.settings, request -> isFound(request, file));
    String query = Queries.of(edge.request, file, format);
    Vertex vertex = slot.vertices(query).get(format);
    if (vertex == null) {
      List<Edge> edges = new ArrayList<>();
      vertex =
          new Vertex(
              scanned,
              format,
              file,
              query,
              Formats.importsAsNode(target),
              edges,
              "",
              -1,
              null,
              false);
      if (format == Format.SCRIPT && scanned.scan.fact(AmdDialect.NEEDS_LOADER) != null) {
        draft.amdCallers.put(vertex, edges);
      }
      slot.vertices(query).put(format, vertex);
      for (Request request : scanned.scan.requests) {
        if (Formats.follows(format, file, request)) {
          expand(vertex, request, edges);
        }
      }
      if (workspace.settings.order() == Order.SORTED && format == Format.SCRIPT) {
        edges.sort(
            Comparator.comparing(
                each ->
                    Dialects.named(each.request.dialect()).listsInOrder()
                        ? ""
                        : each.request.target()));
      }
      unlocated.addAll(edges);
    }
    draft.point(edge, target, vertex);
  }

  /** Adds an edge for each file that a request stands for. */
  void expand(Vertex from, Request request, List<Edge> edges) {
    Dialect dialect = Dialects.named(request.dialect());
    for (Match match : dialect.expand(request, from.file, workspace.roots, snapshot)) {
      Edge edge = new Edge(from, match.request());
      edges.add(edge);
      if (match.target() != null) {
        draft.point(edge, match.target(), null);
      }
    }
  }

  private boolean isFound(Request request, SourceFile from) {
    return !(locator.locate(request, from) instanceof Target.Missing);
  }

  /** Points an edge at the vertex that it shares with other edges, so that its file runs once. */
  private void settle(Edge edge, Vertex chosen) {
    Vertex plain =
        Formats.shared(chosen, requireNonNull(slots.get(chosen.file.path())).vertices(""));
    // A module that is imported with a query is a separate instance, so it keeps its own vertex.
    Vertex shared = plain.format == chosen.format ? chosen : plain;
    Target target = draft.current(edge).target;
    // A classic script defines globals, so it must stay even if package.json says "sideEffects":
    // false.
    if (shared.format == Format.SCRIPT
        && target instanceof Target.Local local
        && local.effectFree()) {
      target = new Target.Local(local.file());
    }
    draft.point(edge, target, shared);
  }

  private void number() {
    new DepthFirst() {
      @Override
      protected @Nullable Vertex follow(Edge edge) {
        Edge before = draft.current(edge);
        Target shared = locator.shared(before);
        if (shared != before.target) {
          draft.point(edge, shared, before.to);
          reach(edge);
        }
        Vertex chosen = draft.current(edge).to;
        if (chosen != null
            && chosen.format != Format.ASSET
            && chosen.format != Format.TEXT
            && chosen.amd == null) {
          settle(edge, chosen);
        }
        return draft.current(edge).to;
      }

      @Override
      protected void enter(Edge edge, Vertex vertex) {
        draft.files.put(vertex, ((Target.Local) draft.current(edge).target).file());
      }

      @Override
      protected void leave(Vertex vertex) {
        draft.all.add(vertex);
      }
    }.walk(draft.entries);
  }
}
