package dev.jsan4j.bundler.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Lets one bake at a time write into a folder. The lock file is also a journal of the files that
 * the bake may leave behind, so that the next bake can remove them if this one is killed. A
 * successful bake deletes the lock file.
 */
final class FolderLock implements AutoCloseable {
  private static final String NAME = ".jsan-lock";

  /**
   * Written into a lock file after it is deleted. A process that was waiting on that file reads
   * this and tries again with a new one.
   */
  private static final String RELEASED = "/released";

  /** A file lock belongs to the whole process, so it cannot keep this process's threads apart. */
  private static final Semaphore TURN = new Semaphore(1);

  private final Path file;
  private final FileChannel channel;
  private List<String> journal;

  private FolderLock(Path file, FileChannel channel, List<String> journal) {
    this.file = file;
    this.channel = channel;
    this.journal = journal;
  }

  /** Makes the folder if need be, and waits for any other bake in it. */
  static FolderLock acquire(Path dir) throws IOException {
    if (!Files.isDirectory(dir)) {
      Files.createDirectories(dir);
    }
    TURN.acquireUninterruptibly();
    FolderLock lock = null;
    try {
      while (lock == null) {
        lock = attempt(dir.resolve(NAME));
      }
      return lock;
    } finally {
      if (lock == null) {
        TURN.release();
      }
    }
  }

  private static @Nullable FolderLock attempt(Path file) throws IOException {
    FileChannel channel =
        FileChannel.open(
            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    FolderLock lock = null;
    try {
      channel.lock();
      String content = new String(Channels.newInputStream(channel).readAllBytes(), UTF_8);
      if (!content.equals(RELEASED)) {
        lock = new FolderLock(file, channel, content.lines().toList());
      }
      return lock;
    } catch (OverlappingFileLockException anotherClassLoader) {
      LockSupport.parkNanos(20_000_000);
      return null;
    } finally {
      if (lock == null) {
        channel.close();
      }
    }
  }

  /** The names that were recorded last, by this bake or by one that was killed. */
  List<String> journal() {
    return journal;
  }

  void record(List<String> names) throws IOException {
    overwrite(String.join("\n", names));
    journal = names;
  }

  private void overwrite(String text) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(text.getBytes(UTF_8));
    while (bytes.hasRemaining()) {
      channel.write(bytes, bytes.position());
    }
    channel.truncate(bytes.limit());
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      if (journal.isEmpty()) {
        Files.deleteIfExists(file);
        overwrite(RELEASED);
      }
    } finally {
      TURN.release();
    }
  }
}
