package dev.jsan4j.resolver.internal.dialect;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jsan4j.resolver.internal.base.Limits;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.source.FolderListing;
import dev.jsan4j.resolver.internal.source.Root;
import dev.jsan4j.resolver.internal.source.Roots;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The folders and files that the sets of one file can name. */
public final class SetFolders {
  private final SourceFile from;
  private final Path here;
  private final Roots roots;
  private final DiskSnapshot snapshot;

  SetFolders(SourceFile from, Roots roots, DiskSnapshot snapshot) {
    this.from = from;
    here = requireNonNull(from.path().getParent());
    this.roots = roots;
    this.snapshot = snapshot;
  }

  static boolean isRelative(String path) {
    return path.startsWith("./") || path.startsWith("../");
  }

  /** Whether a folder is given by a path or by an alias for one, and not as part of a package. */
  boolean isPath(String folder) {
    String path = requireNonNullElse(roots.settings().aliased(folder), folder);
    return isRelative(path) || path.startsWith("/") || path.matches("[A-Za-z]:/.*");
  }

  /**
   * The folders that a specifier which ends in a slash names. One from the roots may be in several.
   */
  List<Path> find(String folder) {
    String path = requireNonNullElse(roots.settings().aliased(folder), folder);
    List<Root.Spot> spots = new ArrayList<>();
    if (!isPath(folder)) {
      for (Path dir = here; dir != null && spots.isEmpty(); dir = dir.getParent()) {
        if (snapshot.folderInfo(dir.resolve("node_modules")).isFolder
            && snapshot.find(dir.resolve("node_modules"), path) != null) {
          spots.add(new Root.Spot(dir.resolve("node_modules"), path));
        }
      }
    } else if (!path.equals(folder)) {
      List<Path> fromBase = fromBase(path);
      if (!fromBase.isEmpty()) {
        return fromBase;
      }
      spots.addAll(roots.spots(path));
    } else {
      spots.addAll(isRelative(path) ? List.of(new Root.Spot(here, path)) : roots.spots(path));
    }
    List<Path> found = new ArrayList<>();
    for (Root.Spot spot : spots) {
      Path dir = snapshot.find(spot.dir(), spot.path());
      if (dir != null && snapshot.isFolder(dir)) {
        found.add(dir);
      }
    }
    return found;
  }

  private List<Path> fromBase(String path) {
    try {
      Path dir = roots.settings().baseOn(here.getFileSystem()).resolve(path).normalize();
      return snapshot.folderInfo(dir).isFolder ? List.of(dir) : List.of();
    } catch (InvalidPathException e) {
      return List.of();
    }
  }

  /** Like {@link #find}, but throws a {@link BadSetException} if there is none. */
  List<Path> existing(String folder) {
    List<Path> found = find(folder);
    if (found.isEmpty()) {
      Path near = isRelative(folder) ? snapshot.findInAnyCase(here, folder) : null;
      throw new BadSetException(
          Code.MISSING_MODULE,
          "no folder at " + Diagnostics.brief(folder),
          near != null && snapshot.isFolder(near)
              ? roots.file(near).shown() + " differs in letter case"
              : "a folder is found from this file, from the roots if it starts with /, through an alias, or in node_modules");
    }
    return found;
  }

  /**
   * The files in a folder, by their paths from it. Hidden files and {@code node_modules} are left
   * out.
   */
  Map<String, Path> filesIn(Path dir, boolean deep) {
    List<SourceFile> files = roots.filesIn(dir, deep, name -> true, snapshot);
    if (files.size() > Limits.FILES) {
      throw new BadSetException(
          Code.LIMIT,
          "the folder of this set has more files than the limit of " + Limits.FILES,
          "");
    }
    Map<String, Path> found = new TreeMap<>();
    for (SourceFile file : files) {
      found.put(
          FolderListing.composed(SourceFile.slashed(dir, dir.relativize(file.path()))),
          file.path());
    }
    return found;
  }

  Set<String> pathsIn(List<Path> dirs, boolean deep) {
    Set<String> paths = new TreeSet<>();
    dirs.forEach(dir -> paths.addAll(filesIn(dir, deep).keySet()));
    return paths;
  }

  /** Whether a file is a script or JSON. */
  boolean isCode(String path) {
    return (roots.isScript(path) || FileType.is(path, FileType.Kind.JAVASCRIPT, FileType.Kind.DATA))
        && !path.endsWith(".d.ts");
  }

  /** A file's path, and the shorter ones that leave off what {@code require} may. */
  List<String> spellings(String path) {
    List<String> spellings = new ArrayList<>(List.of(path));
    if (isCode(path)) {
      String stem = path.substring(0, path.lastIndexOf('.'));
      spellings.add(stem);
      if (("/" + stem).endsWith("/index")) {
        String folder = stem.substring(0, stem.lastIndexOf('/') + 1);
        spellings.add(folder);
        spellings.add(folder.replaceFirst("/$", ""));
      }
    }
    return spellings;
  }

  boolean isAsking(Path file) {
    return file.equals(from.path());
  }

  /** The relative path to a file from a folder, which is given as for {@link #find}. */
  String relativeSpecifier(String folder, Path file) {
    List<Path> dirs = existing(folder);
    Path dir = dirs.stream().filter(file::startsWith).findFirst().orElse(dirs.get(0));
    String path = dir.relativize(file).toString().replace(here.getFileSystem().getSeparator(), "/");
    return path.startsWith("../") ? path : "./" + path;
  }

  /**
   * The path from the file's root, with a leading slash; for a file outside the roots, the relative
   * one.
   */
  String rootSpecifier(Path file) {
    SourceFile named = roots.file(file);
    return named.root() == null ? relativeSpecifier("./", file) : "/" + named.name();
  }
}
