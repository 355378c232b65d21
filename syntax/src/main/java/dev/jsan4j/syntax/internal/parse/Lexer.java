package dev.jsan4j.syntax.internal.parse;

import dev.jsan4j.syntax.internal.tree.Comment;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.SyntaxError;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The lexer. It skips white space and comments, and holds the current token in its fields, so that
 * it allocates no token objects.
 */
final class Lexer {
  private static final NameTable.Name NO_NAME = new NameTable.Name("");

  final char[] text;
  private final DfaRunner dfa;
  private final boolean htmlComments;
  final NameTable names = new NameTable();
  private final List<Comment> comments;
  private final BitSet inHtmlComments;

  Token token = Token.END;
  int start;
  int end;
  boolean newlineBefore;

  /** The current word or private name, with its escapes read. */
  NameTable.Name name = NO_NAME;

  /** Whether the current word has an escape, and so is never a keyword. */
  boolean escaped;

  /** Where the latest token that follows a {@code __PURE__} comment starts. */
  int pureAt = -1;

  /**
   * The error of an INVALID token. The parser throws it on reaching the token, so that a complete
   * statement just before the token is still parsed.
   */
  @Nullable SyntaxError fault;

  Lexer(char[] text, boolean htmlComments, Program program) {
    this.text = text;
    this.dfa = new DfaRunner(text);
    this.htmlComments = htmlComments;
    comments = program.comments;
    inHtmlComments = program.htmlComments;
    if (text.length > 1 && text[0] == '#' && text[1] == '!') {
      match(LexerTable.IN_LINE);
    }
    newlineBefore = true;
    advance();
  }

  void next() {
    newlineBefore = false;
    advance();
  }

  private void advance() {
    int firstComment = -1;
    while (true) {
      // A lone space is the commonest token, and needs no table.
      start = end < text.length && text[end] == ' ' ? end + 1 : end;
      token = match(LexerTable.MAIN);
      if (token == Token.NAME) {
        name = names.find(text, start, end, dfa.hash);
        token = name.token;
        escaped = false;
        break;
      } else if (token == Token.NEWLINE) {
        newlineBefore = true;
      } else if (token.ordinal() >= Token.LBRACE.ordinal() && token != Token.QUESTION_NUMBER) {
        break;
      } else if (token == Token.LINE_COMMENT
          || token == Token.INLINE_COMMENT
          || token == Token.MULTILINE_COMMENT) {
        newlineBefore |= token == Token.MULTILINE_COMMENT;
        firstComment = firstComment < 0 ? comments.size() : firstComment;
        comments.add(new Comment(start, end, end));
      } else if (token != Token.SPACE && finishOrInvalidate()) {
        break;
      }
    }
    if (firstComment >= 0) {
      attachComments(firstComment);
    }
  }

  private boolean finishOrInvalidate() {
    try {
      return finishRareToken();
    } catch (SyntaxError e) {
      fault = e;
      token = Token.INVALID;
      return true;
    }
  }

  /**
   * Checks or corrects a token that needs more than the DFA. Returns false if it is an HTML-like
   * comment, which is skipped.
   */
  private boolean finishRareToken() {
    switch (token) {
      case END -> {
        if (start < text.length) {
          throw unreadable();
        }
      }
      case OPEN_COMMENT -> throw new SyntaxError(start, "this comment never ends");
      case QUESTION_NUMBER -> shorten(Token.QUESTION, 1);
      case HTML_OPEN, HTML_CLOSE -> {
        boolean opens = token == Token.HTML_OPEN;
        if (htmlComments && (opens || newlineBefore)) {
          int opening = start;
          match(LexerTable.IN_LINE);
          inHtmlComments.set(opening, end);
          return false;
        }
        shorten(opens ? Token.LT : Token.DECREMENT, opens ? 1 : 2);
      }
      case WIDE_NAME -> {
        name = wideName(start);
        token = Token.NAME;
      }
      case PRIVATE_NAME -> name = new NameTable.Name("#" + wideName(start + 1).text);
      case INTEGER, DECIMAL, RADIX_NUMBER, LEGACY_NUMBER, BIGINT -> {
        if (end < text.length && (ReservedWords.isAsciiPart(text[end]) || text[end] == '\\')) {
          throw new SyntaxError(end, "a number cannot be followed directly by '" + text[end] + "'");
        }
      }
      default -> {}
    }
    return true;
  }

