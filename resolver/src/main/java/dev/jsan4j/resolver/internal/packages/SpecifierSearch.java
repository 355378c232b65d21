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
 * @param detours how many {@code browser} maps have sent it on to another package
 */
record SpecifierSearch(String specifier, String alias, Path from, boolean require, int detours) {
  /** The maps of two packages may lead to each other, so only so many apply. */
  private static final int DETOURS = 4;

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
    return detours < DETOURS;
  }

  SpecifierSearch detoured() {
    return new SpecifierSearch(specifier, alias, from, require, detours + 1);
  }

  SpecifierSearch withoutBrowserMaps() {
    return new SpecifierSearch(specifier, alias, from, require, DETOURS);
  }

  SpecifierSearch asRequire() {
    return new SpecifierSearch(specifier, alias, from, true, detours);
  }
}
