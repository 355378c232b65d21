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
 * Where packages are installed, and the one path and name that each of their files goes by. However
 * many links lead to a folder it has one path, and that path keeps to the project's own folders
 * where it can, so that names are the same in any checkout.
 */
final class PackageLayout {
  static final String NODE_MODULES = "node_modules";

  private final Roots roots;
  private final DiskSnapshot survey;
  private final JarPackages jars;

  /**
   * From the real paths of the roots, of {@link #shelves} and of their parents, to their paths as
   * we know them.
   */
  private final Map<Path, Path> anchors = new HashMap<>();

  /**
   * From the real paths of other folders that a search went through, to the first link that led
   * there.
   */
  private final Map<Path, Path> passed = new HashMap<>();

  private @Nullable List<Path> shelves;
  private @Nullable Map<Path, Path> linked;

  PackageLayout(Roots roots, DiskSnapshot survey, JarPackages jars) {
    this.roots = roots;
    this.survey = survey;
    this.jars = jars;
  }

  /** The {@code node_modules} folders in the roots, and then those above them. */
  private List<Path> shelves() {
    if (shelves == null) {
      Set<Path> dirs = new LinkedHashSet<>();
      for (Root root : roots.all()) {
        dirs.add(root.dir());
        anchors.putIfAbsent(real(root.dir()), root.dir());
      }
      for (Root root : roots.all()) {
        for (Path dir = root.dir().getParent(); dir != null; dir = dir.getParent()) {
          dirs.add(dir);
        }
      }
      shelves = new ArrayList<>();
      for (Path dir : dirs) {
        if (survey.folderInfo(dir).hasNodeModules) {
          Path shelf = dir.resolve(NODE_MODULES);
          shelves.add(shelf);
          anchors.putIfAbsent(real(shelf), shelf);
          anchors.putIfAbsent(real(dir), dir);
        }
      }
    }
    return shelves;
  }

  /**
   * The {@code node_modules} folders that serve a file, nearest first: those above its real folder,
   * as in Node.js, those above the folder of a link to it, and then those of the roots, which serve
   * a file in a jar too.
   */
  Set<Path> shelvesFor(Path realFolder, Path folder) {
    Set<Path> found = new LinkedHashSet<>();
    for (Path start : new LinkedHashSet<>(List.of(real(realFolder), real(folder)))) {
      for (Path dir = start; dir != null; dir = dir.getParent()) {
        if (survey.folderInfo(dir).hasNodeModules && !dir.endsWith(NODE_MODULES)) {
          found.add(canonical(canonical(dir).resolve(NODE_MODULES)));
        }
      }
    }
    found.addAll(shelves());
    return found;
  }

  /** The packages on a shelf, by name. */
  Map<String, Path> installed(Path shelf) {
    Map<String, Path> packages = new LinkedHashMap<>();
    for (Path child : survey.listing(shelf).children()) {
      String name = DisplayText.nameOf(child);
      if (name.startsWith("@")) {
        survey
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
   * From the real path of each package that a shelf links to, to the link. A project that is linked
   * is no package.
   */
  private Map<Path, Path> linked() {
    if (linked == null) {
      Map<Path, Path> links = new HashMap<>();
      for (Path shelf : shelves()) {
        for (Path dir : installed(shelf).values()) {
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

  /** The one path of a folder. */
  Path canonical(Path folder) {
    Path real = real(folder);
    shelves();
    Path known = through(anchors, real);
    known = known != null ? known : through(linked(), real);
    known = known != null ? known : through(passed, real);
    if (known == null && !real.equals(folder)) {
      passed.put(real, folder);
    }
    return known != null ? known : folder;
  }

  /** The one path of a file that was found by a path from a folder. */
  Path canonical(Path start, Path file) {
    Path folder = requireNonNull(file.getParent());
    SourceFile asFound = roots.file(file);
    boolean own = isOwn(asFound);
    if (jars.holding(folder) != null || (own && !crossesLink(start, folder))) {
      return file;
    }
    Path moved = canonical(folder).resolve(requireNonNull(file.getFileName()));
    if (own) {
      // Names and URLs reach a folder that is linked into a root by that link alone.
      return roots.file(moved).root() == null ? file : moved;
    }
    if (!Files.isSymbolicLink(file)) {
      return moved;
    }
    Path real = real(file);
    Path target =
        canonical(requireNonNull(real.getParent())).resolve(requireNonNull(real.getFileName()));
    SourceFile named = file(target);
    // A file in a store of contents has neither a package around it nor a name that can be served.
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
   * The folder that is so many levels above a file's real folder, if links make that another than
   * the one as far above its path.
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

  /** Whether a package's folder is one that a shelf links to, as a workspace's packages are. */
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
    String name = shelved(path);
    if (name == null) {
      Path link = through(linked(), real(requireNonNull(path.getParent())));
      name = link == null ? null : shelved(link.resolve(requireNonNull(path.getFileName())));
    }
    return name == null ? plain : new SourceFile(path, plain.shown(), name, null);
  }

  /**
   * The name of a path on a shelf. A number, which no package can have as its name, tells later
   * shelves apart.
   */
  private @Nullable String shelved(Path path) {
    for (int i = 0; i < shelves().size(); i++) {
      Path shelf = shelves().get(i);
      if (isWithin(path, shelf)) {
        return NODE_MODULES
            + (i == 0 ? "/" : "/~" + i + "/")
            + SourceFile.slashed(shelf, shelf.relativize(path));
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
    return survey.folderInfo(folder).real;
  }
}
