package dev.jsan4j.tasks.internal.check;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.access.PageAccess;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.graph.Graphs;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Entry;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a report is about: some pages, or else every script of the roots.
 *
 * @param pages empty if it is about every script
 */
public record CheckScope(Workspace workspace, Graph graph, List<CheckScope.Group> pages) {
  /** One page, with an edge for each thing that it adds. */
  public record Group(String name, List<Edge> edges) {}

  /** The given pages of a resolver, or all its scripts if there are none. */
  public static CheckScope of(Resolver resolver, List<Page> pages) {
    Workspace workspace = PageAccess.workspace(resolver.page());
    if (pages.isEmpty()) {
      return new CheckScope(workspace, everything(workspace), List.of());
    }
    Graph graph = Graphs.walk(workspace, pages.stream().map(PageAccess::entries).toList(), null);
    List<Group> groups = new ArrayList<>();
    int start = 0;
    for (Page page : pages) {
      List<Edge> edges = graph.entries.subList(start, start + PageAccess.entries(page).size());
      start += edges.size();
      String name = PageAccess.name(page);
      groups.add(new Group(name != null ? name : edges.get(0).request.target(), edges));
    }
    return new CheckScope(workspace, graph, groups);
  }

  static Graph everything(Workspace workspace) {
    List<Entry> entries = new ArrayList<>();
    for (SourceFile file : workspace.roots.scripts(new DiskSnapshot(workspace.disk))) {
      entries.add(new Entry(file.name(), file.path()));
    }
    Graph graph = Graphs.walkFiles(workspace, entries);
    // As an entry, a file without module syntax is a classic script. If another file loads it in
    // another format or by import(), drop the entry, provided that every file is still reached.
    Set<Path> otherwise = new HashSet<>();
    for (Vertex vertex : graph.all) {
      for (Edge edge : vertex.edges) {
        if (edge.to != null
            && !edge.to.scanned.scan.module
            && (edge.to.format != Format.SCRIPT || edge.needed() == null)) {
          otherwise.add(edge.to.file.path());
        }
      }
    }
    if (!entries.removeIf(entry -> otherwise.contains(entry.file()))) {
      return graph;
    }
    Graph fewer = Graphs.walkFiles(workspace, entries);
    return paths(fewer).containsAll(paths(graph)) ? fewer : graph;
  }

  static Set<Path> paths(Graph graph) {
    Set<Path> paths = new HashSet<>();
    for (Vertex vertex : graph.all) {
      paths.add(vertex.file.path());
    }
    return paths;
  }

  /**
   * The graph's errors and warnings, all as warnings, since a drawing is still useful when a module
   * is missing.
   *
   * @throws JsanException if a root or an entry is bad
   */
  public List<Diagnostic> warnings() {
    List<Diagnostic> warnings = new ArrayList<>();
    for (Diagnostic d : graph.diagnostics) {
      if (d.isError() && (d.file() == null || graph.all.isEmpty())) {
        throw new JsanException(graph.diagnostics.stream().filter(Diagnostic::isError).toList());
      }
      if (d.severity() != Diagnostic.Severity.NOTE) {
        warnings.add(Diagnostics.as(Diagnostic.Severity.WARNING, d));
      }
    }
    return warnings;
  }
}
