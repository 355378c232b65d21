package dev.jsan4j.resolver.internal.graph;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.model.Entry;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.StaleException;
import dev.jsan4j.resolver.internal.scan.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Builds the graphs of one workspace, and caches those of its pages. Thread-safe. */
public final class Graphs {
  /**
   * The most files that all cached graphs may hold together. It bounds their memory, whichever
   * pages are requested.
   */
  private static final int REMEMBERED_FILES = 50_000;

  public final Workspace workspace;
  private final Map<List<Entry>, Graph> graphs = new ConcurrentHashMap<>();
  private final AtomicInteger rememberedFiles = new AtomicInteger();

  public Graphs(Workspace workspace) {
    this.workspace = workspace;
  }

  /**
   * The graph of these entries. While nothing has changed it is the same object, and costs a {@code
   * stat} of each file and folder.
   */
  public Graph of(List<Entry> entries) {
    Graph graph = graphs.get(entries);
    if (graph != null && (!workspace.settings.recheck() || graph.isCurrent())) {
      return graph;
    }
    graph = walkPage(entries);
    workspace.cache.trim();
    if (!Diagnostics.failed(graph.diagnostics)) {
      int weight = graph.all.size() + 1;
      for (Entry entry : entries) {
        // Long names weigh more. Otherwise ever longer spellings of one module could fill the heap.
        weight += 1 + entry.text().length() / 100;
      }
      if (rememberedFiles.addAndGet(weight) > REMEMBERED_FILES) {
        graphs.clear();
        rememberedFiles.set(0);
      }
      graphs.put(List.copyOf(entries), graph);
    }
    return graph;
  }

  /** Builds the graph of one page anew. */
  public Graph walkPage(List<Entry> entries) {
    return StaleException.retrying(
        () -> {
          Graph graph = new GraphBuilder(workspace, null).build(entries, List.of(entries.size()));
          List<Diagnostic> diagnostics = new ArrayList<>(graph.diagnostics);
          return graph.withLateScripts(
              LateScripts.of(workspace, graph, graph.entries, diagnostics), diagnostics);
        });
  }

  /** Builds the graph of entries that form no page, such as all the scripts of the roots. */
  public static Graph walkFiles(Workspace workspace, List<Entry> entries) {
    return StaleException.retrying(
        () -> new GraphBuilder(workspace, null).build(entries, List.of()));
  }

  /**
   * Builds the graph of any number of pages anew, and hands the listener each tree that has to be
   * parsed for it.
   */
  public static Graph walk(
      Workspace workspace, List<List<Entry>> pages, GraphBuilder.@Nullable Listener listener) {
    List<Entry> entries = new ArrayList<>();
    List<Integer> sizes = new ArrayList<>();
    for (List<Entry> page : pages) {
      entries.addAll(page);
      sizes.add(page.size());
    }
    // Judging a cycle reads its files again.
    return StaleException.retrying(
        () -> new GraphBuilder(workspace, listener).build(entries, sizes));
  }
}
