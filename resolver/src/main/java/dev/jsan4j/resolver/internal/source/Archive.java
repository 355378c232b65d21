package dev.jsan4j.resolver.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.cache.AtomicFiles;
import dev.jsan4j.resolver.internal.cache.Fingerprint;
import dev.jsan4j.resolver.internal.cache.Stamp;
import dev.jsan4j.resolver.internal.cache.TrackedPath;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.options.Settings;
import dev.jsan4j.resolver.internal.text.Uris;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A distribution's {@code .tar.gz}, and the folder that is kept equal to it. The folder is in the
 * cache if there is one that can be written, and is otherwise temporary. Thread-safe.
 */
final class Archive {
  /** One reading of the archive. */
  static final class Reading extends TrackedPath {
    final List<Diagnostic> problems = new ArrayList<>(0);

    /** The stamp of each unpacked file, to notice when the cache folder is cleared or edited. */
    private final Map<Path, Stamp> files = new HashMap<>();

    private final String hash;

    private Reading(Path path) {
      super(path, Stamp.of(path));
      hash = hash(path);
    }

    @Override
    protected boolean sameContent() {
      return hash(path).equals(hash);
    }

    private static String hash(Path path) {
      CRC32 checksum = new CRC32();
      try (InputStream in = new CheckedInputStream(Files.newInputStream(path), checksum)) {
        return in.transferTo(OutputStream.nullOutputStream()) + " " + checksum.getValue();
      } catch (IOException e) {
        return Diagnostics.reason(e);
      }
    }

    private boolean isIntact() {
      return files.entrySet().stream()
          .allMatch(file -> file.getValue().matches(Stamp.of(file.getKey())));
    }
  }

  final Path given;
  final Path folder;
  private final boolean temporary;
  private final boolean recheck;
  private Reading reading;

  Archive(Path given, Settings settings) {
    this.given = given;
    recheck = settings.recheck();
    String name = DisplayText.nameOf(given).replaceAll("[^\\w.-]", "_");
    Path cached =
        inCache(
            settings.cacheDir(),
            name + "-" + Fingerprint.of(given.toUri().toString().getBytes(UTF_8)));
    temporary = cached == null;
    folder = cached != null ? cached : temporary(name);
    reading = unpack();
  }

  static boolean isOne(Path root) {
    String name = root.toString();
    return (name.endsWith(".tar.gz") || name.endsWith(".tgz")) && !Files.isDirectory(root);
  }

  private static @Nullable Path inCache(@Nullable Path cacheDir, String name) {
    if (cacheDir == null || !cacheDir.getFileSystem().equals(FileSystems.getDefault())) {
      return null;
    }
    try {
      Path folder = Files.createDirectories(cacheDir.resolve("distributions").resolve(name));
      return Files.isWritable(folder) && !Files.isSymbolicLink(folder)
          ? folder.toAbsolutePath().normalize()
          : null;
    } catch (IOException e) {
      return null;
    }
  }

  private Path temporary(String name) {
    try {
      Path made = Files.createTempDirectory(name + "-").toAbsolutePath();
      made.toFile().deleteOnExit();
      return made;
    } catch (IOException e) {
      throw Diagnostics.failure(
          Code.UNWRITABLE, given, "cannot make a folder to unpack it in: " + Diagnostics.reason(e));
    }
  }

  /** Unpacks again if the archive or the folder has changed. */
  synchronized Reading current() {
    if (recheck && !(reading.holds() && reading.isIntact())) {
      reading = unpack();
    }
    return reading;
  }

  /** Like {@link #current}, and tells whether the archive had changed. */
  synchronized boolean sweep() {
    boolean changed = !reading.holds();
    if (changed) {
      reading = unpack();
    }
    return changed;
  }

  private Reading unpack() {
    Reading next = new Reading(given.toAbsolutePath().normalize());
    try {
      Set<Path> stale = new HashSet<>();
      list(Files.createDirectories(folder), stale);
      new Tarball(given)
          .unpack(
              (path, content) -> {
                Path file = write(path, content);
                next.files.put(file, Stamp.of(file));
              });
      stale.removeAll(next.files.keySet());
      for (Path file : stale) {
        Files.deleteIfExists(file);
      }
      makeFolder(folder.resolve(Distribution.LIB));
    } catch (JsanException e) {
      next.problems.addAll(e.diagnostics());
    } catch (LinkageError e) {
      next.problems.addAll(OptionalLibrary.TAR.missingFor(given).diagnostics());
    } catch (IOException e) {
      next.problems.add(
          Problem.error(
                  Code.BAD_DISTRIBUTION,
                  "cannot unpack the archive in " + folder + ": " + Diagnostics.reason(e))
              .in(given));
    }
    return next;
  }

  /**
   * Collects the files in the folder and deletes symbolic links. Unpacking never makes a link, and
   * a write through one could land outside the folder.
   */
  private static void list(Path dir, Set<Path> files) throws IOException {
    try (DirectoryStream<Path> children = Files.newDirectoryStream(dir)) {
      for (Path child : children) {
        if (Files.isSymbolicLink(child)) {
          Files.deleteIfExists(child);
        } else if (Files.isDirectory(child)) {
          list(child, files);
        } else if (!DisplayText.nameOf(child).startsWith(".jsan-")) {
          files.add(child);
        }
      }
    }
  }

  /**
   * Writes a file unless it has this content already, so that its stamp and cache entries stay
   * valid.
   */
  private Path write(String path, byte[] content) throws IOException {
    Path file;
    try {
      // Going through a URI keeps names that are not ASCII intact under a POSIX locale.
      file = Path.of(URI.create(Uris.join(folder.toUri().toString(), path))).normalize();
    } catch (IllegalArgumentException e) {
      throw new IOException(
          "no file here can be named " + DisplayText.printable(Diagnostics.brief(path)), e);
    }
    if (!file.startsWith(folder)) {
      throw new IOException("an entry leads out of it");
    }
    if (Stamp.of(file).size() != content.length
        || !Files.isRegularFile(file)
        || !Arrays.equals(Files.readAllBytes(file), content)) {
      makeFolder(requireNonNull(file.getParent()));
      AtomicFiles.replace(file, content);
      if (temporary) {
        file.toFile().deleteOnExit();
      }
    }
    return file;
  }

  private void makeFolder(Path dir) throws IOException {
    if (!Files.isDirectory(dir)) {
      makeFolder(requireNonNull(dir.getParent()));
      Files.deleteIfExists(dir);
      Files.createDirectories(dir);
      if (temporary) {
        dir.toFile().deleteOnExit();
      }
    }
  }
}
