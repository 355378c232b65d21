package dev.jsan4j.syntax.internal.tree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The decoded text of a file, and the lines and columns of its offsets. Thread-safe. */
public final class SourceText {
  /** The characters, without a byte-order mark. Nothing may change them. */
  public final char[] chars;

  private volatile int @Nullable [] lineStarts;

  public SourceText(char[] chars) {
    this.chars = chars;
  }

  /** The line of an offset, from 1. */
  public int line(int pos) {
    int found = Arrays.binarySearch(lineStarts(), pos);
    return found >= 0 ? found + 1 : Math.max(1, -found - 1);
  }

  /** The column of an offset, from 1, in UTF-16 units. */
  public int column(int pos) {
    return Math.max(0, pos - lineStarts()[line(pos) - 1]) + 1;
  }

  /** The offset at which each line starts. Nothing may change them. */
  public int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      starts = new int[chars.length / 32 + 2];
      int count = 1;
      for (int i = 0; i < chars.length; i++) {
        char c = chars[i];
        if (endsLine(c) && !(c == '\r' && i + 1 < chars.length && chars[i + 1] == '\n')) {
          if (count == starts.length) {
            starts = Arrays.copyOf(starts, count * 2);
          }
          starts[count++] = i + 1;
        }
      }
      starts = Arrays.copyOf(starts, count);
      lineStarts = starts;
    }
    return starts;
  }

  public static boolean endsLine(char c) {
    return c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029;
  }

  public String slice(int start, int end) {
    return new String(chars, start, end - start);
  }

  @Override
  public String toString() {
    return new String(chars);
  }
}
