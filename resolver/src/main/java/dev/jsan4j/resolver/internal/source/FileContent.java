package dev.jsan4j.resolver.internal.source;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.base.Limits;
import dev.jsan4j.resolver.internal.cache.Fingerprint;
import dev.jsan4j.resolver.internal.cache.Stamp;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import java.io.IOException;
import java.nio.file.ClosedFileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a file, or why there are none.
 *
 * @param stamp taken before the bytes were read
 * @param hash tells these bytes, or this failure, from any other
 */
public record FileContent(byte[] bytes, Stamp stamp, String hash, @Nullable Problem failure) {
  static final String CLOSED = "its jar was closed or replaced";

  private static final int ATTEMPTS = 3;

  /** Reads all of a file. A test gives one that changes the file meanwhile. */
  interface ByteReader {
    byte[] read(Path path) throws IOException;
  }

  /** Reads a file, and again if it changes meanwhile. */
  public static FileContent read(Path path) {
    return read(path, Files::readAllBytes);
  }

  static FileContent read(Path path, ByteReader reader) {
    try {
      for (int attempt = 1; ; attempt++) {
        Stamp stamp = Stamp.of(path);
        BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
        if (!attributes.isRegularFile()) {
          return failed(
              Code.UNREADABLE,
              attributes.isDirectory()
                  ? "this is a folder, not a file"
                  : "this is not a regular file");
        }
        if (attributes.size() > Limits.FILE_BYTES) {
          return failed(
              Code.LIMIT,
              "the file is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MB");
        }
        byte[] bytes = reader.read(path);
        boolean steady = stamp.matches(Stamp.of(path));
        if (steady || attempt == ATTEMPTS) {
          return new FileContent(bytes, steady ? stamp : Stamp.NONE, Fingerprint.of(bytes), null);
        }
      }
    } catch (NoSuchFileException e) {
      return failed(
          Code.UNREADABLE,
          "cannot read the file: "
              + (Files.isSymbolicLink(path) ? "its link leads nowhere" : Diagnostics.reason(e)));
    } catch (IOException e) {
      return failed(Code.UNREADABLE, "cannot read the file: " + Diagnostics.reason(e));
    } catch (ClosedFileSystemException e) {
      return failed(Code.UNREADABLE, "cannot read the file: " + CLOSED);
    }
  }

  /**
   * The bytes.
   *
   * @throws JsanException about this path, if there are none
   */
  public byte[] orThrow(Path path) {
    if (failure != null) {
      throw new JsanException(List.of(failure.in(path)));
    }
    return bytes;
  }

  private static FileContent failed(Code code, String message) {
    return new FileContent(new byte[0], Stamp.NONE, message, Problem.error(code, message));
  }
}
