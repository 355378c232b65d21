package dev.jsan4j.resolver.internal.cache;

import java.util.Arrays;
import java.util.Collection;

/** Writes the values of a cache entry, for an {@link Unpacker} to read in the same order. */
public final class Packer {
  private byte[] buffer = new byte[256];
  private int size;

  public Packer number(long value) {
    room(10);
    long rest = value;
    for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
      buffer[size++] = (byte) (rest | 0x80);
    }
    buffer[size++] = (byte) rest;
    return this;
  }

  public Packer flag(boolean value) {
    return number(value ? 1 : 0);
  }

  /** Writes each character as a number, since a JavaScript string need not be valid Unicode. */
  public Packer text(String value) {
    number(value.length());
    for (int i = 0; i < value.length(); i++) {
      number(value.charAt(i));
    }
    return this;
  }

  public Packer texts(Collection<String> values) {
    number(values.size());
    for (String value : values) {
      text(value);
    }
    return this;
  }

  public Packer bytes(byte[] value) {
    number(value.length).room(value.length);
    System.arraycopy(value, 0, buffer, size, value.length);
    size += value.length;
    return this;
  }

  public byte[] toBytes() {
    return Arrays.copyOf(buffer, size);
  }

  private void room(int more) {
    if (size + more > buffer.length) {
      buffer = Arrays.copyOf(buffer, Math.max(size + more + 256, buffer.length * 2));
    }
  }
}
