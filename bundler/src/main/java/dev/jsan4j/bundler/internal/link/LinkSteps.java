package dev.jsan4j.bundler.internal.link;

import dev.jsan4j.bundler.internal.chunk.BakeOptions;
import dev.jsan4j.bundler.internal.chunk.NamedEntry;
import dev.jsan4j.bundler.internal.chunk.StyleLayout;
import dev.jsan4j.bundler.internal.lower.TargetCheck;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.dialect.Dialects;
import dev.jsan4j.resolver.internal.model.DepthFirst;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.ScannedFile;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.FileLoader;
import dev.jsan4j.syntax.internal.tree.Stmt;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The steps from a graph to linked files. Run it on a {@link Workers} thread. */
final class LinkSteps {
  private final BakeOptions options;
  private final LinkProblems problems = new LinkProblems();
  private final ExportResolver exports = new ExportResolver(problems);
  private final ModuleTable table;
  private final Graph graph;

  LinkSteps(
      FileLoader loader,
      Graph graph,
      Map<ScannedFile, ParsedFile> trees,
      Map<Edge, String> urls,
      BakeOptions options) {
    this.options = options;
    this.graph = graph;
    table = new ModuleTable(loader, graph, trees, new OutputUrls(urls), problems);
  }

  LinkResult link(List<NamedEntry> entries, boolean split) {
    entries.forEach(entry -> table.deferred.addAll(entry.late().keySet()));
    List<EntryStart> starts = new ArrayList<>();
    for (NamedEntry entry : entries) {
      EntryStart start = start(entry);
      start.alone = split || graph.all.stream().noneMatch(file -> file.format == Format.SCRIPT);
      starts.add(start);
    }
    // Resolving references can add modules, through import() and require, so repeat until none is
    // new.
    for (int done = 0; done < table.all.size() && !problems.failed; ) {
      int from = done;
      for (; done < table.all.size(); done++) {
        new ModuleSplitter(
                table.all.get(done), table, problems, options.keepNames() || !options.minify())
            .read();
      }
      for (int i = from; i < done; i++) {
        exports.check(table.all.get(i));
        CommonJs.checkImports(table.all.get(i), problems);
      }
      for (int i = from; i < done && !problems.failed; i++) {
        References.resolve(table.all.get(i), table, exports, problems);
      }
    }
    if (problems.failed) {
      return new LinkResult(List.of(), Map.of(), problems.byFile);
    }
    shake(starts);
    if (options.hasTarget() && !fitsTarget()) {
      return new LinkResult(List.of(), Map.of(), problems.byFile);
    }
    ChunkLayout layout = new ChunkLayout(starts, table.all, split);
    table.all.forEach(module -> CommonJs.checkRequires(module, problems));
    return new ChunkAssembler(
            layout, new StyleLayout(graph, split ? entries : List.of()), starts, options, split)
        .print(problems);
  }

  /** Checks the code that tree shaking kept, so that a package's unused parts stop no bake. */
  private boolean fitsTarget() {
    TargetCheck check = new TargetCheck(options.target(), /* bundled= */ true);
    for (ModuleRecord module : table.all) {
      List<Stmt> kept = new ArrayList<>();
      module.parts.stream().filter(part -> part.live).forEach(part -> kept.add(part.statement));
      for (Problem problem :
          TargetCheck.withoutNotes(
              check.of(kept, module.parsed.program().strict, module.parsed::place))) {
        problems.add(module.vertex, problem);
      }
    }
    return !problems.failed;
  }

  private EntryStart start(NamedEntry entry) {
    EntryStart start = new EntryStart(entry.name());
    List<Edge> edges =
        entry.edges().stream()
            .filter(edge -> edge.to != null && edge.to.format.isModular())
            .toList();
    new DepthFirst() {
      @Override
      protected void returned(Edge edge, Vertex vertex) {
        if (vertex.format.isModular()
            && (edges.contains(edge) || Dialects.isPreloaded(edge.request))) {
          start.modules.add(table.imported(edge));
        }
      }
    }.walk(entry.edges());
    if (options.globalName() != null) {
      for (Edge edge : edges) {
        start.exposed.put(
            entry.named() && edges.size() == 1 ? entry.name() : edge.entryName(),
            ExportResolver.namespace(table.imported(edge)));
      }
    }
    for (Vertex file : Graph.orderOf(entry.edges())) {
      if (file.format == Format.SCRIPT) {
        for (Edge edge : ScriptImports.edgesOf(file)) {
          start.forScripts.put(ScriptImports.idOf(edge), table.imported(edge));
        }
      }
    }
    return start;
  }

  private void shake(List<EntryStart> starts) {
    Set<ModuleRecord> visited = new HashSet<>();
    for (ModuleRecord module : table.all) {
      markSideEffects(module, visited);
    }
    TreeShaker shaker = new TreeShaker(exports);
    for (EntryStart start : starts) {
      start.modules.forEach(shaker::mark);
      start.exposed.values().forEach(shaker::mark);
      start.forScripts.values().forEach(module -> shaker.mark(ExportResolver.namespace(module)));
    }
    shaker.spread();
  }

  /**
   * Marks the statements that have side effects. Dependencies go first, since knowing that an
   * imported constant is a primitive or a class can prove a statement pure.
   */
  private static void markSideEffects(ModuleRecord module, Set<ModuleRecord> visited) {
    if (module.commonJs || !visited.add(module)) {
      return;
    }
    for (ModuleRecord requested : module.requested) {
      markSideEffects(requested, visited);
    }
    if (module.exportsObject == null) {
      for (TopLevelStatement part : module.parts) {
        part.effect = !part.hoisted && !PurityAssumingBuiltIns.isPure(part);
      }
    }
  }
}
