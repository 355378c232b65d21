package dev.jsan4j.resolver.internal.source;

import java.nio.file.Path;

/**
 * A folder in which names are looked up.
 *
 * @param dir absolute and normalised
 * @param shown the folder as the user gave it
 */
public record Root(Path dir, Path shown) {
  public static Root of(Path given) {
    return new Root(given.toAbsolutePath().normalize(), given.normalize());
  }

  public boolean contains(Path path) {
    return path.getFileSystem().equals(dir.getFileSystem()) && path.startsWith(dir);
  }

  /** The file at an absolute path within this root. */
  public SourceFile file(Path path) {
    Path relative = dir.relativize(path);
    return new SourceFile(path, shown.resolve(relative), SourceFile.slashed(dir, relative), this);
  }

  @Override
  public String toString() {
    return shown.toString().isEmpty() ? "." : shown.toString();
  }
}
