package dev.jsan4j.resolver.internal.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CodeTest {
  @Test
  void manualListsEveryCodeOnce() throws IOException {
    assertThat(Files.readAllLines(Path.of("../docs/diagnostics.md")))
        .filteredOn(line -> line.startsWith("| `"))
        .map(row -> row.substring(3, row.indexOf('`', 3)))
        .containsExactlyInAnyOrderElementsOf(Stream.of(Code.values()).map(Code::id).toList());
  }
}
