package dev.jsan4j.syntax.internal.css;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One item of a stylesheet or a block. Its lists are mutable. */
public sealed interface CssRule {
  /** Its offset in the file. */
  int pos();

  /** A style rule or a keyframe. */
  record Qualified(int pos, List<CssToken> prelude, List<CssRule> body) implements CssRule {}

  /**
   * A rule that starts with an at-keyword.
   *
   * @param body null if it ends with a semicolon
   */
  record At(CssToken keyword, List<CssToken> prelude, @Nullable List<CssRule> body)
      implements CssRule {
    @Override
    public int pos() {
      return keyword.pos;
    }

    /** In lower case, without the {@code @}. */
    public String name() {
      return keyword.name();
    }
  }

  /**
   * A property or descriptor with its value.
   *
   * @param name one token, or two with the prefix of a hack such as {@code *zoom}
   * @param value with its {@code !important}, if any
   */
  record Declaration(List<CssToken> name, List<CssToken> value) implements CssRule {
    @Override
    public int pos() {
      return name.get(0).pos;
    }

    /** The name in lower case, without a hack's prefix. */
    public String property() {
      return name.get(name.size() - 1).name();
    }

    public boolean isCustom() {
      return property().startsWith("--");
    }
  }

  /**
   * Tokens whose structure is unknown, such as an at-rule of the future or a malformed declaration.
   * They are kept, since some browser may read them.
   *
   * @param terminated whether a semicolon must part them from the next item
   */
  record Unparsed(List<CssToken> tokens, boolean terminated) implements CssRule {
    @Override
    public int pos() {
      return tokens.get(0).pos;
    }
  }
}
