package dev.jsan4j.resolver.internal.source;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A folder in which names are looked up.
 *
 * @param dir absolute and normalised
 * @param shown the folder as the user gave it
 * @param mount another folder whose files count as this one's
 */
public record Root(Path dir, Path shown, @Nullable Mount mount) {
  /**
   * A distribution's static folder, which installing would copy into {@code lib}.
   *
   * @param prefix what the names of its files start with, such as {@code Chart/Pie/static/}
   */
  public record Mount(String prefix, Root folder) {}

  /** Where a file may be: at a path with slashes below a folder. */
  public record Spot(Path dir, String path) {}

  public static Root of(Path given) {
    return new Root(given.toAbsolutePath().normalize(), given.normalize(), null);
  }

  /** The folders that hold its files. */
  public List<Path> folders() {
    return mount == null ? List.of(dir) : List.of(dir, mount.folder.dir);
  }

  /** Where the file of this name may be, best first. */
  public List<Spot> spots(String name) {
    Spot own = new Spot(dir, name);
    return mount != null && name.startsWith(mount.prefix)
        ? List.of(own, new Spot(mount.folder.dir, name.substring(mount.prefix.length())))
        : List.of(own);
  }

  /** The file or folder of this name, in exactly that letter case. */
  public @Nullable Path find(String name, DiskSnapshot snapshot) {
    for (Spot spot : spots(name)) {
      Path found = snapshot.find(spot.dir, spot.path);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  public boolean contains(Path path) {
    return (path.getFileSystem().equals(dir.getFileSystem()) && path.startsWith(dir))
        || (mount != null && mount.folder.contains(path));
  }

  /** The file at an absolute path within this root. */
  public SourceFile file(Path path) {
    if (mount != null && mount.folder.contains(path)) {
      SourceFile mounted = mount.folder.file(path);
      return new SourceFile(path, mounted.shown(), mount.prefix + mounted.name(), this);
    }
    Path relative = dir.relativize(path);
    return new SourceFile(path, shown.resolve(relative), SourceFile.slashed(dir, relative), this);
  }

  @Override
  public String toString() {
    return shown.toString().isEmpty() ? "." : shown.toString();
  }
}
