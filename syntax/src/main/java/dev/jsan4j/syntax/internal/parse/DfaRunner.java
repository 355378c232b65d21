package dev.jsan4j.syntax.internal.parse;

/** Runs the grammar's DFA over a text. */
final class DfaRunner {
  private final char[] text;

  /** Where the latest match ends. */
  int end;

  /** The {@link String#hashCode} of the latest match, which saves a second pass over a name. */
  int hash;

  DfaRunner(char[] text) {
    this.text = text;
  }

  /** Reads the longest token of a mode. If there is none, it returns END and reads nothing. */
  Token match(int mode, int start) {
    char[] source = text;
    char[] cells = LexerTable.CELLS;
    byte[] columns = LexerTable.COLUMNS;
    int state = mode;
    int i = start;
    int sum = 0;
    while (i < source.length) {
      int next = cells[state + columns[source[i]]];
      if (next == 0) {
        break;
      }
      state = next;
      // Within a name or a string the state stays the same. This loop keeps it fixed, so that the
      // CPU need not wait for one table read before it starts the next.
      do {
        sum = 31 * sum + source[i++];
      } while (i < source.length && cells[state + columns[source[i]]] == state);
    }
    hash = sum;
    end = i;
    return cells[state] != 0 ? LexerTable.TOKENS[cells[state]] : backtrack(mode, start, i);
  }

  private Token backtrack(int mode, int start, int stuck) {
    int accepted = 0;
    int state = mode;
    end = start;
    int sum = 0;
    for (int i = start; i < stuck; i++) {
      sum = 31 * sum + text[i];
      state = LexerTable.CELLS[state + LexerTable.COLUMNS[text[i]]];
      if (LexerTable.CELLS[state] != 0) {
        accepted = LexerTable.CELLS[state];
        end = i + 1;
        hash = sum;
      }
    }
    return LexerTable.TOKENS[accepted];
  }
}
