package dev.jsan4j.syntax.internal.parse;

import dev.jsan4j.syntax.internal.tree.Op;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of token: first one for each rule of the lexer grammar, then the reserved words, which
 * the grammar reads as names.
 */
enum Token {
  END,
  INVALID,
  SPACE,
  NEWLINE,
  LINE_COMMENT,
  INLINE_COMMENT,
  MULTILINE_COMMENT,
  OPEN_COMMENT,
  HTML_OPEN,
  HTML_CLOSE,
  NAME,
  WIDE_NAME,
  PRIVATE_NAME,
  INTEGER,
  DECIMAL,
  RADIX_NUMBER,
  LEGACY_NUMBER,
  BIGINT,
  STRING,
  ESCAPED_STRING,
  BACKTICK,
  REGEX,
  TEMPLATE_END,
  TEMPLATE_PART,
  REST_OF_LINE,
  LBRACE,
  RBRACE,
  LPAREN,
  RPAREN,
  LBRACKET,
  RBRACKET,
  DOT,
  ELLIPSIS,
  SEMICOLON,
  COMMA,
  COLON,
  ARROW,
  QUESTION,
  QUESTION_DOT,
  QUESTION_NUMBER,
  INCREMENT,
  DECREMENT,
  NOT,
  TILDE,
  LT(Op.LT),
  GT(Op.GT),
  LE(Op.LE),
  GE(Op.GE),
  EQ(Op.EQ),
  NE(Op.NE),
  STRICT_EQ(Op.STRICT_EQ),
  STRICT_NE(Op.STRICT_NE),
  PLUS(Op.ADD),
  MINUS(Op.SUB),
  STAR(Op.MUL),
  SLASH(Op.DIV),
  PERCENT(Op.REM),
  POWER(Op.POW),
  SHL(Op.SHL),
  SHR(Op.SHR),
  USHR(Op.USHR),
  BIT_AND(Op.BIT_AND),
  BIT_OR(Op.BIT_OR),
  BIT_XOR(Op.BIT_XOR),
  AND(Op.AND),
  OR(Op.OR),
  NULLISH(Op.NULLISH),
  ASSIGN(Op.ASSIGN),
  PLUS_ASSIGN(Op.ADD),
  MINUS_ASSIGN(Op.SUB),
  STAR_ASSIGN(Op.MUL),
  SLASH_ASSIGN(Op.DIV),
  PERCENT_ASSIGN(Op.REM),
  POWER_ASSIGN(Op.POW),
  SHL_ASSIGN(Op.SHL),
  SHR_ASSIGN(Op.SHR),
  USHR_ASSIGN(Op.USHR),
  BIT_AND_ASSIGN(Op.BIT_AND),
  BIT_OR_ASSIGN(Op.BIT_OR),
  BIT_XOR_ASSIGN(Op.BIT_XOR),
  AND_ASSIGN(Op.AND),
  OR_ASSIGN(Op.OR),
  NULLISH_ASSIGN(Op.NULLISH),
  BREAK,
  CASE,
  CATCH,
  CLASS,
  CONST,
  CONTINUE,
  DEBUGGER,
  DEFAULT,
  DELETE,
  DO,
  ELSE,
  ENUM,
  EXPORT,
  EXTENDS,
  FALSE,
  FINALLY,
  FOR,
  FUNCTION,
  IF,
  IMPORT,
  IN(Op.IN),
  INSTANCEOF(Op.INSTANCEOF),
  NEW,
  NULL,
  RETURN,
  SUPER,
  SWITCH,
  THIS,
  THROW,
  TRUE,
  TRY,
  TYPEOF,
  VAR,
  VOID,
  WHILE,
  WITH;

  /** The binary operator that this token is, if any. */
  final @Nullable Op binary;

  /** For an assignment token, its operator: {@code ADD} for {@code +=}. */
  final @Nullable Op assigns;

  Token() {
    binary = null;
    assigns = null;
  }

  Token(Op op) {
    boolean assignment = name().endsWith("ASSIGN");
    binary = assignment ? null : op;
    assigns = assignment ? op : null;
  }

  boolean isKeyword() {
    return ordinal() >= BREAK.ordinal();
  }

  /** Whether it can name a property. */
  boolean isWord() {
    return this == NAME || isKeyword();
  }
}
