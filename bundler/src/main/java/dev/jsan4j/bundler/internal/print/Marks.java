package dev.jsan4j.bundler.internal.print;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Records where printed tokens come from, in the form that a {@link Piece} keeps.
 *
 * <p>A mark is a run of variable-length integers. The first holds the bytes of code since the last
 * mark, above three flags. Unless the mark is unmapped there follow the source's index if it has
 * changed, the change in the offset within the source, and the name's index if it has one.
 */
final class Marks {
  private static final int UNMAPPED = 1;
  private static final int NEW_SOURCE = 2;
  private static final int NAMED = 4;
  private static final int FLAG_BITS = 3;

  private final List<Origin> origins;
  private final Map<String, Integer> names = new LinkedHashMap<>();
  private byte[] bytes = new byte[256];
  private int size;
  private int lastOffset;
  private int lastSource = -1;
  private int lastPos;
  private boolean mapped;

  // The latest mark stays open, since the innermost node at an offset says most.
  private int offset = -1;
  private int pos;
  private @Nullable String name;

  Marks(List<Origin> origins) {
    this.origins = origins;
  }

  void add(int at, int from, @Nullable String original) {
    if (at != offset) {
      close();
    }
    offset = at;
    pos = from;
    name = original;
  }

  void skipSpace(int at) {
    if (offset == at) {
      offset++;
    }
  }

  private void close() {
    if (offset < 0) {
      return;
    }
    int source =
        lastSource >= 0 && Origins.holds(origins.get(lastSource), pos)
            ? lastSource
            : Origins.find(origins, pos);
    if (source < 0 && !mapped) {
      return;
    }
    long head = (long) (offset - lastOffset) << FLAG_BITS;
    lastOffset = offset;
    mapped = source >= 0;
    if (!mapped) {
      write(head | UNMAPPED);
      return;
    }
    write(head | (source == lastSource ? 0 : NEW_SOURCE) | (name == null ? 0 : NAMED));
    if (source != lastSource) {
      write(source);
    }
    lastSource = source;
    Origin origin = origins.get(source);
    int change = pos - origin.base() - lastPos;
    lastPos += change;
    write(change < 0 ? -2L * change - 1 : 2L * change);
    if (name != null) {
      write(index(asWritten(name, origin.text().chars, lastPos)));
    }
  }

  /** Linking adds a suffix to names that clash, which is no part of the original name. */
  private static String asWritten(String name, char[] text, int start) {
    int n = 0;
    while (n < name.length() && start + n < text.length && text[start + n] == name.charAt(n)) {
      n++;
    }
    boolean wholeWord =
        n > 0
            && (start + n == text.length
                || !(text[start + n] == '\\' || Character.isJavaIdentifierPart(text[start + n])));
    return wholeWord ? name.substring(0, n) : name;
  }

  private int index(String original) {
    Integer index = names.get(original);
    if (index == null) {
      index = names.size();
      names.put(original, index);
    }
    return index;
  }

  private void write(long value) {
    if (size + 10 > bytes.length) {
      bytes = Arrays.copyOf(bytes, size * 2);
    }
    long rest = value;
    for (; rest >= 0x80; rest >>>= 7) {
      bytes[size++] = (byte) (rest | 0x80);
    }
    bytes[size++] = (byte) rest;
  }

  Piece finish(byte[] code) {
    close();
    List<String> sources = new ArrayList<>(origins.size());
    for (Origin origin : origins) {
      sources.add(origin.id());
    }
    return new Piece(code, sources, new ArrayList<>(names.keySet()), Arrays.copyOf(bytes, size));
  }

  /** Steps through the marks of a piece. */
  static final class Reader {
    private final byte[] bytes;
    private int at;

    /** The offset in the piece's code. */
    int offset;

    boolean mapped;
    int source;

    /** The offset in the source. */
    int pos;

    /** The index of the name, or -1. */
    int name;

    Reader(Piece piece) {
      bytes = piece.mappings();
    }

    boolean next() {
      if (at == bytes.length) {
        return false;
      }
      long head = read();
      offset += (int) (head >>> FLAG_BITS);
      mapped = (head & UNMAPPED) == 0;
      if (mapped) {
        source = (head & NEW_SOURCE) == 0 ? source : (int) read();
        long change = read();
        pos += (int) ((change >>> 1) ^ -(change & 1));
        name = (head & NAMED) == 0 ? -1 : (int) read();
      }
      return true;
    }

    private long read() {
      long value = 0;
      for (int shift = 0; ; shift += 7) {
        byte b = bytes[at++];
        value |= (b & 0x7FL) << shift;
        if (b >= 0) {
          return value;
        }
      }
    }
  }
}
