package dev.jsan4j.syntax.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.jsan4j.syntax.internal.tree.SyntaxError;
import dev.jsan4j.testdata.SyntaxTables;
import dev.jsan4j.testdata.SyntaxTables.Row;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class SyntaxTablesTest {
  static final List<Row> VALID_SCRIPTS = SyntaxTables.rows("valid-scripts");
  static final List<Row> VALID_MODULES = SyntaxTables.rows("valid-modules");
  static final List<Row> INVALID_SCRIPTS = SyntaxTables.rows("invalid-scripts");
  static final List<Row> INVALID_MODULES = SyntaxTables.rows("invalid-modules");

  @ParameterizedTest
  @FieldSource("VALID_SCRIPTS")
  void acceptsScript(Row row) {
    accepts(row, Parser.Goal.SCRIPT);
  }

  @ParameterizedTest
  @FieldSource("VALID_MODULES")
  void acceptsModule(Row row) {
    accepts(row, Parser.Goal.MODULE);
  }

  @ParameterizedTest
  @FieldSource("INVALID_SCRIPTS")
  void refusesScriptAtItsFault(Row row) {
    refuses(row, Parser.Goal.SCRIPT);
  }

  @ParameterizedTest
  @FieldSource("INVALID_MODULES")
  void refusesModuleAtItsFault(Row row) {
    refuses(row, Parser.Goal.MODULE);
  }

  @Test
  void fileCutOffAnywhereGivesATreeOrAnErrorWithinIt() {
    for (String table : SyntaxTables.ALL) {
      for (Row row : SyntaxTables.rows(table)) {
        for (int length = 0; length < row.source().length(); length++) {
          try {
            Parser.parse(row.source().substring(0, length).toCharArray(), Parser.Goal.DETECT);
          } catch (SyntaxError e) {
            assertThat(e.pos).as("%s", row).isBetween(0, length);
          }
        }
      }
    }
  }

  private static void accepts(Row row, Parser.Goal goal) {
    assertThatCode(() -> Parser.parse(row.source().toCharArray(), goal))
        .as("%s", row)
        .doesNotThrowAnyException();
  }

  private static void refuses(Row row, Parser.Goal goal) {
    SyntaxError error =
        assertThrows(
            SyntaxError.class,
            () -> Parser.parse(row.source().toCharArray(), goal),
            row.toString());
    assertThat(new Row(row.source(), error.pos, error.reason))
        .as("%d: %s", error.pos, error.reason)
        .isEqualTo(row);
  }
}
