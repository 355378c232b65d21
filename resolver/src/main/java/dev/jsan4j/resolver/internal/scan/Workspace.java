package dev.jsan4j.resolver.internal.scan;

import dev.jsan4j.resolver.internal.base.Limits;
import dev.jsan4j.resolver.internal.cache.DiskCache;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.graph.GraphBuilder;
import dev.jsan4j.resolver.internal.model.Entry;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.StaleException;
import dev.jsan4j.resolver.internal.options.Settings;
import dev.jsan4j.resolver.internal.source.DiskView;
import dev.jsan4j.resolver.internal.source.Roots;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** All that stands behind one {@link Resolver}: its settings, roots and caches. Thread-safe. */
public final class Workspace {
  /**
   * Files in all remembered graphs together, which bounds their memory whatever pages are asked
   * for.
   */
  private static final int REMEMBERED_FILES = 50_000;

  public final Settings settings;
  public final Roots roots;
  public final DiskView disk;
  public final DiskCache cache;
  public final FileLoader loader;
  private final Map<List<Entry>, Graph> graphs = new ConcurrentHashMap<>();
  private final AtomicInteger rememberedFiles = new AtomicInteger();

  public Workspace(Settings settings) {
    this.settings = settings;
    roots = new Roots(settings);
    disk = new DiskView(settings.recheck());
    cache = new DiskCache(settings.cacheDir(), Limits.CACHE_BYTES);
    loader = new FileLoader(settings, cache);
  }

  /**
   * The graph of these entries. While nothing has changed it is the same object, and costs a {@code
   * stat} of each file and folder.
   */
  public Graph graph(List<Entry> entries) {
    Graph graph = graphs.get(entries);
    if (graph != null && (!settings.recheck() || graph.isCurrent())) {
      return graph;
    }
    graph = walkPage(entries);
    cache.trim();
    if (!Diagnostics.failed(graph.diagnostics)) {
      int weight = graph.all.size() + 1;
      for (Entry entry : entries) {
        // A module has spellings of any length.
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
    return StaleException.retrying(() -> new GraphBuilder(this, null).build(entries).asOnePage());
  }

  /**
   * Builds the graph of any number of pages anew, and hands the listener each tree that has to be
   * parsed for it.
   */
  public Graph walk(List<Entry> entries, GraphBuilder.@Nullable Listener listener) {
    // Judging a cycle reads its files again.
    return StaleException.retrying(() -> new GraphBuilder(this, listener).build(entries));
  }

  /** Forgets whatever has changed on disk since it was read, and tells whether anything had. */
  public boolean sweep() {
    boolean archives = roots.sweep();
    boolean folders = disk.sweep();
    return loader.sweep() || folders || archives;
  }
}
