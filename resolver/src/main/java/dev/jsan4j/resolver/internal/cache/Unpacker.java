package dev.jsan4j.resolver.internal.cache;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Reads what a {@link Packer} wrote. It checks no bounds, since the cache has verified the
 * checksum.
 */
public final class Unpacker {
  private final byte[] buffer;
  private int at;

  public Unpacker(byte[] buffer) {
    this.buffer = buffer;
  }

  public long number() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = buffer[at++];
      value |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  public int count() {
    return (int) number();
  }

  public boolean flag() {
    return number() != 0;
  }

  public String text() {
    char[] chars = new char[count()];
    for (int i = 0; i < chars.length; i++) {
      chars[i] = (char) number();
    }
    return new String(chars);
  }

  public List<String> texts() {
    List<String> values = new ArrayList<>();
    for (int i = count(); i > 0; i--) {
      values.add(text());
    }
    return values;
  }

  public byte[] bytes() {
    int length = count();
    at += length;
    return Arrays.copyOfRange(buffer, at - length, at);
  }
}
