package dev.jsan4j.resolver.internal.packages;

import dev.jsan4j.resolver.internal.base.Limits;
import dev.jsan4j.resolver.internal.cache.Stamp;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.nio.file.ClosedFileSystemException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The jars that resolvers have open. A resolver is never closed, so all of them share one handle
 * for each jar, which is closed when the jar is replaced or, once no resolver holds a path into it,
 * by the garbage collector. Thread-safe.
 */
final class OpenJars {
  /**
   * One version of a jar.
   *
   * @param zip null if the jar lacks the wanted folder, and so was closed at once
   */
  private record Held(Stamp stamp, String wanted, @Nullable WeakReference<FileSystem> zip) {}

  private static final Map<Path, Held> HELD = new HashMap<>();

  private OpenJars() {}

  /**
   * The top folder of a jar, unless it lacks the folder that the caller wants.
   *
   * @throws JsanException if it cannot be read
   */
  static synchronized @Nullable Path top(Path jar, String wanted) {
    Path key = jar.toAbsolutePath().normalize();
    Stamp stamp = Stamp.of(key);
    Held held = HELD.get(key);
    FileSystem zip = held == null || held.zip == null ? null : held.zip.get();
    if (held != null
        && held.stamp.matches(stamp)
        && (held.zip == null ? held.wanted.equals(wanted) : (zip != null && works(zip)))) {
      return zip == null ? null : zip.getPath("/");
    }
    if (zip != null) {
      Jars.close(zip);
    }
    HELD.remove(key);
    if (HELD.size() > Limits.FILES) {
      HELD.clear();
    }
    zip = Jars.unzip(jar);
    if (!Files.isDirectory(zip.getPath("/" + wanted))) {
      Jars.close(zip);
      HELD.put(key, new Held(stamp, wanted, null));
      return null;
    }
    HELD.put(key, new Held(stamp, wanted, new WeakReference<>(zip)));
    return zip.getPath("/");
  }

  /**
   * Whether the jar can still be read. A thread that is interrupted while reading closes the jar's
   * channel for all threads.
   */
  private static boolean works(FileSystem zip) {
    try (Stream<Path> files =
        Files.find(
            zip.getPath("/"),
            Integer.MAX_VALUE,
            (path, is) -> is.isRegularFile() && is.size() > 0)) {
      for (Path file : files.limit(1).toList()) {
        try (InputStream in = Files.newInputStream(file)) {
          return in.read() >= 0;
        }
      }
      return true;
    } catch (IOException | UncheckedIOException | ClosedFileSystemException e) {
      return false;
    }
  }
}
