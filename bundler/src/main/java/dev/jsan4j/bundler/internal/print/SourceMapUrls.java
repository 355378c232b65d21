package dev.jsan4j.bundler.internal.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/**
 * URLs as source maps hold them. {@link java.net.URI} refuses the spaces and brackets that many
 * have.
 */
final class SourceMapUrls {
  private SourceMapUrls() {}

  static boolean hasScheme(String url) {
    int colon = url.indexOf(':');
    return colon > 0 && url.lastIndexOf('/', colon) < 0 && Character.isLetter(url.charAt(0));
  }

  static boolean isRelative(String url) {
    return !hasScheme(url) && !url.startsWith("/");
  }

  /** What a reference means in the file at {@code base}. It is relative if both are. */
  static String resolve(String base, String reference) {
    if (!isRelative(reference)) {
      return reference;
    }
    List<String> steps = new ArrayList<>();
    for (String step : (base.substring(0, base.lastIndexOf('/') + 1) + reference).split("/", -1)) {
      String last = steps.isEmpty() ? "" : steps.get(steps.size() - 1);
      if (step.equals("..") && !last.isEmpty() && !last.equals("..")) {
        steps.remove(steps.size() - 1);
      } else if (!step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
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
