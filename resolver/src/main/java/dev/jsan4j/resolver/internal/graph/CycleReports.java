package dev.jsan4j.resolver.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.CyclePolicy;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.report.Code;
import dev.jsan4j.resolver.internal.report.Diagnostics;
import dev.jsan4j.resolver.internal.report.Problem;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.StringJoiner;

/** Reports each knot of a graph once. */
public final class CycleReports {
  private static final int EDGES_SHOWN = 20;

  private CycleReports() {}

  static void report(Graph graph) {
    CyclePolicy policy = graph.workspace.settings.cycles();
    if (policy == CyclePolicy.IGNORE) {
      return;
    }
    Set<Path> reported = new HashSet<>();
    for (Diagnostic diagnostic : graph.diagnostics) {
      if (diagnostic.code().equals(Code.CYCLE.id())) {
        reported.add(diagnostic.file());
      }
    }
    for (Knot knot : graph.knots) {
      // A dialect that cannot load a cycle has said so.
      if (!reported.isEmpty()
          && knot.members().stream().anyMatch(member -> reported.contains(member.file.shown()))) {
        continue;
      }
      // A package's own cycles are not its user's to mend.
      if (knot.members().stream().allMatch(member -> member.file.isVendored())) {
        continue;
      }
      Edge first = knot.edges().get(0);
      Diagnostic.Severity severity =
          policy == CyclePolicy.ERROR ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING;
      graph.diagnostics.add(
          new Problem(severity, Code.CYCLE, first.request.place(), headline(knot), edges(knot))
              .in(requireNonNull(first.from).file.shown()));
    }
  }

  public static String headline(Knot knot) {
    return knot.members().size() == 1
        ? "this file depends on itself"
        : "a cycle of " + knot.members().size() + " files";
  }

  /** A line for each edge, as far as a reader can take in. */
  public static String edges(Knot knot) {
    StringJoiner lines = new StringJoiner("\n");
    for (Edge edge : knot.edges().subList(0, Math.min(EDGES_SHOWN, knot.edges().size()))) {
      lines.add(edge.where() + " asks for " + Diagnostics.brief(edge.request.target()));
    }
    if (knot.edges().size() > EDGES_SHOWN) {
      lines.add("and " + (knot.edges().size() - EDGES_SHOWN) + " more edges");
    }
    return lines.toString();
  }
}
