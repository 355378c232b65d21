package dev.jsan4j.tasks.internal.draw;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.graph.CycleReports;
import dev.jsan4j.resolver.internal.graph.InferredOrder;
import dev.jsan4j.resolver.internal.model.CycleGroup;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.PageOrder;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.model.Verdict;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.tasks.internal.check.CheckScope;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A graph as every drawing needs it: numbered boxes, sorted by name, and the arrows between them.
 */
public final class DrawnGraph {
  private static final Pattern PACKAGE =
      Pattern.compile("(?:.*/)?node_modules/((?:@[^/]+/)?[^/]+)/.*");

  /** A file, or something else that a file asks for. */
  static final class Box {
    final String name;

    /** A file's format, or {@code missing}, {@code url} or {@code global}. */
    final String kind;

    final @Nullable Vertex file;
    final List<Arrow> arrows = new ArrayList<>();
    int id;
    @Nullable Cycle cycle;

    Box(String name, String kind, @Nullable Vertex file) {
      this.name = name;
      this.kind = kind;
      this.file = file;
    }

    /** The installed package that holds the file, such as {@code @scope/name}. */
    @Nullable String packageName() {
      Matcher within = PACKAGE.matcher(name);
      return file != null && within.matches() ? within.group(1) : null;
    }
  }

  /**
   * The first declaration by which a file asks for something, or the first use that needs it.
   *
   * @param standalone whether it is dynamic because it leads to a worker or the like
   * @param inferred the global that is used, or null for a declaration
   */
  record Arrow(
      Box to,
      int line,
      boolean dynamic,
      boolean standalone,
      boolean inCycle,
      @Nullable String inferred) {}

  /** A cycle and its verdict. */
  record Cycle(
      int id, List<Box> members, Verdict.Kind verdict, String summary, List<String> details) {}

  /** A page, and what it adds. */
  record Start(String name, List<Box> boxes) {}

  final Graph graph;
  final Workspace workspace;
  final List<Box> boxes = new ArrayList<>();
  final List<Cycle> cycles = new ArrayList<>();

  /** The entries; without any, enough files to lead to all the others. */
  final List<Start> starts = new ArrayList<>();

  private final Map<String, Box> others = new HashMap<>();
  private final List<Box> files = new ArrayList<>();

  /**
   * A drawing of a scope's graph.
   *
   * @param withInferred whether to add the edges that {@link InferredOrder} finds
   */
  public DrawnGraph(CheckScope scope, boolean withInferred) {
    workspace = scope.workspace();
    graph = scope.graph();
    for (Vertex vertex : graph.all) {
      files.add(new Box(vertex.file.name(), vertex.format.name().toLowerCase(Locale.ROOT), vertex));
    }
    boxes.addAll(files);
    addCycles();
    for (Vertex vertex : graph.all) {
      Box box = files.get(vertex.index);
      Map<Box, Arrow> arrows = new LinkedHashMap<>();
      for (Edge edge : vertex.edges) {
        Box to = boxOf(edge);
        boolean dynamic = edge.request.kind() == Request.Kind.DYNAMIC_IMPORT || edge.isStandalone();
        if (to != null) {
          arrows.merge(
              to,
              new Arrow(
                  to,
                  edge.request.place().line(),
                  dynamic,
                  edge.isStandalone(),
                  !dynamic && box.cycle != null && box.cycle == to.cycle,
                  null),
              (first, later) -> first.dynamic && !later.dynamic ? later : first);
        }
      }
      box.arrows.addAll(arrows.values());
    }
    if (withInferred && scope.pages().isEmpty()) {
      addInferred(graph.entries);
    }
    for (CheckScope.Group page : scope.pages()) {
      if (withInferred) {
        addInferred(page.edges());
      }
      starts.add(
          new Start(
              page.name(),
              page.edges().stream().map(this::boxOf).filter(Objects::nonNull).toList()));
    }
    boxes.sort(Comparator.comparing(box -> box.name));
    for (int i = 0; i < boxes.size(); i++) {
      boxes.get(i).id = i;
    }
    if (starts.isEmpty()) {
      addTops();
    }
  }

