package dev.jsan4j.resolver.internal.text;

import com.fasterxml.jackson.core.io.JsonStringEncoder;

/** Keeps text from becoming markup. */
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
   * A string of JSON and of JavaScript, in which nothing can end a script tag or open a comment.
   */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    JsonStringEncoder.getInstance().quoteAsString(text, quoted);
    return quoted.append('"').toString().replace("<", "\\u003c");
  }
}
