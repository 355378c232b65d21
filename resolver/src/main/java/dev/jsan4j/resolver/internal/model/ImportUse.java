package dev.jsan4j.resolver.internal.model;

/**
 * What a file does with a module that it asks for. A {@link Request#detail} has a letter for each.
 */
public enum ImportUse {
  /** It uses exports, and not only side effects. */
  BINDINGS,
  /** It says {@code type: "json"}. */
  JSON,
  /** It does not catch a failure to load. */
  UNGUARDED,
  /**
   * It calls {@code require} without a guard, such as {@code typeof require}, that would skip the
   * call in a browser.
   */
  CERTAIN,
  /** It calls {@code require} at its top level, outside any branch. */
  IMMEDIATE,
  /** It asks for the module as one of a set of files. */
  MEMBER,
  /**
   * It takes {@code module.exports} from the default export, even if that sets {@code __esModule}.
   */
  EXPORTS;

  /** Ends the letters, if a dialect keeps more in the detail. */
  public static final char END = '\n';

  public boolean in(Request request) {
    int letter = request.detail().indexOf(name().charAt(0));
    return request.isSpecifier() && letter >= 0 && request.detail().lastIndexOf(END, letter) < 0;
  }

  /** Its letter if the condition holds, and otherwise nothing. */
  public String when(boolean condition) {
    return condition ? name().substring(0, 1) : "";
  }
}
