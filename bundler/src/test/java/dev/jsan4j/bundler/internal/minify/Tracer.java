package dev.jsan4j.bundler.internal.minify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.testdata.Engine;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Runs the body of a function of {@code a} and {@code b} among objects that record each touch. */
final class Tracer {
  private static final Engine ENGINE = new Engine().run(harness());

  private Tracer() {}

  private static String harness() {
    try (InputStream in = Tracer.class.getResourceAsStream("trace.js")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Checks that minifying leaves the trace as it is, and with kept names also every name in it. */
  static void assertSameTrace(String body, int runs, boolean keepNames) {
    String script = Code.script(body);
    String minified = Code.minify(script, keepNames);
    assertThat(trace(minified, runs, keepNames))
        .as("%s%nminified as%n%s", body, minified)
        .isEqualTo(trace(script, runs, keepNames));
  }

  private static synchronized String trace(String script, int runs, boolean withNames) {
    return ENGINE.run(script).json("trace(subject," + runs + "," + withNames + ")");
  }
}
