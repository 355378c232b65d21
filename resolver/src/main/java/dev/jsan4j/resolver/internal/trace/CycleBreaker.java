package dev.jsan4j.resolver.internal.trace;

import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Phrases;
import dev.jsan4j.resolver.internal.model.Edge;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Suggests which dependency to remove from a cycle, so that the file that defines a name always
 * runs before the file that uses it.
 */
final class CycleBreaker {
  private static final int MOST_TRIED = 16;
  private static final int EDGES_SHOWN = 3;

  private CycleBreaker() {}

  static String advice(IndexedCycle cycle, LoadTimeUses needs, int user, int definer) {
    int[] before = cycle.paths(definer, -1, -1);
    Deque<Integer> path = new ArrayDeque<>();
    for (int at = user; at != definer; at = before[at]) {
      path.push(at);
    }
    Set<Integer> needed = new HashSet<>();
    for (LoadTimeUses.Need need : needs.found) {
      for (int to : cycle.next[need.member()]) {
        if (to < cycle.members && before[to] == need.member() && need.supply().files().get(to)) {
          needed.add(to);
        }
      }
    }
    List<Integer> candidates =
        path.stream().sorted(Comparator.comparing(needed::contains)).limit(MOST_TRIED).toList();
    for (int to : candidates) {
      if (cycle.paths(definer, before[to], to)[user] < 0
          && cycle.paths(user, before[to], to)[definer] >= 0) {
        Edge edge = cycle.edge(before[to], to);
        return "cut "
            + edge.where()
            + ", which asks for "
            + Diagnostics.brief(edge.request.target())
            + (needed.contains(to)
                ? "; that file needs it while loading too, so first move what they share to a file of its own"
                : "");
      }
    }
    List<String> back = new ArrayList<>();
    for (int from = 0; from < cycle.members; from++) {
      if (from != user && Arrays.stream(cycle.next[from]).anyMatch(to -> to == user)) {
        back.add(cycle.edge(from, user).where());
      }
    }
    return "no one edge is enough: cut those that ask for this file, at "
        + Phrases.list(back, EDGES_SHOWN);
  }
}
