package dev.jsan4j.syntax.internal.parse;

import dev.jsan4j.syntax.internal.tree.Edition;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.SyntaxError;
import java.math.BigInteger;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** Parses numbers, strings, regular expressions and templates. */
final class LiteralParser {
  private static final int EXACT_DIGITS = 15;
  private final Parser p;
  private final Lexer lexer;
  private final @Nullable String[] recent = new String[512];

  /**
   * The offset of the latest octal escape in a string. It is an error if a {@code "use strict"}
   * follows in the same directive prologue.
   */
  int lastLegacyEscape = -1;

  LiteralParser(Parser parser) {
    this.p = parser;
    this.lexer = parser.lexer;
  }

  Expr number() {
    Expr e;
    if (lexer.token == Token.INTEGER && lexer.end - lexer.start <= EXACT_DIGITS) {
      long value = 0;
      for (int i = lexer.start; i < lexer.end; i++) {
        value = value * 10 + lexer.text[i] - '0';
      }
      e = new Expr.Num(lexer.start, (double) value);
    } else {
      String text = lexer.source().replace("_", "");
      e =
          lexer.token == Token.BIGINT
              ? new Expr.BigInt(lexer.start, text)
              : new Expr.Num(lexer.start, value(text));
    }
    lexer.next();
    return e;
  }

  private double value(String text) {
    if (lexer.token == Token.RADIX_NUMBER) {
      int radix =
          switch (text.charAt(1)) {
            case 'x', 'X' -> 16;
            case 'o', 'O' -> 8;
            default -> 2;
          };
      return whole(text.substring(2), radix);
    }
    if (lexer.token == Token.LEGACY_NUMBER) {
      if (p.context.strict) {
        throw p.error("strict mode allows no number with a leading zero");
      }
      if (text.indexOf('8') < 0 && text.indexOf('9') < 0) {
        return whole(text, 8);
      }
    }
    return Double.parseDouble(text);
  }

  private static double whole(String digits, int radix) {
    if (digits.length() <= EXACT_DIGITS) {
      return (double) Long.parseLong(digits, radix);
    }
    int zeros = 0;
    while (zeros < digits.length() - 1 && digits.charAt(zeros) == '0') {
      zeros++;
    }
    // BigInteger reads in quadratic time, and this many digits overflow in any radix.
    return digits.length() - zeros > 1100
        ? Double.POSITIVE_INFINITY
        : new BigInteger(digits.substring(zeros), radix).doubleValue();
  }

  Expr.Str string() {
    String value;
    if (lexer.token == Token.STRING) {
      value = shared(lexer.start + 1, lexer.end - lexer.start - 2);
    } else if (lexer.token == Token.ESCAPED_STRING) {
      Escapes escapes = new Escapes(lexer.text, lexer.start + 1, lexer.end - 1);
      value = escapes.read();
      if (escapes.legacyAt >= 0) {
        lastLegacyEscape = escapes.legacyAt;
        if (p.context.strict) {
          throw octalEscape();
        }
      }
    } else {
      throw p.expected("a string");
    }
    Expr.Str string = new Expr.Str(lexer.start, value);
    lexer.next();
    return string;
  }

  /**
   * Returns a string's text, reusing a recent equal string. A large data literal repeats its keys
   * and values, and a copy of each would fill the heap.
   */
  private String shared(int start, int length) {
    int slot = lexer.hash() & (recent.length - 1);
    String known = recent[slot];
    if (known != null && known.length() == length) {
      int same = 0;
      while (same < length && known.charAt(same) == lexer.text[start + same]) {
        same++;
      }
      if (same == length) {
        return known;
      }
    }
    String fresh = new String(lexer.text, start, length);
    recent[slot] = fresh;
    return fresh;
  }

  SyntaxError octalEscape() {
    return new SyntaxError(lastLegacyEscape, "strict mode allows no octal escape");
  }

  Expr regex() {
    lexer.rereadAsRegex();
    String text = lexer.source();
    int slash = text.lastIndexOf('/');
    Expr.Regex regex =
        new Expr.Regex(lexer.start, text.substring(1, slash), text.substring(slash + 1));
    RegexChecker.check(regex);
    lexer.next();
    return regex;
  }

  Expr.Template template(boolean tagged) {
    p.needs(Edition.ES2015);
    Expr.Template template = new Expr.Template(lexer.start, new ArrayList<>(2), new ArrayList<>(1));
    while (true) {
      lexer.rereadAsTemplate();
      boolean last = lexer.token == Token.TEMPLATE_END;
      int end = lexer.end - (last ? 1 : 2);
      template.texts.add(tagged ? raw(lexer.start + 1, end) : cooked(lexer.start + 1, end));
      lexer.next();
      if (last) {
        return template;
      }
      template.values.add(p.expressions.enclosed());
      if (!p.at(Token.RBRACE)) {
        throw p.expected("'}'");
      }
    }
  }

  private String cooked(int start, int end) {
    Escapes escapes = new Escapes(lexer.text, start, end);
    String text = escapes.read();
    if (escapes.legacyAt >= 0) {
      throw new SyntaxError(escapes.legacyAt, "a template allows no octal escape");
    }
    return text;
  }

  private String raw(int start, int end) {
    return new String(lexer.text, start, end - start).replace("\r\n", "\n").replace('\r', '\n');
  }
}
