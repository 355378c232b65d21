package dev.jsan4j.bundler.internal.print;

import dev.jsan4j.syntax.internal.parse.ReservedWords;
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
final class TokenPositions {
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

  // The latest mark is not written yet. Several nodes can start at one offset, and the last,
  // innermost one is the most precise.
  private int offset = -1;
  private int pos;
  private @Nullable String name;

  TokenPositions(List<Origin> origins) {
    this.origins = origins;
  }

  void add(int at, int from, @Nullable String printed) {
    if (at != offset) {
      close();
    }
    offset = at;
    pos = from;
    name = printed;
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
    Origin origin = origins.get(source);
    String original =
        name == null ? null : original(name, origin.text().chars, pos - origin.base());
    write(head | (source == lastSource ? 0 : NEW_SOURCE) | (original == null ? 0 : NAMED));
    if (source != lastSource) {
      write(source);
    }
    lastSource = source;
    int change = pos - origin.base() - lastPos;
    lastPos += change;
    write(change < 0 ? -2L * change - 1 : 2L * change);
    if (original != null) {
      write(index(original));
    }
  }

  /**
   * The name as the source spells it, or null if that is the printed name. It is read from the
   * text, since linking replaces an import's name in the tree with the export's.
   */
  private static @Nullable String original(String printed, char[] text, int start) {
    int end = start;
    boolean same = true;
    for (; end < text.length && isNamePart(text[end]); end++) {
      same = same && end - start < printed.length() && printed.charAt(end - start) == text[end];
    }
    boolean escaped = end < text.length && text[end] == '\\';
    if (end == start || escaped || (same && end - start == printed.length())) {
      return null;
    }
    // The variable that is made for a default export maps to a keyword, which is no original name.
    String word = new String(text, start, end - start);
    return ReservedWords.isReserved(word) || !Character.isJavaIdentifierStart(word.codePointAt(0))
        ? null
        : word;
  }

  private static boolean isNamePart(char c) {
    return c < 0x80
        ? ReservedWords.isAsciiPart(c)
        : Character.isSurrogate(c) || Character.isUnicodeIdentifierPart(c);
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
