package dev.jsan4j.resolver.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.Diagnostic.Severity;
import dev.jsan4j.resolver.internal.base.Limits;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.dialect.AmdConfig;
import dev.jsan4j.resolver.internal.dialect.AmdDialect;
import dev.jsan4j.resolver.internal.locate.AmdLocator;
import dev.jsan4j.resolver.internal.model.AmdFile;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.ScannedFile;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Follows the AMD requests of one page, in the order in which its loader would meet them. The walk
 * is sequential, since a module may hold the config for the ids that are asked for after it. Run it
 * on a {@link Workers} thread.
 */
final class AmdWalk {
  private static final String TEXT = "text";

  /** A request that waits to be located, with the id that its dots and {@code map} start from. */
  private record Pending(Edge edge, String asker, SourceFile source, SourcePosition place) {}

  private final GraphBuilder builder;
  private final GraphDraft draft;
  private final Workspace workspace;
  private final AmdLocator locator;
  private final Collection<Diagnostic> diagnostics;

  /** The scripts that run at their places, which the loader must not run again. */
  private final Map<Path, Vertex> scripts = new HashMap<>();

  private final Map<List<Object>, Vertex> vertices = new HashMap<>();
  private final Map<Path, Vertex> byPath = new LinkedHashMap<>();
  private final Map<String, Vertex> named = new HashMap<>();
  private final Deque<Pending> now = new ArrayDeque<>();
  private final Deque<Pending> onDemand = new ArrayDeque<>();
  private final Map<Pending, String> missing = new LinkedHashMap<>();

  /** The edges of other dialects that the AMD files have, for the builder to follow. */
  final List<Edge> foreign = new ArrayList<>();

  AmdWalk(GraphBuilder builder, SourceFile main, Collection<Diagnostic> diagnostics) {
    this.builder = builder;
    this.diagnostics = diagnostics;
    draft = builder.draft;
    workspace = builder.workspace;
    locator = new AmdLocator(workspace.roots, builder.snapshot, main);
  }

  /** Notes a classic script that the page runs at its place. */
  void knows(Vertex script) {
    locator.config.add(script.file, script.scanned.scan);
    scripts.put(script.file.path(), script);
    script.scanned.scan.values(AmdDialect.DEFINES).forEach(id -> named.put(id, script));
  }

  /** Follows the requests of a classic script. Another page may have followed them already. */
  void follow(Vertex script) {
    List<Edge> edges = requireNonNull(draft.amdCallers.get(script));
    if (edges.stream().noneMatch(edge -> edge.request.kind() == Request.Kind.AMD)) {
      for (Request request : script.scanned.scan.requests) {
        if (request.kind() == Request.Kind.AMD) {
          addEdges(script, request, edges);
        }
      }
    }
    queue(script, "");
    drain();
  }

  /** The vertex of a module that the page names as it would a script. */
  Vertex start(SourceFile file) {
    Vertex vertex = byPath.get(file.path());
    if (vertex == null) {
      vertex = module(file, locator.idOf(file));
      drain();
    }
    return vertex;
  }

  /** The vertex that the loader would run for a file, if any id has led to it. */
  @Nullable Vertex reached(SourceFile file) {
    return byPath.get(file.path());
  }

  /** An id that has no file is no fault if any file defines it by name. */
  void finish() {
    while (!missing.isEmpty()) {
      Pending pending = missing.keySet().iterator().next();
      String id = requireNonNull(missing.remove(pending));
      Vertex definer = named.get(id);
      if (definer != null && definer.amd == null && !needsLoader(definer)) {
        // A UMD file such as jQuery may have found no loader at its place on the page.
        script(pending, id, new Target.Local(definer.file));
        drain();
      } else if (definer != null) {
        link(pending.edge(), definer);
      } else {
        Target.Missing why = (Target.Missing) draft.current(pending.edge()).target;
        report(pending, Severity.ERROR, why.code(), why.message(), why.hint());
        draft.dropped.add(pending.edge());
      }
    }
  }

  /** RequireJS loads a plugin before its resource, so a {@code text!} id asks for both. */
  private static void addEdges(Vertex from, Request request, List<Edge> edges) {
    int mark = request.target().indexOf('!');
    if (mark > 0) {
      String plugin = request.target().substring(0, mark + 1);
      edges.add(
          new Edge(
              from,
              new Request(
                  request.kind(), plugin, request.place(), request.dialect(), request.detail())));
    }
    if (mark != request.target().length() - 1) {
      edges.add(new Edge(from, request));
    }
  }

