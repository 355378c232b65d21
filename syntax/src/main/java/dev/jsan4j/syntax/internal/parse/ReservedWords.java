package dev.jsan4j.syntax.internal.parse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The reserved words, and the rules for which characters a name may have. */
public final class ReservedWords {
  /** Reserved in strict code only. */
  static final List<String> STRICT =
      List.of(
          "implements",
          "interface",
          "let",
          "package",
          "private",
          "protected",
          "public",
          "static",
          "yield");

  private static final List<String> ES3_ONLY =
      List.of(
          "abstract",
          "boolean",
          "byte",
          "char",
          "double",
          "final",
          "float",
          "goto",
          "int",
          "long",
          "native",
          "short",
          "synchronized",
          "throws",
          "transient",
          "volatile");

  static final Map<String, Token> KEYWORDS = new HashMap<>();
  private static final Set<String> RESERVED = new HashSet<>();

  static {
    for (Token token : Token.values()) {
      if (token.isKeyword()) {
        KEYWORDS.put(token.name().toLowerCase(Locale.ROOT), token);
      }
    }
    RESERVED.addAll(KEYWORDS.keySet());
    RESERVED.addAll(STRICT);
    RESERVED.addAll(ES3_ONLY);
    RESERVED.add("await");
  }

  private ReservedWords() {}

  /** Whether any edition, in any mode, reserves the word. */
  public static boolean isReserved(String word) {
    return RESERVED.contains(word);
  }

  /** Whether the text is a name or reserved word made of ASCII alone. */
  public static boolean isAsciiName(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!isAsciiPart(c) || (i == 0 && c <= '9' && c != '$')) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Whether the character is an ASCII letter or digit, {@code $} or {@code _}. */
  public static boolean isAsciiPart(int c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= '0' && c <= '9')
        || c == '$'
        || c == '_';
  }

  /**
   * The offset of the first character that a name may not have, or -1. Characters that this Java's
   * Unicode tables do not know yet are accepted.
   */
  public static int firstNonName(String text) {
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      boolean fits =
          i == 0 ? c == '$' || c == '_' || Character.isUnicodeIdentifierStart(c) : isPart(c);
      // Java counts the vertical tilde as a letter; Unicode's identifier rules do not.
      if (c == 0x2E2F || (!fits && !mayBecomeLetter(c))) {
        return i;
      }
    }
    return -1;
  }

  /**
   * Whether a later Unicode version could allow this unassigned code point in names. Noncharacters
   * and the blocks of punctuation and symbols are excluded for good.
   */
  private static boolean mayBecomeLetter(int c) {
    boolean noncharacter = (c & 0xFFFE) == 0xFFFE || (c >= 0xFDD0 && c <= 0xFDEF);
    boolean symbol =
        (c >= 0x2190 && c <= 0x2BFF)
            || (c >= 0x2E00 && c <= 0x2E7F)
            || (c >= 0x1F000 && c <= 0x1FAFF);
    return !noncharacter && !symbol && Character.getType(c) == Character.UNASSIGNED;
  }

  private static boolean isPart(int c) {
    boolean joinerOrMiddleDot = c == 0x200C || c == 0x200D || c == 0x30FB || c == 0xFF65;
    return c == '$'
        || joinerOrMiddleDot
        || (Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c));
  }
}
