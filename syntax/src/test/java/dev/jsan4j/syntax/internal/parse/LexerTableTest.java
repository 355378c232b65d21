package dev.jsan4j.syntax.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.syntax.internal.grammar.JsLexer;
import dev.jsan4j.testdata.SyntaxTables;
import java.util.Random;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.LexerNoViableAltException;
import org.junit.jupiter.api.Test;

/** The table that the build makes reads the same tokens as ANTLR's own lexer. */
class LexerTableTest {
  private static final int[] MODES = {
    LexerTable.MAIN, LexerTable.IN_REGEX, LexerTable.IN_TEMPLATE, LexerTable.IN_LINE
  };

  @Test
  void agreesAtEveryOffsetOfTheSyntaxTables() {
    for (String table : SyntaxTables.ALL) {
      // ANTLR counts code points and the table counts UTF-16 units, so pairs become one letter.
      SyntaxTables.rows(table)
          .forEach(row -> agreesAtEveryOffset(row.source().replaceAll("[^\\x00-\\uFFFF]", "é")));
    }
  }

  @Test
  void agreesOnRandomText() {
    String alphabet =
        "//**\\\\u{}$`'\"[]0189_.exbon#<>!-=?&|+ \r\né"
            + (char) 0xA0
            + (char) 0x2028
            + (char) 0xFEFF;
    StringBuilder text = new StringBuilder();
    new Random(1).ints(20_000, 0, alphabet.length()).forEach(i -> text.append(alphabet.charAt(i)));
    agreesAtEveryOffset(text.toString());
  }

  private static void agreesAtEveryOffset(String text) {
    CharStream input = CharStreams.fromString(text);
    JsLexer antlr = new JsLexer(input);
    DfaRunner scanner = new DfaRunner(text.toCharArray());
    for (int start = 0; start < text.length(); start++) {
      for (int mode = 0; mode < MODES.length; mode++) {
        String expected;
        input.seek(start);
        try {
          int type = antlr.getInterpreter().match(input, mode);
          expected = JsLexer.VOCABULARY.getSymbolicName(type) + " to " + input.index();
        } catch (LexerNoViableAltException none) {
          expected = "END to " + start;
        }
        assertThat(scanner.match(MODES[mode], start) + " to " + scanner.end)
            .as("mode %d at %d of %.80s", mode, start, text)
            .isEqualTo(expected);
      }
    }
  }
}
