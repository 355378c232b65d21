package dev.jsan4j.resolver.internal.model;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.cache.TrackedPath;
import dev.jsan4j.resolver.internal.graph.LateScripts;
import dev.jsan4j.resolver.internal.scan.Workspace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The files that some entries reach, as they were at one time. Nothing changes it once it is built.
 */
public final class Graph {
  public final Workspace workspace;

  /** An edge for each entry, as given. */
  public final List<Edge> entries = new ArrayList<>();

  /** Every file, those behind an {@code import()} too, each after what it reaches. */
  public final List<Vertex> all = new ArrayList<>();

  /** The files that a page loads at once, in that order. */
  public final List<Vertex> order = new ArrayList<>();

  /** An edge for each of {@link #order}, and one for each absolute URL in its place among them. */
  public final List<Edge> steps = new ArrayList<>();

  /** The classic scripts that run among the modules once the graph is {@link #asOnePage}. */
  public final Map<Vertex, LateScript> late = new LinkedHashMap<>();

  public final List<CycleGroup> knots = new ArrayList<>(0);

  /** One for each knot that {@link CycleReports} reports. */
  public final List<Verdict> verdicts = new ArrayList<>(0);

  public final List<Diagnostic> diagnostics = new ArrayList<>(0);

  /** Every file and folder that the graph rests on. */
  public final List<TrackedPath> witnesses = new ArrayList<>();

  public Graph(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Works out {@link #steps} and {@link #order}, once all files are known. */
  public void sort() {
    steps.clear();
    steps.addAll(stepsOf(entries, late.keySet()));
    order.clear();
    order.addAll(filesOf(steps));
  }

  /** Takes all the entries as one page's, and moves its late scripts to their places. */
  public Graph asOnePage() {
    late.putAll(lateScriptsOf(entries, diagnostics));
    if (!late.isEmpty()) {
      sort();
    }
    return this;
  }

  /**
   * The late scripts of a page that has these of the entries, in order.
   *
   * @param warnings gets one for each script that should be late and cannot be
   */
  public Map<Vertex, LateScript> lateScriptsOf(List<Edge> page, List<Diagnostic> warnings) {
    for (Vertex vertex : all) {
      if (vertex.format != Format.SCRIPT) {
        return LateScripts.of(workspace, page, warnings);
      }
    }
    return Map.of();
  }

  /** Whether building it again would give the same. */
  public boolean isCurrent() {
    for (int i = 0; i < witnesses.size(); i++) {
      if (!witnesses.get(i).holds()) {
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
    int eager = walk(starts, written);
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
    scripts.addAll(modules);
    return scripts;
  }

  /**
   * The steps as they are written, whatever their formats; then those behind an {@code import()}.
   */
  public static List<Edge> writtenOrder(List<Edge> starts) {
    List<Edge> written = new ArrayList<>();
    walk(starts, written);
    return written;
  }

  /** Fills a list with the {@link #writtenOrder}, and tells how many of its steps load at once. */
  private static int walk(List<Edge> starts, List<Edge> written) {
    List<Edge> lazy = new ArrayList<>();
    Deque<Edge> open = new ArrayDeque<>();
    Set<String> urls = new HashSet<>();
    DepthFirst search =
        new DepthFirst() {
          @Override
          protected @Nullable Vertex follow(Edge edge) {
            if (edge.target instanceof Target.Remote remote
                && edge.request.kind() != Request.Kind.DYNAMIC_IMPORT
                && urls.add(edge.request.wantsScript() + remote.url())) {
              written.add(edge);
            }
            return super.follow(edge);
          }

          @Override
          protected void enter(Edge edge, Vertex vertex) {
            open.push(edge);
          }

          @Override
          protected void leave(Vertex vertex) {
            written.add(open.pop());
            for (Edge edge : vertex.edges) {
              if (edge.to != edge.needed()) {
                lazy.add(edge.asEntry());
              }
            }
          }
        };
    search.walk(starts);
    int eager = written.size();
    for (int i = 0; i < lazy.size(); i++) {
      search.walk(List.of(lazy.get(i)));
    }
    return eager;
  }
}
