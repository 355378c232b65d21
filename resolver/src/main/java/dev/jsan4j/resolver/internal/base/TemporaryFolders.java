package dev.jsan4j.resolver.internal.base;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Removes temporary folders. */
public final class TemporaryFolders {
  private TemporaryFolders() {}

  /** Deletes a folder without following links, and tells whether it is gone. */
  public static boolean delete(Path folder) {
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    } catch (IOException | UncheckedIOException e) {
      // The result tells the caller.
    }
    return Files.notExists(folder);
  }
}
