package dev.jsan4j.bundler.internal.print;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.bundler.internal.minify.Code;
import dev.jsan4j.syntax.internal.tree.SourceText;
import dev.jsan4j.testdata.Engine;

/** Reads a source map with Mozilla's library, which shares no code with the writer. */
final class MapReader implements AutoCloseable {
  static final String WEBJAR = "/META-INF/resources/webjars/source-map/0.6.1/dist/";

  private final Engine engine = new Engine();

  MapReader(byte[] map) {
    engine
        .run(Code.resource(WEBJAR + "source-map.js"))
        .run(
            "var json = "
                + new String(map, UTF_8)
                + ", map = new sourceMap.SourceMapConsumer(json);");
  }

  /** Where a line and column, both from 1, come from: {@code source:line:column name}. */
  String original(int line, int column) {
    return json("(p => p.source ? `${p.source}:${p.line}:${p.column + 1} ${p.name ?? ''}`.trim() : 'nowhere')(map.originalPositionFor({line: "
            + line
            + ", column: "
            + (column - 1)
            + "}))")
        .replace("\"", "");
  }

  /** Where the first place in the code with this text comes from. */
  String original(String code, String text) {
    assertThat(code).contains(text);
    SourceText lines = new SourceText(code.toCharArray());
    return original(lines.line(code.indexOf(text)), lines.column(code.indexOf(text)));
  }

  /** An expression over {@code json} and the consumer {@code map}. */
  String json(String expression) {
    return engine.json(expression);
  }

  @Override
  public void close() {
    engine.close();
  }
}