  private void queue(Vertex vertex, String id) {
    for (Edge edge : vertex.edges) {
      if (edge.request.kind() == Request.Kind.AMD && !edge.request.detail().isEmpty()) {
        String asker = AmdDialect.askerOf(edge.request);
        asker = AmdDialect.isGlobal(edge.request) ? "" : asker.isEmpty() ? id : asker;
        (edge.request.isOnDemand() ? onDemand : now)
            .add(new Pending(edge, asker, vertex.file, edge.request.place()));
      }
    }
  }

  private void drain() {
    while (!(now.isEmpty() && onDemand.isEmpty()) && vertices.size() <= Limits.FILES) {
      Pending pending = now.isEmpty() ? onDemand.remove() : now.remove();
      Edge before = draft.current(pending.edge());
      locate(pending);
      Edge after = draft.current(pending.edge());
      if (before.to != null && after.to != null) {
        keepFirst(pending, before, after.to);
      }
    }
  }

  /** A classic script has one vertex for all pages, so its ids must mean the same on each. */
  private void keepFirst(Pending pending, Edge first, Vertex second) {
    draft.point(pending.edge(), first.target, first.to);
    if (!requireNonNull(first.to).file.path().equals(second.file.path())) {
      report(
          pending,
          Severity.ERROR,
          Code.WRONG_MODULE,
          "this id is " + first.to + " for one entry, and " + second + " for another",
          "bake the entries apart, or move the call into a module that each requires");
    }
  }

  private void locate(Pending pending) {
    String written = pending.edge().request.target();
    int mark = written.indexOf('!');
    String id = mark < 0 ? locator.config.normalize(written, pending.asker()) : written;
    mark = id.indexOf('!');
    if (mark >= 0) {
      resource(
          pending,
          locator.config.normalize(id.substring(0, mark), pending.asker()),
          id.substring(mark + 1));
      return;
    }
    Edge edge = pending.edge();
    String global = workspace.settings.externals().get(id);
    Vertex definer = named.get(id);
    if (global != null) {
      draft.point(edge, new Target.Provided(id, new Target.Global(global)), null);
    } else if (definer != null && (definer == edge.from || needsLoader(definer))) {
      link(edge, definer);
    } else if (locator.script(id) instanceof Target.Local local) {
      script(pending, id, local);
    } else {
      absent(pending, id, locator.script(id));
    }
  }

  private static boolean needsLoader(Vertex file) {
    return file.amd == null && file.scanned.scan.fact(AmdDialect.NEEDS_LOADER) != null;
  }

  private void link(Edge edge, Vertex definer) {
    if (definer == edge.from || definer.amd == null) {
      draft.point(edge, new Target.Nothing(), null);
      draft.dropped.add(edge);
    } else {
      draft.point(edge, new Target.Local(definer.file), definer);
    }
  }

  private void script(Pending pending, String id, Target.Local local) {
    Vertex classic = scripts.get(local.file().path());
    if (classic != null && classic.scanned.scan.fact(AmdDialect.DEFINES) == null) {
      draft.point(pending.edge(), new Target.Provided(id, null), null);
      return;
    }
    if (workspace.loader.load(local.file().path()).scanned().scan.module) {
      report(
          pending,
          Severity.ERROR,
          Code.MODULE_FROM_SCRIPT,
          local.file().shown() + " is an ES module, which an AMD loader cannot load",
          "use import()");
      return;
    }
    if (classic != null && !needsLoader(classic)) {
      report(
          pending,
          Severity.WARNING,
          Code.RUNS_TWICE,
          classic + " is also a classic script of this page, so it runs twice",
          "load it in one way only, or name its global with --external " + id + "=NAME");
    }
    draft.point(pending.edge(), local, module(local.file(), id));
  }

  private void absent(Pending pending, String id, Target target) {
    if (target instanceof Target.Missing why) {
      String message = "no AMD module named " + Diagnostics.brief(id) + ": " + why.message();
      draft.point(pending.edge(), new Target.Missing(why.code(), message, why.hint()), null);
      missing.put(pending, id);
    } else if (target instanceof Target.Remote remote) {
      report(
          pending,
          Severity.WARNING,
          Code.REMOTE_URL,
          Diagnostics.brief(remote.url()) + " is not included",
          "the loader fetches it when it is required");
    }
  }

