package dev.jsan4j.bundler.internal.print;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.bundler.internal.minify.Code;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.SourceText;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.testdata.Engine;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrinterTest {
  private static final String ARROW = "  ==>  ";

  static Stream<String> rows() {
    return Code.resource("../print/minified.rows").lines();
  }

  /** A row without an arrow prints as itself. */
  @ParameterizedTest
  @MethodSource("rows")
  void printsTheFewestTokensThatMeanTheSame(String row) {
    String[] sides = row.split(ARROW);
    String expected = sides[sides.length - 1] + "\n";
    assertThat(Code.print(sides[0], Printer.Style.MINIFIED)).isEqualTo(expected);
    assertThat(Code.print(Code.print(sides[0], Printer.Style.READABLE), Printer.Style.MINIFIED))
        .as("by way of readable code")
        .isEqualTo(expected);
  }

  @Test
  void everyCharacterSurvivesInStringsAndTemplates() {
    String all =
        IntStream.rangeClosed(0, 0x2100)
                .mapToObj("\\u%04x"::formatted)
                .collect(Collectors.joining())
            + "\\x001\\ud83d\\ude00\\udc00\\ud800$\\{";
    for (Printer.Style style : Printer.Style.values()) {
      String printed = Code.print("out.push('" + all + "', `" + all + "${1}`)", style);
      assertThat(printed.chars().max().orElseThrow()).isLessThan(0x7F);
      try (Engine engine = new Engine()) {
        assertThat(engine.run(printed).json("[out[0] === '" + all + "', out[1] === out[0] + 1]"))
            .isEqualTo("[true,true]");
      }
    }
  }

  @Test
  void tagGetsItsOwnStringsThoughTheyCloseAScript() {
    String source =
        """
        var o = {tag(s, ...values) { out.push([s, s.raw, values, this === o, Object.isFrozen(s), Object.isFrozen(s.raw), Object.keys(s)]); return s; }};
        var site = () => o.tag`<b>\\</script>\\n${1, 2}\\u</SCRIPT></script${3}<`;
        out.push(site() === site(), o.tag`</script` === o.tag`</script`, Object.keys(Array));
        var maker = s => class { text = s[0] };
        out.push(new maker`</script>`().text, String.raw`é\\t</script>`);
        """;
    for (Printer.Style style : Printer.Style.values()) {
      String printed = Code.print(source, style);
      assertThat(printed).doesNotContainIgnoringCase("</script");
      assertThat(Engine.out(printed)).isEqualTo(Engine.out(source)).contains("true,false,[]");
    }
  }

  @Test
  void regexIsWrittenInAsciiAndKeepsItsSource() {
    String source =
        "(function (RegExp) { var r = /é\\/[</script>]/gi; out.push(r.source, r.flags, r.test('É/<'), r instanceof window.RegExp); })();";
    String printed = Code.print(source, Printer.Style.MINIFIED);
    assertThat(printed).matches("\\p{ASCII}*").doesNotContain("</script");
    assertThat(Engine.out(printed)).isEqualTo(Engine.out(source)).contains("true,true");
  }

  @Test
  void numbersAreReadBackExactlyAndAreNoLongerThanJavas() {
    Random random = new Random(1);
    for (int i = 0; i < 50_000; i++) {
      double value =
          i % 2 == 0
              ? Double.longBitsToDouble(random.nextLong(0x7FF0000000000000L))
              : random.nextInt(1_000_000) / Math.pow(10, random.nextInt(24) - 12);
      assertThat(Double.parseDouble(Numbers.shortest(value))).isEqualTo(value);
      assertThat(Double.parseDouble(Numbers.readable(value))).isEqualTo(value);
      assertThat(Numbers.shortest(value).length())
          .isLessThanOrEqualTo(Double.toString(value).length());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "out.push(1)",
        "if (1) out.push(1)",
        "do out.push(1); while (0)",
        "out.push(1) // end",
        "var f = function () {}, n = out.push(1)",
        "out.push(1); var g = () => {}"
      })
  void anyPieceCanFollowAnother(String source) {
    for (Printer.Style style : Printer.Style.values()) {
      assertThat(Engine.out(Code.print(source, style) + "(out.push(2));")).isEqualTo("[1,2]");
    }
  }

  @Test
  void emptyProgramIsAnEmptyPiece() {
    assertThat(Code.print("// nothing", Printer.Style.MINIFIED)).isEmpty();
  }

  @Test
  void licencesComeFirstAndOnce() {
    String source =
        """
        f(); /*! one */ /* no */ function g() {
          /**
           * @license two, © </script>
           */
          //! three
        } // @preserve four
        /*! one */""";
    assertThat(Code.print(source, Printer.Style.MINIFIED))
        .isEqualTo(
            """
        /*! one */
        /**
         * @license two, \\u00a9 <\\/script>
         */
        //! three
        // @preserve four
        f();function g(){}
        """);
  }

  @Test
  void readableCodeIsIndentedAndKeepsItsComments() {
    String source =
        """
        #!/usr/bin/env node
        // Header, in café.
        'use strict';
        function f(a /* inner */) { // opens
        // before
        if (a) { return { // first
        p: 1, // trails
        /* leads */
        q: [1,2] } } else g(/* @__PURE__ */ h())
        // closes
        }
        //# sourceURL=a.js
        //# sourceMappingURL=a.js.map""";
    assertThat(Code.print(source, Printer.Style.READABLE))
        .isEqualTo(
            """
        "use strict";
        // Header, in café.
        function f(a) { /* inner */
          // opens
          // before
          if (a) {
            return { // first
              p: 1, // trails
              /* leads */
              q: [1, 2]
            };
          } else
            g(/* @__PURE__ */ h());
          // closes
        }
        """);
  }

  @Test
  void movedStatementTakesItsCommentsAlong() {
    SourceText text =
        new SourceText("// first\none();\n// second\ntwo(); // after\n".toCharArray());
    Program program = Code.parse(text.toString());
    Collections.reverse(program.body);
    program.body.add(1, Trees.statement(new Expr.Ident(Node.NOWHERE, "made")));
    Piece piece =
        Printer.print(
            program,
            List.of(new Origin("a.js", text, 0, program.comments)),
            Printer.Style.READABLE,
            false);
    assertThat(new String(piece.code(), UTF_8))
        .isEqualTo("// second\ntwo(); // after\nmade;\n// first\none();\n");
  }
}
