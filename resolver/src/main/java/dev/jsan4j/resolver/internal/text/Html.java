package dev.jsan4j.resolver.internal.text;

import com.fasterxml.jackson.core.io.JsonStringEncoder;

/** Escapes text for HTML and for inline scripts. */
public final class Html {
  private Html() {}

  /** Text that is safe between tags and in a quoted attribute. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /** An attribute, with a space before it. */
  public static String attribute(String name, String value) {
    return " " + name + "=\"" + escape(value) + "\"";
  }

  /**
   * A string literal for JSON or JavaScript. It escapes {@code <}, so that the text cannot end a
   * script tag or open an HTML comment.
   */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    JsonStringEncoder.getInstance().quoteAsString(text, quoted);
    return quoted.append('"').toString().replace("<", "\\u003c");
  }
}
