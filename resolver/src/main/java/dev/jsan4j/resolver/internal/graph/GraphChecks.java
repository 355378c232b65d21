package dev.jsan4j.resolver.internal.graph;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Fact;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.ImportUse;
import dev.jsan4j.resolver.internal.model.ScannedFile;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.FileLoader;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reports what is wrong with each file and each edge of a graph. */
final class GraphChecks {
  private GraphChecks() {}

  static void report(Graph graph, List<Diagnostic> diagnostics) {
    Set<Diagnostic> causes = new HashSet<>();
    for (Edge edge : graph.entries) {
      check(edge, causes, diagnostics);
    }
    Set<ScannedFile> reported = new HashSet<>();
    Set<List<Object>> checked = new HashSet<>();
    for (Vertex vertex : graph.all) {
      Path file = vertex.file.shown();
      if (reported.add(vertex.scanned)) {
        for (Problem problem : vertex.scanned.scan.problems) {
          diagnostics.add(problem.in(file));
        }
      }
      Fact stray = vertex.scanned.scan.fact(FileLoader.TOP_LEVEL_RETURN);
      if (stray != null && vertex.format == Format.SCRIPT && !vertex.scanned.scan.broken) {
        diagnostics.add(
            Problem.warning(Code.SYNTAX, stray.place(), "return stands outside a function", "")
                .in(file));
      }
      // A module that is imported with several queries has several vertices. Checking each would
      // repeat its errors.
      if (checked.add(List.of(vertex.scanned, vertex.format, vertex.amd != null))) {
        for (Edge edge : vertex.edges) {
          check(edge, causes, diagnostics);
        }
      }
    }
  }

  private static void check(Edge edge, Set<Diagnostic> causes, List<Diagnostic> diagnostics) {
    Path file = edge.from == null ? null : edge.from.file.shown();
    SourcePosition place = edge.request.place();
    if (edge.target instanceof Target.Missing missing && missing.cause() != null) {
      Diagnostic cause = missing.cause();
      if (causes.add(cause)) {
        diagnostics.add(
            new Diagnostic(
                cause.severity(),
                cause.code(),
                cause.file(),
                cause.line(),
                cause.column(),
                cause.message(),
                cause.excerpt(),
                edge.where() + " needs it for " + Diagnostics.brief(edge.request.target())));
      }
    } else if (edge.target instanceof Target.Missing missing) {
      diagnostics.add(
          Problem.error(missing.code(), place, missing.message(), missing.hint()).in(file));
    } else if (edge.to != null
        && edge.to.format != Format.JSON
        && ImportUse.JSON.in(edge.request)) {
      diagnostics.add(
          Problem.error(
                  Code.BAD_IMPORT,
                  place,
                  edge.to + " is imported as JSON, but its name does not end in .json",
                  "")
              .in(file));
    } else if (edge.from != null
        && edge.from.format == Format.SCRIPT
        && edge.request.wantsScript()
        && edge.to != null
        && edge.to.format == Format.MODULE) {
      diagnostics.add(
          Problem.error(
                  Code.MODULE_FROM_SCRIPT,
                  place,
                  edge.to + " is an ES module, which a classic script cannot load this way",
                  "modules run after all classic scripts; use import(), or make this file a module and import it")
              .in(file));
    }
  }
}
