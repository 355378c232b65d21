package dev.jsan4j.resolver.internal.cache;

import java.io.IOException;
import java.nio.file.ClosedFileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/**
 * What one {@code stat} says of a file or folder.
 *
 * @param size the size in bytes, or -1 if there is nothing to read
 * @param modified nanoseconds since the epoch
 * @param key a hash of the file key, which changes when another file takes the name
 * @param settled whether it was modified so long before that a further change must alter the time
 */
public record Stamp(long size, long modified, int key, boolean settled) {
  /**
   * The stamp of what is missing or unreadable. It never settles, since permissions change without
   * a trace in it.
   */
  public static final Stamp NONE = new Stamp(-1, 0, 0, false);

  /** The coarsest file systems count in steps of two seconds. */
  private static final long TICK_MILLIS = 3_000;

  public static Stamp of(Path path) {
    try {
      return of(Files.readAttributes(path, BasicFileAttributes.class));
    } catch (IOException | ClosedFileSystemException e) {
      return NONE;
    }
  }

  public static Stamp of(BasicFileAttributes attributes) {
    long modified = attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS);
    return new Stamp(
        attributes.size(),
        modified,
        Objects.hashCode(attributes.fileKey()),
        modified / 1_000_000 < System.currentTimeMillis() - TICK_MILLIS);
  }

  public boolean matches(Stamp other) {
    return size == other.size && modified == other.modified && key == other.key;
  }

  /** Whether what was read under this stamp is sure to be there still. */
  public boolean vouchesFor(Stamp now) {
    return settled && matches(now);
  }

  public void write(Packer out) {
    out.number(size).number(modified).number(key).flag(settled);
  }

  public static Stamp read(Unpacker in) {
    return new Stamp(in.number(), in.number(), in.count(), in.flag());
  }
}
