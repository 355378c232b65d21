package dev.jsan4j.resolver.internal.base;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Compresses scripts. The same script gives the same bytes: the header has no time in it. */
public final class Gzip {
  private Gzip() {}

  /** The smallest result, for a file that is compressed once and sent often. */
  public static byte[] of(byte[] content) {
    return compress(content, Deflater.BEST_COMPRESSION);
  }

  /** A slightly larger result in less time, for a request that is waiting for it. */
  public static byte[] quickly(byte[] content) {
    return compress(content, Deflater.DEFAULT_COMPRESSION);
  }

  private static byte[] compress(byte[] content, int level) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(content.length / 3);
    try (OutputStream out = new LevelledStream(bytes, level)) {
      out.write(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /**
   * Returns the bytes of an earlier bake's gzip file if it still unpacks to the content, since
   * checking is far quicker than compressing. Otherwise it compresses the content.
   */
  public static byte[] of(byte[] content, Path earlier) {
    try {
      if (Files.isRegularFile(earlier)) {
        byte[] packed = Files.readAllBytes(earlier);
        if (unpacksTo(packed, content)) {
          return packed;
        }
      }
    } catch (IOException unreadable) {
      // The content is compressed again.
    }
    return of(content);
  }

  /** Whether these bytes are the content in gzip's format, with nothing after it. */
  public static boolean unpacksTo(byte[] packed, byte[] content) {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 16)) {
      // The stream ignores bytes after the trailer, which ends with the content's length.
      ByteBuffer whole = ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN);
      return whole.getInt(packed.length - Integer.BYTES) == content.length
          && Arrays.equals(in.readNBytes(content.length + 1), content);
    } catch (IOException damaged) {
      return false;
    }
  }

  private static final class LevelledStream extends GZIPOutputStream {
    LevelledStream(OutputStream out, int level) throws IOException {
      super(out, 1 << 16);
      def.setLevel(level);
    }
  }
}
