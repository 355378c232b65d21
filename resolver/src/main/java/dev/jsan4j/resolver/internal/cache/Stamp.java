package dev.jsan4j.resolver.internal.cache;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.ClosedFileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * What one {@code stat} says of a file or folder.
 *
 * @param size the size in bytes, or -1 if there is nothing to read
 * @param modified nanoseconds since the epoch
 * @param changed the same for the change time, which no program can set back, as tar and {@code cp
 *     -p} do with the other; 0 where the file system has none
 * @param key a hash of the file key, which changes when another file takes the name
 * @param settled whether both times were old enough, when the stamp was taken, that any later write
 *     must change one of them
 */
public record Stamp(long size, long modified, long changed, int key, boolean settled) {
  /**
   * The stamp of a missing or unreadable path. It is never settled, since the path may become
   * readable through a change of permissions that no stamp shows.
   */
  public static final Stamp NONE = new Stamp(-1, 0, 0, 0, false);

  /**
   * How old a file's times must be to count as settled. Some file systems count in steps of two
   * seconds, so a second write within one step would leave the times unchanged.
   */
  private static final long TICK_MILLIS = 3_000;

  public static Stamp of(Path path) {
    try {
      if (path.getFileSystem().supportedFileAttributeViews().contains("unix")) {
        Map<String, Object> unix =
            Files.readAttributes(path, "unix:size,lastModifiedTime,ctime,fileKey");
        return of(
            (Long) requireNonNull(unix.get("size")),
            (FileTime) requireNonNull(unix.get("lastModifiedTime")),
            (FileTime) requireNonNull(unix.get("ctime")),
            unix.get("fileKey"));
      }
      BasicFileAttributes basic = Files.readAttributes(path, BasicFileAttributes.class);
      return of(basic.size(), basic.lastModifiedTime(), FileTime.fromMillis(0), basic.fileKey());
    } catch (IOException | ClosedFileSystemException e) {
      return NONE;
    }
  }

  private static Stamp of(long size, FileTime modified, FileTime changed, @Nullable Object key) {
    return new Stamp(
        size,
        modified.to(TimeUnit.NANOSECONDS),
        changed.to(TimeUnit.NANOSECONDS),
        Objects.hashCode(key),
        Math.max(modified.toMillis(), changed.toMillis())
            < System.currentTimeMillis() - TICK_MILLIS);
  }

  public boolean matches(Stamp other) {
    return size == other.size
        && modified == other.modified
        && changed == other.changed
        && key == other.key;
  }

  /** Whether the content that was read under this stamp is certainly unchanged. */
  public boolean provesUnchanged(Stamp now) {
    return settled && matches(now);
  }

  public void write(Packer out) {
    out.number(size).number(modified).number(changed).number(key).flag(settled);
  }

  public static Stamp read(Unpacker in) {
    return new Stamp(in.number(), in.number(), in.number(), in.count(), in.flag());
  }
}
