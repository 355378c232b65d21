package dev.jsan4j.bundler.internal.css;

import dev.jsan4j.syntax.internal.css.CssToken;
import dev.jsan4j.syntax.internal.css.CssToken.Gap;
import dev.jsan4j.syntax.internal.css.CssToken.Kind;
import java.util.List;

/** Removes white space beside punctuation, unless two tokens would then read as another. */
final class CssSpaces {
  private CssSpaces() {}

  static void dropAround(List<CssToken> tokens, String delimiters) {
    for (int i = 1; i < tokens.size(); i++) {
      CssToken before = tokens.get(i - 1);
      CssToken after = tokens.get(i);
      if (after.gap == Gap.SPACE
          && (isAmong(before, delimiters) || isAmong(after, delimiters))
          && !wouldMerge(before, after)) {
        after.gap = Gap.NONE;
      }
    }
  }

  /** Removes the white space just inside a function's or block's brackets. */
  static void trim(CssToken block) {
    block.spaceAtEnd = false;
    if (!block.children.isEmpty()) {
      block.children.get(0).gap = Gap.NONE;
    }
  }

  private static boolean isAmong(CssToken token, String delimiters) {
    return token.text.length() == 1 && token.kind == Kind.DELIM && delimiters.contains(token.text);
  }

  private static boolean wouldMerge(CssToken before, CssToken after) {
    if (before.is(',') || after.is(',')) {
      return false;
    }
    // Two delimiters may form /* or <!--. The others would form -->, +1, 1e+2, or u+a, which some
    // browsers read as a Unicode range even in a selector.
    return (before.kind == Kind.DELIM && after.kind == Kind.DELIM && !startsCompound(after, before))
        || (before.text.endsWith("--") && after.is('>'))
        || (before.is('+') && after.kind == Kind.NUMERIC)
        || (before.is('!') && after.text.startsWith("-"))
        || (after.is('+') && (before.kind == Kind.NUMERIC || before.text.equalsIgnoreCase("u")));
  }

  /** Whether two delimiters are a combinator and the selector on either side of it. */
  private static boolean startsCompound(CssToken after, CssToken before) {
    return (isAmong(before, ">+~") && isAmong(after, ".:*&"))
        || (isAmong(before, "*&") && isAmong(after, ">+~"));
  }
}
