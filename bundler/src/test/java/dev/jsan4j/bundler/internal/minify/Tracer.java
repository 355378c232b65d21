package dev.jsan4j.bundler.internal.minify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.testdata.Engine;

/** Runs the body of a function of {@code a} and {@code b} among objects that record each touch. */
public final class Tracer {
  private static final Engine ENGINE = new Engine().run(Code.resource("trace.js"));

  private Tracer() {}

  /** Checks that minifying leaves the trace as it is, and with kept names also every name in it. */
  static void assertSameTrace(String body, int runs, boolean keepNames) {
    String script = Code.script(body);
    String minified = Code.minify(script, keepNames);
    assertThat(trace(minified, runs, keepNames))
        .as("%s%nminified as%n%s", body, minified)
        .isEqualTo(trace(script, runs, keepNames));
  }

  /** All that the script of a body does, on so many pairs of values. */
  public static synchronized String trace(String script, int runs, boolean withNames) {
    return ENGINE.run(script).json("trace(subject," + runs + "," + withNames + ")");
  }
}
