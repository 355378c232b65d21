package dev.jsan4j.syntax.internal.parse;

/**
 * Checks the character classes of a regular expression. Each is read from just after its opening
 * bracket.
 */
final class RegexClasses {
  private static final String DOUBLED = "&!#$%*+,.:;<=>?@^`~";
  private static final String BAD_RANGE = "an invalid range";
  private final RegexReader in;

  RegexClasses(RegexReader in) {
    this.in = in;
  }

  void check() {
    if (in.sets) {
      set();
      return;
    }
    in.eat('^');
    while (!in.eat(']')) {
      int start = in.at;
      int from = atom();
      if (!in.text.startsWith("-]", in.at) && in.eat('-')) {
        int to = atom();
        in.require((from < 0 || to < 0) ? !in.unicode : from <= to, start, BAD_RANGE);
      }
    }
  }

  private int atom() {
    in.require(in.peek() >= 0, in.at, "a class that never ends");
    int c = in.unicode ? in.text.codePointAt(in.at) : in.peek();
    in.at += Character.charCount(c);
    if (c != '\\') {
      return c;
    }
    return in.eat('b') ? '\b' : in.eat('-') ? '-' : in.escape();
  }

  /** Reads a class under the {@code v} flag, and returns whether it may match strings. */
  private boolean set() {
    int bracket = in.at - 1;
    in.descend();
    boolean negated = in.eat('^');
    boolean strings = !in.eat(']') && contents();
    in.require(!negated || !strings, bracket, "a negated class that may match strings");
    in.ascend();
    return strings;
  }

  private boolean contents() {
    int start = in.at;
    int operand = operand();
    boolean strings = operand == RegexReader.STRINGS;
    boolean intersects = in.text.startsWith("&&", in.at);
    if (intersects || in.text.startsWith("--", in.at)) {
      while (!in.eat(']')) {
        in.require(
            intersects ? in.eat("&&") && in.peek() != '&' : in.eat("--"),
            in.at,
            "an invalid set operation");
        boolean other = operand() == RegexReader.STRINGS;
        strings &= other || !intersects;
      }
      return strings;
    }
    while (true) {
      if (in.eat('-')) {
        in.require(operand >= 0 && operand <= operand(), start, BAD_RANGE);
      }
      if (in.eat(']')) {
        return strings;
      }
      start = in.at;
      operand = operand();
      strings |= operand == RegexReader.STRINGS;
    }
  }

  private int operand() {
    if (in.eat('[')) {
      return set() ? RegexReader.STRINGS : RegexReader.A_CLASS;
    }
    if (!in.eat("\\q{")) {
      return setCharacter();
    }
    boolean strings = false;
    do {
      int length = 0;
      for (; in.peek() != '|' && in.peek() != '}'; length++) {
        int start = in.at;
        in.require(setCharacter() >= 0, start, "a class within \\q");
      }
      strings |= length != 1;
    } while (in.eat('|'));
    in.at++;
    return strings ? RegexReader.STRINGS : RegexReader.A_CLASS;
  }

  private int setCharacter() {
    int c = in.peek();
    char next = in.at + 1 < in.text.length() ? in.text.charAt(in.at + 1) : 0;
    if (c == '\\' && DOUBLED.indexOf(next) >= 0) {
      in.at += 2;
      return next;
    }
    if ("()[]{}/-|".indexOf(c) >= 0 || (c == next && DOUBLED.indexOf(c) >= 0)) {
      throw in.error(in.at, "a '" + (char) c + "' that needs a backslash under the v flag");
    }
    return atom();
  }
}
