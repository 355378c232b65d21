package dev.jsan4j.syntax.internal.css;

/** Reads and writes backslash escapes, in text whose line breaks are all line feeds. */
public final class CssEscapes {
  static final char REPLACEMENT = '\uFFFD';
  static final int HEX_DIGITS = 6;

  private CssEscapes() {}

  static boolean isHex(int c) {
    return c >= 0 && c < 0x80 && Character.digit(c, 16) >= 0;
  }

  static boolean isSpace(int c) {
    return c == ' ' || c == '\t' || isNewline(c);
  }

  static boolean isNewline(int c) {
    return c == '\n' || c == '\r' || c == '\f';
  }

  /** The characters that a name or a string's content stands for. */
  static String decode(String text) {
    if (text.indexOf('\\') < 0) {
      return text;
    }
    StringBuilder out = new StringBuilder();
    int i = 0;
    while (i < text.length()) {
      char c = text.charAt(i++);
      if (c != '\\' || i == text.length()) {
        out.append(c);
        continue;
      }
      int end = endOfHex(text, i);
      if (end == i) {
        char escaped = text.charAt(i++);
        out.append(escaped == '\n' ? "" : escaped);
        continue;
      }
      int code = Integer.parseInt(text, i, end, 16);
      boolean valid = code > 0 && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
      out.appendCodePoint(valid ? code : REPLACEMENT);
      i = end < text.length() && isSpace(text.charAt(end)) ? end + 1 : end;
    }
    return out.toString();
  }

  private static int endOfHex(String text, int start) {
    int end = start;
    while (end < text.length() && end < start + HEX_DIGITS && isHex(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** Whether a token ends in a hexadecimal escape, which would swallow a space after it. */
  static boolean endsInHex(String text) {
    int slash = text.lastIndexOf('\\');
    if (slash < 0 || slash + 1 == text.length() || endOfHex(text, slash + 1) < text.length()) {
      return false;
    }
    int first = slash;
    while (first > 0 && text.charAt(first - 1) == '\\') {
      first--;
    }
    return (slash - first) % 2 == 0;
  }

  /** The same token with an escape for each character outside ASCII. */
  public static String ascii(String text) {
    int i = 0;
    while (i < text.length() && text.charAt(i) < 0x80) {
      i++;
    }
    if (i == text.length()) {
      return text;
    }
    StringBuilder out = new StringBuilder();
    boolean escaped = false;
    for (i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (c < 0x80) {
        out.append((char) c);
      } else {
        out.append(escaped ? "" : "\\").append(Integer.toHexString(c));
        if (i < text.length() && (isHex(text.charAt(i)) || isSpace(text.charAt(i)))) {
          out.append(' ');
        }
      }
      escaped = c == '\\' && !escaped;
    }
    return out.toString();
  }

  /** A string token with this value. */
  public static String quote(String value) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c < ' ') {
        out.append('\\').append(Integer.toHexString(c)).append(' ');
      } else {
        out.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return out.append('"').toString();
  }
}
