package dev.jsan4j.syntax.internal.parse;

import dev.jsan4j.syntax.internal.tree.SyntaxError;
import org.jspecify.annotations.Nullable;

/** Reads the escape sequences of strings, templates and names. */
public final class Escapes {
  private final char[] text;
  private final int end;
  private final StringBuilder out;
  private int at;

  /**
   * The offset of the first legacy escape, such as an octal one, which only sloppy strings allow;
   * or -1.
   */
  int legacyAt = -1;

  Escapes(char[] text, int start, int end) {
    this.text = text;
    this.at = start;
    this.end = end;
    this.out = new StringBuilder(end - start);
  }

  static String name(char[] text, int start, int end) {
    return new Escapes(text, start, end).read();
  }

  /** What a template's raw text stands for, or null if it has an escape that templates forbid. */
  public static @Nullable String cook(String raw) {
    try {
      Escapes escapes = new Escapes(raw.toCharArray(), 0, raw.length());
      String cooked = escapes.read();
      return escapes.legacyAt < 0 ? cooked : null;
    } catch (SyntaxError e) {
      return null;
    }
  }

  String read() {
    while (at < end) {
      char c = text[at++];
      if (c == '\\') {
        escape();
      } else if (c == '\r') {
        skip('\n');
        out.append('\n');
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  private boolean skip(char c) {
    boolean there = at < end && text[at] == c;
    at += there ? 1 : 0;
    return there;
  }

  private void escape() {
    int backslash = at - 1;
    char c = text[at++];
    switch (c) {
      case 'n' -> out.append('\n');
      case 't' -> out.append('\t');
      case 'r' -> out.append('\r');
      case 'b' -> out.append('\b');
      case 'f' -> out.append('\f');
      case 'v' -> out.append((char) 11);
      case '\r' -> skip('\n');
      case '\n', 0x2028, 0x2029 -> {}
      case 'x' -> out.append((char) hex(2, backslash));
      case 'u' -> out.appendCodePoint(skip('{') ? braced(backslash) : hex(4, backslash));
      case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> digits(c, backslash);
      default -> out.append(c);
    }
  }

  private void digits(char first, int backslash) {
    boolean plainZero = first == '0' && !(at < end && text[at] >= '0' && text[at] <= '9');
    if (!plainZero && legacyAt < 0) {
      legacyAt = backslash;
    }
    if (first > '7') {
      out.append(first);
      return;
    }
    int value = first - '0';
    for (int more = first <= '3' ? 2 : 1;
        more > 0 && at < end && text[at] >= '0' && text[at] <= '7';
        more--) {
      value = value * 8 + text[at++] - '0';
    }
    out.append((char) value);
  }

  private int hex(int length, int backslash) {
    int value = 0;
    for (int i = 0; i < length; i++) {
      int digit = at < end && text[at] < 0x80 ? Character.digit(text[at++], 16) : -1;
      if (digit < 0) {
        throw new SyntaxError(backslash, "this escape needs hexadecimal digits");
      }
      value = value * 16 + digit;
    }
    return value;
  }

  private int braced(int backslash) {
    int value = 0;
    do {
      value = value * 16 + hex(1, backslash);
      if (value > Character.MAX_CODE_POINT) {
        throw new SyntaxError(backslash, "this escape is beyond Unicode");
      }
    } while (!skip('}'));
    return value;
  }
}
