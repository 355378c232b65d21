package dev.jsan4j.syntax.internal.css;

import dev.jsan4j.syntax.internal.css.CssToken.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rules and declarations among component values, and recovers from errors as browsers do.
 * It recurses, so it needs a stack that can hold the nesting limit.
 */
public final class CssParser {
  /** At-rules that hold rules, and declarations too when they are nested in a style rule. */
  private static final Set<String> GROUPS =
      Set.of("media", "supports", "layer", "container", "starting-style", "document", "keyframes");

  /** At-rules that always may hold declarations. */
  private static final Set<String> DESCRIPTORS =
      Set.of(
          "font-face",
          "page",
          "property",
          "counter-style",
          "font-palette-values",
          "font-feature-values",
          "position-try",
          "view-transition",
          "viewport",
          "scope");

  private final Stylesheet sheet = new Stylesheet();

  private CssParser() {}

  /**
   * Parses any text.
   *
   * @throws dev.jsan4j.syntax.internal.tree.SyntaxError only if the text exceeds a limit
   */
  public static Stylesheet parse(char[] text) {
    CssParser parser = new CssParser();
    parser.topLevel(new CssTokenizer(text, parser.sheet).read());
    parser.sheet.warnings.sort((a, b) -> a.pos() - b.pos());
    return parser.sheet;
  }

  /** A name without a vendor's prefix, such as {@code -webkit-}. */
  public static String unprefixed(String name) {
    return name.startsWith("-") && !name.startsWith("--")
        ? name.substring(name.indexOf('-', 1) + 1)
        : name;
  }

  private void topLevel(List<CssToken> tokens) {
    boolean started = false;
    for (int i = 0; i < tokens.size(); ) {
      CssToken first = tokens.get(i);
      if (first.kind == Kind.DELIM && first.text.length() > 1) {
        i++;
        continue;
      }
      int end = endOf(tokens, i, first.kind == Kind.AT_KEYWORD);
      List<CssToken> item = tokens.subList(i, Math.min(end + 1, tokens.size()));
      i = end + 1;
      // In the block of a conditional import, a stray brace would close that block.
      CssRule rule = hasStray(item) ? null : rule(item, false);
      if (rule != null && !isHeader(rule, started)) {
        sheet.rules.add(rule);
        // Browsers drop an unknown at-rule, so an import after it still counts.
        started |=
            rule instanceof CssRule.Qualified || (rule instanceof CssRule.At at && isKnown(at));
      }
    }
  }

  private static boolean isKnown(CssRule.At rule) {
    return rule.body() != null || rule.name().equals("layer");
  }

  /** Takes a rule that is only valid at the start of a file, and tells whether it is one. */
  private boolean isHeader(CssRule rule, boolean started) {
    if (!(rule instanceof CssRule.At at)) {
      return false;
    }
    boolean early = !started && sheet.namespaces.isEmpty();
    switch (at.name()) {
      case "charset" -> {}
      case "import" -> {
        CssImport imported = CssImport.of(at);
        if (imported == null) {
          sheet.warn(at.pos(), "browsers ignore this @import, which has no URL");
        } else if (early) {
          sheet.imports.add(imported);
        } else {
          sheet.warn(at.pos(), "browsers ignore an @import that comes after other rules");
        }
      }
      case "namespace" -> {
        if (started) {
          sheet.warn(at.pos(), "browsers ignore an @namespace that comes after other rules");
        } else {
          sheet.namespaces.add(at);
        }
      }
      default -> {
        return at.name().equals("layer")
            && at.body() == null
            && early
            && sheet.imports.isEmpty()
            && sheet.layers.add(at);
      }
    }
    return true;
  }

  /** The index of the block or semicolon that ends an item, or the list's size. */
  private static int endOf(List<CssToken> tokens, int start, boolean atSemicolon) {
    int end = start;
    while (end < tokens.size()
        && tokens.get(end).kind != Kind.BRACES
        && !(atSemicolon && tokens.get(end).is(';'))) {
      end++;
    }
    return end;
  }

  /** Warns of each closing brace or semicolon in a prelude, and tells whether it costs the rule. */
  private boolean hasStray(List<CssToken> item) {
    boolean atRule = item.get(0).kind == Kind.AT_KEYWORD;
    for (CssToken token : item) {
      if (atRule && token.is('}')) {
        // In a list of media queries it spoils only one, as any other stray bracket does.
        sheet.warn(token.pos, "this } closes nothing");
        token.text = "]";
      } else if (!atRule && (token.is('}') || token.is(';'))) {
        sheet.warn(
            token.pos, "browsers ignore this " + token.text + " and the rule that follows it");
        return true;
      }
    }
    return false;
  }

