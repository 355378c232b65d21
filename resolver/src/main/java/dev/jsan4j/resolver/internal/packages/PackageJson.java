package dev.jsan4j.resolver.internal.packages;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.resolver.internal.text.Json;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * A {@code package.json}.
 *
 * @param dir its folder
 * @param shown its path for messages
 */
record PackageJson(Path dir, Path shown, Json json) {
  /** The paths that may be the entry of a folder without {@code exports}, best first. */
  List<String> mains(boolean require) {
    List<String> mains = new ArrayList<>();
    // require() prefers main, as its caller expects module.exports and not a module namespace.
    for (String field :
        require ? List.of("browser", "main", "module") : List.of("browser", "module", "main")) {
      String path = json.get(field).text();
      if (path != null && !path.isEmpty()) {
        mains.add(path);
      } else if (field.equals("main")) {
        mains.add("index");
      }
    }
    return mains;
  }

  /** Whether {@code exports} gives the package itself a {@code style} condition. */
  boolean exportsStyle() {
    Json exports = json.get("exports");
    return !exports.get("style").isAbsent() || !exports.get(".").get("style").isAbsent();
  }

  boolean hasExports() {
    Json exports = json.get("exports");
    return exports.isObject() || exports.isArray() || exports.text() != null;
  }

  /** Whether {@code sideEffects} says that a file of the package has none. */
  boolean isEffectFree(Path file) {
    Json effects = json.get("sideEffects");
    if (!effects.isArray() && effects.text() == null) {
      return Boolean.FALSE.equals(effects.value());
    }
    String path = relative(file);
    for (Json element : effects.isArray() ? effects.elements() : List.of(effects)) {
      String glob = element.text();
      if (glob == null || matches(glob, path)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Matches a glob of {@code sideEffects}. One without a slash matches in any folder. One that
   * cannot be understood matches every file, so that no side effect is dropped.
   */
  private static boolean matches(String glob, String path) {
    String rooted = !glob.contains("/") ? "**/" + glob : glob.replaceFirst("^\\.?/", "");
    StringBuilder regex = new StringBuilder();
    int braces = 0;
    int i = 0;
    while (i < rooted.length()) {
      char c = rooted.charAt(i);
      int length = rooted.startsWith("**/", i) ? 3 : rooted.startsWith("**", i) ? 2 : 1;
      braces += c == '{' ? 1 : c == '}' ? -1 : 0;
      regex.append(
          switch (c) {
            case '*' -> length == 3 ? "(?:.*/)?" : length == 2 ? ".*" : "[^/]*";
            case '?' -> "[^/]";
            case '{' -> "(?:";
            case '}' -> ")";
            case ',' -> braces > 0 ? "|" : ",";
            case '[', ']', '-' -> String.valueOf(c);
            default -> Pattern.quote(String.valueOf(c));
          });
      i += length;
    }
    try {
      return glob.contains("!") || glob.contains("(") || path.matches(regex + "(?:/.*)?");
    } catch (PatternSyntaxException e) {
      return true;
    }
  }

  String relative(Path file) {
    return SourceFile.slashed(dir, dir.relativize(file));
  }

  JsanException broken(String message) {
    return Diagnostics.failure(Code.BAD_PACKAGE, shown, message);
  }
}
