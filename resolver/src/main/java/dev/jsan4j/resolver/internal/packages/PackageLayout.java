package dev.jsan4j.resolver.internal.packages;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import dev.jsan4j.resolver.internal.source.Root;
import dev.jsan4j.resolver.internal.source.Roots;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@code node_modules} folders, and gives each package file one canonical path and name,
 * however many symbolic links lead to it. That path stays within the project's own folders where it
 * can, so that names are the same in any checkout.
 */
final class PackageLayout {
  static final String NODE_MODULES = "node_modules";

  private final Roots roots;
  private final DiskSnapshot snapshot;
  private final JarPackages jars;

  /**
   * Maps the real paths of the roots, of {@link #moduleDirs} and of their parents to the paths by
   * which the project reaches them.
   */
  private final Map<Path, Path> projectPaths = new HashMap<>();

  /**
   * Maps the real path of any other folder that a search went through to the first link that led
   * there.
   */
  private final Map<Path, Path> passed = new HashMap<>();

  private @Nullable List<Path> moduleDirs;
  private @Nullable Map<Path, Path> linked;

  PackageLayout(Roots roots, DiskSnapshot snapshot, JarPackages jars) {
    this.roots = roots;
    this.snapshot = snapshot;
    this.jars = jars;
  }

  /** The {@code node_modules} folders in the roots, and then those above them. */
  private List<Path> moduleDirs() {
    if (moduleDirs == null) {
      Set<Path> dirs = new LinkedHashSet<>();
      for (Root root : roots.all()) {
        dirs.add(root.dir());
        projectPaths.putIfAbsent(real(root.dir()), root.dir());
      }
      for (Root root : roots.all()) {
        for (Path dir = root.dir().getParent(); dir != null; dir = dir.getParent()) {
          dirs.add(dir);
        }
      }
      moduleDirs = new ArrayList<>();
      for (Path dir : dirs) {
        if (snapshot.folderInfo(dir).hasNodeModules) {
          Path moduleDir = dir.resolve(NODE_MODULES);
          moduleDirs.add(moduleDir);
          projectPaths.putIfAbsent(real(moduleDir), moduleDir);
          projectPaths.putIfAbsent(real(dir), dir);
        }
      }
    }
    return moduleDirs;
  }

  /**
   * The {@code node_modules} folders that serve a file, nearest first: those above its real folder,
   * as in Node.js, those above the folder of a link to it, and then those of the roots, which serve
   * a file in a jar too.
   */
  Set<Path> moduleDirsFor(Path realFolder, Path folder) {
    Set<Path> found = new LinkedHashSet<>();
    for (Path start : new LinkedHashSet<>(List.of(real(realFolder), real(folder)))) {
      for (Path dir = start; dir != null; dir = dir.getParent()) {
        if (snapshot.folderInfo(dir).hasNodeModules && !dir.endsWith(NODE_MODULES)) {
          found.add(canonical(canonical(dir).resolve(NODE_MODULES)));
        }
      }
    }
    found.addAll(moduleDirs());
    return found;
  }

  /** The packages in one {@code node_modules} folder, by name. */
  Map<String, Path> installed(Path moduleDir) {
    Map<String, Path> packages = new LinkedHashMap<>();
    for (Path child : snapshot.listing(moduleDir).children()) {
      String name = DisplayText.nameOf(child);
      if (name.startsWith("@")) {
        snapshot
            .listing(child)
            .children()
            .forEach(scoped -> packages.put(name + "/" + DisplayText.nameOf(scoped), scoped));
      } else if (!name.startsWith(".")) {
        packages.put(name, child);
      }
    }
    return packages;
  }

  /**
   * Maps the real path of each linked package to its link in {@code node_modules}. A link to a
   * folder that holds a root is left out, since that is the project itself.
   */
  private Map<Path, Path> linked() {
    if (linked == null) {
      Map<Path, Path> links = new HashMap<>();
      for (Path moduleDir : moduleDirs()) {
        for (Path dir : installed(moduleDir).values()) {
          if (Files.isSymbolicLink(dir) && !holdsRoot(real(dir))) {
            links.putIfAbsent(real(dir), dir);
          }
        }
      }
      linked = links;
    }
    return linked;
  }

  private boolean holdsRoot(Path real) {
    return roots.all().stream().anyMatch(root -> isWithin(real(root.dir()), real));
  }

  /** The canonical path of a folder. */
  Path canonical(Path folder) {
    Path real = real(folder);
    moduleDirs();
    Path known = through(projectPaths, real);
    known = known != null ? known : through(linked(), real);
    known = known != null ? known : through(passed, real);
    if (known == null && !real.equals(folder)) {
      passed.put(real, folder);
    }
    return known != null ? known : folder;
  }

