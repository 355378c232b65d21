package dev.jsan4j.resolver.internal.packages;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import dev.jsan4j.resolver.internal.source.FileContent;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.resolver.internal.text.Json;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads each {@code package.json} once in a walk. Its methods throw {@link JsanException} for a
 * broken one.
 */
final class PackageJsons {
  private final DiskSnapshot snapshot;
  private final PackageLayout layout;
  private final JarPackages jars;
  private final Map<Path, PackageJson> read = new HashMap<>();
  private final Map<Path, Optional<BrowserMap>> browserMaps = new HashMap<>();

  PackageJsons(DiskSnapshot snapshot, PackageLayout layout, JarPackages jars) {
    this.snapshot = snapshot;
    this.layout = layout;
    this.jars = jars;
  }

  /** The {@code package.json} directly in a folder. */
  @Nullable PackageJson in(Path dir) {
    return snapshot.folderInfo(dir).hasPackageJson ? read.computeIfAbsent(dir, this::parse) : null;
  }

  private PackageJson parse(Path dir) {
    Path file = dir.resolve("package.json");
    Path shown = layout.file(file).shown();
    FileContent content = snapshot.read(file);
    Problem failure = content.failure();
    if (failure != null) {
      throw new JsanException(List.of(failure.in(shown)));
    }
    PackageJson parsed =
        new PackageJson(dir, shown, Json.parse(content.bytes(), shown, Code.BAD_PACKAGE));
    if (!parsed.json().isObject()) {
      throw parsed.broken("a package.json must hold an object");
    }
    return parsed;
  }

  /** The nearest one in or above a folder, within its package. */
  @Nullable PackageJson nearest(@Nullable Path folder) {
    for (Path dir = folder;
        dir != null && !dir.endsWith(PackageLayout.NODE_MODULES);
        dir = dir.getParent()) {
      PackageJson found = in(dir);
      JarPackages.Packed packed = jars.holding(dir);
      if (found != null || (packed != null && packed.dir().equals(dir))) {
        return found;
      }
    }
    return null;
  }

  /**
   * The {@code package.json} that decides a field. Within an installed package it skips those with
   * neither the field nor a name, such as a {@code dist/package.json} that only sets {@code type}.
   */
  @Nullable PackageJson deciding(String field, Path folder) {
    PackageJson found = nearest(folder);
    while (found != null
        && found.json().get(field).isAbsent()
        && found.json().get("name").isAbsent()
        && layout.file(found.dir().resolve("package.json")).isVendored()) {
      found = nearest(found.dir().getParent());
    }
    return found;
  }

  /**
   * The nearest {@code browser} map in or above a folder. As in esbuild, a project's map covers the
   * packages below it that have none.
   */
  @Nullable BrowserMap browserMap(Path folder) {
    return browserMaps
        .computeIfAbsent(folder, dir -> Optional.ofNullable(findBrowserMap(dir)))
        .orElse(null);
  }

  private @Nullable BrowserMap findBrowserMap(Path folder) {
    PackageJson nearest = nearest(folder);
    JarPackages.Packed packed = jars.holding(folder);
    for (Path dir = nearest == null ? folder : nearest.dir();
        dir != null && (packed == null || dir.startsWith(packed.dir()));
        dir = dir.getParent()) {
      PackageJson found = inIfSound(dir);
      if (found != null && found.json().get("browser").isObject()) {
        return new BrowserMap(found);
      }
    }
    return null;
  }

  /** A broken file far above a package, such as in the user's home, must not stop a search. */
  private @Nullable PackageJson inIfSound(Path dir) {
    try {
      return in(dir);
    } catch (JsanException broken) {
      return null;
    }
  }

  /**
   * The target for a file, with the format and {@code sideEffects} that its package gives it.
   *
   * @param installed whether it was found by a package's name, even if its path has no {@code
   *     node_modules}
   */
  Target.Local describe(SourceFile file, boolean installed) {
    Path dir = requireNonNull(file.path().getParent());
    PackageJson effects = deciding("sideEffects", dir);
    PackageJson nearest = nearest(dir);
    Format packaged = null;
    if (nearest == null) {
      // A classic WebJar holds scripts that are written for tags, as a site's own are.
      packaged = file.isVendored() && jars.holding(dir) == null ? Format.COMMONJS : null;
    } else if (installed || file.isVendored() || layout.isLinked(nearest.dir())) {
      packaged =
          "module".equals(nearest.json().get("type").text()) ? Format.MODULE : Format.COMMONJS;
    }
    return new Target.Local(file, effects != null && effects.isEffectFree(file.path()), packaged);
  }
}