  private void addInferred(List<Edge> page) {
    PageOrder order = page.isEmpty() ? null : page.get(0).inferred;
    if (order == null) {
      order = InferredOrder.of(workspace, graph, page, new ArrayList<>());
    }
    for (PageOrder.Use use : order.uses()) {
      Box to = files.get(use.definer().index);
      List<Arrow> arrows = files.get(use.user().index).arrows;
      if (arrows.stream().noneMatch(arrow -> arrow.to == to)) {
        arrows.add(new Arrow(to, use.line(), false, false, false, use.name()));
      }
    }
  }

  private @Nullable Box boxOf(Edge edge) {
    if (edge.to != null) {
      return files.get(edge.to.index);
    }
    if (edge.target instanceof Target.Remote remote) {
      return other(remote.url(), "url");
    }
    if (edge.target instanceof Target.Global global) {
      return other(global.path(), "global");
    }
    return edge.target instanceof Target.Missing
        ? other(Diagnostics.brief(edge.request.target()), "missing")
        : null;
  }

  private Box other(String name, String kind) {
    return others.computeIfAbsent(
        kind + name,
        key -> {
          Box box = new Box(name, kind, null);
          boxes.add(box);
          return box;
        });
  }

  private void addCycles() {
    IdentityHashMap<CycleGroup, Verdict> verdicts = new IdentityHashMap<>();
    for (Verdict verdict : graph.verdicts) {
      verdicts.put(verdict.group(), verdict);
    }
    Map<Path, String> refused = new HashMap<>();
    for (Diagnostic diagnostic : graph.diagnostics) {
      if (diagnostic.isError() && diagnostic.code().equals(Code.CYCLE.id())) {
        refused.put(diagnostic.file(), diagnostic.message());
      }
    }
    for (CycleGroup group : graph.cycles) {
      List<Box> members = group.members().stream().map(member -> files.get(member.index)).toList();
      Verdict verdict = verdicts.get(group);
      Cycle cycle;
      if (verdict != null) {
        List<String> details = new ArrayList<>(verdict.details());
        if (verdict.kind() == Verdict.Kind.HARMFUL) {
          details.add(0, "the use is at " + verdict.file() + ":" + verdict.place().line());
        }
        cycle =
            new Cycle(
                cycles.size(), members, verdict.kind(), CycleReports.summary(verdict), details);
      } else {
        Optional<String> refusal =
            group.members().stream()
                .map(member -> refused.get(member.file.shown()))
                .filter(Objects::nonNull)
                .findFirst();
        cycle =
            new Cycle(
                cycles.size(),
                members,
                refusal.isPresent() ? Verdict.Kind.HARMFUL : Verdict.Kind.UNKNOWN,
                refusal.orElse(group.headline()),
                List.of());
      }
      cycles.add(cycle);
      for (Box member : members) {
        member.cycle = cycle;
      }
    }
  }

  /**
   * Picks starting files when there are no entries. Files are in load order, so nothing that
   * remains depends on the last remaining one, unless they share a cycle.
   */
  private void addTops() {
    Set<Box> seen = new HashSet<>();
    // An inferred edge or a directive after require_self may lead to a later file.
    Set<Box> asked = new HashSet<>();
    files.forEach(file -> file.arrows.forEach(arrow -> asked.add(arrow.to)));
    List<Box> tops = new ArrayList<>(files);
    Collections.reverse(tops);
    tops.sort(Comparator.comparing(asked::contains));
    for (Box top : tops) {
      if (!seen.add(top)) {
        continue;
      }
      starts.add(new Start(top.name, List.of(top)));
      Deque<Box> open = new ArrayDeque<>(List.of(top));
      while (!open.isEmpty()) {
        for (Arrow arrow : open.pop().arrows) {
          if (seen.add(arrow.to)) {
            open.push(arrow.to);
          }
        }
      }
    }
    starts.sort(Comparator.comparing(Start::name));
  }
}
