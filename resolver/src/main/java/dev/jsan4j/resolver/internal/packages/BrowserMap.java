package dev.jsan4j.resolver.internal.packages;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@code browser} object of a {@code package.json}. A look-up gives a path or a package's name,
 * {@code false} for an empty module, or null if the map changes nothing.
 */
record BrowserMap(PackageJson owner) {
  /**
   * The endings with which a key still matches a path, best first: the key {@code ./a.js} matches
   * {@code ./a}.
   */
  private static final List<String> ENDINGS =
      List.of(
          "",
          ".js",
          ".json",
          "/index",
          "/index.js",
          "/index.json",
          ".mjs",
          ".cjs",
          "/index.mjs",
          "/index.cjs");

  /** What replaces a bare specifier that a file in this folder asks for. */
  @Nullable Object forName(String specifier, Path dir) {
    Object found = withEndings(specifier);
    String folder = owner.relative(dir);
    // Browserify lets the key "./x" stand for require("x") in the same folder.
    return found != null || ("/" + folder + "/").contains("/" + PackageLayout.NODE_MODULES + "/")
        ? found
        : get("./" + (dir.equals(owner.dir()) ? "" : folder + "/") + specifier);
  }

  /** The replacement for a path as written. The package need not have a file at that path. */
  @Nullable Object forPath(Path dir, String path) {
    Path whole;
    try {
      whole = dir.resolve(path).normalize();
    } catch (InvalidPathException e) {
      return null;
    }
    if (!whole.startsWith(owner.dir()) || whole.equals(owner.dir())) {
      return null;
    }
    String relative = owner.relative(whole);
    Object found = withEndings(relative);
    return found != null ? found : withEndings("./" + relative);
  }

  /** What has exactly this path as its key, with or without {@code ./} in front. */
  @Nullable Object forExactPath(String path) {
    Object found = get("./" + path);
    // A key such as "util" names a package and not util.js.
    return found != null || (path.indexOf('/') < 0 && path.indexOf('.') < 0) ? found : get(path);
  }

  private @Nullable Object withEndings(String key) {
    for (String ending : ENDINGS) {
      Object found = get(key + ending);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private @Nullable Object get(String key) {
    Object value = owner.json().get("browser").get(key).value();
    return value instanceof String || Boolean.FALSE.equals(value) ? value : null;
  }
}
