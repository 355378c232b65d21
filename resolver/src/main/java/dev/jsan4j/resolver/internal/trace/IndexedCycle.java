package dev.jsan4j.resolver.internal.trace;

import dev.jsan4j.resolver.internal.model.CycleGroup;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A cycle as {@code int} arrays. Its load order is worked out for each file at which a page could
 * enter, so that must be cheap. The members come first, sorted by name, so that the result does not
 * depend on the graph's entries. Their dependencies outside the cycle follow, without edges.
 */
final class IndexedCycle {
  final List<Vertex> files;
  final int members;
  final int[][] next;
  final int edges;

  private final Map<Vertex, Integer> numbers = new HashMap<>();

  IndexedCycle(CycleGroup group) {
    files = new ArrayList<>(group.members());
    files.sort(Comparator.comparing(file -> file.file.name()));
    members = files.size();
    for (Vertex file : files) {
      numbers.put(file, numbers.size());
    }
    next = new int[members][];
    int total = 0;
    for (int i = 0; i < members; i++) {
      int[] targets = new int[files.get(i).edges.size()];
      int count = 0;
      for (Edge edge : files.get(i).edges) {
        Vertex to = edge.needed();
        if (to == null) {
          continue;
        }
        if (numbers.putIfAbsent(to, files.size()) == null) {
          files.add(to);
        }
        targets[count++] = number(to);
      }
      next[i] = Arrays.copyOf(targets, count);
      total += count;
    }
    edges = total;
  }

  /** The file's index in {@link #files}, or -1. */
  int number(Vertex file) {
    return numbers.getOrDefault(file, -1);
  }

  boolean isMember(Vertex file) {
    return number(file) >= 0 && number(file) < members;
  }

  /** When each file runs, from 1, if a page enters the cycle at this member. */
  int[] order(int start) {
    int[] time = new int[files.size()];
    int[] followed = new int[members];
    int[] stack = new int[members];
    int size = 0;
    int clock = 0;
    stack[size++] = start;
    time[start] = -1;
    while (size > 0) {
      int at = stack[size - 1];
      if (followed[at] == next[at].length) {
        time[at] = ++clock;
        size--;
        continue;
      }
      int to = next[at][followed[at]++];
      if (time[to] == 0 && to >= members) {
        time[to] = ++clock;
      } else if (time[to] == 0) {
        time[to] = -1;
        stack[size++] = to;
      }
    }
    return time;
  }

  /**
   * The member before each on a shortest path from {@code start}, or -1 where there is no path.
   *
   * @param cutFrom the member whose edges to {@code cutTo} are left out, or -1
   */
  int[] paths(int start, int cutFrom, int cutTo) {
    int[] before = new int[members];
    Arrays.fill(before, -1);
    before[start] = start;
    int[] queue = new int[members];
    int size = 0;
    queue[size++] = start;
    for (int i = 0; i < size; i++) {
      for (int to : next[queue[i]]) {
        if (to < members && before[to] < 0 && !(queue[i] == cutFrom && to == cutTo)) {
          before[to] = queue[i];
          queue[size++] = to;
        }
      }
    }
    return before;
  }

  /** The first declaration by which one member asks for another. */
  Edge edge(int from, int to) {
    return files.get(from).edges.stream()
        .filter(edge -> edge.needed() == files.get(to))
        .findFirst()
        .orElseThrow();
  }
}
