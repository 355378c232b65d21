package dev.jsan4j.syntax.internal.css;

import dev.jsan4j.syntax.internal.css.CssToken.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An {@code @import} rule.
 *
 * @param pos the offset of its URL
 */
public record CssImport(CssRule.At rule, String url, int pos, Conditions conditions) {
  /**
   * What follows the URL, each part as CSS.
   *
   * @param layer null if there is none, and empty if it has no name
   * @param supports what {@code supports()} holds, or empty
   * @param media the media queries, or empty
   */
  public record Conditions(@Nullable String layer, String supports, String media) {
    public static final Conditions NONE = new Conditions(null, "", "");

    /** One string for all parts, which is empty if there are none. No token holds a NUL. */
    public String pack() {
      return layer == null && supports.isEmpty() && media.isEmpty()
          ? ""
          : supports + '\0' + media + (layer == null ? "" : '\0' + layer);
    }

    public static Conditions unpack(String packed) {
      String[] parts = packed.split("\0", -1);
      return packed.isEmpty()
          ? NONE
          : new Conditions(parts.length > 2 ? parts[2] : null, parts[0], parts[1]);
    }
  }

  /** Null if the rule is malformed. */
  static @Nullable CssImport of(CssRule.At rule) {
    List<CssToken> prelude = rule.prelude();
    CssToken url = prelude.isEmpty() ? null : prelude.get(0);
    if (url != null && url.kind != Kind.STRING) {
      url = CssUrls.argumentOf(url);
    }
    if (url == null || rule.body() != null) {
      return null;
    }
    int next = 1;
    String layer = null;
    String supports = "";
    if (has(prelude, next, Kind.IDENT, "layer") || has(prelude, next, Kind.FUNCTION, "layer")) {
      layer = CssWriter.text(prelude.get(next++).children);
    }
    if (has(prelude, next, Kind.FUNCTION, "supports")) {
      supports = CssWriter.text(prelude.get(next++).children);
    }
    String media = CssWriter.text(prelude.subList(next, prelude.size()));
    return new CssImport(rule, url.value(), url.pos, new Conditions(layer, supports, media));
  }

  private static boolean has(List<CssToken> tokens, int index, Kind kind, String name) {
    return index < tokens.size() && tokens.get(index).is(kind, name);
  }
}
