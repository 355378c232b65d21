package dev.jsan4j.bundler.internal.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.internal.text.Uris;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * URLs as source maps hold them. {@link java.net.URI} refuses the spaces and brackets that many
 * have.
 */
final class SourceMapUrls {
  private SourceMapUrls() {}

  static boolean isRelative(String url) {
    return !Uris.hasScheme(url) && !url.startsWith("/");
  }

  /** What a reference means in the file at {@code base}. It is relative if both are. */
  static String resolve(String base, String reference) {
    return isRelative(reference) ? Uris.resolve(base, reference) : reference;
  }

  /** The bytes that text with percent escapes stands for. */
  static byte[] decode(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    int size = 0;
    int i = 0;
    while (i < bytes.length) {
      boolean escape =
          bytes[i] == '%'
              && i + 2 < bytes.length
              && HexFormat.isHexDigit(bytes[i + 1])
              && HexFormat.isHexDigit(bytes[i + 2]);
      bytes[size++] =
          escape
              ? (byte)
                  (HexFormat.fromHexDigit(bytes[i + 1]) * 16 + HexFormat.fromHexDigit(bytes[i + 2]))
              : bytes[i];
      i += escape ? 3 : 1;
    }
    return Arrays.copyOf(bytes, size);
  }
}
