package dev.jsan4j.bundler.internal.css;

import dev.jsan4j.syntax.internal.css.CssParser;
import dev.jsan4j.syntax.internal.css.CssRule;
import dev.jsan4j.syntax.internal.css.CssToken;
import dev.jsan4j.syntax.internal.css.CssToken.Gap;
import dev.jsan4j.syntax.internal.css.CssToken.Kind;
import java.util.List;
import java.util.Set;

/** Shortens rules in place. It never moves or merges them. */
public final class CssMinifier {
  /**
   * An empty {@code @layer} still orders layers, and empty {@code @keyframes} still fire events.
   */
  private static final Set<String> REMOVABLE = Set.of("media", "supports", "container");

  private static final Set<String> SELECTOR_LISTS = Set.of("is", "not", "where", "has");

  private CssMinifier() {}

  public static void minify(List<CssRule> rules) {
    minify(rules, "");
  }

  /**
   * Minifies the body of the at-rule with this unprefixed name, or of a style rule if it is empty.
   */
  private static void minify(List<CssRule> rules, String parent) {
    for (CssRule rule : rules) {
      if (rule instanceof CssRule.Declaration declaration) {
        // The initial value of a custom property is text that scripts read.
        if (!parent.equals("property")) {
          CssValues.minify(declaration);
        }
      } else if (rule instanceof CssRule.Qualified qualified) {
        if (parent.equals("keyframes")) {
          keyframe(qualified.prelude());
        } else {
          selector(qualified.prelude());
        }
        minify(qualified.body(), "");
      } else if (rule instanceof CssRule.At at) {
        String name = CssParser.unprefixed(at.name());
        if (REMOVABLE.contains(name) || name.equals("layer")) {
          condition(at.prelude());
        }
        if (at.body() != null) {
          minify(at.body(), name);
        }
      }
    }
    rules.removeIf(CssMinifier::isEmpty);
  }

  private static boolean isEmpty(CssRule rule) {
    return rule instanceof CssRule.Qualified qualified
        ? qualified.body().isEmpty()
        : rule instanceof CssRule.At at
            && at.body() != null
            && at.body().isEmpty()
            && REMOVABLE.contains(at.name());
  }

  private static void keyframe(List<CssToken> offsets) {
    CssSpaces.dropAround(offsets, ",");
    for (int i = 0; i < offsets.size(); i++) {
      CssToken offset = offsets.get(i);
      // In "entry 100%" the percentage belongs to a named range, and has no keyword.
      boolean alone =
          (i == 0 || offsets.get(i - 1).is(','))
              && (i + 1 == offsets.size() || offsets.get(i + 1).is(','));
      if (alone && offset.is(Kind.IDENT, "from")) {
        offset.kind = Kind.NUMERIC;
        offset.text = "0%";
      } else if (alone && offset.text.equals("100%")) {
        offset.kind = Kind.IDENT;
        offset.text = "to";
      }
    }
  }

  private static void selector(List<CssToken> tokens) {
    CssSpaces.dropAround(tokens, ",>+~");
    for (CssToken token : tokens) {
      if (token.kind == Kind.BRACKETS) {
        attribute(token);
      } else if (token.kind == Kind.FUNCTION && SELECTOR_LISTS.contains(token.name())) {
        CssSpaces.trim(token);
        selector(token.children);
      }
    }
  }

  private static void attribute(CssToken brackets) {
    List<CssToken> parts = brackets.children;
    CssSpaces.trim(brackets);
    int last = parts.size() - 1;
    if (last < 2 || parts.get(last).kind != Kind.STRING || !parts.get(last - 1).is('=')) {
      return;
    }
    CssToken value = parts.get(last);
    value.gap = Gap.NONE;
    String content = value.text.substring(1, value.text.length() - 1);
    if (CssValues.PLAIN_NAME.matcher(content).matches()) {
      value.kind = Kind.IDENT;
      value.text = content;
    } else {
      CssValues.preferDoubleQuotes(value);
    }
  }

  private static void condition(List<CssToken> tokens) {
    CssSpaces.dropAround(tokens, ",");
    for (CssToken token : tokens) {
      List<CssToken> inside = token.children;
      if (token.kind != Kind.PARENS || inside.isEmpty() || inside.get(0).text.startsWith("--")) {
        continue;
      }
      CssSpaces.trim(token);
      if (inside.size() > 2 && inside.get(0).kind == Kind.IDENT && inside.get(1).is(':')) {
        inside.get(1).gap = Gap.NONE;
        inside.get(2).gap = Gap.NONE;
      } else {
        condition(inside);
      }
    }
  }
}
