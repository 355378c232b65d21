package dev.jsan4j.syntax.internal.parse;

import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.SyntaxError;
import dev.jsan4j.syntax.internal.tree.SyntaxLimits;
import java.util.HexFormat;

/** A cursor in the pattern of a regular expression, which also reads its escapes. */
final class RegexReader {
  /** What an escape such as {@code \d} gives in place of a character. */
  static final int A_CLASS = -1;

  /**
   * What a Unicode property of strings, such as {@code RGI_Emoji}, gives in place of a character.
   */
  static final int STRINGS = -2;

  final String text;
  final boolean unicode;
  final boolean sets;

  /** Whether {@code \k} starts a reference to a named group. */
  final boolean named;

  int at;
  private final int offset;
  private int depth;

  RegexReader(Expr.Regex regex) {
    text = regex.pattern;
    offset = regex.pos + 1;
    sets = regex.flags.indexOf('v') >= 0;
    unicode = sets || regex.flags.indexOf('u') >= 0;
    named = unicode || (text.contains("(?<") && hasNamedGroup());
  }

  private boolean hasNamedGroup() {
    boolean inClass = false;
    for (int i = 0; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
      char c = text.charAt(i);
      inClass = c == '[' || (inClass && c != ']');
      if (!inClass
          && text.startsWith("(?<", i)
          && !text.startsWith("=", i + 3)
          && !text.startsWith("!", i + 3)) {
        return true;
      }
    }
    return false;
  }

  SyntaxError error(int where, String fault) {
    return new SyntaxError(offset + where, "this regular expression has " + fault);
  }

  void require(boolean holds, int where, String otherwise) {
    if (!holds) {
      throw error(where, otherwise);
    }
  }

  void descend() {
    if (++depth > SyntaxLimits.NESTING) {
      throw SyntaxError.tooDeep(offset + at);
    }
  }

  void ascend() {
    depth--;
  }

  /** The current UTF-16 unit, or -1 at the end. */
  int peek() {
    return at < text.length() ? text.charAt(at) : -1;
  }

  boolean eat(char expected) {
    boolean there = peek() == expected;
    at += there ? 1 : 0;
    return there;
  }

  boolean eat(String expected) {
    boolean there = text.startsWith(expected, at);
    at += there ? expected.length() : 0;
    return there;
  }

  /** Reads digits, and returns -1 if there are none. */
  long number() {
    long value = -1;
    for (; peek() >= '0' && peek() <= '9'; at++) {
      value = Math.min(Math.max(value, 0) * 10 + peek() - '0', Integer.MAX_VALUE);
    }
    return value;
  }

  /** Reads through {@code close} and returns what stands before it, or "" if it never comes. */
  String upTo(char close) {
    int end = text.indexOf(close, at);
    String inside = end < 0 ? "" : text.substring(at, end);
    at = end < 0 ? text.length() : end + 1;
    return inside;
  }

  /**
   * Reads what follows a backslash, and returns its character, {@link #A_CLASS} or {@link
   * #STRINGS}.
   */
  int escape() {
    int backslash = at - 1;
    char c = text.charAt(at++);
    if ("dDsSwW".indexOf(c) >= 0) {
      return A_CLASS;
    }
    if ("tnvfr".indexOf(c) >= 0) {
      return '\t' + "tnvfr".indexOf(c);
    }
    if (unicode && (c == 'p' || c == 'P')) {
      return property(backslash, sets && c == 'p');
    }
    int value = c == 'x' ? hex(2) : c == 'u' ? unicodeEscape() : -1;
    if (value >= 0) {
      return value;
    }
    if (c == 'c' && peek() < 0x80 && Character.isLetter(peek())) {
      return text.charAt(at++) % 32;
    }
    if (c == '0' && (peek() < '0' || peek() > '9')) {
      return 0;
    }
    require(
        unicode ? "^$\\.*+?()[]{}|/".indexOf(c) >= 0 : c != 'k' || !named,
        backslash,
        "an invalid escape");
    return c == 'c' ? legacyControl() : c >= '0' && c <= '7' ? octal(c) : c;
  }

  /**
   * Reads a control escape without a letter, by Annex B. If no digit or underscore follows the
   * {@code c}, the backslash is a literal character.
   */
  private int legacyControl() {
    if (peek() == '_' || (peek() >= '0' && peek() <= '9')) {
      return text.charAt(at++) % 32;
    }
    at--;
    return '\\';
  }

  private int octal(char first) {
    int value = first - '0';
    for (int more = 2; more > 0 && value < 32 && peek() >= '0' && peek() <= '7'; more--) {
      value = value * 8 + text.charAt(at++) - '0';
    }
    return value;
  }

  private int property(int backslash, boolean mayMatchStrings) {
    String name = eat('{') ? upTo('}') : "";
    int equals = name.indexOf('=');
    require(
        ReservedWords.isAsciiName(name.substring(equals + 1))
            && (equals < 0 || ReservedWords.isAsciiName(name.substring(0, equals))),
        backslash,
        "an invalid Unicode property");
    boolean strings =
        name.startsWith("RGI_")
            || name.equals("Basic_Emoji")
            || name.equals("Emoji_Keycap_Sequence");
    require(
        !strings || mayMatchStrings,
        backslash,
        "a property of strings, which needs \\p and the v flag");
    return strings ? STRINGS : A_CLASS;
  }

  private int unicodeEscape() {
    if (unicode && eat('{')) {
      String character = Escapes.cook("\\u{" + upTo('}') + "}");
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
