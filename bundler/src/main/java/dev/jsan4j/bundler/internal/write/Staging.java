package dev.jsan4j.bundler.internal.write;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.cache.AtomicFiles;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * A set of files that are all written to temporary files before the first is moved into place.
 * Closing deletes the temporary files that were not moved.
 */
final class Staging implements AutoCloseable {
  private record Staged(Path temporary, Path file) {}

  private final Deque<Staged> staged = new ArrayDeque<>();

  /**
   * Stages a file. One that has this content already is left alone, and keeps its modification
   * time.
   */
  void add(Path file, byte[] content) {
    try {
      if (!Files.exists(file)) {
        staged.add(new Staged(AtomicFiles.stage(file, content), file));
        return;
      }
      // A device or a pipe must not be replaced.
      if (!Files.isRegularFile(file)) {
        Files.write(file, content);
        return;
      }
      if (Files.size(file) == content.length
          && Files.isReadable(file)
          && Arrays.equals(Files.readAllBytes(file), content)) {
        return;
      }
      Path real = file.toRealPath();
      staged.add(new Staged(AtomicFiles.stage(real, content), real));
      PosixFileAttributeView old = Files.getFileAttributeView(real, PosixFileAttributeView.class);
      if (old != null) {
        Files.setPosixFilePermissions(
            staged.getLast().temporary(), old.readAttributes().permissions());
      }
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  /** Moves the files into place, in the order in which they were added. */
  void commit() {
    for (Staged next = staged.poll(); next != null; next = staged.poll()) {
      try {
        AtomicFiles.commit(next.temporary(), next.file());
      } catch (IOException e) {
        throw unwritable(next.file(), e);
      }
    }
  }

  static JsanException unwritable(Path file, IOException e) {
    return Diagnostics.failure(
        Code.UNWRITABLE, file, "cannot write here: " + Diagnostics.reason(e));
  }

  @Override
  public void close() {
    for (Staged left : staged) {
      AtomicFiles.discard(left.temporary());
    }
  }
}
