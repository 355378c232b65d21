package dev.jsan4j.syntax.internal.css;

import dev.jsan4j.syntax.internal.css.CssToken.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the URLs that a browser resolves against the stylesheet's own. */
public final class CssUrls {
  private CssUrls() {}

  /**
   * The string and URL tokens that name a resource, in order. Those in the prelude of a rule, such
   * as {@code @supports (mask: url(a))}, are never fetched.
   */
  public static List<CssToken> in(List<CssRule> rules) {
    List<CssToken> found = new ArrayList<>();
    inRules(rules, found);
    return found;
  }

  private static void inRules(List<CssRule> rules, List<CssToken> found) {
    for (CssRule rule : rules) {
      if (rule instanceof CssRule.Qualified qualified) {
        inRules(qualified.body(), found);
      } else if (rule instanceof CssRule.At at && at.body() != null) {
        inRules(at.body(), found);
      } else if (rule instanceof CssRule.Declaration declaration) {
        // Internet Explorer resolves a behavior against the page.
        if (!declaration.property().endsWith("behavior") || declaration.isCustom()) {
          inValue(declaration.value(), false, found);
        }
      } else if (rule instanceof CssRule.Unparsed unparsed && !unparsed.terminated()) {
        inValue(unparsed.tokens().get(unparsed.tokens().size() - 1).children, false, found);
      }
    }
  }

  private static void inValue(List<CssToken> tokens, boolean stringsAreUrls, List<CssToken> found) {
    for (CssToken token : tokens) {
      CssToken url = stringsAreUrls && token.kind == Kind.STRING ? token : argumentOf(token);
      if (url != null) {
        found.add(url);
      } else if (!token.children.isEmpty()) {
        inValue(token.children, token.name().endsWith("image-set"), found);
      }
    }
  }

  /** The token that holds the URL of a {@code url()} or {@code src()}; null for any other value. */
  static @Nullable CssToken argumentOf(CssToken token) {
    if (token.kind == Kind.URL) {
      return token;
    }
    return !token.children.isEmpty()
            && token.children.get(0).kind == Kind.STRING
            && (token.is(Kind.FUNCTION, "url") || token.is(Kind.FUNCTION, "src"))
        ? token.children.get(0)
        : null;
  }

  /** Makes a token that {@link #in} found name another URL. */
  public static void replace(CssToken token, String url) {
    if (token.kind == Kind.STRING) {
      token.text = CssEscapes.quote(url);
    } else if (needsNoQuotes(url)) {
      token.text = "url(" + url + ")";
    } else {
      token.kind = Kind.FUNCTION;
      token.text = "url(";
      token.children = List.of(new CssToken(Kind.STRING, CssEscapes.quote(url), token.pos));
    }
  }

  /** Whether a URL can stand in {@code url()} as it is. */
  public static boolean needsNoQuotes(String url) {
    for (int i = 0; i < url.length(); i++) {
      char c = url.charAt(i);
      if (c <= ' ' || c == 0x7F || "\"'()\\".indexOf(c) >= 0) {
        return false;
      }
    }
    return true;
  }
}
