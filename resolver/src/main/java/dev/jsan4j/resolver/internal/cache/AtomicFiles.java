package dev.jsan4j.resolver.internal.cache;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Writes files so that a reader, or a crash, meets either the old content or the new. */
public final class AtomicFiles {
  /** A glob for the files that a killed process may leave behind. */
  public static final String TEMPORARY = ".jsan-*.tmp";

  private AtomicFiles() {}

  /** Writes a file, with the folders above it. */
  public static void replace(Path file, byte[] content) throws IOException {
    commit(stage(file, content), file);
  }

  /** Writes the content beside where it belongs, for {@link #commit} to move into place. */
  public static Path stage(Path file, byte[] content) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null) {
      throw new FileSystemException(file.toString(), null, "it is a folder");
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    // Files.createTempFile would keep a web server's user from reading the result.
    Path staged =
        folder.resolve(
            ".jsan-"
                + Long.toHexString(ThreadLocalRandom.current().nextLong() ^ System.nanoTime())
                + ".tmp");
    try {
      return Files.write(staged, content, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    } catch (IOException e) {
      discard(staged);
      throw e;
    }
  }

  public static void commit(Path staged, Path file) throws IOException {
    try {
      Files.move(staged, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      discard(staged);
      throw e;
    }
  }

  public static void discard(Path staged) {
    try {
      Files.deleteIfExists(staged);
    } catch (IOException e) {
      // The failure that led here is the one to report.
    }
  }
}
