package dev.jsan4j.web;

import dev.jsan4j.resolver.internal.Gzip;
import dev.jsan4j.resolver.internal.cache.Fingerprint;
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
    byte[] gzipped = Gzip.unpacksTo(ready, plain) ? ready : Gzip.quickly(plain);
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
}
