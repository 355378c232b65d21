package dev.jsan4j.resolver.internal.packages;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.resolver.internal.text.Json;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The packages in a resolver's WebJars and mvnpm jars, for one walk. The jars are opened when first
 * asked for.
 */
final class JarPackages {
  /**
   * One package.
   *
   * @param dir the folder of its files, past the version
   * @param jar the jar as the user gave it
   * @param top the top folder within the jar
   */
  record Packed(String name, Path dir, Path jar, Path top) {
    SourceFile file(Path path) {
      Path shown;
      try {
        shown = jar.resolve(SourceFile.slashed(top, top.relativize(path)));
      } catch (InvalidPathException e) {
        shown = path;
      }
      return new SourceFile(
          path,
          shown,
          "node_modules/" + name + "/" + SourceFile.slashed(dir, dir.relativize(path)),
          null);
    }
  }

  private final List<Path> jars;
  private final DiskSnapshot snapshot;
  private final Map<String, Packed> byName = new LinkedHashMap<>();
  private final Map<Path, Packed> byFolder = new HashMap<>();
  private boolean read;

  JarPackages(List<Path> jars, DiskSnapshot snapshot) {
    this.jars = jars;
    this.snapshot = snapshot;
  }

  /**
   * Every package by its npm name. The first jar that has a name wins.
   *
   * @throws JsanException if a jar cannot be read
   */
  Map<String, Packed> all() {
    if (!read) {
      for (Path jar : jars) {
        Path path = jar.toAbsolutePath().normalize();
        Path top = snapshot.folderInfo(path).isFolder ? path : OpenJars.top(jar, Jars.RESOURCES);
        if (top != null) {
          list(jar, top);
        }
      }
      read = true;
    }
    return byName;
  }

  /** The package that holds a path, if it was found here. */
  @Nullable Packed holding(Path path) {
    for (Path dir = path; dir != null && !byFolder.isEmpty(); dir = dir.getParent()) {
      Packed packed = byFolder.get(dir);
      if (packed != null) {
        return packed;
      }
    }
    return null;
  }

  private void list(Path jar, Path top) {
    for (Path dir : children(top, Jars.RESOURCES + "/webjars")) {
      String name = DisplayText.nameOf(dir);
      add(name.contains("__") ? "@" + name.replaceFirst("__", "/") : name, dir, jar, top);
    }
    for (Path dir : children(top, Jars.RESOURCES + "/_static")) {
      String name = DisplayText.nameOf(dir);
      if (name.equals("at")) {
        for (Path scope : children(dir, "")) {
          addScope("@" + DisplayText.nameOf(scope), scope, jar, top);
        }
      } else if (name.startsWith("@")) {
        addScope(name, dir, jar, top);
      } else {
        add(scopedName(name, Jars.pastVersion(snapshot, dir)), dir, jar, top);
      }
    }
  }

  /** An mvnpm jar keeps {@code @scope/name} in a folder that is called {@code name}. */
  private String scopedName(String name, Path dir) {
    Path file = snapshot.find(dir, "package.json");
    try {
      String declared =
          file == null
              ? null
              : Json.parse(snapshot.read(file).bytes(), file, Code.BAD_PACKAGE).get("name").text();
      return declared != null && declared.startsWith("@") && declared.endsWith("/" + name)
          ? declared
          : name;
    } catch (JsanException broken) {
      // The fault is reported if the package is used, and must not stop imports of other packages.
      return name;
    }
  }

  private void addScope(String scope, Path dir, Path jar, Path top) {
    for (Path child : children(dir, "")) {
      add(scope + "/" + DisplayText.nameOf(child), child, jar, top);
    }
  }

  private void add(String name, Path dir, Path jar, Path top) {
    Packed packed = new Packed(name, Jars.pastVersion(snapshot, dir), jar, top);
    if (byName.putIfAbsent(name, packed) == null) {
      byFolder.put(packed.dir, packed);
    }
  }

  private List<Path> children(Path top, String path) {
    Path dir = snapshot.find(top, path);
    return dir == null
        ? List.of()
        : snapshot.listing(dir).children().stream().filter(Files::isDirectory).toList();
  }
}
