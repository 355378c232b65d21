package dev.jsan4j.resolver.internal.graph;

import dev.jsan4j.resolver.CyclePolicy;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.model.CycleGroup;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.Verdict;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.trace.VerdictCache;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reports each cycle group of a graph once, with its verdict. */
public final class CycleReports {

  private CycleReports() {}

  /** Adds a diagnostic for each cycle that is to be reported, and returns their verdicts. */
  static List<Verdict> report(Workspace workspace, Graph graph, List<Diagnostic> diagnostics) {
    CyclePolicy policy = graph.settings.cycles();
    if (policy == CyclePolicy.IGNORE || graph.cycles.isEmpty()) {
      return List.of();
    }
    Set<Path> reported = new HashSet<>();
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.code().equals(Code.CYCLE.id())) {
        reported.add(diagnostic.file());
      }
    }
    List<CycleGroup> groups = new ArrayList<>();
    for (CycleGroup group : graph.cycles) {
      if (isReportable(group, reported)) {
        groups.add(group);
      }
    }
    List<Verdict> verdicts = VerdictCache.of(workspace, graph, groups);
    for (Verdict verdict : verdicts) {
      diagnostics.add(
          describe(
              verdict,
              policy == CyclePolicy.ERROR
                  ? Diagnostic.Severity.ERROR
                  : verdict.kind() == Verdict.Kind.SAFE
                      ? Diagnostic.Severity.NOTE
                      : Diagnostic.Severity.WARNING));
    }
    return verdicts;
  }

  /**
   * False for a cycle wholly within installed packages, which the user cannot change, and for one
   * that a dialect has reported.
   */
  private static boolean isReportable(CycleGroup group, Set<Path> reported) {
    boolean own = false;
    for (Vertex member : group.members()) {
      if (reported.contains(member.file.shown())) {
        return false;
      }
      own |= !member.file.isVendored();
    }
    return own;
  }

  public static Diagnostic describe(Verdict verdict, Diagnostic.Severity severity) {
    List<String> hint = new ArrayList<>(verdict.details());
    hint.add(verdict.group().edgeLines());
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
    return verdict.group().headline() + outcome + verdict.reason();
  }
}
