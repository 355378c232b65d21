package dev.jsan4j.resolver.internal.model;

/**
 * What a file does with a module that it asks for. A {@link Request#detail} has a letter for each.
 */
public enum ImportUse {
  /** It takes exports, and not only the effects. */
  BINDINGS,
  /** It says {@code type: "json"}. */
  JSON,
  /** It does not catch a failure to load. */
  UNGUARDED,
  /** It calls {@code require} with no test that a page without one would fail. */
  CERTAIN,
  /** It calls {@code require} at its top level, outside any branch. */
  IMMEDIATE;

  public boolean in(Request request) {
    return !request.wantsScript() && request.detail().indexOf(name().charAt(0)) >= 0;
  }

  /** Its letter if the condition holds, and otherwise nothing. */
  public String when(boolean condition) {
    return condition ? name().substring(0, 1) : "";
  }
}
