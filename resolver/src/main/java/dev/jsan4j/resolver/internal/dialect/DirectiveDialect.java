package dev.jsan4j.resolver.internal.dialect;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.Match;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Scan;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.source.Roots;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The {@link Directives} of Sprockets and of Grails's asset-pipeline. */
public final class DirectiveDialect implements Dialect {
  @Override
  public String name() {
    return Directives.DIALECT;
  }

  @Override
  public void scan(ParsedFile file, Scan scan) {
    Directives.read(file.text(), file.program().comments, scan);
    for (Request request : scan.requests) {
      if (scan.module && request.kind() == Request.Kind.FOLLOWER) {
        scan.problems.add(
            Problem.warning(
                Code.BAD_DIRECTIVE,
                request.place(),
                "this file is an ES module, so it runs after the scripts that follow require_self",
                "list them in a classic script, or make them modules and import them"));
        return;
      }
    }
  }

  @Override
  public List<Match> expand(Request request, SourceFile from, Roots roots, DiskSnapshot snapshot) {
    List<Match> matches = new ArrayList<>();
    for (Target target : new DirectiveSearch(request, from, roots, snapshot).targets()) {
      matches.add(new Match(request, target));
    }
    return matches;
  }

  /**
   * Reports a file that runs after one which requires it. That happens when it leads to its own
   * user through a directive after {@code require_self}, which is no cycle of the graph.
   */
  @Override
  public List<Diagnostic> check(Graph graph) {
    List<Edge> requires = new ArrayList<>(0);
    for (Vertex file : graph.order) {
      for (Edge edge : file.edges) {
        if (edge.needed() != null && edge.request.dialect().equals(name())) {
          requires.add(edge);
        }
      }
    }
    if (requires.isEmpty()) {
      return List.of();
    }
    Set<Edge> reported = new HashSet<>();
    graph.cycles.forEach(cycle -> reported.addAll(cycle.edges()));
    Map<Vertex, Integer> times = new HashMap<>();
    graph.order.forEach(file -> times.put(file, times.size()));
    List<Diagnostic> warnings = new ArrayList<>(0);
    for (Edge edge : requires) {
      // A file with a lower index was finished first, so only a stub can have put it later.
      if (requireNonNull(edge.to).index > requireNonNull(edge.from).index
          && times.getOrDefault(edge.to, -1) > times.getOrDefault(edge.from, -1)
          && !reported.contains(edge)) {
        warnings.add(
            Problem.warning(
                    Code.BAD_DIRECTIVE,
                    edge.request.place(),
                    edge.to
                        + " runs after this file, since it leads here through a directive after require_self",
                    "require this file from one that comes after " + edge.to)
                .in(edge.from.file.shown()));
      }
    }
    return warnings;
  }

  @Override
  public String declaration(String module, String path) {
    String name = FileType.stem(path, FileType.Kind.JAVASCRIPT);
    return "//= require " + (name.contains(" ") || name.contains(",") ? '"' + name + '"' : name);
  }

  @Override
  public boolean needsGlobalScope() {
    return true;
  }

  @Override
  public boolean listsInOrder() {
    return true;
  }
}
