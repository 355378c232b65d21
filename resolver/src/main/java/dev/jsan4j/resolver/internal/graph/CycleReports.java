package dev.jsan4j.resolver.internal.graph;

import dev.jsan4j.resolver.CyclePolicy;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.model.CycleGroup;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.Verdict;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.trace.VerdictCache;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** Reports each knot of a graph once, with its verdict. */
public final class CycleReports {
  private static final int EDGES_SHOWN = 20;

  private CycleReports() {}

  static void report(Graph graph) {
    CyclePolicy policy = graph.workspace.settings.cycles();
    if (policy == CyclePolicy.IGNORE || graph.knots.isEmpty()) {
      return;
    }
    Set<Path> reported = new HashSet<>();
    for (Diagnostic diagnostic : graph.diagnostics) {
      if (diagnostic.code().equals(Code.CYCLE.id())) {
        reported.add(diagnostic.file());
      }
    }
    List<CycleGroup> knots = new ArrayList<>();
    for (CycleGroup knot : graph.knots) {
      if (isNews(knot, reported)) {
        knots.add(knot);
      }
    }
    graph.verdicts.addAll(VerdictCache.of(graph, knots));
    for (Verdict verdict : graph.verdicts) {
      graph.diagnostics.add(
          describe(
              verdict,
              policy == CyclePolicy.ERROR
                  ? Diagnostic.Severity.ERROR
                  : verdict.kind() == Verdict.Kind.SAFE
                      ? Diagnostic.Severity.NOTE
                      : Diagnostic.Severity.WARNING));
    }
  }

  /**
   * A package's own cycles are not its user's to mend, and a dialect that cannot load a cycle has
   * said so.
   */
  private static boolean isNews(CycleGroup knot, Set<Path> reported) {
    boolean own = false;
    for (Vertex member : knot.members()) {
      if (reported.contains(member.file.shown())) {
        return false;
      }
      own |= !member.file.isVendored();
    }
    return own;
  }

  public static Diagnostic describe(Verdict verdict, Diagnostic.Severity severity) {
    List<String> hint = new ArrayList<>(verdict.details());
    hint.add(edges(verdict.knot()));
    return new Problem(
            severity,
            verdict.kind() == Verdict.Kind.HARMFUL ? Code.HARMFUL_CYCLE : Code.CYCLE,
            verdict.place(),
            summary(verdict),
            String.join("\n", hint))
        .in(verdict.file().file.shown());
  }

  /** The cycle and its verdict, on one line. */
  public static String summary(Verdict verdict) {
    String outcome =
        switch (verdict.kind()) {
          case SAFE -> ", which is safe: ";
          case HARMFUL -> ", which is harmful: ";
          case UNKNOWN -> ", which cannot be judged: ";
        };
    return headline(verdict.knot()) + outcome + verdict.reason();
  }

  public static String headline(CycleGroup knot) {
    return knot.members().size() == 1
        ? "this file depends on itself"
        : "a cycle of " + knot.members().size() + " files";
  }

  /** A line for each edge, as far as a reader can take in. */
  public static String edges(CycleGroup knot) {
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
