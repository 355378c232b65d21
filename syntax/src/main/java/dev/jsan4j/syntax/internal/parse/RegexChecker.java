package dev.jsan4j.syntax.internal.parse;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.SyntaxError;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Finds the early errors of a regular expression literal. In a bundle, one such error would stop
 * every file and not only its own. Which Unicode properties exist is left to the engine.
 */
final class RegexChecker {
  private static final String UNKNOWN_GROUP = "a reference to an unknown group";
  private final RegexReader in;

  /** Where the latest group of each name stands. */
  private final Map<String, Integer> names = new HashMap<>(0);

  private final Map<String, Integer> references = new LinkedHashMap<>(0);

  /** For each open disjunction, where it starts and where its current alternative does. */
  private int[] starts = new int[4];

  private int[] alternatives = new int[4];
  private int open;
  private int groups;
  private long highestReference;
  private int highestReferenceAt;

  private RegexChecker(Expr.Regex regex) {
    in = new RegexReader(regex);
  }

  static void check(Expr.Regex regex) {
    if (!areDistinct(regex.flags, "dgimsuvy")
        || (regex.flags.contains("u") && regex.flags.contains("v"))) {
      throw new SyntaxError(
          regex.pos + regex.pattern.length() + 2,
          "this regular expression has unknown, repeated or clashing flags");
    }
    new RegexChecker(regex).pattern();
  }

  private static boolean areDistinct(String flags, String known) {
    for (int i = 0; i < flags.length(); i++) {
      if (known.indexOf(flags.charAt(i)) < 0 || flags.indexOf(flags.charAt(i)) < i) {
        return false;
      }
    }
    return true;
  }

  private void pattern() {
    disjunction();
    in.require(in.peek() < 0, in.at, "an unmatched ')'");
    in.require(highestReference <= groups, highestReferenceAt, UNKNOWN_GROUP);
    if (!references.isEmpty()) {
      for (Map.Entry<String, Integer> reference : references.entrySet()) {
        in.require(names.containsKey(reference.getKey()), reference.getValue(), UNKNOWN_GROUP);
      }
    }
  }

  private void disjunction() {
    in.descend();
    if (open == starts.length) {
      starts = Arrays.copyOf(starts, open * 2);
      alternatives = Arrays.copyOf(alternatives, open * 2);
    }
    starts[open++] = in.at;
    do {
      alternatives[open - 1] = in.at;
      for (int c = in.peek(); c >= 0 && c != '|' && c != ')'; c = in.peek()) {
        term(c);
      }
    } while (in.eat('|'));
    open--;
    in.ascend();
  }

  private void term(int c) {
    int start = in.at;
    in.require(!quantifier(), start, "nothing to repeat");
    in.at++;
    boolean repeatable = true;
    switch (c) {
      case '^', '$' -> repeatable = false;
      case '(' -> repeatable = group(start);
      case '[' -> new RegexClasses(in).check();
      case '\\' -> repeatable = atomEscape(start);
      case '{', '}', ']' -> in.require(!in.unicode, start, "a bracket that needs a backslash");
      default -> {}
    }
    if (repeatable && quantifier()) {
      in.eat('?');
    }
  }

  private boolean quantifier() {
    int c = in.peek();
    if (c != '*' && c != '+' && c != '?' && c != '{') {
      return false;
    }
    int start = in.at++;
    if (c != '{') {
      return true;
    }
    long min = in.number();
    long max = in.eat(',') ? in.number() : min;
    if (min >= 0 && in.eat('}')) {
      in.require(max < 0 || min <= max, start, "a count out of order");
      return true;
    }
    in.at = start;
    return false;
  }

  /** Returns whether a quantifier may follow. */
  private boolean group(int start) {
    boolean repeatable = true;
    if (!in.eat('?')) {
      groups++;
    } else if (in.eat('=') || in.eat('!')) {
      repeatable = !in.unicode;
    } else if (in.eat("<=") || in.eat("<!")) {
      repeatable = false;
    } else if (in.eat('<')) {
      declare(groupName(), start);
      groups++;
    } else if (!in.eat(':')) {
      String modifiers = in.upTo(':');
      in.require(
          areDistinct(modifiers, "ims-") && !modifiers.isEmpty() && !modifiers.equals("-"),
          start,
          "an invalid group");
    }
    disjunction();
    in.require(in.eat(')'), start, "a group that never ends");
    return repeatable;
  }

  /** A name may repeat only in another alternative of the innermost disjunction that has both. */
  private void declare(String name, int start) {
    Integer earlier = names.put(name, start);
    if (earlier != null) {
      int found = Arrays.binarySearch(starts, 0, open, earlier);
      if (earlier >= alternatives[found >= 0 ? found : -found - 2]) {
        throw in.error(start, "two groups named " + name);
      }
    }
  }

  private String groupName() {
    int start = in.at;
    String written = in.upTo('>');
    String name = written.replace("\\u", "").contains("\\") ? null : Escapes.cook(written);
    if (name == null || name.isEmpty() || ReservedWords.firstNonName(name) >= 0) {
      throw in.error(start, "an invalid group name");
    }
    return name;
  }

  /** Returns whether a quantifier may follow. */
  private boolean atomEscape(int start) {
    if (in.eat('b') || in.eat('B')) {
      return false;
    }
    if (in.named && in.eat("k<")) {
      references.putIfAbsent(groupName(), start);
    } else if (in.unicode && in.peek() >= '1' && in.peek() <= '9') {
      long number = in.number();
      if (number > highestReference) {
        highestReference = number;
        highestReferenceAt = start;
      }
    } else {
      in.escape();
    }
    return true;
  }
}
