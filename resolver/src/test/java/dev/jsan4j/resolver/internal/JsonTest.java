package dev.jsan4j.resolver.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.text.Json;
import dev.jsan4j.syntax.internal.tree.SyntaxLimits;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class JsonTest {
  private static Json parse(String text) {
    return Json.parse(text.getBytes(UTF_8), Path.of("a.json"), Code.BAD_JSON);
  }

  @Test
  void numbersMayHaveAnyLengthAndExponent() {
    assertThat(parse("[1.10, 0." + "3".repeat(5000) + ", 1e99999999999]").elements())
        .extracting(number -> String.valueOf(number.value()))
        .containsExactly("1.10", String.valueOf(1.0 / 3), "Infinity");
  }

  @Test
  void keysAndStringsMayHaveAnyLength() {
    String key = "k".repeat(60_000);
    assertThat(parse("{\"" + key + "\": \"" + "s".repeat(21_000_000) + "\"}").get(key).text())
        .hasSize(21_000_000);
  }

  @Test
  void manyKeysMayHaveOneHashCode() {
    List<String> keys = List.of("");
    for (int i = 0; i < 11; i++) {
      keys = keys.stream().flatMap(key -> List.of(key + "Ab", key + "BA").stream()).toList();
    }
    String text = keys.stream().collect(Collectors.joining("\": 1, \"", "{\"", "\": 1}"));
    assertThat(parse(text).members()).hasSize(2048);
  }

  @Test
  void nestingEndsAtTheLimit() {
    String deepest =
        "{\"a\":".repeat(SyntaxLimits.NESTING) + "1" + "}".repeat(SyntaxLimits.NESTING);
    int depth = 0;
    for (Json at = parse(deepest); at.isObject(); at = at.get("a")) {
      depth++;
    }
    assertThat(depth).isEqualTo(SyntaxLimits.NESTING);
    assertThatThrownBy(() -> parse("[" + deepest + "]"))
        .hasMessageContaining("a.json: error: this JSON is nested deeper than the limit of 10000");
  }
}
