package dev.jsan4j.tester.internal.page;

import java.util.Locale;

/** How a test's scripts reach its page. */
public enum TestMode {
  UNBUNDLED,
  BUNDLED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
