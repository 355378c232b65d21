package dev.jsan4j.web;

import dev.jsan4j.resolver.internal.base.Gzip;
import dev.jsan4j.resolver.internal.cache.Fingerprint;
import org.jspecify.annotations.Nullable;

/**
 * The content of one served file, plain and compressed.
 *
 * @param gzipped null if compression makes it no smaller
 * @param version a hash of the content; a URL that has it may be cached for ever
 */
record ResponseBody(Representation plain, @Nullable Representation gzipped, String version) {
  /** The bytes in one coding, and their strong entity tag. */
  record Representation(byte[] bytes, String etag) {
    Representation(byte[] bytes) {
      this(bytes, '"' + Fingerprint.of(bytes) + '"');
    }
  }

  /** A body that reuses the bytes of a baked .gz file, unless they are stale or damaged. */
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
