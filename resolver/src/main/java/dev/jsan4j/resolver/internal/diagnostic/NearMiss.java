package dev.jsan4j.resolver.internal.diagnostic;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds what a user probably meant to type. */
public final class NearMiss {
  private NearMiss() {}

  /**
   * The candidate that is fewest edits away, letter case aside, if it is near enough to suggest.
   */
  public static @Nullable String of(String typed, Iterable<String> candidates) {
    String wanted = typed.toLowerCase(Locale.ROOT);
    int bound = editsAllowed(wanted.length());
    String best = null;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - wanted.length()) > bound || candidate.equals(typed)) {
        continue;
      }
      String other = candidate.toLowerCase(Locale.ROOT);
      int edits = edits(wanted, other, bound);
      if (edits <= bound && edits <= Math.max(1, editsAllowed(unshared(wanted, other)))) {
        best = candidate;
        bound = edits - 1;
      }
    }
    return best;
  }

  private static int editsAllowed(int length) {
    return Math.min(3, (length + 1) / 3);
  }

  /**
   * The length of the longer name without the whole parts that both start or end with. A shared
   * namespace or extension would otherwise make {@code Widget.Tab} look like {@code Widget.Map}.
   */
  private static int unshared(String a, String b) {
    int shorter = Math.min(a.length(), b.length());
    int head = 0;
    for (int i = 0; i < shorter && a.charAt(i) == b.charAt(i); i++) {
      head = isSeparator(a.charAt(i)) ? i + 1 : head;
    }
    int tail = 0;
    for (int i = 1;
        i <= shorter - head && a.charAt(a.length() - i) == b.charAt(b.length() - i);
        i++) {
      tail = isSeparator(a.charAt(a.length() - i)) ? i : tail;
    }
    return Math.max(a.length(), b.length()) - head - tail;
  }

  private static boolean isSeparator(char c) {
    return c == '.' || c == '/';
  }

  /**
   * The edit distance, counting insertions, deletions, changes and swaps of neighbours. It stops
   * early, with some number above the bound, once the distance must exceed it.
   */
  private static int edits(String a, String b, int bound) {
    int[][] rows = new int[3][b.length() + 1];
    for (int j = 0; j <= b.length(); j++) {
      rows[0][j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      int[] row = rows[i % 3];
      int[] above = rows[(i - 1) % 3];
      row[0] = i;
      int least = i;
      for (int j = 1; j <= b.length(); j++) {
        row[j] =
            Math.min(
                Math.min(above[j], row[j - 1]) + 1,
                above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], rows[(i - 2) % 3][j - 2] + 1);
        }
        least = Math.min(least, row[j]);
      }
      if (least > bound) {
        return least;
      }
    }
    return rows[a.length() % 3][b.length()];
  }
}
