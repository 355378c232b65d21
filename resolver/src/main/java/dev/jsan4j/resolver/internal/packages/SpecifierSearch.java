package dev.jsan4j.resolver.internal.packages;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.options.Defines;
import java.nio.file.Path;
import java.util.List;

/**
 * One search for a specifier.
 *
 * @param specifier as written
 * @param alias what an alias has replaced it with, or empty
 * @param from the file that asks
 * @param redirects how many {@code browser} maps have sent it on to another package
 */
record SpecifierSearch(
    String specifier, String alias, Path from, Request.Kind kind, int redirects) {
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

  boolean require() {
    return kind == Request.Kind.REQUIRE;
  }

  boolean wantsStylesheet() {
    return kind == Request.Kind.STYLE;
  }

  /** The conditions of {@code exports} and {@code imports} that apply. */
  List<String> conditions(Defines defines) {
    return wantsStylesheet()
        ? List.of("style", "browser", defines.buildCondition(), "default")
        : List.of(
            "browser",
            require() ? "require" : "import",
            "module",
            defines.buildCondition(),
            "default");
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
    return new SpecifierSearch(specifier, alias, from, kind, redirects + 1);
  }

  SpecifierSearch withoutBrowserMaps() {
    return new SpecifierSearch(specifier, alias, from, kind, MAX_REDIRECTS);
  }

  SpecifierSearch asRequire() {
    return new SpecifierSearch(specifier, alias, from, Request.Kind.REQUIRE, redirects);
  }
}
