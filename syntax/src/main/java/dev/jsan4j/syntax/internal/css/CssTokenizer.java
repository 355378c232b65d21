package dev.jsan4j.syntax.internal.css;

import static dev.jsan4j.syntax.internal.css.CssEscapes.isHex;
import static dev.jsan4j.syntax.internal.css.CssEscapes.isNewline;
import static dev.jsan4j.syntax.internal.css.CssEscapes.isSpace;

import dev.jsan4j.syntax.internal.css.CssToken.Gap;
import dev.jsan4j.syntax.internal.css.CssToken.Kind;
import dev.jsan4j.syntax.internal.tree.Comment;
import dev.jsan4j.syntax.internal.tree.SyntaxError;
import dev.jsan4j.syntax.internal.tree.SyntaxLimits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Turns text into component values. Whatever the end of the file leaves open is closed, as in a
 * browser, so that it cannot swallow the next file of a bundle.
 */
final class CssTokenizer {
  private static final int END = -1;
  private static final String[] CHARACTERS = new String[0x80];

  static {
    for (char c = 0; c < CHARACTERS.length; c++) {
      CHARACTERS[c] = String.valueOf(c);
    }
  }

  private final char[] chars;
  private final Stylesheet sheet;
  private int at;

  CssTokenizer(char[] chars, Stylesheet sheet) {
    this.chars = chars;
    this.sheet = sheet;
  }

  List<CssToken> read() {
    List<CssToken> top = new ArrayList<>();
    Deque<CssToken> open = new ArrayDeque<>();
    int count = 0;
    for (Gap gap = gap(); at < chars.length; gap = gap()) {
      if (++count > SyntaxLimits.CSS_TOKENS) {
        throw new SyntaxError(
            at, "the stylesheet has more tokens than the limit of " + SyntaxLimits.CSS_TOKENS);
      }
      CssToken parent = open.peek();
      if (parent != null && chars[at] == parent.closer().charAt(0)) {
        at++;
        open.pop().spaceAtEnd = gap == Gap.SPACE;
        continue;
      }
      CssToken token = token();
      token.gap = gap;
      (parent == null ? top : parent.children).add(token);
      if (!token.closer().isEmpty()) {
        if (open.size() == SyntaxLimits.NESTING) {
          throw SyntaxError.tooDeep(token.pos);
        }
        token.children = new ArrayList<>();
        open.push(token);
      }
    }
    if (!open.isEmpty()) {
      sheet.warn(open.getFirst().pos, "this bracket is not closed before the end of the file");
    }
    return top;
  }

  private int peek(int ahead) {
    return at + ahead < chars.length ? chars[at + ahead] : END;
  }

  private Gap gap() {
    Gap gap = Gap.NONE;
    while (true) {
      if (isSpace(peek(0))) {
        at++;
        gap = Gap.SPACE;
      } else if (peek(0) == '/' && peek(1) == '*') {
        comment();
        gap = gap == Gap.NONE ? Gap.COMMENT : gap;
      } else {
        return gap;
      }
    }
  }

  private void comment() {
    int start = at;
    at += 2;
    while (at < chars.length && !(chars[at] == '*' && peek(1) == '/')) {
      at++;
    }
    if (at == chars.length) {
      sheet.warn(start, "this comment is not closed, so it hides the rest of the file");
    } else {
      at += 2;
      sheet.comments.add(new Comment(start, at, at));
    }
  }

  private CssToken token() {
    int start = at;
    char c = chars[at];
    if (c == '"' || c == '\'') {
      return string(c);
    }
    if (startsNumber()) {
      return numeric();
    }
    if (has("-->") || has("<!--")) {
      at += c == '-' ? 3 : 4;
      return made(Kind.DELIM, start);
    }
    if (startsName(0)) {
      return identLike();
    }
    if ((c == '#' && (isNamePart(peek(1)) || isEscape(1))) || (c == '@' && startsName(1))) {
      at++;
      return new CssToken(c == '#' ? Kind.HASH : Kind.AT_KEYWORD, name(start), start);
    }
    at++;
    if (c == '\\') {
      return new CssToken(Kind.BAD, "\\\n", start);
    }
    Kind kind =
        switch (c) {
          case '(' -> Kind.PARENS;
          case '[' -> Kind.BRACKETS;
          case '{' -> Kind.BRACES;
          default -> Kind.DELIM;
        };
    return new CssToken(kind, CHARACTERS[c], start);
  }