  /** The rule of an item that ends in a block, a semicolon or its parent's end. */
  private @Nullable CssRule rule(List<CssToken> item, boolean nested) {
    CssToken first = item.get(0);
    CssToken last = item.get(item.size() - 1);
    boolean block = last.kind == Kind.BRACES;
    int end = block || last.is(';') ? item.size() - 1 : item.size();
    if (first.kind != Kind.AT_KEYWORD) {
      if (!block) {
        sheet.warn(first.pos, "browsers ignore this text, since no { follows it");
        return null;
      }
      if (first.is('/')) {
        sheet.warn(first.pos, "CSS has no // comments, so browsers ignore the rule that follows");
      }
      return new CssRule.Qualified(first.pos, copy(item, 0, end), contents(last.children));
    }
    String name = unprefixed(first.name());
    sheet.hasLayers |= name.equals("layer");
    if (block && !GROUPS.contains(name) && !DESCRIPTORS.contains(name)) {
      if (name.equals("import") || name.equals("charset")) {
        sheet.warn(
            first.pos, "this @" + name + " lacks its ; so browsers ignore it and the next rule");
      }
      return new CssRule.Unparsed(copy(item, 0, item.size()), false);
    }
    List<CssRule> body = null;
    if (block) {
      body =
          DESCRIPTORS.contains(name) || (nested && !name.equals("keyframes"))
              ? contents(last.children)
              : rules(last.children);
    }
    return new CssRule.At(first, copy(item, 1, end), body);
  }

  private static List<CssToken> copy(List<CssToken> tokens, int start, int end) {
    return new ArrayList<>(tokens.subList(start, end));
  }

  /** The body of a group rule that no style rule holds. */
  private List<CssRule> rules(List<CssToken> tokens) {
    List<CssRule> rules = new ArrayList<>();
    for (int i = 0; i < tokens.size(); ) {
      int end = endOf(tokens, i, tokens.get(i).kind == Kind.AT_KEYWORD);
      List<CssToken> item = tokens.subList(i, Math.min(end + 1, tokens.size()));
      i = end + 1;
      // Browsers differ on whether a stray semicolon here costs the next rule, so it stays.
      CssRule rule =
          hasStray(item)
              ? new CssRule.Unparsed(copy(item, 0, item.size()), false)
              : rule(item, false);
      if (rule != null) {
        rules.add(rule);
      }
    }
    return rules;
  }

  /** The body of a style rule: declarations and nested rules. */
  private List<CssRule> contents(List<CssToken> tokens) {
    List<CssRule> items = new ArrayList<>();
    for (int i = 0; i < tokens.size(); ) {
      CssToken first = tokens.get(i);
      int end = endOf(tokens, i, true);
      int colon = colonOf(tokens, i, end);
      boolean block = end < tokens.size() && tokens.get(end).kind == Kind.BRACES;
      if (block
          && colon == i + 1
          && (first.value().startsWith("--") || isWholeValue(tokens, colon))) {
        while (end < tokens.size() && !tokens.get(end).is(';')) {
          end++;
        }
        block = false;
      }
      if (block && colon > i && colon == end - 1) {
        // No selector ends in a colon. If it were kept as the last rule, it would read as a value.
        sheet.warn(first.pos, "browsers ignore this rule, whose selector ends in a colon");
      } else if (block || first.kind == Kind.AT_KEYWORD) {
        CssRule rule = rule(tokens.subList(i, Math.min(end + 1, tokens.size())), true);
        if (rule != null) {
          items.add(rule);
        }
      } else if (colon >= 0) {
        items.add(new CssRule.Declaration(copy(tokens, i, colon), copy(tokens, colon + 1, end)));
      } else if (end > i) {
        sheet.warn(
            first.pos, "browsers ignore this declaration, which is not of the form name: value");
        items.add(new CssRule.Unparsed(copy(tokens, i, end), true));
      }
      i = end + 1;
    }
    return items;
  }

  /** Whether a block is all that follows a colon, which makes it a value and no rule's body. */
  private static boolean isWholeValue(List<CssToken> tokens, int colon) {
    return tokens.get(colon + 1).kind == Kind.BRACES
        && (colon + 2 == tokens.size() || tokens.get(colon + 2).is(';'));
  }

  /** The index of the colon after a declaration's name, or -1. */
  private static int colonOf(List<CssToken> tokens, int start, int end) {
    // Internet Explorer 7 reads *zoom and #zoom as zoom.
    int name = tokens.get(start).kind == Kind.DELIM ? start + 1 : start;
    return name + 1 < end
            && (tokens.get(name).kind == Kind.IDENT || tokens.get(name).kind == Kind.HASH)
            && tokens.get(name + 1).is(':')
        ? name + 1
        : -1;
  }
}
