package dev.jsan4j.tasks.internal.check;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Phrases;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.trace.Definers.Definer;
import dev.jsan4j.resolver.internal.trace.Trace;
import dev.jsan4j.resolver.internal.trace.Traces;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Finds the global functions that two files of one page both define. */
final class DuplicateFunctions {
  private static final int NAMES_SHOWN = 8;

  /** Two files, in the order in which they load. */
  private record Clash(Vertex first, Vertex second) {}

  /** The names that both files define, and the index of a file or page that loads both, or -1. */
  private record Shared(int page, SortedSet<String> names) {}

  private final CheckScope scope;
  private final int files;

  /**
   * The indexes of the files and pages that depend on each file. Pages are numbered after the
   * files.
   */
  private final List<List<Integer>> users = new ArrayList<>();

  private final Map<Clash, Shared> clashes = new LinkedHashMap<>();

  private DuplicateFunctions(CheckScope scope) {
    this.scope = scope;
    files = scope.graph().all.size();
    for (int i = 0; i < files + scope.pages().size(); i++) {
      users.add(new ArrayList<>(1));
    }
    for (Vertex vertex : scope.graph().all) {
      link(vertex.edges, vertex.index);
    }
    for (int i = 0; i < scope.pages().size(); i++) {
      link(scope.pages().get(i).edges(), files + i);
    }
  }

  private void link(List<Edge> edges, int user) {
    for (Edge edge : edges) {
      if (edge.to != null) {
        users.get(edge.to.index).add(user);
      }
    }
  }

  static List<Diagnostic> in(CheckScope scope) {
    Map<String, List<Vertex>> byName = new TreeMap<>();
    for (Vertex file : scope.graph().all) {
      if (Traces.isCommonJs(file)) {
        continue;
      }
      for (Trace.Definition definition : Traces.of(file).definitions.values()) {
        if (definition.function() > 0
            && definition.kind().overwrites()
            && definition.path().indexOf('.') < 0) {
          byName.computeIfAbsent(definition.path(), name -> new ArrayList<>(1)).add(file);
        }
      }
    }
    Map<List<Vertex>, List<String>> byFiles = new LinkedHashMap<>();
    byName.forEach(
        (name, definers) -> {
          if (definers.size() > 1) {
            byFiles.computeIfAbsent(definers, key -> new ArrayList<>()).add(name);
          }
        });
    DuplicateFunctions duplicates = new DuplicateFunctions(scope);
    byFiles.forEach(duplicates::search);
    List<Diagnostic> found = new ArrayList<>();
    duplicates.clashes.forEach((clash, shared) -> found.add(duplicates.describe(clash, shared)));
    return found;
  }

  /**
   * Searches backwards along the edges from all the defining files at once. Where two searches
   * meet, a file or page loads both definitions.
   */
  private void search(List<Vertex> definers, List<String> names) {
    Map<Integer, Vertex> reachedFrom = new HashMap<>();
    Deque<Integer> queue = new ArrayDeque<>();
    for (Vertex definer : definers) {
      reachedFrom.put(definer.index, definer);
      queue.add(definer.index);
    }
    Set<Vertex> reported = new HashSet<>();
    while (!queue.isEmpty() && reported.size() < definers.size() - 1) {
      int at = queue.remove();
      Vertex mine = requireNonNull(reachedFrom.get(at));
      for (int user : users.get(at)) {
        Vertex other = reachedFrom.putIfAbsent(user, mine);
        if (other == null) {
          queue.add(user);
        } else if (other != mine) {
          Clash clash = other.index < mine.index ? new Clash(other, mine) : new Clash(mine, other);
          if (reported.add(clash.second)) {
            add(clash, user, names);
          }
        }
      }
    }
    if (scope.pages().size() > 1 && reported.isEmpty()) {
      add(new Clash(definers.get(0), definers.get(1)), -1, names);
    }
  }

  private void add(Clash clash, int page, List<String> names) {
    clashes.computeIfAbsent(clash, key -> new Shared(page, new TreeSet<>())).names.addAll(names);
  }

  private Diagnostic describe(Clash clash, Shared shared) {
    Map<String, Trace.Definition> second = Traces.of(clash.second).definitions;
    List<String> names = new ArrayList<>(shared.names);
    names.sort(Comparator.comparingInt(name -> requireNonNull(second.get(name)).pos()));
    String name = names.remove(0);
    Definer first =
        new Definer(clash.first, requireNonNull(Traces.of(clash.first).definitions.get(name)));
    String hint =
        shared.page < 0
            ? "no one entry loads both; on a page that has their entries, the later one wins"
            : (shared.page < files
                    ? scope.graph().all.get(shared.page)
                    : "the entry " + scope.pages().get(shared.page - files).name())
                + " puts both on a page, where the later one wins";
    if (!names.isEmpty()) {
      hint += "\nboth also define " + Diagnostics.brief(Phrases.list(names, NAMES_SHOWN));
    }
    SourcePosition place =
        SourcePosition.of(
            scope.workspace().loader.text(clash.second.scanned),
            requireNonNull(second.get(name)).pos());
    return new Problem(
            shared.page < 0 ? Diagnostic.Severity.NOTE : Diagnostic.Severity.WARNING,
            Code.DUPLICATE_FUNCTION,
            place,
            "the global function "
                + Diagnostics.brief(name)
                + " is also defined at "
                + first.where(),
            hint)
        .in(clash.second.file.shown());
  }
}
