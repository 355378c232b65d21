package dev.jsan4j.bundler.internal.write;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.base.Workers;
import dev.jsan4j.resolver.internal.cache.AtomicFiles;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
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
    while (!staged.isEmpty()) {
      moveFirst();
    }
  }

  /**
   * Commits the files of one folder so that, even after a power failure, the last is in place only
   * if all the others are whole.
   */
  void commitDurably(Path folder) {
    if (staged.isEmpty()) {
      return;
    }
    // A disk completes requests that wait together sooner than it does one after another.
    Workers workers = new Workers();
    staged.forEach(next -> workers.add(0, () -> forceFile(next)));
    workers.finish();
    while (staged.size() > 1) {
      moveFirst();
    }
    forceFolder(folder);
    moveFirst();
    forceFolder(folder);
  }

  private void moveFirst() {
    Staged next = staged.remove();
    try {
      AtomicFiles.commit(next.temporary(), next.file());
    } catch (IOException e) {
      throw unwritable(next.file(), e);
    }
  }

  private static void forceFile(Staged next) {
    // Windows forces only a file that is open for writing, which a read-only file cannot be.
    OpenOption mode =
        Files.isWritable(next.temporary()) ? StandardOpenOption.WRITE : StandardOpenOption.READ;
    try (FileChannel channel = FileChannel.open(next.temporary(), mode)) {
      channel.force(true);
    } catch (IOException e) {
      throw unwritable(next.file(), e);
    }
  }

  private static void forceFolder(Path folder) {
    try (FileChannel channel = FileChannel.open(folder)) {
      channel.force(true);
    } catch (IOException unsupported) {
      // Windows and some network file systems cannot force a folder, and offer nothing in its
      // place.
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
