package dev.jsan4j.bundler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.bundler.internal.minify.Code;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CssMinifierTest {
  static Stream<String> rows() {
    return Code.resource("/dev/jsan4j/bundler/css.rows")
        .lines()
        .filter(row -> !row.startsWith("//"));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void minifies(String row) {
    String[] sides = row.split("  ==>  ", -1);
    assertThat(Css.minify(sides[0])).isEqualTo(sides[sides.length - 1] + "\n");
  }
}
