package dev.jsan4j.bundler.internal.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.syntax.internal.parse.ReservedWords;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The output buffer. It also inserts the white space that keeps tokens apart. */
final class CodeWriter {
  /** Deeper code is indented no further, or its size would grow with the square of its depth. */
  private static final int DEEPEST_INDENT = 40;

  final boolean readable;
  private final @Nullable TokenPositions positions;
  private byte[] bytes;
  private int size;
  private int indent;
  private boolean semicolonOwed;

  /**
   * The end of the latest token that needs a space before a following word, though its last byte
   * may be no letter. Otherwise {@code /a/ in b} would gain the flags {@code in}.
   */
  private int wordEnd = -1;

  CodeWriter(int capacity, boolean readable, @Nullable TokenPositions positions) {
    this.bytes = new byte[capacity];
    this.readable = readable;
    this.positions = positions;
  }

  int size() {
    return size;
  }

  byte[] toBytes() {
    return Arrays.copyOf(bytes, size);
  }

  int last() {
    return size == 0 ? '\n' : bytes[size - 1];
  }

  private void grow(int more) {
    bytes = Arrays.copyOf(bytes, size + more + bytes.length / 2 + 16);
  }

  void put(char c) {
    if (size == bytes.length) {
      grow(1);
    }
    bytes[size++] = (byte) c;
  }

  void ascii(String text) {
    ascii(text, 0, text.length());
  }

  // This form of getBytes copies without an array in between, and is right for ASCII.
  @SuppressWarnings("deprecation")
  void ascii(String text, int start, int end) {
    if (size + end - start > bytes.length) {
      grow(end - start);
    }
    text.getBytes(start, end, bytes, size);
    size += end - start;
  }

  void utf8(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    if (size + encoded.length > bytes.length) {
      grow(encoded.length);
    }
    System.arraycopy(encoded, 0, bytes, size, encoded.length);
    size += encoded.length;
  }

  /** Writes the text if it is all ASCII, and otherwise nothing. */
  boolean tryAscii(String text) {
    int length = text.length();
    if (size + length > bytes.length) {
      grow(length);
    }
    byte[] to = bytes;
    int at = size;
    int all = 0;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      all |= c;
      to[at + i] = (byte) c;
    }
    if (all >= 0x80) {
      return false;
    }
    size = at + length;
    return true;
  }

  /** Writes a keyword or a number. */
  void word(String text) {
    beforeWord();
    ascii(text);
  }

  void beforeWord() {
    if (ReservedWords.isAsciiPart(last()) || size == wordEnd) {
      separate();
    }
  }

  void endsLikeWord() {
    wordEnd = size;
  }

  /**
   * Writes an operator, after a space if it would merge with the text before it, as in {@code a+
   * +b} or {@code a<! --b}.
   */
  void operator(String text) {
    char first = text.charAt(0);
    if (first == '+' || first == '-') {
      if (last() == first
          || (first == '-' && last() == '!' && size > 1 && bytes[size - 2] == '<')) {
        separate();
      }
    } else if (first >= 'a' && first <= 'z') {
      beforeWord();
    }
    if (text.length() == 1) {
      put(first);
    } else {
      ascii(text);
    }
  }

  /** Writes a space that the next token needs before it. */
  void separate() {
    if (positions != null) {
      positions.skipSpace(size);
    }
    put(' ');
  }

  /** Writes a space, in readable output only. */
  void space() {
    if (readable) {
      put(' ');
    }
  }

  void spaced(char c) {
    space();
    put(c);
    space();
  }

  void comma() {
    put(',');
    space();
  }

  /** Starts an indented line, in readable output only. */
  void line() {
    if (!readable) {
      return;
    }
    if (last() != '\n') {
      put('\n');
    }
    for (int i = 2 * Math.min(indent, DEEPEST_INDENT); i > 0; i--) {
      put(' ');
    }
  }

  void indent(int levels) {
    indent += levels;
  }

  /** Ends a statement. Minified code leaves the semicolon out before a closing brace. */
  void semicolon() {
    if (readable) {
      put(';');
    } else {
      semicolonOwed = true;
    }
  }

  void settleSemicolon() {
    if (semicolonOwed) {
      semicolonOwed = false;
      put(';');
    }
  }

  void openBrace() {
    put('{');
    indent++;
  }

  void closeBrace() {
    semicolonOwed = false;
    indent--;
    if (last() != '{') {
      line();
    }
    put('}');
  }

  /** Notes that the next token comes from this position. */
  void mark(int pos) {
    if (positions != null && pos >= 0) {
      positions.add(size, pos, null);
    }
  }

  /** Notes that the next token is this name, and stands for the one at this position. */
  void mark(int pos, String name) {
    if (positions != null && pos >= 0) {
      positions.add(size, pos, name);
    }
  }

  /**
   * As {@link #mark}, for a statement. One without a position ends the previous mapping, so that
   * generated code does not map to the user's.
   */
  void markStatement(int pos) {
    if (positions != null) {
      positions.add(size, pos, null);
    }
  }
}
