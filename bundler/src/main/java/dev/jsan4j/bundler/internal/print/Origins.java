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

  /** Whether the number at a position is written with a dot. */
  static boolean hasDot(List<Origin> origins, int pos) {
    int file = find(origins, pos);
    if (file < 0) {
      return false;
    }
    char[] text = origins.get(file).text().chars;
    int at = pos - origins.get(file).base();
    while (at < text.length && Character.isDigit(text[at])) {
      at++;
    }
    return at < text.length && text[at] == '.';
  }

  static boolean holds(Origin origin, int pos) {
    return pos >= origin.base() && pos - origin.base() < origin.text().chars.length;
  }
}
