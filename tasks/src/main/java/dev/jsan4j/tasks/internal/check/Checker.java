package dev.jsan4j.tasks.internal.check;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.EcmaVersion;
import dev.jsan4j.resolver.CyclePolicy;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.graph.CycleReports;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.StaleException;
import dev.jsan4j.resolver.internal.model.Verdict;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.trace.CycleAnalyzer;
import dev.jsan4j.resolver.internal.trace.Definers;
import dev.jsan4j.resolver.internal.trace.Traces;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;

/** Runs every analysis of the {@code check} command, and collects the findings. */
public final class Checker {
  private final CheckScope scope;
  private final Workspace workspace;
  private final Graph graph;
  private final Suppressions suppressions;
  private final List<Diagnostic> found = new ArrayList<>();

  /** The files of the roots that the entries do not reach. */
  private final List<Vertex> others = new ArrayList<>();

  private int suppressedCycles;

  private Checker(CheckScope scope, Suppressions suppressions) {
    this.scope = scope;
    this.suppressions = suppressions;
    workspace = scope.workspace();
    graph = scope.graph();
  }

  /** Checks some pages of a resolver, or all its scripts if there are none. */
  public static Findings check(
      Resolver resolver, List<Page> pages, Suppressions suppressions, EcmaVersion target) {
    return StaleException.retrying(
        () -> new Checker(CheckScope.of(resolver, pages), suppressions).run(target));
  }

  private Findings run(EcmaVersion target) {
    if (graph.all.isEmpty()) {
      found.addAll(graph.diagnostics);
      if (found.isEmpty()) {
        found.add(
            Problem.warning(Code.BAD_ROOT, SourcePosition.NONE, "there are no scripts to check", "")
                .in(null));
      }
      return new Findings(found, 0, 0);
    }
    if (!scope.pages().isEmpty()) {
      Set<Path> reached = CheckScope.paths(graph);
      for (Vertex vertex : CheckScope.everything(workspace).all) {
        if (vertex.file.root() != null
            && vertex.format.runs()
            && !vertex.file.isVendored()
            && reached.add(vertex.file.path())) {
          others.add(vertex);
        }
      }
    }
    List<Vertex> files = new ArrayList<>(graph.all);
    files.addAll(others);
    Traces.load(workspace, files);
    cycles();
    Definers definers = new Definers();
    definers.add(files);
    for (Vertex file : graph.all) {
      if (!file.file.isVendored()) {
        found.addAll(Suppressions.mistakes(file, workspace.loader));
      }
    }
    found.addAll(new ProposedDeclarations(scope, definers, files).warnings());
    found.addAll(DuplicateFunctions.in(scope));
    if (target != EcmaVersion.ESNEXT) {
      found.addAll(NewerSyntax.in(graph, workspace.loader, target));
    }
    // An entry that is missing would make all its files look unreached.
    if (graph.entries.stream().allMatch(entry -> entry.to != null)) {
      Set<String> imported = new WorkerImports(files).by(graph.all);
      for (Vertex file : others) {
        if (workspace.roots.isInstalled(requireNonNull(file.file.root()))
            || imported.contains(file.file.name())) {
          continue;
        }
        found.add(
            Problem.warning(Code.UNREACHABLE, SourcePosition.NONE, "no entry reaches this file", "")
                .in(file.file.shown()));
      }
    }
    workspace.cache.trim();
    return sorted(files);
  }

  /**
   * Adds the graph's own diagnostics, and gives each cycle the severity that it has in {@code
   * check}.
   */
  private void cycles() {
    CyclePolicy policy = graph.settings.cycles();
    Set<Diagnostic> replaced = new HashSet<>();
    for (Verdict verdict : graph.verdicts) {
      for (Diagnostic.Severity severity : Diagnostic.Severity.values()) {
        replaced.add(CycleReports.describe(verdict, severity));
      }
      Diagnostic.Severity least =
          policy == CyclePolicy.ERROR ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING;
      boolean silenced = false;
      for (Edge edge : verdict.group().edges()) {
        Vertex from = requireNonNull(edge.from);
        SourcePosition place = edge.request.place();
        if (from == edge.to) {
          found.add(
              new Problem(
                      least,
                      Code.SELF_DEPENDENCY,
                      place,
                      "this file depends on itself",
                      "it still runs once, so the declaration can go")
                  .in(from.file.shown()));
        }
        // The edge at which a cycle is reported depends on the entry point, so a jsan-ignore
        // comment on any of its edges suppresses it.
        silenced |=
            verdict.kind() != Verdict.Kind.HARMFUL
                && suppressions.covers(from, place.line(), Code.CYCLE.id());
      }
      if (verdict.group().members().size() > 1 && silenced) {
        suppressedCycles++;
      } else if (verdict.group().members().size() > 1) {
        boolean error = policy == CyclePolicy.ERROR || verdict.kind() == Verdict.Kind.HARMFUL;
        found.add(
            CycleReports.describe(
                firstUnsuppressed(verdict),
                error
                    ? Diagnostic.Severity.ERROR
                    : verdict.kind() == Verdict.Kind.SAFE ? Diagnostic.Severity.NOTE : least));
      }
    }
    for (Diagnostic diagnostic : graph.diagnostics) {
      if (!replaced.contains(diagnostic)) {
        // A cycle without a verdict is among inferred uses, or one that its dialect's loader never
        // finishes.
        found.add(
            diagnostic.code().equals(Code.CYCLE.id())
                    || diagnostic.code().equals(Code.HARMFUL_CYCLE.id())
                ? Diagnostics.as(Diagnostic.Severity.ERROR, diagnostic)
                : Diagnostics.strictly(diagnostic));
      }
    }
  }

  /**
   * A harmful cycle is reported at one use. If that use is suppressed, this finds the next harmful
   * one, which would otherwise stay hidden.
   */
  private Verdict firstUnsuppressed(Verdict verdict) {
    BiPredicate<Vertex, Integer> excused =
        (file, line) -> suppressions.covers(file, line, Code.HARMFUL_CYCLE.id());
    if (verdict.kind() != Verdict.Kind.HARMFUL
        || !excused.test(verdict.file(), verdict.place().line())) {
      return verdict;
    }
    Verdict next = CycleAnalyzer.without(excused, workspace, graph, verdict.group());
    return next.kind() == Verdict.Kind.HARMFUL ? next : verdict;
  }

  private Findings sorted(List<Vertex> files) {
    Map<Path, Vertex> byPath = new HashMap<>();
    for (Vertex file : files) {
      byPath.put(file.file.shown(), file);
    }
    List<Diagnostic> kept = new ArrayList<>();
    for (Diagnostic diagnostic : found) {
      Vertex file = byPath.get(diagnostic.file());
      if (file == null || !suppressions.covers(file, diagnostic.line(), diagnostic.code())) {
        kept.add(diagnostic);
      }
    }
    kept.sort(
        Comparator.comparing((Diagnostic d) -> Objects.toString(d.file(), ""))
            .thenComparingInt(Diagnostic::line)
            .thenComparingInt(Diagnostic::column));
    return new Findings(
        kept, CheckScope.paths(graph).size(), found.size() - kept.size() + suppressedCycles);
  }
}