  private void shorten(Token shorter, int length) {
    token = shorter;
    end = start + length;
  }

  private NameTable.Name wideName(int from) {
    String read = Escapes.name(text, from, end);
    escaped = read.length() != end - from;
    int bad = ReservedWords.firstNonName(read);
    if (bad >= 0) {
      throw new SyntaxError(
          escaped ? from : from + bad, unexpectedCharacter(read.codePointAt(bad)));
    }
    if (escaped) {
      rejectEscapedSurrogates(from);
    }
    return names.find(read.toCharArray(), 0, read.length(), read.hashCode());
  }

  /**
   * Rejects a surrogate pair that is written as two escapes. In a name, each escape must be a whole
   * code point.
   */
  private void rejectEscapedSurrogates(int from) {
    for (int i = from; i < end; i++) {
      if (text[i] == '\\') {
        int close = i + 5;
        if (text[i + 2] == '{') {
          close = i + 3;
          while (text[close] != '}') {
            close++;
          }
        }
        int c = Escapes.name(text, i, close + 1).codePointAt(0);
        if (Character.getType(c) == Character.SURROGATE) {
          throw new SyntaxError(i, unexpectedCharacter(c));
        }
      }
    }
  }

  private SyntaxError unreadable() {
    char c = text[start];
    return new SyntaxError(
        start, c == '"' || c == '\'' ? "this string never ends" : unexpectedCharacter(c));
  }

  private static String unexpectedCharacter(int c) {
    return "unexpected character "
        + (c > ' ' && c < 0x7F ? "'" + (char) c + "'" : String.format(Locale.ROOT, "U+%04X", c));
  }

  private void attachComments(int first) {
    for (int i = first; i < comments.size(); i++) {
      Comment comment = comments.get(i);
      comments.set(i, new Comment(comment.start(), comment.end(), start));
      int length = comment.end() - comment.start();
      if (length >= 13 && length <= 20 && text[comment.start() + 1] == '*') {
        String body = new String(text, comment.start() + 2, length - 4).strip();
        if (body.equals("@__PURE__") || body.equals("#__PURE__")) {
          pureAt = start;
        }
      }
    }
  }

  /** Reads the longest token at {@link #start}, and sets {@link #end}. */
  private Token match(int mode) {
    Token found = dfa.match(mode, start);
    end = dfa.end;
    return found;
  }

  /** Reads the current {@code /} or {@code /=} again, as the start of a regular expression. */
  void rereadAsRegex() {
    token = match(LexerTable.IN_REGEX);
    if (token == Token.END) {
      throw new SyntaxError(start, "this regular expression never ends");
    }
  }

  /** Reads the current backtick or closing brace again, as the start of a template's text. */
  void rereadAsTemplate() {
    token = match(LexerTable.IN_TEMPLATE);
    if (token == Token.END) {
      throw new SyntaxError(start, "this template never ends");
    }
  }

  /** The token after the current one. */
  record Lookahead(Token token, String word, boolean newlineBefore) {}

  Lookahead peek() {
    Token oldToken = token;
    int oldStart = start;
    int oldEnd = end;
    int oldPure = pureAt;
    int oldComments = comments.size();
    boolean oldNewline = newlineBefore;
    boolean oldEscaped = escaped;
    NameTable.Name oldName = name;
    next();
    Lookahead ahead =
        new Lookahead(token, token == Token.NAME && !escaped ? name.text : "", newlineBefore);
    token = oldToken;
    start = oldStart;
    end = oldEnd;
    pureAt = oldPure;
    while (comments.size() > oldComments) {
      comments.remove(comments.size() - 1);
    }
    newlineBefore = oldNewline;
    escaped = oldEscaped;
    name = oldName;
    return ahead;
  }

  /** A hash of the latest token read. */
  int hash() {
    return dfa.hash;
  }

  String source() {
    return new String(text, start, end - start);
  }
}
