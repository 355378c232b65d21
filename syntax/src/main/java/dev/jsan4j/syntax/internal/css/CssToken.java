package dev.jsan4j.syntax.internal.css;

import java.net.URL;
import java.util.List;
import java.util.Locale;

/** A component value: one token, or a function or block with the values in it. Mutable. */
public final class CssToken {
  /** The specification's token types, without white space, which is a {@link Gap}. */
  public enum Kind {
    IDENT,
    AT_KEYWORD,
    HASH,
    STRING,
    /** An unquoted {@code url(…)}. A quoted one is a {@link #FUNCTION}. */
    URL,
    /** A number, percentage or dimension. */
    NUMERIC,
    /**
     * Any other character, a closing bracket that closes nothing, or {@code <!--} or {@code -->}.
     */
    DELIM,
    /** A string that a line break cuts short, a malformed URL, or a backslash that ends a line. */
    BAD,
    FUNCTION,
    PARENS,
    BRACKETS,
    BRACES
  }

  /** What parts a token from the one before it. */
  public enum Gap {
    NONE,
    /** Only comments. They keep two tokens apart, but are no descendant combinator. */
    COMMENT,
    SPACE
  }

  /** Its offset in the file. */
  public final int pos;

  public Kind kind;

  /**
   * Its spelling, completed if the end of the file cut it short. For a function or block it ends
   * with the opening bracket.
   */
  public String text;

  public Gap gap = Gap.NONE;

  /** The values in a function or block. */
  public List<CssToken> children = List.of();

  /** Whether white space comes before the closing bracket. */
  public boolean spaceAtEnd;

  public CssToken(Kind kind, String text, int pos) {
    this.kind = kind;
    this.text = text;
    this.pos = pos;
  }

  /** Whether it is this punctuation character. */
  public boolean is(char delimiter) {
    return kind == Kind.DELIM && text.length() == 1 && text.charAt(0) == delimiter;
  }

  /** Whether it is of this kind and has this lower-case name, however that is spelled. */
  public boolean is(Kind expected, String name) {
    return kind == expected && name().equals(name);
  }

  /** The {@link #value} in lower case. */
  public String name() {
    return value().toLowerCase(Locale.ROOT);
  }

  /** What it says, without escapes, quotes, brackets or a leading {@code @} or {@code #}. */
  public String value() {
    int last = text.length() - 1;
    return CssEscapes.decode(
        switch (kind) {
          case AT_KEYWORD, HASH -> text.substring(1);
          case STRING -> text.substring(1, last);
          case URL -> text.substring(text.indexOf('(') + 1, last);
          case FUNCTION -> text.substring(0, last);
          case IDENT, NUMERIC, DELIM, BAD, PARENS, BRACKETS, BRACES -> text;
        });
  }

  /** The bracket that closes it, or nothing if it is no function or block. */
  public String closer() {
    return switch (kind) {
      case FUNCTION, PARENS -> ")";
      case BRACKETS -> "]";
      case BRACES -> "}";
      case IDENT, AT_KEYWORD, HASH, STRING, URL, NUMERIC, DELIM, BAD -> "";
    };
  }
}
