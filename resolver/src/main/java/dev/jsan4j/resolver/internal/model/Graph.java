package dev.jsan4j.resolver.internal.model;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.cache.TrackedPath;
import dev.jsan4j.resolver.internal.options.Settings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The dependency graph of some entries, as their files were at one time. Immutable. */
public final class Graph {
  public final Settings settings;

  /** An edge for each entry, as given. */
  public final List<Edge> entries;

  /** Every file, those behind an {@code import()} too, each after what it reaches. */
  public final List<Vertex> all;

  /** The scripts and modules that a page loads at once, in that order. */
  public final List<Vertex> order;

  /** The first edge to each file of {@link #order} and to each absolute URL, in load order. */
  public final List<Edge> steps;

  /**
   * The classic scripts that run among the modules and not before them. It is empty unless the
   * graph is that of one page.
   */
  public final Map<Vertex, LateScript> late;

  public final List<CycleGroup> cycles;

  /** The verdict on each cycle group that is reported. */
  public final List<Verdict> verdicts;

  public final List<Diagnostic> diagnostics;

  /** Every file and folder that was read to build the graph. */
  public final List<TrackedPath> trackedPaths;

  /** A graph of these files, with no diagnostics yet. */
  public Graph(Settings settings, List<Edge> entries, List<Vertex> all) {
    this.settings = settings;
    this.entries = List.copyOf(entries);
    this.all = List.copyOf(all);
    steps = List.copyOf(stepsOf(entries));
    order = List.copyOf(filesOf(steps));
    cycles = CycleGroup.find(entries, all);
    late = Map.of();
    verdicts = List.of();
    diagnostics = List.of();
    trackedPaths = List.of();
  }

  private Graph(
      Graph base,
      Map<Vertex, LateScript> late,
      List<Verdict> verdicts,
      List<Diagnostic> diagnostics,
      List<TrackedPath> trackedPaths) {
    settings = base.settings;
    entries = base.entries;
    all = base.all;
    cycles = base.cycles;
    steps = late.isEmpty() ? base.steps : List.copyOf(stepsOf(entries, late.keySet()));
    order = late.isEmpty() ? base.order : List.copyOf(filesOf(steps));
    this.late = Collections.unmodifiableMap(new LinkedHashMap<>(late));
    this.verdicts = List.copyOf(verdicts);
    this.diagnostics = List.copyOf(diagnostics);
    this.trackedPaths = List.copyOf(trackedPaths);
  }

  /** A copy with the results of checking it, and the paths that were read for it. */
  public Graph checked(
      List<Verdict> cycleVerdicts, List<Diagnostic> found, List<TrackedPath> read) {
    return new Graph(this, late, cycleVerdicts, found, read);
  }

  /** A copy in which these scripts run among the modules, and whose diagnostics are these. */
  public Graph withLateScripts(Map<Vertex, LateScript> scripts, List<Diagnostic> found) {
    return new Graph(this, scripts, verdicts, found, trackedPaths);
  }

  /** Whether nothing that was read for it has changed on disk. */
  public boolean isCurrent() {
    for (int i = 0; i < trackedPaths.size(); i++) {
      if (!trackedPaths.get(i).holds()) {
        return false;
      }
    }
    return true;
  }

  /**
   * The files that these edges need, in the order in which a bundle holds them: the classic
   * scripts, those that are late or that an {@code import()} leads to as well, and then the rest.
   */
  public static List<Vertex> orderOf(List<Edge> starts) {
    return filesOf(stepsOf(starts));
  }

  /** The files that these steps lead to. */
  public static List<Vertex> filesOf(List<Edge> steps) {
    List<Vertex> files = new ArrayList<>(steps.size());
    for (Edge step : steps) {
      if (step.to != null) {
        files.add(step.to);
      }
    }
    return files;
  }

  /** Like {@link #orderOf}, with the first edge to each file, and to each absolute URL too. */
  public static List<Edge> stepsOf(List<Edge> starts) {
    return stepsOf(starts, Set.of());
  }

  private static List<Edge> stepsOf(List<Edge> starts, Set<Vertex> late) {
    List<Edge> written = new ArrayList<>();
    int eager = walk(starts, written, null);
    List<Edge> scripts = new ArrayList<>();
    List<Edge> modules = new ArrayList<>();
    for (int i = 0; i < written.size(); i++) {
      Edge step = written.get(i);
      if (step.to == null
          ? step.request.wantsScript()
          : step.to.format == Format.SCRIPT && !late.contains(step.to)) {
        scripts.add(step);
      } else if (i < eager) {
        modules.add(step);
      }
    }
    PageOrder inferred = starts.isEmpty() ? null : starts.get(0).inferred;
    if (inferred != null) {
      scripts.sort(Comparator.comparingInt(inferred::rank));
    }
    scripts.addAll(modules);
    return scripts;
  }

  /**
   * The steps in the order in which the source declares them, without moving classic scripts to the
   * front. The steps behind an {@code import()} come last.
   */
  public static List<Edge> writtenOrder(List<Edge> starts) {
    List<Edge> written = new ArrayList<>();
    walk(starts, written, null);
    return written;
  }

