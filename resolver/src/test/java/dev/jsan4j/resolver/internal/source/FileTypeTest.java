package dev.jsan4j.resolver.internal.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.internal.source.FileType.Kind;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileTypeTest {
  @ParameterizedTest
  @CsvSource({
    "a.min.js, JS, a.min",
    "a.mjs, MJS, a",
    "a.cjs, CJS, a",
    "a.coffee, COFFEE, a",
    "a.json, JSON, a.json",
    "a.js.map, SOURCE_MAP, a.js.map",
    "a.JS, , a.JS",
    "a.js/b, , a.js/b"
  })
  void lastExtensionDecides(String name, FileType type, String stem) {
    assertThat(FileType.of(name)).isEqualTo(type);
    assertThat(FileType.stem(name, Kind.JAVASCRIPT, Kind.COMPILED)).isEqualTo(stem);
  }
}
