package dev.jsan4j.bundler.internal.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.syntax.internal.parse.ReservedWords;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The bytes written so far, and the white space that keeps tokens apart. */
final class CodeWriter {
  /** Deeper code is indented no further, or its size would grow with the square of its depth. */
  private static final int DEEPEST_INDENT = 40;

  final boolean readable;
  private final @Nullable TokenPositions marks;
  private byte[] bytes;
  private int size;
  private int indent;
  private boolean semicolonOwed;

  /** Where a token ends that would swallow a word although its last byte is no letter. */
  private int wordEnd = -1;

  CodeWriter(int capacity, boolean readable, @Nullable TokenPositions marks) {
    this.bytes = new byte[capacity];
    this.readable = readable;
    this.marks = marks;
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

  /** Writes an operator so that it forms no other token, and no {@code <!--}, with the last. */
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
    if (marks != null) {
      marks.skipSpace(size);
    }
    put(' ');
  }

  /** Writes a space that only a reader needs. */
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

  /** Starts a line, for a reader. */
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
    if (marks != null && pos >= 0) {
      marks.add(size, pos, null);
    }
  }

  /** Notes that the next token is this name, and stands for the one at this position. */
  void mark(int pos, String name) {
    if (marks != null && pos >= 0) {
      marks.add(size, pos, name);
    }
  }

  /** As {@link #mark}; a statement from nowhere also ends the mapping before it. */
  void markStatement(int pos) {
    if (marks != null) {
      marks.add(size, pos, null);
    }
  }
}
