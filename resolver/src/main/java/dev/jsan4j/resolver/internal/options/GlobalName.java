package dev.jsan4j.resolver.internal.options;

import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import java.util.Arrays;

/** The rule for the name under which bundles and tags expose the exports of entries. */
public final class GlobalName {
  private GlobalName() {}

  public static boolean isValid(String name) {
    return Arrays.stream(name.split("\\.", -1)).allMatch(part -> part.matches("(?U)[\\w$]+"));
  }

  /**
   * Returns the name.
   *
   * @throws JsanException unless it is identifiers joined by dots
   */
  public static String checked(String name) {
    if (!isValid(name)) {
      throw Diagnostics.failure(
          Code.BAD_SETTING,
          null,
          "the global name \""
              + DisplayText.printable(Diagnostics.brief(name))
              + "\" must be identifiers joined by dots, such as App.pages");
    }
    return name;
  }
}