  private boolean has(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (peek(i) != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private CssToken made(Kind kind, int start) {
    return new CssToken(kind, slice(start, at), start);
  }

  /** Some text after the specification's preprocessing, which unifies line breaks and drops NUL. */
  private String slice(int start, int end) {
    String text = new String(chars, start, end - start);
    for (int i = start; i < end; i++) {
      if (chars[i] < ' ') {
        return text.replace("\r\n", "\n")
            .replace('\r', '\n')
            .replace('\f', '\n')
            .replace('\0', CssEscapes.REPLACEMENT);
      }
    }
    return text;
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isNameStart(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c >= 0x80 || c == 0;
  }

  private static boolean isNamePart(int c) {
    return isNameStart(c) || isDigit(c) || c == '-';
  }

  private boolean isEscape(int ahead) {
    return peek(ahead) == '\\' && !isNewline(peek(ahead + 1));
  }

  private boolean startsName(int ahead) {
    int first = peek(ahead) == '-' ? ahead + 1 : ahead;
    return isNameStart(peek(first)) || isEscape(first) || (first > ahead && peek(first) == '-');
  }

  private boolean startsNumber() {
    int first = peek(0) == '+' || peek(0) == '-' ? 1 : 0;
    return isDigit(peek(first)) || (peek(first) == '.' && isDigit(peek(first + 1)));
  }

  private void digits() {
    while (isDigit(peek(0))) {
      at++;
    }
  }

  private CssToken numeric() {
    int start = at;
    at += peek(0) == '+' || peek(0) == '-' ? 1 : 0;
    digits();
    if (peek(0) == '.' && isDigit(peek(1))) {
      at++;
      digits();
    }
    int exponent = peek(1) == '+' || peek(1) == '-' ? 2 : 1;
    if ((peek(0) == 'e' || peek(0) == 'E') && isDigit(peek(exponent))) {
      at += exponent;
      digits();
    }
    if (startsName(0)) {
      return new CssToken(Kind.NUMERIC, name(start), start);
    }
    at += peek(0) == '%' ? 1 : 0;
    return made(Kind.NUMERIC, start);
  }

  /** Passes over an escape, and tells whether anything followed its backslash. */
  private boolean escape() {
    int first = ++at;
    if (at == chars.length) {
      return false;
    }
    while (isHex(peek(0)) && at < first + CssEscapes.HEX_DIGITS) {
      at++;
    }
    if (at == first || isSpace(peek(0))) {
      at += peek(0) == '\r' && peek(1) == '\n' ? 2 : 1;
    }
    return true;
  }

  /** Reads to the end of a name, and gives the text from an earlier offset to there. */
  private String name(int start) {
    while (true) {
      if (isNamePart(peek(0))) {
        at++;
      } else if (!isEscape(0)) {
        // A line break in a name can only end a hexadecimal escape, as a space does.
        return slice(start, at).replace('\n', ' ');
      } else if (!escape()) {
        return slice(start, at - 1) + CssEscapes.REPLACEMENT;
      }
    }
  }

  private CssToken identLike() {
    int start = at;
    String name = name(start);
    if (peek(0) != '(') {
      return new CssToken(Kind.IDENT, name, start);
    }
    at++;
    int ahead = 0;
    while (isSpace(peek(ahead))) {
      ahead++;
    }
    if (!CssEscapes.decode(name).equalsIgnoreCase("url")
        || peek(ahead) == '"'
        || peek(ahead) == '\'') {
      return new CssToken(Kind.FUNCTION, name + "(", start);
    }
    at += ahead;
    return url(start);
  }

  private CssToken url(int start) {
    int first = at;
    int end = at;
    boolean bad = false;
    boolean cut = false;
    for (int c = peek(0); c != ')' && c != END; c = peek(0)) {
      if (isSpace(c)) {
        at++;
        continue;
      }
      bad |= end < at;
      if (isEscape(0)) {
        cut = !escape();
      } else {
        bad |= "\"'(\\".indexOf(c) >= 0 || (c > 0 && c < ' ') || c == 0x7F;
        at++;
      }
      end = at;
    }
    String content =
        cut ? slice(first, end - 1) + CssEscapes.REPLACEMENT : slice(first, bad ? at : end);
    if (bad) {
      sheet.warn(start, "this url() needs quotes, so browsers ignore what holds it");
    } else if (at == chars.length) {
      sheet.warn(start, "this url() is not closed before the end of the file");
    }
    at = Math.min(at + 1, chars.length);
    return new CssToken(bad ? Kind.BAD : Kind.URL, "url(" + content + ")", start);
  }

  private CssToken string(char quote) {
    int start = at++;
    int end = chars.length;
    while (at < chars.length) {
      char c = chars[at];
      if (c == quote) {
        at++;
        return made(Kind.STRING, start);
      }
      if (isNewline(c)) {
        sheet.warn(
            start, "this string is not closed on its line, so browsers ignore what holds it");
        String text = slice(start, at);
        return new CssToken(Kind.BAD, text + (CssEscapes.endsInHex(text) ? " \n" : "\n"), start);
      }
      if (c != '\\') {
        at++;
      } else if (!escape()) {
        end--;
      }
    }
    sheet.warn(start, "this string is not closed before the end of the file");
    return new CssToken(Kind.STRING, slice(start, end) + quote, start);
  }
}