  /**
   * Fills a list with the {@link #writtenOrder}, and tells how many of its steps load at once.
   *
   * @param styles if given, it gets the {@link #stylesOf}, and no {@code import()} is followed
   */
  private static int walk(List<Edge> starts, List<Edge> written, @Nullable Set<Vertex> styles) {
    Set<Vertex> imported = new HashSet<>();
    List<Edge> lazy = new ArrayList<>();
    Deque<Edge> open = new ArrayDeque<>();
    Set<String> urls = new HashSet<>();
    Set<Vertex> stubbed = new HashSet<>();
    DepthFirst search =
        new DepthFirst() {
          @Override
          protected @Nullable Vertex follow(Edge edge) {
            if (edge.target instanceof Target.Remote remote
                && edge.request.kind() != Request.Kind.DYNAMIC_IMPORT
                && (edge.from == null || edge.from.format.runs())
                && !edge.request.wantsUrl()
                && urls.add(edge.request.wantsScript() + remote.url())) {
              written.add(edge);
            }
            Vertex next =
                edge.from != null && stubbed.contains(edge.to) ? null : super.follow(edge);
            if (styles != null && next != null && isLink(edge) && imported.contains(next)) {
              styles.add(next);
            }
            return next;
          }

          @Override
          protected void enter(Edge edge, Vertex vertex) {
            open.push(edge);
          }

          @Override
          protected void leave(Vertex vertex) {
            Edge first = open.pop();
            if (vertex.format.runs()) {
              written.add(first);
            } else if (styles != null && vertex.format == Format.STYLESHEET) {
              (isLink(first) ? styles : imported).add(vertex);
            }
            for (Edge edge : vertex.edges) {
              if (edge.isLazy() && styles == null) {
                lazy.add(edge.asEntry());
              }
            }
          }
        };
    for (Edge start : starts) {
      addStubbed(start, stubbed);
      search.walk(List.of(start));
      stubbed.clear();
    }
    int eager = written.size();
    for (int i = 0; i < lazy.size(); i++) {
      search.walk(List.of(lazy.get(i)));
    }
    return eager;
  }

  private static boolean isLink(Edge edge) {
    return edge.request.kind() != Request.Kind.STYLE;
  }

  /** Adds the files that an entry stubs, and all that those load. */
  private static void addStubbed(Edge entry, Set<Vertex> stubbed) {
    for (Edge edge : entry.to == null ? List.<Edge>of() : entry.to.edges) {
      if (edge.request.kind() == Request.Kind.STUB) {
        new DepthFirst() {
          @Override
          protected void leave(Vertex vertex) {
            stubbed.add(vertex);
          }
        }.walk(List.of(edge.asEntry()));
      }
    }
  }

  /** The {@link #order}, and then the {@link #stylesOf} the entries. */
  public List<Vertex> orderWithStyles() {
    List<Vertex> files = new ArrayList<>(order);
    if (has(Format.STYLESHEET)) {
      files.addAll(stylesOf(entries));
    }
    return files;
  }

  /** {@link #all} without the files that only workers and other standalone files lead to. */
  public List<Vertex> withoutStandalone() {
    List<Vertex> files = new ArrayList<>();
    new DepthFirst() {
      @Override
      protected @Nullable Vertex follow(Edge edge) {
        return edge.from != null && edge.isStandalone() ? null : edge.to;
      }

      @Override
      protected void leave(Vertex vertex) {
        files.add(vertex);
      }
    }.walk(entries);
    return files;
  }

  /** A file and all that it leads to in any way, each after what it reaches. */
  public static List<Vertex> reachedFrom(Vertex start) {
    Set<Vertex> files = new LinkedHashSet<>();
    new DepthFirst() {
      @Override
      protected @Nullable Vertex follow(Edge edge) {
        return edge.to == start ? null : edge.to;
      }

      @Override
      protected void leave(Vertex vertex) {
        files.add(vertex);
      }
    }.walk(start.edges);
    files.add(start);
    return List.copyOf(files);
  }

  /** Whether any of its files has this format. */
  public boolean has(Format format) {
    for (Vertex vertex : all) {
      if (vertex.format == format) {
        return true;
      }
    }
    return false;
  }

  /**
   * The stylesheets that these edges need at once, in the order in which an unbundled page links
   * them. One that only an {@code @import} asks for is left out, since the browser fetches that.
   */
  public static List<Vertex> stylesOf(List<Edge> starts) {
    Set<Vertex> styles = new LinkedHashSet<>();
    walk(starts, new ArrayList<>(), styles);
    return List.copyOf(styles);
  }

  /**
   * For each {@code import()} of a local file that these edges reach, an edge to start a walk at.
   */
  public static List<Edge> lazyEdgesOf(List<Edge> starts) {
    List<Edge> lazy = new ArrayList<>();
    new DepthFirst() {
      @Override
      protected @Nullable Vertex follow(Edge edge) {
        if (edge.from != null && edge.isLazy()) {
          lazy.add(edge.asEntry());
          return edge.to;
        }
        return super.follow(edge);
      }
    }.walk(starts);
    return lazy;
  }
}
