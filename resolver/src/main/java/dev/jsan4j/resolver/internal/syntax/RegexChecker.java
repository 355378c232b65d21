package dev.jsan4j.resolver.internal.syntax;

import dev.jsan4j.resolver.internal.Limits;
import dev.jsan4j.resolver.internal.tree.Expr;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Finds the early errors of a regular expression literal. In a bundle, one such error would stop
 * every file and not only its own. Names of Unicode properties, and the operators within a class
 * under the {@code v} flag, are left to the engine.
 */
final class RegexChecker {
  private static final int A_CLASS = -1;
  private final Expr.Regex regex;
  private final String text;
  private final boolean unicode;
  private final boolean named;
  private final Set<String> groupNames = new HashSet<>(0);
  private final List<String> references = new ArrayList<>(0);
  private int at;
  private int depth;
  private int groups;
  private long highestReference;

  private RegexChecker(Expr.Regex regex) {
    this.regex = regex;
    this.text = regex.pattern;
    this.unicode = regex.flags.contains("u") || regex.flags.contains("v");
    this.named = unicode || hasNamedGroup();
  }

  static void check(Expr.Regex regex) {
    RegexChecker checker = new RegexChecker(regex);
    if (!areDistinct(regex.flags, "dgimsuvy")
        || (regex.flags.contains("u") && regex.flags.contains("v"))) {
      throw new SyntaxError(
          regex.pos + regex.pattern.length() + 2,
          "invalid regular expression flags " + regex.flags);
    }
    checker.disjunction();
    checker.require(checker.at == checker.text.length(), "an unmatched )");
    checker.require(
        checker.groupNames.containsAll(checker.references), "a reference to an unknown group");
    checker.require(checker.highestReference <= checker.groups, "a reference to an unknown group");
  }

  private static boolean areDistinct(String flags, String known) {
    for (int i = 0; i < flags.length(); i++) {
      if (known.indexOf(flags.charAt(i)) < 0 || flags.indexOf(flags.charAt(i)) < i) {
        return false;
      }
    }
    return true;
  }

  private boolean hasNamedGroup() {
    boolean inClass = false;
    for (int i = 0; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
      char c = text.charAt(i);
      inClass = c == '[' || (inClass && c != ']');
      if (c == '('
          && !inClass
          && text.startsWith("?<", i + 1)
          && !text.startsWith("=", i + 3)
          && !text.startsWith("!", i + 3)) {
        return true;
      }
    }
    return false;
  }

