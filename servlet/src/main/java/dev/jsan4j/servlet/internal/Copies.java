package dev.jsan4j.servlet.internal;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.Limits;
import dev.jsan4j.resolver.internal.report.Diagnostics;
import dev.jsan4j.resolver.internal.tags.Uris;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;

/** The files that were copied out of archives, in a folder that goes when the application stops. */
final class Copies {
  private final Path parent;
  private final Map<Path, String> origins = new ConcurrentHashMap<>();
  private @Nullable Path top;
  private long written;

  Copies(Path parent) {
    this.parent = parent;
  }

  /** A new, empty folder for what a location holds. */
  synchronized Path folder(String location) throws IOException {
    if (top == null) {
      top = Files.createTempDirectory(Files.createDirectories(parent), "jsan").toRealPath();
    }
    Path folder = Files.createDirectory(top.resolve(String.valueOf(origins.size())));
    origins.put(folder, location);
    written = 0;
    return folder;
  }

  synchronized void write(Path folder, String name, InputStream in) throws IOException {
    // Under a POSIX locale only a URI can name a file that is not ASCII.
    Path file = Path.of(URI.create(folder.toUri() + Uris.encode(name))).normalize();
    if (!file.startsWith(folder)) {
      throw new IOException("its entry " + Diagnostics.brief(name) + " leads out of it");
    }
    Files.createDirectories(file.getParent());
    try (OutputStream out = Files.newOutputStream(file)) {
      written += IOUtils.copyLarge(in, out, 0, Limits.ARCHIVE_BYTES - written + 1);
    }
    if (written > Limits.ARCHIVE_BYTES) {
      throw new IOException(
          "it unpacks to more than the limit of " + (Limits.ARCHIVE_BYTES >> 20) + " MB");
    }
    // A file that has just been written is read again at every check.
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
  }

  boolean contains(Path folder) {
    return origins.containsKey(folder);
  }

  /** A message with the names that users know in place of those of the copies. */
  String original(String message) {
    String renamed = message;
    for (Map.Entry<Path, String> copy : origins.entrySet()) {
      renamed =
          renamed.replaceAll(
              Pattern.quote(copy.getKey().toString()) + "(?!\\d)[/\\\\]?",
              Matcher.quoteReplacement(copy.getValue()));
    }
    return renamed;
  }

  Diagnostic original(Diagnostic d) {
    Path file = d.file();
    // A path cannot hold every location, so the scheme goes.
    Path named =
        file == null || origins.keySet().stream().noneMatch(file::startsWith)
            ? file
            : renamed(file);
    return new Diagnostic(
        d.severity(),
        d.code(),
        named,
        d.line(),
        d.column(),
        original(d.message()),
        d.excerpt(),
        original(d.hint()));
  }

  private Path renamed(Path file) {
    try {
      return Path.of(original(file.toString()).replaceFirst("^\\w+:", ""));
    } catch (InvalidPathException notInThisLocale) {
      return file;
    }
  }

  synchronized void delete() {
    try {
      if (top != null) {
        PathUtils.deleteDirectory(top);
      }
    } catch (IOException e) {
      Log.error("cannot delete " + top + ": " + Diagnostics.reason(e));
    }
  }
}
