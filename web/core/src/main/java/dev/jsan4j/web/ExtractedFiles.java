package dev.jsan4j.web;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.base.Limits;
import dev.jsan4j.resolver.internal.base.TemporaryFolders;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.text.Uris;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The files that were extracted from archives, in a temporary folder that is deleted on stop. */
final class ExtractedFiles {
  private final Path parent;
  private final WebLog log;
  private final Map<Path, String> origins = new ConcurrentHashMap<>();
  private final Map<List<String>, Path> tops = new HashMap<>();
  private final Map<Path, Long> written = new HashMap<>();
  private @Nullable Path all;

  ExtractedFiles(Path parent, WebLog log) {
    this.log = log;
    this.parent = parent;
  }

  /** The folder for one archive's files. Messages show {@code location} in place of its path. */
  synchronized Path top(String archive, String location) throws IOException {
    if (all == null) {
      all = Files.createTempDirectory(Files.createDirectories(parent), "jsan").toRealPath();
    }
    Path top = tops.get(List.of(archive, location));
    if (top == null) {
      top = Files.createDirectory(all.resolve(String.valueOf(tops.size())));
      tops.put(List.of(archive, location), top);
      origins.put(top, location);
    }
    return top;
  }

  Path folder(Path top, String name) throws IOException {
    return Files.createDirectories(resolve(top, name));
  }

  /** Extracts a file, unless another root in the same archive has needed it already. */
  synchronized Path write(Path top, String name, InputStream in) throws IOException {
    Path file = resolve(top, name);
    if (Files.exists(file)) {
      return file;
    }
    Files.createDirectories(file.getParent());
    long size = written.getOrDefault(top, 0L);
    try (OutputStream out = Files.newOutputStream(file)) {
      byte[] buffer = new byte[8192];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        size += count;
        if (size > Limits.ARCHIVE_BYTES) {
          throw new IOException(
              "it unpacks to more than the limit of " + (Limits.ARCHIVE_BYTES >> 20) + " MB");
        }
        out.write(buffer, 0, count);
      }
    } catch (IOException e) {
      Files.deleteIfExists(file);
      throw e;
    }
    written.put(top, size);
    // With a recent time, each render would read the file again to rule out an unseen edit.
    return Files.setLastModifiedTime(file, FileTime.fromMillis(0));
  }

  private static Path resolve(Path top, String name) throws IOException {
    // Under a POSIX locale only a URI can name a file that is not ASCII.
    Path path = Path.of(URI.create(top.toUri() + Uris.encode(name))).normalize();
    if (!path.startsWith(top)) {
      throw new IOException("its entry " + Diagnostics.brief(name) + " leads out of it");
    }
    return path;
  }

  boolean contains(Path path) {
    return origins.keySet().stream().anyMatch(path::startsWith);
  }

  /** The message with each temporary path replaced by the location that the user configured. */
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

  JsanException original(JsanException e) {
    return new JsanException(e.diagnostics().stream().map(this::original).toList());
  }

  Diagnostic original(Diagnostic d) {
    Path file = d.file();
    // Windows allows no colon in a file name, so a scheme such as "classpath:" is dropped.
    Path named = file == null || !contains(file) ? file : renamed(file);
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
    if (all != null && !TemporaryFolders.delete(all)) {
      log.error("cannot delete " + all);
    }
  }
}
