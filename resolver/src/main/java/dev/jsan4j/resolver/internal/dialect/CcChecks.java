package dev.jsan4j.resolver.internal.dialect;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.model.CycleGroup;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Fact;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/**
 * Checks cc.loader's rules across files: each file defines the module that its path names, and no
 * module waits for itself.
 */
final class CcChecks {
  private static final int STEPS_SHOWN = 20;

  /** A dependency of {@code module} on the module that is the fact's value. */
  private record Need(String module, Vertex file, Fact fact) {}

  private CcChecks() {}

  /**
   * The edges that found no file, but that are optional or name a module that another file defines.
   */
  static List<Edge> excuse(Graph graph) {
    List<Edge> missing = Dialects.missing(graph, CcDialect.NAME);
    if (!missing.isEmpty()) {
      Set<String> defined = needs(graph).keySet();
      missing.removeIf(
          edge ->
              !edge.request.detail().equals(CcDialect.OPTIONAL)
                  && !defined.contains(edge.request.target()));
    }
    return missing;
  }

  static List<Diagnostic> check(Graph graph) {
    List<Diagnostic> diagnostics = new ArrayList<>(0);

    Map<String, List<Need>> needs = needs(graph);
    if (needs.isEmpty()) {
      return diagnostics;
    }
    Set<Vertex> reported = new HashSet<>();
    for (Vertex vertex : graph.all) {
      for (Edge edge : vertex.edges) {
        Vertex to = edge.to;
        if (to != null && isOurs(edge) && !defines(to, edge.request.target()) && reported.add(to)) {
          diagnostics.add(wrongModule(to, edge.request.target(), edge.where() + " asks for it"));
        }
      }
    }
    Set<Vertex> byPath = new HashSet<>();
    for (Edge entry : graph.entries) {
      if (entry.request.kind() == Request.Kind.PATH && entry.to != null) {
        byPath.add(entry.to);
      }
    }
    for (Vertex vertex : graph.all) {
      if (vertex.scanned.scan.fact(CcDialect.MODULE) != null
          && !definesItsOwn(vertex, byPath.contains(vertex))
          && reported.add(vertex)) {
        diagnostics.add(
            wrongModule(
                vertex,
                vertex.file.module(),
                "a cc.loader file defines the module that its path names"));
      }
    }
    cycles(needs, graph, diagnostics);
    return diagnostics;
  }

  private static boolean isOurs(Edge edge) {
    return edge.request.dialect().equals(CcDialect.NAME);
  }

  private static boolean defines(Vertex vertex, String module) {
    List<String> names = vertex.scanned.scan.values(CcDialect.MODULE);
    return vertex.scanned.scan.broken || names.contains(module) || names.contains("");
  }

  /**
   * Whether a file defines the module that its path names. An entry given by path may lie in a root
   * that is not configured, so any module name that matches the end of its path will do.
   */
  private static boolean definesItsOwn(Vertex vertex, boolean byPath) {
    SourceFile file = vertex.file;
    if (defines(vertex, file.module().replace('/', '.'))) {
      return true;
    }
    return (byPath || file.root() == null)
        && vertex.scanned.scan.values(CcDialect.MODULE).stream()
            .anyMatch(module -> CcDialect.rootOf(file.path(), module) != null);
  }

  private static Diagnostic wrongModule(Vertex vertex, String wanted, String hint) {
    Fact first = vertex.scanned.scan.fact(CcDialect.MODULE);
    String found =
        first == null
            ? "has no cc.module"
            : "defines "
                + Diagnostics.brief(
                    String.join(", ", vertex.scanned.scan.values(CcDialect.MODULE)));
    return Problem.error(
            Code.WRONG_MODULE,
            first == null ? SourcePosition.NONE : first.place(),
            "this file must define the module " + Diagnostics.brief(wanted) + ", but " + found,
            hint)
        .in(vertex.file.shown());
  }

  /** What each module of the graph waits for. */
  private static Map<String, List<Need>> needs(Graph graph) {
    Map<String, List<Need>> needs = new LinkedHashMap<>();
    for (int i = graph.all.size() - 1; i >= 0; i--) {
      Vertex vertex = graph.all.get(i);
      String module = "";
      for (Fact fact : vertex.scanned.scan.facts) {
        if (fact.key().equals(CcDialect.MODULE)) {
          module = fact.value();
          needs.putIfAbsent(module, new ArrayList<>());
        } else if (fact.key().equals(CcDialect.NEED)) {
          requireNonNull(needs.get(module)).add(new Need(module, vertex, fact));
        }
      }
    }
    return needs;
  }

  /**
   * Reports cycles of modules, at most one for each cycle group or file outside any. A file can
   * hold several modules, so files may form a cycle where their modules do not, and the other way
   * round.
   */
  private static void cycles(
      Map<String, List<Need>> needs, Graph graph, List<Diagnostic> diagnostics) {
    Map<Vertex, Vertex> leaders = new HashMap<>();
    for (CycleGroup group : graph.cycles) {
      group.members().forEach(member -> leaders.put(member, group.members().get(0)));
    }
    Set<Vertex> reported = new HashSet<>();
    Set<String> seen = new HashSet<>();
    Map<String, Integer> open = new HashMap<>();
    List<Need> path = new ArrayList<>();
    Deque<Iterator<Need>> stack = new ArrayDeque<>();
    for (Map.Entry<String, List<Need>> start : needs.entrySet()) {
      if (!seen.add(start.getKey())) {
        continue;
      }
      open.put(start.getKey(), 0);
      stack.push(start.getValue().iterator());
      while (!stack.isEmpty()) {
        if (!stack.getFirst().hasNext()) {
          stack.pop();
          open.remove(
              path.isEmpty() ? start.getKey() : path.remove(path.size() - 1).fact().value());
          continue;
        }
        Need need = stack.getFirst().next();
        String next = need.fact().value();
        Integer depth = open.get(next);
        if (depth != null && reported.add(leaders.getOrDefault(need.file(), need.file()))) {
          List<Need> cycle = new ArrayList<>(path.subList(depth, path.size()));
          cycle.add(need);
          diagnostics.add(report(cycle));
        } else if (seen.add(next)) {
          path.add(need);
          open.put(next, path.size());
          stack.push(needs.getOrDefault(next, List.of()).iterator());
        }
      }
    }
  }

  private static Diagnostic report(List<Need> cycle) {
    StringJoiner lines = new StringJoiner("\n");
    for (Need need : cycle.subList(0, Math.min(STEPS_SHOWN, cycle.size()))) {
      lines.add(
          need.file()
              + ":"
              + need.fact().place().line()
              + ": "
              + Diagnostics.brief(need.module())
              + " requires "
              + Diagnostics.brief(need.fact().value()));
    }
    if (cycle.size() > STEPS_SHOWN) {
      lines.add("and " + (cycle.size() - STEPS_SHOWN) + " more edges");
    }
    Need first = cycle.get(0);
    return Problem.error(
            Code.CYCLE,
            first.fact().place(),
            "a cycle of cc.loader modules, which never finishes loading",
            lines.toString())
        .in(first.file().file.shown());
  }
}
