package dev.jsan4j.resolver.internal.access;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.internal.graph.Graphs;
import dev.jsan4j.resolver.internal.model.Entry;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.scan.Workspace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives the project's other modules the internal state of a {@link Page}, without making that
 * public API.
 */
public final class PageAccess {
  /** What {@link Resolver} installs before it makes its first page. */
  public interface Access {
    Graphs graphs(Page page);

    List<Entry> entries(Page page);

    @Nullable String name(Page page);

    void add(Page page, Entry entry);
  }

  private static volatile @Nullable Access access;

  private PageAccess() {}

  public static void install(Access value) {
    access = value;
  }

  public static Workspace workspace(Page page) {
    return graphs(page).workspace;
  }

  public static Graphs graphs(Page page) {
    return requireNonNull(access).graphs(page);
  }

  /** The graph of a page, as its files are now. */
  public static Graph graph(Page page) {
    return graphs(page).of(entries(page));
  }

  public static List<Entry> entries(Page page) {
    return requireNonNull(access).entries(page);
  }

  public static void add(Page page, Entry entry) {
    requireNonNull(access).add(page, entry);
  }

  /** The name that the page was given, if any. */
  public static @Nullable String name(Page page) {
    return requireNonNull(access).name(page);
  }
}