  private void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new SyntaxError(
          regex.pos + Math.min(at, text.length()), "this regular expression has " + otherwise);
    }
  }

  private int peek() {
    return at < text.length() ? text.charAt(at) : -1;
  }

  private boolean eat(String expected) {
    boolean there = text.startsWith(expected, at);
    at += there ? expected.length() : 0;
    return there;
  }

  /** Returns the names of the groups within. A name may repeat only in another alternative. */
  private Set<String> disjunction() {
    require(
        ++depth <= Limits.NESTING, "groups nested more deeply than the limit of " + Limits.NESTING);
    Set<String> all = new HashSet<>(0);
    do {
      Set<String> alternative = new HashSet<>(0);
      while (peek() >= 0 && peek() != '|' && peek() != ')') {
        term(alternative);
      }
      all.addAll(alternative);
    } while (eat("|"));
    depth--;
    return all;
  }

  private void term(Set<String> names) {
    require(!quantifier(), "nothing to repeat");
    char c = text.charAt(at++);
    boolean repeatable = c != '^' && c != '$';
    if (c == '(') {
      repeatable = group(names);
    } else if (c == '[') {
      characterClass();
    } else if (c == '\\') {
      repeatable = !eat("b") && !eat("B");
      if (repeatable) {
        atomEscape();
      }
    } else {
      require(!unicode || "{}]".indexOf(c) < 0, "a lone " + c);
    }
    if (repeatable && quantifier()) {
      eat("?");
    }
  }

  private boolean quantifier() {
    int c = peek();
    if (c != '*' && c != '+' && c != '?' && c != '{') {
      return false;
    }
    int start = at++;
    if (c != '{') {
      return true;
    }
    long min = number();
    long max = eat(",") ? number() : min;
    if (min >= 0 && eat("}")) {
      require(max < 0 || min <= max, "a count out of order");
      return true;
    }
    at = start;
    return false;
  }

  private long number() {
    long value = -1;
    for (; peek() >= '0' && peek() <= '9'; at++) {
      value = Math.min(Math.max(value, 0) * 10 + peek() - '0', Integer.MAX_VALUE);
    }
    return value;
  }

  /** Returns whether a quantifier may follow. */
  private boolean group(Set<String> names) {
    boolean repeatable = true;
    if (eat("?=") || eat("?!")) {
      repeatable = !unicode;
    } else if (eat("?<=") || eat("?<!")) {
      repeatable = false;
    } else if (eat("?<")) {
      String name = groupName();
      require(names.add(name), "two groups named " + name);
      groupNames.add(name);
      groups++;
    } else if (eat("?")) {
      String modifiers = upTo(':', "an invalid group");
      require(areDistinct(modifiers, "ims-") && !modifiers.equals("-"), "an invalid group");
    } else {
      groups++;
    }
    for (String name : disjunction()) {
      require(names.add(name), "two groups named " + name);
    }
    require(eat(")"), "a group that never ends");
    return repeatable;
  }

  private String upTo(char close, String otherwise) {
    int end = text.indexOf(close, at);
    require(end >= 0, otherwise);
    String inside = text.substring(at, end);
    at = end + 1;
    return inside;
  }

  private String groupName() {
    String written = upTo('>', "an invalid group name");
    String name = written.replace("\\u", "").contains("\\") ? null : Escapes.cook(written);
    require(name != null && Words.isName(name), "an invalid group name");
    return Objects.requireNonNull(name);
  }

  private void atomEscape() {
    if (named && eat("k")) {
      require(eat("<"), "an invalid reference");
      references.add(groupName());
    } else if (unicode && peek() >= '1' && peek() <= '9') {
      highestReference = Math.max(highestReference, number());
    } else {
      escape();
    }
  }

  private void characterClass() {
    if (regex.flags.contains("v")) {
      for (int open = 1; open > 0; at += peek() == '\\' ? 2 : 1) {
        require(peek() >= 0, "a class that never ends");
        open += peek() == '[' ? 1 : peek() == ']' ? -1 : 0;
      }
      return;
    }
    eat("^");
    while (!eat("]")) {
      int from = classAtom();
      if (!text.startsWith("-]", at) && eat("-")) {
        int to = classAtom();
        require(from == A_CLASS || to == A_CLASS ? !unicode : from <= to, "an invalid range");
      }
    }
  }

  private int classAtom() {
    require(peek() >= 0, "a class that never ends");
    int c = unicode ? text.codePointAt(at) : peek();
    at += Character.charCount(c);
    if (c != '\\') {
      return c;
    }
    return eat("b") ? '\b' : eat("-") ? '-' : escape();
  }

  /** Returns the character that the escape stands for, or {@link #A_CLASS}. */
  private int escape() {
    require(peek() >= 0, "an escape that never ends");
    char c = text.charAt(at++);
    if ("dDsSwW".indexOf(c) >= 0) {
      return A_CLASS;
    }
    if ("tnvfr".indexOf(c) >= 0) {
      return '\t' + "tnvfr".indexOf(c);
    }
    if (unicode && (c == 'p' || c == 'P')) {
      require(eat("{") && !upTo('}', "an invalid property").isEmpty(), "an invalid property");
      return A_CLASS;
    }
    if (c == 'c'
        && Words.isAsciiPart(peek())
        && peek() != '$'
        && (!unicode || Character.isLetter(peek()))) {
      return text.charAt(at++) % 32;
    }
    int value = c == 'x' ? hex(2) : c == 'u' ? unicodeEscape() : -1;
    if (value >= 0) {
      return value;
    }
    if (c == '0' && (peek() < '0' || peek() > '9')) {
      return 0;
    }
    require(!unicode || "^$\\.*+?()[]{}|/".indexOf(c) >= 0, "an invalid escape");
    if (c < '0' || c > '7') {
      return c;
    }
    value = c - '0';
    for (int more = 2; more > 0 && value < 32 && peek() >= '0' && peek() <= '7'; more--) {
      value = value * 8 + text.charAt(at++) - '0';
    }
    return value;
  }

  private int unicodeEscape() {
    if (unicode && eat("{")) {
      String character = Escapes.cook("\\u{" + upTo('}', "an invalid escape") + "}");
      return character == null ? -1 : character.codePointAt(0);
    }
    int first = hex(4);
    int afterFirst = at;
    if (unicode && first >= 0 && Character.isHighSurrogate((char) first) && eat("\\u")) {
      int second = hex(4);
      if (second >= 0 && Character.isLowSurrogate((char) second)) {
        return Character.toCodePoint((char) first, (char) second);
      }
    }
    at = afterFirst;
    return first;
  }

  private int hex(int length) {
    for (int i = at; i < at + length; i++) {
      if (i >= text.length() || !HexFormat.isHexDigit(text.charAt(i))) {
        return -1;
      }
    }
    at += length;
    return HexFormat.fromHexDigits(text, at - length, at);
  }
}
