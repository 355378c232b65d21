package dev.jsan4j.syntax.internal.css;

import dev.jsan4j.syntax.internal.css.CssToken.Gap;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** Writes component values as text that reads back as the same values. */
public final class CssWriter {
  private final ObjIntConsumer<String> out;
  private String last = "";

  /** A writer that gives each piece of text with its offset in the source, or with -1. */
  public CssWriter(ObjIntConsumer<String> out) {
    this.out = out;
  }

  /** The text of some values, without white space around it. */
  public static String text(List<CssToken> tokens) {
    StringBuilder text = new StringBuilder();
    new CssWriter((piece, pos) -> text.append(piece)).write(tokens, false);
    return text.toString();
  }

  /**
   * Writes values, without the gap before the first.
   *
   * @param ascii whether characters outside ASCII become escapes
   */
  public void write(List<CssToken> tokens, boolean ascii) {
    for (int i = 0; i < tokens.size(); i++) {
      CssToken token = tokens.get(i);
      if (i > 0) {
        gap(token.gap);
      }
      put(ascii ? CssEscapes.ascii(token.text) : token.text, token.pos);
      String closer = token.closer();
      if (!closer.isEmpty()) {
        if (!token.children.isEmpty()) {
          gap(token.children.get(0).gap);
        }
        write(token.children, ascii);
        gap(token.spaceAtEnd ? Gap.SPACE : Gap.NONE);
        put(closer, -1);
      }
    }
  }

  /** Writes what parts two tokens. */
  public void gap(Gap gap) {
    if (gap == Gap.SPACE && !last.endsWith("\n")) {
      put(CssEscapes.endsInHex(last) ? "  " : " ", -1);
    } else if (gap == Gap.COMMENT) {
      put("/**/", -1);
    }
  }

  /** Writes text as it is. */
  public void put(String text, int pos) {
    out.accept(text, pos);
    last = text;
  }
}
