package dev.jsan4j.tasks.internal.dist;

import dev.jsan4j.resolver.internal.cache.AtomicFiles;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.source.FileContent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes a set of files, or on any failure puts back what was there. */
final class FileTransaction {
  private interface Undo {
    void run() throws IOException;
  }

  private final Deque<Undo> undos = new ArrayDeque<>();
  private final List<Path> backups = new ArrayList<>();

  private FileTransaction() {}

  /** Writes files by their paths below a folder. One that has its content already is left alone. */
  static void write(Path folder, Map<String, byte[]> files) {
    FileTransaction transaction = new FileTransaction();
    Path current = folder;
    boolean done = false;
    try {
      transaction.makeFolder(folder.toAbsolutePath(), null);
      Path top = folder.toRealPath();
      Map<Path, Path> staged = new LinkedHashMap<>();
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        current = FolderFiles.at(folder, file.getKey());
        transaction.makeFolder(Objects.requireNonNull(current.toAbsolutePath().getParent()), top);
        if (!Arrays.equals(file.getValue(), contentOf(current))) {
          Path temporary = AtomicFiles.stage(current, file.getValue());
          transaction.undos.push(() -> Files.deleteIfExists(temporary));
          staged.put(current, temporary);
        }
      }
      for (Map.Entry<Path, Path> file : staged.entrySet()) {
        current = file.getKey();
        transaction.replace(current, file.getValue());
      }
      done = true;
    } catch (IOException e) {
      throw Diagnostics.failure(
          Code.UNWRITABLE, current, "cannot write here: " + Diagnostics.reason(e));
    } finally {
      transaction.finish(done);
    }
  }

  private static byte @Nullable [] contentOf(Path file) {
    FileContent content = FileContent.read(file);
    return content.failure() == null ? content.bytes() : null;
  }

  private void makeFolder(Path dir, @Nullable Path top) throws IOException {
    if (!Files.isDirectory(dir)) {
      makeFolder(Objects.requireNonNull(dir.getParent()), top);
      Files.createDirectory(dir);
      undos.push(() -> Files.delete(dir));
    } else if (top != null && !dir.toRealPath().startsWith(top)) {
      throw new IOException("a link leads out of " + top);
    }
  }

  private void replace(Path file, Path temporary) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      Path backup = temporary.resolveSibling(".jsan-old" + temporary.getFileName());
      Files.move(file, backup);
      backups.add(backup);
      undos.push(() -> Files.move(backup, file));
    }
    AtomicFiles.commit(temporary, file);
    undos.push(() -> Files.delete(file));
  }

  private void finish(boolean done) {
    if (done) {
      backups.forEach(AtomicFiles::discard);
      return;
    }
    for (Undo undo : undos) {
      try {
        undo.run();
      } catch (IOException e) {
        // The failure that led here is the one to report, and the other steps may still succeed.
      }
    }
  }
}
