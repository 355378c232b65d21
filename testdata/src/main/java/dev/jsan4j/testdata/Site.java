package dev.jsan4j.testdata;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files that a test writes below one folder. */
public record Site(Path dir) {
  /** Writes a file as UTF-8, with the folders above it. */
  public Site file(String path, String... lines) {
    return bytes(path, (String.join("\n", lines) + "\n").getBytes(UTF_8));
  }

  public Site bytes(String path, byte[] content) {
    try {
      Files.createDirectories(path(path).getParent());
      Files.write(path(path), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  public Path path(String path) {
    return dir.resolve(path);
  }

  public String read(String path) {
    try {
      return Files.readString(path(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
