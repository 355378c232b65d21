package dev.jsan4j.bundler.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.Random;
import org.junit.jupiter.api.Test;

class CssRoundTripTest {
  @Test
  void damagedStylesheetsReadBackAsTheyArePrinted() {
    for (int seed = 0; seed < 3000; seed++) {
      String css = new RandomCss(new Random(seed)).damaged();
      assertThatCode(() -> CssRoundTrip.check(css))
          .as("seed %d: %s", seed, css)
          .doesNotThrowAnyException();
    }
  }
}
