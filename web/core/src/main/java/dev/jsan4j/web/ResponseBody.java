package dev.jsan4j.web;

import dev.jsan4j.resolver.internal.cache.Fingerprint;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * What the servlet sends for one file.
 *
 * @param gzipped null if compression makes it no smaller
 * @param version tells this content from any other; a URL with it may be cached for ever
 */
record ResponseBody(Representation plain, @Nullable Representation gzipped, String version) {
  /** The bytes in one coding, and their strong entity tag. */
  record Representation(byte[] bytes, String etag) {
    Representation(byte[] bytes) {
      this(bytes, '"' + Fingerprint.of(bytes) + '"');
    }
  }

  /** A body that uses the ready compressed bytes if they do stand for the plain ones. */
  static ResponseBody of(byte[] plain, byte[] ready, String version) {
    byte[] gzipped = unpacksTo(ready, plain) ? ready : gzip(plain);
    return new ResponseBody(
        new Representation(plain),
        gzipped.length < plain.length ? new Representation(gzipped) : null,
        version);
  }

  static ResponseBody of(byte[] plain, String version) {
    return of(plain, new byte[0], version);
  }

  long size() {
    return plain.bytes().length + (gzipped == null ? 0L : gzipped.bytes().length);
  }

  private static boolean unpacksTo(byte[] gzipped, byte[] plain) {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(gzipped))) {
      return Arrays.equals(in.readNBytes(plain.length + 1), plain);
    } catch (IOException notGzip) {
      return false;
    }
  }

  private static byte[] gzip(byte[] plain) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(plain);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
