package dev.jsan4j.resolver.internal.syntax;

/** Runs the grammar's DFA over a text. */
final class Scanner {
  private final char[] text;

  /** Where the latest match ends. */
  int end;

  Scanner(char[] text) {
    this.text = text;
  }

  /** Reads the longest token of a mode. If there is none, it returns END and reads nothing. */
  Token match(int mode, int start) {
    char[] source = text;
    char[] cells = LexerTable.CELLS;
    byte[] columns = LexerTable.COLUMNS;
    int state = mode;
    int i = start;
    for (; i < source.length; i++) {
      int next = cells[state + columns[source[i]]];
      if (next == 0) {
        break;
      }
      state = next;
    }
    end = i;
    return cells[state] != 0 ? LexerTable.TOKENS[cells[state]] : backtrack(mode, start, i);
  }

  private Token backtrack(int mode, int start, int stuck) {
    int accepted = 0;
    int state = mode;
    end = start;
    for (int i = start; i < stuck; i++) {
      state = LexerTable.CELLS[state + LexerTable.COLUMNS[text[i]]];
      if (LexerTable.CELLS[state] != 0) {
        accepted = LexerTable.CELLS[state];
        end = i + 1;
      }
    }
    return LexerTable.TOKENS[accepted];
  }
}