  /** The canonical path of a file that a search found from the folder {@code start}. */
  Path canonical(Path start, Path file) {
    Path folder = requireNonNull(file.getParent());
    SourceFile asFound = roots.file(file);
    boolean own = isOwn(asFound);
    if (jars.holding(folder) != null || (own && !crossesLink(start, folder))) {
      return file;
    }
    Path moved = canonical(folder).resolve(requireNonNull(file.getFileName()));
    if (own) {
      // A folder that is linked into a root keeps that path, since only it has a name and a URL.
      return roots.file(moved).root() == null ? file : moved;
    }
    if (!Files.isSymbolicLink(file)) {
      return moved;
    }
    Path real = real(file);
    Path target =
        canonical(requireNonNull(real.getParent())).resolve(requireNonNull(real.getFileName()));
    SourceFile named = file(target);
    // Keep the link if it points into a content store, where a file has no package or URL.
    return named.isVendored() || (named.root() != null && !asFound.isVendored()) ? target : moved;
  }

  private boolean crossesLink(Path start, Path folder) {
    Path common = start;
    while (!folder.startsWith(common) && common.getParent() != null) {
      common = common.getParent();
    }
    return !folder.equals(common)
        && !real(common).resolve(common.relativize(folder)).equals(real(folder));
  }

  /** Whether a file is the site's own, which a browser reaches by its path within a root. */
  static boolean isOwn(SourceFile file) {
    return file.root() != null && !file.isVendored();
  }

  /** The folder that really holds a file, which may be a link itself. */
  Path realFolder(Path file) {
    return Files.isSymbolicLink(file)
        ? requireNonNull(real(file).getParent())
        : real(requireNonNull(file.getParent()));
  }

  /**
   * The folder that is {@code levels} above a file's real folder, or null if going up from the
   * file's own path reaches the same folder.
   */
  @Nullable Path realAncestor(Path file, int levels) {
    Path real = realFolder(file);
    Path seen = file.getParent();
    for (int i = 0; i < levels && real != null; i++) {
      real = real.getParent();
      seen = seen == null ? null : seen.getParent();
    }
    return real == null || (seen != null && real(seen).equals(real)) ? null : canonical(real);
  }

  boolean isSameFile(Path one, Path other) {
    return real(one).equals(real(other));
  }

  /**
   * Whether {@code node_modules} links to this folder, as it does to the packages of an npm
   * workspace.
   */
  boolean isLinked(Path folder) {
    return !holdsRoot(real(folder)) && through(linked(), real(folder)) != null;
  }

  /** The names of a file at its canonical path. */
  SourceFile file(Path path) {
    SourceFile plain = roots.file(path);
    if (plain.root() != null) {
      return plain;
    }
    JarPackages.Packed packed = jars.holding(path);
    if (packed != null) {
      return packed.file(path);
    }
    String name = installedName(path);
    if (name == null) {
      Path link = through(linked(), real(requireNonNull(path.getParent())));
      name = link == null ? null : installedName(link.resolve(requireNonNull(path.getFileName())));
    }
    return name == null ? plain : new SourceFile(path, plain.shown(), name, null);
  }

  /**
   * The name of a path within a {@code node_modules} folder. Folders after the first add {@code
   * ~1}, {@code ~2} and so on, which no package can be named, so that two copies of a package get
   * different names.
   */
  private @Nullable String installedName(Path path) {
    for (int i = 0; i < moduleDirs().size(); i++) {
      Path moduleDir = moduleDirs().get(i);
      if (isWithin(path, moduleDir)) {
        return NODE_MODULES
            + (i == 0 ? "/" : "/~" + i + "/")
            + SourceFile.slashed(moduleDir, moduleDir.relativize(path));
      }
    }
    return null;
  }

  /** A file or folder as messages show it. */
  String shown(Path path) {
    JarPackages.Packed packed = jars.holding(path);
    String shown = (packed != null ? packed.file(path) : roots.file(path)).shown().toString();
    return shown.isEmpty() ? "." : shown;
  }

  private static @Nullable Path through(Map<Path, Path> links, Path real) {
    for (Path dir = real; dir != null; dir = dir.getParent()) {
      Path link = links.get(dir);
      if (link != null) {
        return link.resolve(dir.relativize(real));
      }
    }
    return null;
  }

  private static boolean isWithin(Path path, Path dir) {
    return path.getFileSystem().equals(dir.getFileSystem()) && path.startsWith(dir);
  }

  private Path real(Path folder) {
    return snapshot.folderInfo(folder).real;
  }
}
