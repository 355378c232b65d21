package dev.jsan4j.syntax.internal.parse;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Objects;

/**
 * The lexer grammar's DFA, which the build makes from {@code JsLexer.g4}.
 *
 * <p>A state is the offset of its row in {@link #CELLS}. A row's first cell is the token that the
 * state accepts, and the cell in a character's column is the next state. Zero means none in both.
 */
final class LexerTable {
  static final byte[] COLUMNS = new byte[0x10000];
  static final char[] CELLS;
  static final Token[] TOKENS;
  static final int MAIN;
  static final int IN_REGEX;
  static final int IN_TEMPLATE;
  static final int IN_LINE;

  static {
    try (InputStream resource =
        Objects.requireNonNull(LexerTable.class.getResourceAsStream("lexer.table"))) {
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(resource.readAllBytes()));
      in.readFully(COLUMNS);
      MAIN = in.readChar();
      IN_REGEX = in.readChar();
      IN_TEMPLATE = in.readChar();
      IN_LINE = in.readChar();
      TOKENS = new Token[in.readChar() + 1];
      TOKENS[0] = Token.END;
      for (int i = 1; i < TOKENS.length; i++) {
        TOKENS[i] = Token.valueOf(in.readUTF());
      }
      CELLS = new char[in.readChar()];
      ByteBuffer.wrap(in.readAllBytes()).asCharBuffer().get(CELLS);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private LexerTable() {}
}
