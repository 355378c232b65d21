package dev.jsan4j.resolver.internal.cache;

import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * A 64-bit content hash made of CRC-32 and CRC-32C. The JVM computes both in hardware with no
 * warm-up, whereas a cryptographic digest would cost a short run a tenth of its time.
 */
public final class Fingerprint {
  private Fingerprint() {}

  /** Sixteen hexadecimal digits. */
  public static String of(byte[] content) {
    return HexFormat.of().toHexDigits(of(content, 0, content.length));
  }

  public static long of(byte[] content, int start, int length) {
    CRC32 first = new CRC32();
    first.update(content, start, length);
    CRC32C second = new CRC32C();
    second.update(content, start, length);
    return first.getValue() << 32 | second.getValue();
  }
}
