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

  /** The names that they share, and the index of what loads both, or -1. */
  private record Shared(int page, SortedSet<String> names) {}

  private final CheckScope subject;
  private final int files;

  /** What asks for each file, by index. The pages follow the files. */
  private final List<List<Integer>> users = new ArrayList<>();

  private final Map<Clash, Shared> clashes = new LinkedHashMap<>();

  private DuplicateFunctions(CheckScope subject) {
    this.subject = subject;
    files = subject.graph().all.size();
    for (int i = 0; i < files + subject.pages().size(); i++) {
      users.add(new ArrayList<>(1));
    }
    for (Vertex vertex : subject.graph().all) {
      link(vertex.edges, vertex.index);
    }
    for (int i = 0; i < subject.pages().size(); i++) {
      link(subject.pages().get(i).edges(), files + i);
    }
  }

  private void link(List<Edge> edges, int user) {
    for (Edge edge : edges) {
      if (edge.to != null) {
        users.get(edge.to.index).add(user);
      }
    }
  }

  static List<Diagnostic> in(CheckScope subject) {
    Map<String, List<Vertex>> byName = new TreeMap<>();
    for (Vertex file : subject.graph().all) {
      if (Traces.isCommonJs(file)) {
        continue;
      }
      for (Trace.Definition definition : Traces.of(file).definitions.values()) {
        if (definition.function() > 0
            && definition.kind().isFirm()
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
    DuplicateFunctions duplicates = new DuplicateFunctions(subject);
    byFiles.forEach(duplicates::search);
    List<Diagnostic> found = new ArrayList<>();
    duplicates.clashes.forEach((clash, shared) -> found.add(duplicates.describe(clash, shared)));
    return found;
  }

  /** Climbs from all the definers at once. Where two climbs meet is something that loads both. */
  private void search(List<Vertex> definers, List<String> names) {
    Map<Integer, Vertex> climbedFrom = new HashMap<>();
    Deque<Integer> queue = new ArrayDeque<>();
    for (Vertex definer : definers) {
      climbedFrom.put(definer.index, definer);
      queue.add(definer.index);
    }
    Set<Vertex> reported = new HashSet<>();
    while (!queue.isEmpty() && reported.size() < definers.size() - 1) {
      int at = queue.remove();
      Vertex mine = requireNonNull(climbedFrom.get(at));
      for (int user : users.get(at)) {
        Vertex other = climbedFrom.putIfAbsent(user, mine);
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
    if (subject.pages().size() > 1 && reported.isEmpty()) {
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
                    ? subject.graph().all.get(shared.page)
                    : "the entry " + subject.pages().get(shared.page - files).name())
                + " puts both on a page, where the later one wins";
    if (!names.isEmpty()) {
      hint += "\nboth also define " + Diagnostics.brief(Phrases.list(names, NAMES_SHOWN));
    }
    SourcePosition place =
        SourcePosition.of(
            subject.workspace().loader.text(clash.second.unit),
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
