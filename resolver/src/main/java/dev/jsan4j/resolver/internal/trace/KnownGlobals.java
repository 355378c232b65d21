package dev.jsan4j.resolver.internal.trace;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.base.Resources;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The globals and members that browsers and jQuery itself provide, so that no other file has to
 * define them.
 */
public final class KnownGlobals {
  private static final Map<String, Set<String>> GLOBALS = read("globals.txt");
  private static final Map<String, Set<String>> JQUERY = read("jquery.txt");

  /** What every object or function has. */
  private static final Set<String> INHERITED =
      Set.of(
          "prototype",
          "constructor",
          "name",
          "length",
          "call",
          "apply",
          "bind",
          "toString",
          "valueOf",
          "hasOwnProperty");

  private KnownGlobals() {}

  private static Map<String, Set<String>> read(String resource) {
    Map<String, Set<String>> members = new HashMap<>();
    for (String line : Resources.text(KnownGlobals.class, resource).split("\n", 0)) {
      if (!line.startsWith("#")) {
        List<String> words = List.of(line.split(" ", 0));
        members.put(words.get(0), new HashSet<>(words.subList(1, words.size())));
      }
    }
    return members;
  }

  /**
   * A path and its parents, longest first, without those that are built in. For {@code A.b.c} they
   * are {@code A.b.c}, {@code A.b} and {@code A}; for {@code Math.max} there are none.
   */
  public static List<String> prefixes(String path) {
    String first = DottedPaths.first(path);
    String second = DottedPaths.first(DottedPaths.rest(path));
    Set<String> members = GLOBALS.get(first);
    if (INHERITED.contains(first)
        || (members != null
            && (members.contains(second)
                || INHERITED.contains(second)
                || second.equals(second.toUpperCase(Locale.ROOT))))) {
      return List.of();
    }
    boolean jquery = first.equals("jQuery") || first.equals("$");
    if (jquery && isCore(DottedPaths.rest(path))) {
      return List.of(first);
    }
    List<String> prefixes = new ArrayList<>(4);
    for (String prefix = path; !prefix.isEmpty(); prefix = DottedPaths.parent(prefix)) {
      boolean given =
          (members != null && prefix.equals(first))
              || (jquery && DottedPaths.rest(prefix).equals("fn"));
      if (!given) {
        prefixes.add(DottedPaths.key(prefix));
      }
    }
    return prefixes;
  }

  private static boolean isCore(String member) {
    boolean method = member.startsWith("fn.");
    return requireNonNull(JQUERY.get(method ? "jQuery.fn" : "jQuery"))
        .contains(DottedPaths.first(method ? DottedPaths.rest(member) : member));
  }
}
