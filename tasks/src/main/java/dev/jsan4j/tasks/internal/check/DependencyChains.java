package dev.jsan4j.tasks.internal.check;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.internal.access.PageAccess;
import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.locate.Locator;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Entry;
import dev.jsan4j.resolver.internal.model.PageOrder;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The shortest chain of declarations from each page to one file. */
public final class DependencyChains {
  private final String target;
  private final @Nullable Path file;

  private DependencyChains(String target, @Nullable Path file) {
    this.target = target;
    this.file = file;
  }

  /**
   * Explains, in a paragraph for each page, how the page comes to load the target.
   *
   * @param target a page whose only entry is the thing to look for. A request with exactly that
   *     text matches too, so it may be a package, a URL or a missing module.
   * @throws JsanException if the target does not exist and no file asks for it
   */
  public static String explain(CheckScope scope, Page target) {
    Entry entry = PageAccess.entries(target).get(0);
    Workspace workspace = scope.workspace();
    Target located = new Locator(workspace, new DiskSnapshot(workspace.disk)).locate(entry);
    DependencyChains why =
        new DependencyChains(
            entry.text(), located instanceof Target.Local local ? local.file().path() : null);
    List<String> lines = new ArrayList<>();
    boolean found = false;
    for (CheckScope.Group page : scope.pages()) {
      List<Edge> chain = why.chain(page.edges());
      found |= !chain.isEmpty();
      lines.add(
          page.name()
              + (chain.isEmpty() ? " does not load " : " loads ")
              + entry.text()
              + (chain.size() == 1 ? " as an entry" : chain.isEmpty() ? "" : ":"));
      for (Edge edge : chain.subList(Math.min(1, chain.size()), chain.size())) {
        lines.add(
            "  "
                + edge.where()
                + " asks for "
                + Diagnostics.brief(edge.request.target())
                + remark(edge));
      }
      lines.addAll(why.inferred(page.edges().get(0).inferred));
    }
    if (!found && located instanceof Target.Missing missing) {
      throw Diagnostics.failure(missing.code(), null, missing.message(), missing.hint());
    }
    return lines.stream()
        .map(line -> DisplayText.printable(line) + "\n")
        .collect(Collectors.joining());
  }

  /** A line for each use that puts the target after or before another file. */
  private List<String> inferred(@Nullable PageOrder order) {
    List<String> lines = new ArrayList<>();
    for (PageOrder.Use use : order == null ? List.<PageOrder.Use>of() : order.uses()) {
      if (use.user().file.path().equals(file) || use.definer().file.path().equals(file)) {
        lines.add(
            "  "
                + use.user()
                + ":"
                + use.line()
                + " uses "
                + Diagnostics.brief(use.name())
                + ", so it runs after "
                + use.definer()
                + " (inferred)");
      }
    }
    return lines;
  }

  private static String remark(Edge edge) {
    if (edge.target instanceof Target.Missing) {
      return ", which is missing";
    }
    return (edge.to == null ? "" : " (" + edge.to + ")")
        + (edge.isLazy() ? ", by import()" : "")
        + (edge.isStandalone() ? ", in a bundle of its own" : "")
        + (edge.request.kind() == Request.Kind.FOLLOWER ? ", to run after it" : "");
  }

  /** From an entry's edge to the one that reaches the target; empty if none does. */
  private List<Edge> chain(List<Edge> entries) {
    Map<Vertex, Edge> reachedBy = new HashMap<>();
    Deque<Edge> queue = new ArrayDeque<>(entries);
    for (Edge edge = queue.poll(); edge != null; edge = queue.poll()) {
      if (matches(edge)) {
        Deque<Edge> chain = new ArrayDeque<>();
        for (Edge step = edge; step != null; step = reachedBy.get(step.from)) {
          chain.push(step);
        }
        return new ArrayList<>(chain);
      }
      if (edge.to != null && reachedBy.putIfAbsent(edge.to, edge) == null) {
        queue.addAll(edge.to.edges);
      }
    }
    return List.of();
  }

  private boolean matches(Edge edge) {
    if (file != null) {
      return edge.to != null && edge.to.file.path().equals(file);
    }
    return edge.request.target().equals(target)
        || (edge.to != null && edge.to.file.name().equals(target));
  }
}
