package dev.jsan4j.bundler.internal.join;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.dialect.AmdDialect;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Puts the AMD modules that the same entries load next to each other. A module only waits for the
 * loader at its place, so its order is free, and the order of discovery would cut split output into
 * many small files.
 */
public final class AmdGrouping {
  private AmdGrouping() {}

  /** Sorts each stretch of AMD files within these orders. */
  public static void apply(Collection<List<Script>> orders) {
    Map<Script, BitSet> users = new LinkedHashMap<>();
    int entry = 0;
    for (List<Script> order : orders) {
      for (Script script : order) {
        if (isAmd(script)) {
          users.computeIfAbsent(script, key -> new BitSet()).set(entry);
        }
      }
      entry++;
    }
    if (users.isEmpty()) {
      return;
    }
    Map<BitSet, List<Script>> groups = new LinkedHashMap<>();
    users.forEach(
        (script, who) -> groups.computeIfAbsent(who, key -> new ArrayList<>()).add(script));
    Map<Script, Integer> ranks = new HashMap<>();
    groups.values().stream()
        .flatMap(List::stream)
        .filter(script -> !isPlain((Script.Local) script))
        .forEach(script -> ranks.put(script, ranks.size()));
    for (List<Script> order : orders) {
      int start = 0;
      for (int end = 0; end <= order.size(); end++) {
        if (end == order.size() || !isAmd(order.get(end))) {
          order
              .subList(start, end)
              .sort(Comparator.comparing(script -> ranks.getOrDefault(script, Integer.MAX_VALUE)));
          start = end + 1;
        }
      }
    }
  }

  private static boolean isAmd(Script script) {
    return script instanceof Script.Local local
        && local.deferral != null
        && local.deferral.amd() != null;
  }

  /** Plain scripts keep their order, since a loader such as almond runs each at its place. */
  private static boolean isPlain(Script.Local script) {
    return script.scanned.scan.fact(AmdDialect.DEFINES) == null
        && !requireNonNull(requireNonNull(script.deferral).amd()).text();
  }
}
