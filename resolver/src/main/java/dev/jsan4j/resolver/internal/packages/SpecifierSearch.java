package dev.jsan4j.resolver.internal.packages;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import java.nio.file.Path;

/**
 * One search for a specifier.
 *
 * @param specifier as written
 * @param alias what an alias has replaced it with, or empty
 * @param from the file that asks
 * @param redirects how many {@code browser} maps have sent it on to another package
 */
record SpecifierSearch(String specifier, String alias, Path from, boolean require, int redirects) {
  /**
   * The most {@code browser} maps that apply to one search, since those of two packages may point
   * at each other.
   */
  private static final int MAX_REDIRECTS = 4;

  static boolean isRelative(String specifier) {
    return specifier.equals(".")
        || specifier.equals("..")
        || specifier.startsWith("./")
        || specifier.startsWith("../");
  }

  Path dir() {
    return requireNonNull(from.getParent());
  }

  /** The specifier for messages. */
  String brief() {
    return Diagnostics.brief(
        alias.isEmpty() ? specifier : specifier + " (an alias for " + alias + ")");
  }

  boolean usesBrowserMaps() {
    return redirects < MAX_REDIRECTS;
  }

  SpecifierSearch redirected() {
    return new SpecifierSearch(specifier, alias, from, require, redirects + 1);
  }

  SpecifierSearch withoutBrowserMaps() {
    return new SpecifierSearch(specifier, alias, from, require, MAX_REDIRECTS);
  }

  SpecifierSearch asRequire() {
    return new SpecifierSearch(specifier, alias, from, true, redirects);
  }
}