  private void resource(Pending pending, String plugin, String name) {
    Edge edge = pending.edge();
    Target script = locator.script(plugin);
    boolean isText =
        ("/" + plugin).endsWith("/" + TEXT)
            || (script instanceof Target.Local local && local.file().baseName().equals(TEXT));
    if (name.isEmpty() && isText && script instanceof Target.Local local) {
      draft.point(edge, local, module(local.file(), plugin));
      return;
    }
    String path = locator.config.normalize(name, pending.asker());
    String id = plugin + "!" + path;
    Vertex definer = named.get(id);
    if (definer != null) {
      link(edge, definer);
    } else if (name.isEmpty()) {
      boolean hasResource =
          requireNonNull(edge.from).scanned.scan.requests.stream()
              .noneMatch(request -> request.target().equals(edge.request.target()));
      if (!hasResource) {
        leaveToLoader(pending, plugin);
      }
      draft.dropped.add(edge);
    } else if (!isText || name.contains("!")) {
      leaveToLoader(pending, plugin);
    } else if (locator.resource(path) instanceof Target.Local local) {
      ScannedFile text = workspace.loader.loadText(local.file().path());
      Vertex vertex =
          vertices.computeIfAbsent(
              List.of(id),
              key -> vertex(text, local.file(), new AmdFile(List.of(id), true), List.of()));
      draft.point(edge, local, vertex);
    } else {
      absent(pending, id, locator.resource(path));
    }
  }

  private void leaveToLoader(Pending pending, String plugin) {
    report(
        pending,
        Severity.WARNING,
        Code.AMD_PLUGIN,
        Diagnostics.brief(pending.edge().request.target())
            + " is not included, since only the plugin "
            + Diagnostics.brief(plugin)
            + " can load it",
        "the page needs RequireJS, with a baseUrl at which it finds the plugin and its files");
  }

  /** A file whose modules all have names is one vertex, whichever of them is asked for. */
  private Vertex module(SourceFile file, String id) {
    ScannedFile scanned = workspace.loader.load(file.path()).scanned();
    List<String> defined = scanned.scan.values(AmdDialect.DEFINES);
    List<String> ids =
        defined.contains(id) && !defined.contains("")
            ? defined.stream().distinct().toList()
            : List.of(id);
    Vertex known = vertices.get(List.of(file.path(), ids));
    if (known != null) {
      return known;
    }
    List<Edge> edges = new ArrayList<>();
    Vertex vertex = vertex(scanned, file, new AmdFile(ids, false), edges);
    vertices.put(List.of(file.path(), ids), vertex);
    byPath.putIfAbsent(file.path(), vertex);
    defined.forEach(name -> named.putIfAbsent(name, vertex));
    locator.config.add(file, scanned.scan);
    for (String each : ids) {
      for (AmdConfig.Setting needed : locator.config.shimmed(each)) {
        // The request stands in the config, so its place would be wrong for this file.
        Request request =
            new Request(Request.Kind.AMD, needed.text(), SourcePosition.NONE, AmdDialect.NAME, "");
        Edge edge = new Edge(vertex, request);
        edges.add(edge);
        now.add(new Pending(edge, each, needed.file(), needed.place()));
      }
    }
    for (Request request : scanned.scan.requests) {
      if (request.kind() == Request.Kind.AMD) {
        addEdges(vertex, request, edges);
      } else if (Formats.follows(Format.SCRIPT, file, request)) {
        int first = edges.size();
        builder.expand(vertex, request, edges);
        foreign.addAll(edges.subList(first, edges.size()));
      }
    }
    queue(vertex, id);
    return vertex;
  }

  private static Vertex vertex(
      ScannedFile scanned, SourceFile file, AmdFile amd, List<Edge> edges) {
    return new Vertex(scanned, Format.SCRIPT, file, "", false, edges, "", -1, amd, false);
  }

  private void report(Pending pending, Severity severity, Code code, String message, String hint) {
    diagnostics.add(
        new Problem(severity, code, pending.place(), message, hint).in(pending.source().shown()));
  }

  boolean isTooLarge() {
    return vertices.size() > Limits.FILES;
  }
}
