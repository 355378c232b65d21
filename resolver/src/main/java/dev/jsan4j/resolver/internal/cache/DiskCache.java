package dev.jsan4j.resolver.internal.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.internal.base.Version;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Bytes by key, in a folder that processes may share. Every failure counts as a miss: a damaged,
 * foreign or read-only cache only costs time.
 *
 * <p>An entry is a checksum, then its whole key, then its value. The key starts with the build of
 * jsan4j that wrote it, so formats need no versions.
 */
public final class DiskCache {
  private static final String SUFFIX = ".entry";
  private static final int BLOCK = 4096;

  private final @Nullable Path dir;
  private final long capacity;
  private final AtomicLong blocksWritten = new AtomicLong();

  /** A cache in a folder, or without one a cache that keeps nothing. */
  public DiskCache(@Nullable Path dir, long capacity) {
    this.dir = dir;
    this.capacity = capacity;
  }

  public boolean isOn() {
    return dir != null;
  }

  public byte @Nullable [] get(String key) {
    if (dir == null) {
      return null;
    }
    byte[] name = fullKey(key);
    Path file = dir.resolve(Fingerprint.of(name) + SUFFIX);
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > capacity) {
        return null;
      }
      byte[] entry = Files.readAllBytes(file);
      int start = Long.BYTES + name.length;
      boolean sound =
          entry.length >= start
              && Arrays.equals(entry, Long.BYTES, start, name, 0, name.length)
              && ByteBuffer.wrap(entry).getLong()
                  == Fingerprint.of(entry, Long.BYTES, entry.length - Long.BYTES);
      return sound ? Arrays.copyOfRange(entry, start, entry.length) : null;
    } catch (IOException e) {
      return null;
    }
  }

  public void put(String key, byte[] value) {
    if (dir == null || value.length > capacity / 4) {
      return;
    }
    byte[] name = fullKey(key);
    ByteBuffer entry =
        ByteBuffer.allocate(Long.BYTES + name.length + value.length)
            .putLong(0)
            .put(name)
            .put(value);
    entry.putLong(0, Fingerprint.of(entry.array(), Long.BYTES, entry.capacity() - Long.BYTES));
    try {
      AtomicFiles.replace(dir.resolve(Fingerprint.of(name) + SUFFIX), entry.array());
      blocksWritten.addAndGet(entry.capacity() / BLOCK + 1);
    } catch (IOException e) {
      // The next run does the work again.
    }
  }

  private static byte[] fullKey(String key) {
    return (Version.build() + " " + key + "\0").getBytes(UTF_8);
  }

  /**
   * Keeps the folder within its capacity; call it after a batch of writes. A tally file grows by a
   * byte for each block written, so the folder is listed only once an eighth of the capacity is
   * new.
   */
  public void trim() {
    long blocks = blocksWritten.getAndSet(0);
    if (dir == null || blocks == 0) {
      return;
    }
    try {
      Path tally = dir.resolve("jsan4j.tally");
      Files.write(
          tally, new byte[(int) blocks], StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      if (Files.size(tally) * BLOCK > capacity / 8) {
        Files.deleteIfExists(tally);
        dropOldest(dir, capacity - capacity / 8);
      }
    } catch (IOException | DirectoryIteratorException e) {
      // A later run trims it.
    }
  }

  private static void dropOldest(Path folder, long keep) throws IOException {
    record Stored(Path file, Stamp stamp) {}
    List<Stored> entries = new ArrayList<>();
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(
            folder, "{" + "[0-9a-f]".repeat(16) + SUFFIX + "," + AtomicFiles.TEMPORARY + "}")) {
      for (Path file : files) {
        entries.add(new Stored(file, Stamp.of(file)));
      }
    }
    entries.sort(Comparator.comparingLong(stored -> -stored.stamp().modified()));
    long total = 0;
    for (Stored stored : entries) {
      total += (stored.stamp().size() / BLOCK + 1) * BLOCK;
      if (total > keep) {
        Files.deleteIfExists(stored.file());
      }
    }
  }
}
