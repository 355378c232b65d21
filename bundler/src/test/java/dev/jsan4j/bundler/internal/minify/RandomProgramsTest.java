package dev.jsan4j.bundler.internal.minify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.bundler.internal.print.Printer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** A failure prints its program, which says more than a smaller seed would. */
class RandomProgramsTest {
  @Property(tries = 500, seed = "20260101", shrinking = ShrinkingMode.OFF)
  void minifiedProgramLeavesTheSameTrace(@ForAll long seed, @ForAll boolean keepNames) {
    Tracer.assertSameTrace(Programs.body(seed), 6, keepNames);
  }

  @Property(tries = 300, seed = "20260102", shrinking = ShrinkingMode.OFF)
  void printingAndParsingAgainGivesTheSameTree(@ForAll long seed) {
    String source = Code.script(Programs.body(seed));
    for (Printer.Style style : Printer.Style.values()) {
      // Minified code spells true and false as !0 and !1.
      String text =
          style == Printer.Style.MINIFIED
              ? source.replace("true", "!0").replace("false", "!1")
              : source;
      String printed = Code.print(text, style);
      assertThat(Shape.of(Code.parse(printed).body))
          .as(printed)
          .isEqualTo(Shape.of(Code.parse(text).body));
    }
  }
}
