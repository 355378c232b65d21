package dev.jsan4j.bundler.internal.print;

import dev.jsan4j.syntax.internal.tree.Edition;
import dev.jsan4j.syntax.internal.tree.Expr;

/** Writes names and literals in ASCII, and safe to stand in a {@code script} element. */
final class LiteralPrinter {
  private static final String HEX = "0123456789abcdef";

  private final CodeWriter out;
  private final boolean es2015;

  LiteralPrinter(CodeWriter out, Edition edition) {
    this.out = out;
    this.es2015 = edition.atLeast(Edition.ES2015);
  }

  /** Writes a name with no space before it, escaping characters outside ASCII. */
  void name(String name) {
    if (out.tryAscii(name)) {
      return;
    }
    for (int i = 0; i < name.length(); ) {
      int c = name.codePointAt(i);
      i += Character.charCount(c);
      if (c < 0x80) {
        out.put((char) c);
      } else {
        unicodeEscape(c);
      }
    }
    out.endsLikeWord();
  }

  void word(String name) {
    out.beforeWord();
    name(name);
  }

  /**
   * Writes a number that is not negative. Returns whether a dot after it would be read as its
   * decimal point.
   */
  boolean number(double value) {
    if (value < 10 && value == (int) value) {
      out.beforeWord();
      out.put((char) ('0' + (int) value));
      return true;
    }
    String text = out.readable ? Numbers.readable(value) : Numbers.shortest(value);
    if (text.charAt(0) != '.') {
      out.beforeWord();
    }
    out.ascii(text);
    return text.indexOf('.') < 0 && text.indexOf('e') < 0;
  }

  /** As {@link #number}, for asm.js, where a dot makes a number a double. */
  boolean asmNumber(double value, boolean dot) {
    String text = Numbers.readable(value);
    out.word(dot && !text.contains(".") ? text.replaceFirst("e|$", ".0$0") : text);
    return !dot && !text.contains("e");
  }

  /** Writes a string where the grammar allows no template. */
  void string(String value) {
    quoted(value, false);
  }

  /** Writes a string as an expression. */
  void stringOrTemplate(String value) {
    quoted(value, es2015 && !out.readable);
  }

  private void quoted(String value, boolean mayBeTemplate) {
    int doubles = 0;
    int singles = 0;
    int backticks = 0;
    boolean plain = true;
    for (int i = 0, n = value.length(); i < n; i++) {
      char c = value.charAt(i);
      if (c > '`' ? c < 0x7F : c > '<' && c != '\\' && c != '`') {
        continue;
      }
      switch (c) {
        case '"' -> doubles++;
        case '\'' -> singles++;
        case '`' -> backticks++;
        case '$' -> backticks += value.startsWith("{", i + 1) ? 1 : 0;
        case '\n' -> {
          backticks--;
          plain = false;
        }
        case '<' -> plain &= !opensMarkup(value, i);
        default -> plain &= c >= ' ' && c < 0x7F && c != '\\';
      }
    }
    char quote =
        mayBeTemplate && backticks < Math.min(doubles, singles)
            ? '`'
            : singles < doubles ? '\'' : '"';
    out.put(quote);
    if (plain && (doubles == 0 || singles == 0)) {
      out.ascii(value);
    } else {
      escaped(value, quote);
    }
    out.put(quote);
  }

  /**
   * Whether the {@code <} at this offset starts {@code <!--} or a closing script tag, either of
   * which would break an inline script.
   */
  static boolean opensMarkup(String text, int at) {
    return text.startsWith("!--", at + 1) || closesScript(text, at);
  }

  static boolean closesScript(String text, int at) {
    return text.startsWith("/", at + 1) && text.regionMatches(true, at + 2, "script", 0, 6);
  }

  /** Writes the text between two quotes, or between a template's substitutions. */
  void escaped(String value, char quote) {
    for (int i = 0, n = value.length(); i < n; i++) {
      char c = value.charAt(i);
      if (c >= ' ' && c < 0x7F) {
        if (c == quote || c == '\\' || (c == '$' && quote == '`' && value.startsWith("{", i + 1))) {
          out.put('\\');
        }
        out.put(c);
        if (c == '<' && opensMarkup(value, i)) {
          out.put('\\');
        }
      } else if ((c == '\n' && quote == '`') || (c == '\t' && !out.readable)) {
        out.put(c);
      } else if (c >= '\b' && c <= '\r') {
        out.put('\\');
        out.put("btnvfr".charAt(c - '\b'));
      } else if (c == 0 && (i + 1 == n || !Character.isDigit(value.charAt(i + 1)))) {
        out.ascii("\\0");
      } else if (c <= 0xFF) {
        out.ascii("\\x");
        hex(c, 2);
      } else if (es2015 && value.codePointAt(i) > 0xFFFF) {
        unicodeEscape(value.codePointAt(i++));
      } else {
        unicodeEscape(c);
      }
    }
  }

  void unicodeEscape(int c) {
    out.ascii("\\u");
    if (c > 0xFFFF) {
      out.put('{');
      hex(c, c > 0xFFFFF ? 6 : 5);
      out.put('}');
    } else {
      hex(c, 4);
    }
  }

  private void hex(int value, int digits) {
    for (int shift = 4 * digits - 4; shift >= 0; shift -= 4) {
      out.put(HEX.charAt((value >> shift) & 15));
    }
  }

  /** Whether the literal can be written as it is. An escape would show in its {@code source}. */
  static boolean isPlain(Expr.Regex regex) {
    String pattern = regex.pattern;
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      if (c >= 0x80 || c == 0 || (c == '<' && opensMarkup(pattern, i))) {
        return false;
      }
    }
    return true;
  }

  /** Writes the literal, or if it is not plain a call that makes the same object. */
  void regex(Expr.Regex regex) {
    if (out.last() == '/' || out.last() == '<') {
      out.separate();
    }
    if (isPlain(regex)) {
      out.put('/');
      out.ascii(regex.pattern);
      out.put('/');
      out.ascii(regex.flags);
      out.endsLikeWord();
      return;
    }
    // A local variable may shadow RegExp, so the constructor is taken from a literal.
    out.ascii("/./.constructor(");
    string(regex.pattern);
    if (!regex.flags.isEmpty()) {
      out.comma();
      string(regex.flags);
    }
    out.put(')');
  }
}
