package dev.jsan4j.resolver.internal.diagnostic;

import java.util.List;

/** Formats lists and counts for messages. */
public final class Phrases {
  private Phrases() {}

  /** {@code a, b and 3 more}. */
  public static String list(List<String> items, int shown) {
    if (items.size() == 1) {
      return items.get(0);
    }
    int listed = Math.min(shown, items.size() - 1);
    return String.join(", ", items.subList(0, listed))
        + " and "
        + (listed == items.size() - 1 ? items.get(listed) : (items.size() - listed) + " more");
  }

  /** {@code 1 file}, {@code 2 files}. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
