package dev.jsan4j.bundler.internal.print;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;

/** Builds the {@code mappings} of a source map while it passes over the code. */
final class MappingsWriter {
  static final String BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

  private final CodeWriter out = new CodeWriter(4096, /* readable= */ false, null);
  private int column;
  private boolean lineHasSegment;
  private boolean mapped;
  private int lastColumn;
  private int lastSource;
  private int lastSourceLine;
  private int lastSourceColumn;
  private int lastName;

  /**
   * Advances the output position over UTF-8 code. Columns count UTF-16 units, and U+2028 and U+2029
   * also end a line, as in JavaScript.
   */
  void pass(byte[] code, int start, int end) {
    for (int i = start; i < end; i++) {
      int b = code[i] & 0xFF;
      if (b == '\n'
          || ((b == 0xA8 || b == 0xA9)
              && i > 1
              && code[i - 1] == (byte) 0x80
              && code[i - 2] == (byte) 0xE2)) {
        out.put(';');
        column = 0;
        lastColumn = 0;
        lineHasSegment = false;
        mapped = false;
      } else if (b < 0x80 || b >= 0xC0) {
        column += b >= 0xF0 ? 2 : 1;
      }
    }
  }

  /** Says that the code from here on comes from no source. */
  void unmapped() {
    if (mapped) {
      startSegment();
      mapped = false;
    }
  }

  /** Says where the code from here on comes from. The name's index may be -1. */
  void mapped(int source, int line, int sourceColumn, int name) {
    if (mapped
        && name < 0
        && source == lastSource
        && line == lastSourceLine
        && sourceColumn == lastSourceColumn) {
      return;
    }
    startSegment();
    mapped = true;
    number(source - lastSource);
    number(line - lastSourceLine);
    number(sourceColumn - lastSourceColumn);
    lastSource = source;
    lastSourceLine = line;
    lastSourceColumn = sourceColumn;
    if (name >= 0) {
      number(name - lastName);
      lastName = name;
    }
  }

  private void startSegment() {
    if (lineHasSegment) {
      out.put(',');
    }
    lineHasSegment = true;
    number(column - lastColumn);
    lastColumn = column;
  }

  private void number(int value) {
    int rest = value < 0 ? (-value << 1) | 1 : value << 1;
    for (; rest >>> 5 != 0; rest >>>= 5) {
      out.put(BASE64.charAt(32 | (rest & 31)));
    }
    out.put(BASE64.charAt(rest));
  }

  int size() {
    return out.size();
  }

  void writeTo(JsonGenerator json) throws IOException {
    json.writeRawUTF8String(out.toBytes(), 0, out.size());
  }
}
