package dev.jsan4j.bundler.internal.minify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.syntax.internal.tree.SyntaxLimits;
import dev.jsan4j.testdata.Engine;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Long flat code must stay flat enough to parse again, and must cost no stack while it is walked.
 */
class LargeInputTest {
  private static Named<String> repeat(
      String name, String before, int count, IntFunction<String> part, String after) {
    return Named.of(
        name,
        "function f(a, b) {"
            + before
            + IntStream.range(0, count).mapToObj(part).collect(Collectors.joining())
            + after
            + "}");
  }

  static Stream<Named<String>> sources() {
    int deep = SyntaxLimits.NESTING - 20;
    return Stream.of(
        repeat("sum of names", "return a", 100_000, i -> "+b", ""),
        repeat("sum of strings", "return ''", 100_000, i -> "+'line " + i + "'", ""),
        repeat("logical chain", "if (!(a", 100_000, i -> "&&!b", ")) g()"),
        repeat("method chain", "a", 50_000, i -> ".then(b)", ""),
        repeat("statements", "", 100_000, i -> "g(" + i + ");", ""),
        repeat("declarations", "", 30_000, i -> "var v" + i + " = g(v" + i / 2 + ");", ""),
        repeat("else if", "", 5_000, i -> "if (a == " + i + ") g(" + i + "); else ", "h()"),
        repeat(
            "else if that returns",
            "",
            5_000,
            i -> "if (a == " + i + ") return " + i + "; else ",
            "return b"),
        repeat("returns", "", 5_000, i -> "g(); if (a == " + i + ") return " + i + ";", "return b"),
        repeat("guards", "", 5_000, i -> "if (a == " + i + ") return; while (g());", ""),
        repeat("guards of one kind", "", 5_000, i -> "if (a == " + i + ") throw b;", ""),
        repeat(
            "temporaries",
            "var v0 = g();",
            20_000,
            i -> "var v" + (i + 1) + " = a(v" + i + ");",
            "return v20000"),
        repeat(
            "values",
            "var v0 = [];",
            20_000,
            i -> "var v" + (i + 1) + " = [v" + i + "];",
            "return v20000"),
        repeat(
            "functions that call the next",
            "g(f0);",
            20_000,
            i -> "function f" + i + "() { f" + (i + 1) + "() }",
            ""),
        repeat("cases", "switch (a) {", 20_000, i -> "case " + i + ": break;", "}"),
        repeat("deep blocks", "", deep / 2, i -> "if (a) { g(); ", "}".repeat(deep / 2)),
        repeat(
            "deep value in a chain",
            "",
            100,
            i -> "if (a == " + i + ") return " + i + ";",
            "return " + "[".repeat(deep) + "]".repeat(deep)));
  }

  @ParameterizedTest
  @MethodSource("sources")
  void outputParsesAgainAndIsSmaller(String source) {
    String minified = Code.minify(source);
    assertThat(Code.parse(minified).body).hasSize(1);
    assertThat(minified.length()).isLessThan(source.length());
  }

  @Test
  void longChainsStillGiveTheirResults() {
    String branches =
        IntStream.range(0, 300)
            .mapToObj(i -> "if (a == " + i + ") return " + 2 * i + ";")
            .collect(Collectors.joining());
    String text = "''" + "+'0123456789'".repeat(1000);
    assertThat(
            Engine.out(
                Code.minify(
                    "function f(a) {"
                        + branches
                        + "return "
                        + text
                        + "} out.push(f(0), f(170), f(299), f(300).length)")))
        .isEqualTo("[0,340,598,10000]");
  }
}
