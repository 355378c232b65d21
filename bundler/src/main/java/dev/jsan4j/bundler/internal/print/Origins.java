package dev.jsan4j.bundler.internal.print;

import java.util.List;

/** Finds the file that a position lies in. */
final class Origins {
  private Origins() {}

  /** The index of the origin that holds the position, or -1. */
  static int find(List<Origin> origins, int pos) {
    int low = 0;
    int high = origins.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (origins.get(middle).base() <= pos) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return high >= 0 && holds(origins.get(low), pos) ? low : -1;
  }

  static boolean holds(Origin origin, int pos) {
    return pos >= origin.base() && pos - origin.base() < origin.text().chars.length;
  }
}
