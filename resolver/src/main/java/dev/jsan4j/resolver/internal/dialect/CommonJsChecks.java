package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Fact;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.ImportUse;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Scan;
import dev.jsan4j.resolver.internal.model.ScannedFile;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.source.NodeBuiltins;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reports where a graph mixes CommonJS and globals in a way that may break its page. */
final class CommonJsChecks {
  private CommonJsChecks() {}

  static List<Diagnostic> report(Graph graph) {
    List<Diagnostic> diagnostics = new ArrayList<>(0);

    Set<String> defined = new HashSet<>();
    Set<Vertex> loadedForEffects = new HashSet<>();
    graph.entries.forEach(edge -> noteEffects(edge, loadedForEffects));
    for (Vertex vertex : graph.all) {
      vertex.edges.forEach(edge -> noteEffects(edge, loadedForEffects));
      if (vertex.format == Format.SCRIPT) {
        defined.addAll(vertex.scanned.scan.values(CommonJsDialect.DEFINES));
      }
    }
    Set<ScannedFile> seen = new HashSet<>();
    for (Vertex vertex : graph.all) {
      List<Problem> problems = new ArrayList<>(0);
      if (vertex.amd == null
          && vertex.scanned.scan.fact(CommonJsDialect.MENTIONED) != null
          && !seen.add(vertex.scanned)) {
        problems.add(
            Problem.warning(
                Code.RUNS_TWICE,
                SourcePosition.NONE,
                "this file is loaded both for its globals and for its exports, so it runs twice",
                "import it in one way only, or name its global with --external"));
      }
      boolean commonJs = vertex.format == Format.COMMONJS;
      boolean leftToPage = !commonJs && !defined.contains("require");
      for (Fact fact : vertex.scanned.scan.facts) {
        if (fact.key().equals(CommonJsDialect.COMPUTED)
            && (commonJs || (leftToPage && !fact.value().isEmpty()))) {
          problems.add(
              Problem.warning(
                  Code.COMPUTED_NAME,
                  fact.place(),
                  "this require() is computed, so its file is not included and the call may throw",
                  "start its path with a literal ./ or ../, so that every file that fits is included"));
        }
      }
      if (loadedForEffects.contains(vertex)) {
        lostGlobals(vertex, problems);
      }
      if (leftToPage) {
        unfollowed(vertex, defined, problems);
      }
      problems.forEach(problem -> diagnostics.add(problem.in(vertex.file.shown())));
    }
    return diagnostics;
  }

  /** Notes a CommonJS file of the user's that an edge loads only for its side effects. */
  private static void noteEffects(Edge edge, Set<Vertex> files) {
    if (edge.to != null
        && edge.to.format == Format.COMMONJS
        && !ImportUse.BINDINGS.in(edge.request)
        && edge.target instanceof Target.Local local
        && local.packaged() == null
        && !FileType.CJS.matches(local.file().name())) {
      files.add(edge.to);
    }
  }

  /**
   * Reports a file that is CommonJS only for a call that may never run. It could have worked as a
   * classic script, with a page that reads its globals.
   */
  private static void lostGlobals(Vertex vertex, List<Problem> problems) {
    Scan scan = vertex.scanned.scan;
    Fact declared = scan.fact(CommonJsDialect.DECLARES);
    List<Request> calls = scan.requests.stream().filter(ImportUse.CERTAIN::in).toList();
    if (declared != null
        && scan.fact(CommonJsDialect.NEEDED) == null
        && !calls.isEmpty()
        && calls.stream().noneMatch(ImportUse.IMMEDIATE::in)) {
      problems.add(
          Problem.warning(
              Code.MODULE_FROM_SCRIPT,
              calls.get(0).place(),
              "this require() makes the file CommonJS, so its top-level names, such as "
                  + declared.value()
                  + ", are not globals",
              "if that is meant, end its name in .cjs; if not, guard the call with typeof require"));
    }
  }

  /** Reports a file's first use of CommonJS that is not bundled, and would throw on a page. */
  private static void unfollowed(Vertex vertex, Set<String> defined, List<Problem> problems) {
    boolean script = vertex.format == Format.SCRIPT;
    if (vertex.scanned.scan.fact(CommonJsDialect.MENTIONED) == null && script) {
      return;
    }
    Set<Request> followed = new HashSet<>();
    vertex.edges.forEach(edge -> followed.add(edge.request));
    for (Request request : vertex.scanned.scan.requests) {
      if (request.dialect().equals(CommonJsDialect.NAME)
          && ImportUse.CERTAIN.in(request)
          && (ImportUse.IMMEDIATE.in(request) || !mayBeForNode(vertex, request))
          && !followed.contains(request)) {
        problems.add(
            Problem.warning(
                Code.MODULE_FROM_SCRIPT,
                request.place(),
                "a page has no require function, so this call throws",
                script
                    ? "this file runs as a classic script; require() is bundled in an entry or an imported file, if it names a file or an installed package"
                    : "no package of that name was found, so the call is left as it is"));
        return;
      }
    }
    Fact needed = vertex.scanned.scan.fact(CommonJsDialect.NEEDED);
    if (needed != null && defined.isEmpty() && !hasCalls(vertex)) {
      problems.add(
          Problem.warning(
              Code.MODULE_FROM_SCRIPT,
              needed.place(),
              "a page has no module or exports, so this statement throws",
              "this file runs as a classic script; import it, or end its name in .cjs"));
    }
  }

  /** A library for both hosts keeps calls such as {@code require("fs")} where no page runs them. */
  private static boolean mayBeForNode(Vertex vertex, Request request) {
    return vertex.file.isVendored()
        || (vertex.format == Format.SCRIPT && NodeBuiltins.has(request.target()));
  }

  private static boolean hasCalls(Vertex vertex) {
    return vertex.scanned.scan.requests.stream()
        .anyMatch(each -> each.dialect().equals(CommonJsDialect.NAME));
  }
}
