package dev.jsan4j.resolver.internal.tags;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.dialect.Dialects;
import dev.jsan4j.resolver.internal.model.CycleGroup;
import dev.jsan4j.resolver.internal.model.DepthFirst;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.LateScript;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Vertex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Lists the files for which an unbundled page needs tags, in order. A browser follows imports
 * itself, so these are the modules that no import leads to: entries, modules that are requested as
 * if they were scripts, and those in a Joose {@code require} list.
 *
 * <p>A browser cannot run a classic script in the middle of a module's imports. So each {@link
 * LateScript} is listed too, after the imports that stand before it. Those have run by the time
 * their importer starts, and do not run again.
 */
final class StartOrder extends DepthFirst {
  private final Graph graph;
  private final List<Edge> starts = new ArrayList<>();

  /** The fully visited imports of the files still being visited, which no tag has started yet. */
  private final List<Edge> finished = new ArrayList<>();

  /** For each open file, how many of {@link #finished} came before it. */
  private final Deque<Integer> marks = new ArrayDeque<>();

  private final Set<Vertex> open = new HashSet<>();
  private final Set<Vertex> listed = new HashSet<>();
  private final Map<Vertex, CycleGroup> cycleGroups = new HashMap<>();
  private int started;

  private StartOrder(Graph graph) {
    this.graph = graph;
    for (CycleGroup group : graph.late.isEmpty() ? List.<CycleGroup>of() : graph.cycles) {
      group.members().forEach(member -> cycleGroups.put(member, group));
    }
  }

  /**
   * The edges to the modules and late scripts that have to be started for these.
   *
   * @throws JsanException if a late script needs a module that cannot be started before it
   */
  static List<Edge> of(Graph graph, List<Edge> roots) {
    StartOrder order = new StartOrder(graph);
    order.walk(roots);
    return order.starts;
  }

  @Override
  protected void enter(Edge edge, Vertex vertex) {
    open.add(vertex);
    marks.push(finished.size());
  }

  @Override
  protected void leave(Vertex vertex) {
    open.remove(vertex);
    int mark = Math.max(marks.pop(), started);
    if (vertex.format != Format.SCRIPT && !importsOpenFile(vertex)) {
      // Starting this file will run its imports.
      finished.subList(mark, finished.size()).clear();
    }
  }

  @Override
  protected void returned(Edge edge, Vertex vertex) {
    LateScript late = graph.late.get(vertex);
    if (late != null) {
      if (!open.contains(vertex) && listed.add(vertex)) {
        requireStartable(late.after(), edge);
        starts.addAll(finished.subList(started, finished.size()));
        started = finished.size();
        starts.add(edge);
      }
    } else if (!vertex.format.isModular()) {
      return;
    } else if (edge.request.wantsScript() || Dialects.isPreloaded(edge.request)) {
      starts.add(edge);
    } else if (edge.request.kind() == Request.Kind.IMPORT
        && vertex.format != Format.JSON
        && !importsOpenFile(vertex)) {
      finished.add(edge);
    }
  }

  /** Whether starting a file would run, through a cycle, one whose imports are not yet done. */
  private boolean importsOpenFile(Vertex vertex) {
    CycleGroup group = cycleGroups.get(vertex);
    return open.contains(vertex)
        || (group != null && group.members().stream().anyMatch(open::contains));
  }

  private void requireStartable(Vertex setter, Edge edge) {
    if (setter.format != Format.SCRIPT && !open.contains(setter) && importsOpenFile(setter)) {
      throw Problem.error(
              Code.NEEDS_BUNDLE,
              edge.request.place(),
              "unbundled, "
                  + edge.to
                  + " cannot run after "
                  + setter
                  + ", which is in a cycle with a file that imports it",
              "set the global in a module outside the cycle, or bake the page")
          .failureIn(requireNonNull(edge.from).file.shown());
    }
  }
}
