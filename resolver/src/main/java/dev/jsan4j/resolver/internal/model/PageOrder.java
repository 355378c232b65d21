package dev.jsan4j.resolver.internal.model;

import java.util.List;
import java.util.Map;

/**
 * The order that was inferred for one page's classic scripts. It is no part of a {@link Vertex},
 * since another page may get the same global from another file, or not load its file at all.
 *
 * @param ranks the position of each step, by its {@link #key}
 * @param uses the first use for each pair of files that it keeps in order
 */
public record PageOrder(Map<Object, Integer> ranks, List<PageOrder.Use> uses) {
  /** A global that one file uses while it loads, and the file that provides it. */
  public record Use(Vertex user, int line, String name, Vertex definer) {}

  /** A step's file, or its absolute URL. */
  public static Object key(Edge step) {
    return step.to != null ? step.to : step.target;
  }

  int rank(Edge step) {
    return ranks.getOrDefault(key(step), Integer.MAX_VALUE);
  }
}
