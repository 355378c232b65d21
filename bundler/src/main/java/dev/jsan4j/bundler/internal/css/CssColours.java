package dev.jsan4j.bundler.internal.css;

import dev.jsan4j.syntax.internal.css.CssToken;
import dev.jsan4j.syntax.internal.css.CssToken.Kind;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Respells colours, only in forms that every browser which reads the original reads too. */
final class CssColours {
  private static final Set<String> SHORTHANDS =
      Set.of(
          "background",
          "background-image",
          "border",
          "border-top",
          "border-right",
          "border-bottom",
          "border-left",
          "outline",
          "box-shadow",
          "text-shadow",
          "fill",
          "stroke");

  /** The colours of CSS 2 whose name is the longer spelling. */
  private static final Map<String, String> BY_NAME =
      Map.of("white", "#fff", "black", "#000", "yellow", "#ff0", "fuchsia", "#f0f");

  /** Those whose name is the shorter one. */
  private static final Map<String, String> BY_HEX =
      Map.of(
          "#f00", "red", "#808080", "gray", "#008000", "green", "#000080", "navy", "#808000",
          "olive", "#008080", "teal");

  private CssColours() {}

  /** Elsewhere, {@code white} may be the name of a font, an animation or a grid area. */
  static boolean areAllowedIn(String property) {
    return property.equals("color") || property.endsWith("-color") || SHORTHANDS.contains(property);
  }

  /** Shortens a token if it is a colour. */
  static void shorten(CssToken token) {
    String hex = hexOf(token);
    if (hex == null) {
      return;
    }
    if (hex.length() == 7
        && hex.charAt(1) == hex.charAt(2)
        && hex.charAt(3) == hex.charAt(4)
        && hex.charAt(5) == hex.charAt(6)) {
      hex = "#" + hex.charAt(1) + hex.charAt(3) + hex.charAt(5);
    }
    token.text = BY_HEX.getOrDefault(hex, hex);
    token.kind = token.text.startsWith("#") ? Kind.HASH : Kind.IDENT;
    token.children = List.of();
  }

  private static @Nullable String hexOf(CssToken token) {
    String text = token.text.toLowerCase(Locale.ROOT);
    if (token.kind == Kind.HASH) {
      return text.chars().skip(1).allMatch(HexFormat::isHexDigit) ? text : null;
    }
    List<CssToken> parts = token.children;
    if (!text.equals("rgb(")
        || parts.size() != 5
        || !parts.get(1).is(',')
        || !parts.get(3).is(',')) {
      return BY_NAME.get(text);
    }
    StringBuilder hex = new StringBuilder("#");
    for (int i = 0; i < parts.size(); i += 2) {
      String channel = parts.get(i).text;
      if (!channel.matches("[0-9]{1,3}") || Integer.parseInt(channel) > 0xFF) {
        return null;
      }
      hex.append(HexFormat.of().toHexDigits((byte) Integer.parseInt(channel)));
    }
    return hex.toString();
  }
}
