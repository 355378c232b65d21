package dev.jsan4j.bundler.internal.css;

import dev.jsan4j.syntax.internal.css.CssParser;
import dev.jsan4j.syntax.internal.css.CssRule;
import dev.jsan4j.syntax.internal.css.CssToken;
import dev.jsan4j.syntax.internal.css.CssToken.Kind;
import dev.jsan4j.syntax.internal.css.CssUrls;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Shortens the value of a declaration, where its property proves the shorter form the same. */
final class CssValues {
  static final Pattern PLAIN_NAME = Pattern.compile("-?[A-Za-z_][A-Za-z0-9_-]*");

  /** A number with a fraction and no exponent: sign, whole part, fraction and unit. */
  private static final Pattern DECIMAL = Pattern.compile("(-?)0*+(\\d*+)\\.(\\d++)(%|[A-Za-z]*)");

  private static final Set<String> ZERO_LENGTHS = Set.of("0px", "0em", "0rem", "0pt");

  /**
   * The first words of properties in which a bare 0 can only be a length. In {@code flex} and
   * {@code line-height} it would be a number.
   */
  private static final Set<String> LENGTHS =
      Set.of(
          "margin",
          "padding",
          "top",
          "right",
          "bottom",
          "left",
          "inset",
          "width",
          "height",
          "min",
          "max",
          "border",
          "outline",
          "background",
          "box",
          "text",
          "letter",
          "gap");

  /** Functions whose arguments are never integers, so that 1.0 and 1 are equally valid. */
  private static final Set<String> REAL_FUNCTIONS = Set.of("rgba", "hsla", "scale", "cubic-bezier");

  private final String property;
  private final boolean colours;

  private CssValues(String property) {
    this.property = property;
    colours = CssColours.areAllowedIn(property);
  }

  static void minify(CssRule.Declaration declaration) {
    String property = CssParser.unprefixed(declaration.property());
    List<CssToken> value = declaration.value();
    // Scripts and style queries read a custom property's text, and U+0025 is no number.
    if (declaration.isCustom() || isScript(value)) {
      return;
    }
    if (property.equals("unicode-range")) {
      CssSpaces.dropAround(value, ",");
      return;
    }
    new CssValues(property).shorten(value, "");
  }

  /** Whether it is one of Internet Explorer's filters or expressions, which are not CSS. */
  private static boolean isScript(List<CssToken> value) {
    for (CssToken token : value) {
      if (token.is(':')
          || token.is(Kind.FUNCTION, "expression")
          || token.is(Kind.FUNCTION, "alpha")) {
        return true;
      }
    }
    return false;
  }

  /** Shortens the arguments of the function with this name, or the whole value if it is empty. */
  private void shorten(List<CssToken> tokens, String function) {
    CssSpaces.dropAround(tokens, function.isEmpty() ? ",/!" : ",/");
    for (int i = 0; i < tokens.size(); i++) {
      CssToken token = tokens.get(i);
      // Without white space beside it, a respelled token could merge with its neighbour.
      boolean apart = isApart(tokens, i) && isApart(tokens, i + 1);
      if (token.kind == Kind.STRING) {
        preferDoubleQuotes(token);
      } else if (token.kind == Kind.FUNCTION || token.kind == Kind.PARENS) {
        call(token);
      } else if (token.kind == Kind.NUMERIC && apart) {
        number(token, function);
      }
      if (colours && apart && (function.isEmpty() || function.endsWith("-gradient"))) {
        CssColours.shorten(token);
      }
    }
  }

  private static boolean isApart(List<CssToken> tokens, int index) {
    if (index == 0 || index == tokens.size() || tokens.get(index).gap != CssToken.Gap.NONE) {
      return true;
    }
    CssToken before = tokens.get(index - 1);
    CssToken after = tokens.get(index);
    return before.is(',') || before.is('/') || after.is(',') || after.is('/') || after.is('!');
  }

  private void call(CssToken call) {
    List<CssToken> arguments = call.children;
    String name = call.name();
    if (name.equals("url") && arguments.size() == 1 && arguments.get(0).kind == Kind.STRING) {
      String url = arguments.get(0).value();
      if (!url.isEmpty() && CssUrls.needsNoQuotes(url)) {
        call.kind = Kind.URL;
        call.text = "url(" + url + ")";
        call.children = List.of();
        return;
      }
    }
    // In var(--a, ) the space is the fallback, for browsers that reject an empty one.
    boolean blankFallback =
        call.spaceAtEnd && !arguments.isEmpty() && arguments.get(arguments.size() - 1).is(',');
    CssSpaces.trim(call);
    call.spaceAtEnd = blankFallback;
    // A condition in if() compares the text of custom properties.
    if (!name.equals("style") && !name.startsWith("--")) {
      shorten(arguments, name);
    }
  }

  private void number(CssToken token, String function) {
    Matcher decimal = token.text.indexOf('.') < 0 ? null : DECIMAL.matcher(token.text);
    if (decimal != null && decimal.matches()) {
      String fraction = decimal.group(3);
      int end = fraction.length();
      while (end > 0 && fraction.charAt(end - 1) == '0') {
        end--;
      }
      String unit = decimal.group(4);
      // Browsers ignore z-index: 1.0, and would obey z-index: 1.
      boolean real =
          !unit.isEmpty()
              || REAL_FUNCTIONS.contains(function)
              || property.equals("opacity")
              || property.equals("line-height");
      String digits =
          decimal.group(2) + (end > 0 ? "." + fraction.substring(0, end) : real ? "" : ".0");
      token.text = decimal.group(1) + (digits.isEmpty() ? "0" : digits) + unit;
    }
    if (function.isEmpty() && ZERO_LENGTHS.contains(token.text) && takesLengths()) {
      token.text = "0";
    }
  }

  private boolean takesLengths() {
    int dash = property.indexOf('-');
    return LENGTHS.contains(dash < 0 ? property : property.substring(0, dash))
        && !property.startsWith("border-image")
        && (!property.startsWith("box-") || property.equals("box-shadow"));
  }

  /** One kind of quote throughout compresses better. */
  static void preferDoubleQuotes(CssToken string) {
    String text = string.text;
    if (text.charAt(0) == '\'' && text.indexOf('"') < 0) {
      string.text = '"' + text.substring(1, text.length() - 1) + '"';
    }
  }
}
