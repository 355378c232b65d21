package dev.jsan4j.testdata;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * Tables of one-line programs, for the parser's tests and as the fuzzer's seeds. In them {@code ¶}
 * is a line break, {@code ▸} marks where an error is, and its message follows {@code ⇒}.
 */
public final class SyntaxTables {
  /** The name of each table. */
  public static final List<String> ALL =
      List.of("valid-scripts", "valid-modules", "invalid-scripts", "invalid-modules");

  /** A program, with the offset and message of its error; -1 and "" if it is valid. */
  public record Row(String source, int pos, String message) {
    @Override
    public String toString() {
      return source.replace('\n', '¶');
    }
  }

  private SyntaxTables() {}

  public static List<Row> rows(String table) {
    try (InputStream in =
        requireNonNull(SyntaxTables.class.getResourceAsStream("syntax/" + table + ".txt"))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isEmpty() && !line.startsWith("## "))
          .map(SyntaxTables::row)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Row row(String line) {
    String[] parts = line.replace('¶', '\n').split(" ⇒ ", 2);
    return new Row(
        parts[0].replace("▸", ""), parts[0].indexOf('▸'), parts.length > 1 ? parts[1] : "");
  }
}
