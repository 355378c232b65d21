package dev.jsan4j.tester.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.io.FileUtils;

/** A run's temporary folder, for bundles, generated scripts and the browser's profile. */
public final class Scratch implements AutoCloseable {
  private final Path dir;
  private final AtomicInteger folders = new AtomicInteger();

  public Scratch() {
    try {
      dir = Files.createTempDirectory("jsan").toRealPath();
    } catch (IOException e) {
      throw unwritable(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  /** A name that stands for a text. */
  static String nameOf(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString();
  }

  public boolean contains(Path file) {
    return file.getFileSystem().equals(dir.getFileSystem()) && file.startsWith(dir);
  }

  public Path newFolder() {
    Path folder = dir.resolve(Integer.toString(folders.incrementAndGet()));
    try {
      return Files.createDirectories(folder);
    } catch (IOException e) {
      throw unwritable(folder, e);
    }
  }

  /** A script with this text, which is the same file each time. */
  Path script(String text) {
    return write(dir.resolve("scripts/" + nameOf(text) + ".js"), text.getBytes(UTF_8));
  }

  /** Writes a file unless it is there, since another thread may be reading it. */
  synchronized Path write(Path file, byte[] content) {
    try {
      Files.createDirectories(requireNonNull(file.getParent()));
      return Files.exists(file) ? file : Files.write(file, content);
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  private static JsanException unwritable(Path file, IOException e) {
    return Diagnostics.failure(Code.UNWRITABLE, file, "cannot write: " + Diagnostics.reason(e));
  }

  @Override
  public synchronized void close() {
    FileUtils.deleteQuietly(dir.toFile());
  }
}
