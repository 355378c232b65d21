package dev.jsan4j.bundler.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.testdata.SyntaxTables;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the fuzzer's check on its seeds, which include all that it has found. */
class RoundTripTest {
  static Stream<SyntaxTables.Row> validRows() {
    return SyntaxTables.ALL.stream()
        .flatMap(table -> SyntaxTables.rows(table).stream())
        .filter(row -> row.pos() < 0);
  }

  @ParameterizedTest
  @MethodSource("validRows")
  void printsMinifiesAndParsesAgain(SyntaxTables.Row row) {
    assertThat(RoundTrip.check(row.source())).as("%s", row).isTrue();
  }
}
