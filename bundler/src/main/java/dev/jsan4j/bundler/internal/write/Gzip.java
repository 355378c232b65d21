package dev.jsan4j.bundler.internal.write;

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

  public static byte[] of(byte[] content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(content.length / 3);
    try (OutputStream out = new Best(bytes)) {
      out.write(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /**
   * Reuses an earlier bake's file if it still unpacks to the content, which is far quicker to check
   * than to redo.
   */
  static byte[] of(byte[] content, Path earlier) {
    try {
      if (Files.isRegularFile(earlier)) {
        byte[] packed = Files.readAllBytes(earlier);
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 16)) {
          boolean nothingAfter =
              ByteBuffer.wrap(packed)
                      .order(ByteOrder.LITTLE_ENDIAN)
                      .getInt(packed.length - Integer.BYTES)
                  == content.length;
          if (nothingAfter && Arrays.equals(in.readNBytes(content.length + 1), content)) {
            return packed;
          }
        }
      }
    } catch (IOException damaged) {
      // It is made again.
    }
    return of(content);
  }

  private static final class Best extends GZIPOutputStream {
    Best(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(Deflater.BEST_COMPRESSION);
    }
  }
}
