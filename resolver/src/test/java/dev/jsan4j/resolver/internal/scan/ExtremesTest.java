package dev.jsan4j.resolver.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsan4j.resolver.internal.base.Workers;
import dev.jsan4j.syntax.internal.parse.Parser;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.SyntaxError;
import dev.jsan4j.syntax.internal.tree.SyntaxLimits;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The timeout measures no speed: these inputs take well under a second, or minutes if quadratic.
 */
@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ExtremesTest {
  private static Program parse(String source) {
    return Workers.call(() -> Parser.parse(source.toCharArray(), Parser.Goal.DETECT));
  }

  /** Repeats a text, with a count in place of each {@code §}. */
  private static String numbered(String text, int times) {
    return IntStream.range(0, times)
        .mapToObj(i -> text.replace("§", Integer.toString(i)))
        .collect(Collectors.joining());
  }

  private static int reads(Program program, String name) {
    return program.bindings.global.symbols.stream()
        .filter(s -> s.name.equals(name))
        .mapToInt(s -> s.reads)
        .sum();
  }

  @ParameterizedTest
  @ValueSource(strings = {"+x", "&&x", ",x", ".then(x)", "?.[x]", "`${x}`", ";else if(x)b"})
  void longChainsNeedNoStack(String link) {
    char[] source = ((link.startsWith(";") ? "if(a)b" : "a") + link.repeat(100_000)).toCharArray();
    // This thread has an ordinary stack.
    assertThat(reads(Parser.parse(source, Parser.Goal.SCRIPT), "x")).isEqualTo(100_000);
  }

  @Test
  void fiveThousandConditionalsParse() {
    assertThat(reads(parse("x?b:".repeat(5_000) + "c"), "x")).isEqualTo(5_000);
  }

  @Test
  void twentyMegabyteTableParses() {
    String row = "{id: 12345, name: \"Solanum lycopersicum\", at: [42.44, -76.5], of: x},\n";
    int rows = (20 << 20) / row.length() + 1;
    assertThat(reads(parse("var table = [" + row.repeat(rows) + "]"), "x")).isEqualTo(rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇒',
      textBlock =
          """
      ''            ⇒ (            ⇒ ''
      ''            ⇒ [            ⇒ ''
      ''            ⇒ {            ⇒ ''
      x=            ⇒ {a:          ⇒ ''
      x=            ⇒ {...         ⇒ ''
      x=            ⇒ {[           ⇒ ''
      ''            ⇒ a(           ⇒ ''
      ''            ⇒ a[           ⇒ ''
      ''            ⇒ async(       ⇒ ''
      ''            ⇒ import(      ⇒ ''
      ''            ⇒ `${          ⇒ `
      var           ⇒ [            ⇒ ''
      var           ⇒ {a:          ⇒ ''
      ''            ⇒ a=>          ⇒ a
      ''            ⇒ (a=          ⇒ ''
      ''            ⇒ 'new '       ⇒ a
      ''            ⇒ !            ⇒ a
      ''            ⇒ 'await '     ⇒ a
      'function*g(){' ⇒ 'yield '   ⇒ a
      ''            ⇒ a=           ⇒ a
      ''            ⇒ a**          ⇒ a
      ''            ⇒ a?           ⇒ a
      ''            ⇒ a?b:         ⇒ a
      ''            ⇒ if(a)        ⇒ a
      ''            ⇒ 'do '        ⇒ a
      ''            ⇒ try{         ⇒ ''
      ''            ⇒ function f(){ ⇒ ''
      ''            ⇒ if(a)function f(){ ⇒ ''
      x=            ⇒ 'class extends ' ⇒ a
      ''            ⇒ class A{static{ ⇒ ''
      /             ⇒ (            ⇒ /
      /             ⇒ [            ⇒ ]/v
      """)
  void aMillionOpeningsAreRefusedByTheLimit(String before, String opening, String after) {
    String source = before + opening.repeat(1_000_000) + after;
    assertThatThrownBy(() -> parse(source))
        .isInstanceOf(SyntaxError.class)
        .hasMessageContaining("limit of " + SyntaxLimits.NESTING);
  }

  @Test
  void nestingJustWithinTheLimitFitsAWorkersStack() {
    int depth = SyntaxLimits.NESTING - 5;
    assertThat(reads(parse("f(".repeat(depth) + "x" + ")".repeat(depth)), "f")).isEqualTo(depth);
    assertThat(parse("function f(){".repeat(depth) + "}".repeat(depth)).bindings.scopes)
        .hasSize(depth);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇒',
      textBlock =
          """
      ''  ⇒ [             ⇒ a,            ⇒ ]=1       ⇒ ''
      ''  ⇒ (a=           ⇒ a+            ⇒ 1)=>      ⇒ 1
      ''  ⇒ async(        ⇒ a,            ⇒ )         ⇒ ''
      ''  ⇒ l§:           ⇒ ''            ⇒ ''        ⇒ for(;;);
      ''  ⇒ l§:{          ⇒ break l3999;  ⇒ }         ⇒ ''
      'class A{#a;m(){' ⇒ class B{m(){ ⇒ a.#a; ⇒ }}   ⇒ }}
      /   ⇒ (?:           ⇒ (?<a§>)       ⇒ )         ⇒ /
      {   ⇒ ''            ⇒ {function f§(){}} ⇒ ''    ⇒ }
      """)
  void wideCodeDeepInsideTakesLinearTime(
      String before, String open, String item, String close, String after) {
    String source =
        before
            + numbered(open, 4_000)
            + numbered(item, 200_000)
            + close.repeat(4_000)
            + after
            + ";x";
    assertThat(reads(parse(source), "x")).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a§;", "arguments;"})
  void manyNamesDeepInsideScopesAreRefusedByALimit(String use) {
    String source = "()=>{".repeat(2_000) + numbered(use, 100_000) + "}".repeat(2_000);
    assertThatThrownBy(() -> parse(source))
        .isInstanceOf(SyntaxError.class)
        .hasMessageContaining("limit of " + SyntaxLimits.SCOPE_CROSSINGS);
  }

  @Test
  void namesWithOneHashCodeTakeLinearTime() {
    StringBuilder source = new StringBuilder();
    int bits = 17;
    for (int i = 0; i < 1 << bits; i++) {
      for (int bit = 0; bit < bits; bit++) {
        source.append((i >> bit & 1) == 0 ? "Aa" : "BB");
      }
      source.append(';');
    }
    assertThat(parse(source.toString()).bindings.global.symbols).hasSize(1 << bits);
  }

  @Test
  void hugeTokensTakeLinearTime() {
    String digits = "7".repeat(2_000_000);
    assertThat(parse("0x" + digits + ";0" + digits + ";." + digits + ";" + digits + "n").body)
        .hasSize(4);
    assertThatThrownBy(() -> parse("é" + digits + "…")).hasMessage("unexpected character U+2026");
  }
}
