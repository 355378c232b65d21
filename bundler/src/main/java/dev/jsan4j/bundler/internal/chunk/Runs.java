package dev.jsan4j.bundler.internal.chunk;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/**
 * Finds runs: consecutive items that can share a file or a function without changing any load
 * order. The orders {@code a b c} and {@code a b d} give the runs {@code a b}, {@code c} and {@code
 * d}.
 */
public final class Runs {
  private Runs() {}

  /**
   * Cuts orders into the longest runs whose items are neighbours in every order that has any of
   * them.
   *
   * @param joinable whether an item may follow another in a run at all
   * @return the run of each item, in the order of first appearance; items of one run share one list
   */
  public static <T> Map<T, List<T>> of(Collection<List<T>> orders, BiPredicate<T, T> joinable) {
    Map<T, Integer> counts = new HashMap<>();
    Map<T, T> next = new HashMap<>();
    Map<T, Integer> followed = new HashMap<>();
    for (List<T> order : orders) {
      for (int i = 0; i < order.size(); i++) {
        T item = order.get(i);
        counts.put(item, counts.getOrDefault(item, 0) + 1);
        if (i + 1 == order.size()) {
          continue;
        }
        next.putIfAbsent(item, order.get(i + 1));
        if (next.get(item) == order.get(i + 1)) {
          followed.put(item, followed.getOrDefault(item, 0) + 1);
        }
      }
    }
    Map<T, List<T>> runs = new LinkedHashMap<>();
    for (List<T> order : orders) {
      List<T> run = new ArrayList<>();
      for (T item : order) {
        if (runs.containsKey(item)) {
          run = new ArrayList<>();
          continue;
        }
        if (!run.isEmpty()) {
          T last = run.get(run.size() - 1);
          Integer together = followed.getOrDefault(last, 0);
          if (!together.equals(counts.get(last))
              || !together.equals(counts.get(item))
              || !joinable.test(last, item)) {
            run = new ArrayList<>();
          }
        }
        run.add(item);
        runs.put(item, run);
      }
    }
    return runs;
  }
}
