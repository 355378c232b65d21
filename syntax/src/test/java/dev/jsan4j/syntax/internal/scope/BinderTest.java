package dev.jsan4j.syntax.internal.scope;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.syntax.internal.parse.Parser;
import dev.jsan4j.syntax.internal.tree.Bindings;
import dev.jsan4j.syntax.internal.tree.Symbol;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinderTest {
  /** Each symbol named x, outermost scope first. */
  private static List<Symbol> symbols(String source) {
    Bindings bindings = Parser.parse(source.toCharArray(), Parser.Goal.DETECT).bindings;
    return Stream.concat(Stream.of(bindings.global), bindings.scopes.stream())
        .flatMap(scope -> scope.symbols.stream())
        .filter(symbol -> symbol.name.equals("x"))
        .toList();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '⇒',
      textBlock =
          """
      x; x = 1; a.x; ({x: 1}); x: ;                ⇒ FREE in GLOBAL 1 1
      x; { var x }                                 ⇒ VAR in GLOBAL 1 0
      function f() { x(); function x() {} }        ⇒ FUNCTION in FUNCTION 1 0
      x; { x; x; let x }                           ⇒ FREE in GLOBAL 1 0, LET in BLOCK 2 0
      function f(x) { var x; [x, {a: x}] = x }     ⇒ PARAMETER in FUNCTION 1 2
      function f(a = x) { var x }                  ⇒ FREE in GLOBAL 1 0, VAR in BODY 0 0
      (function x() { x }); x                      ⇒ FREE in GLOBAL 1 0, OWN_NAME in BLOCK 1 0
      (class x extends x {})                       ⇒ OWN_NAME in BLOCK 1 0
      try { x } catch (x) { x = 1 }                ⇒ FREE in GLOBAL 1 0, CATCH in BLOCK 0 1
      for (const x of x); for (x in a);            ⇒ FREE in GLOBAL 0 1, CONST in BLOCK 1 0
      switch (x) { case x: let x }                 ⇒ FREE in GLOBAL 1 0, LET in BLOCK 1 0
      function f() { { function x() {} } x }       ⇒ VAR in FUNCTION 1 0, BLOCK_FUNCTION in BLOCK 0 0
      "use strict"; { function x() {} } x          ⇒ FREE in GLOBAL 1 0, BLOCK_FUNCTION in BLOCK 0 0
      { let x; { function x() {} } }               ⇒ LET in BLOCK 0 0, BLOCK_FUNCTION in BLOCK 0 0
      { let x; } { { function x() {} } }           ⇒ VAR in GLOBAL 0 0, LET in BLOCK 0 0, BLOCK_FUNCTION in BLOCK 0 0
      import x from "a"; ({x})                     ⇒ IMPORT in MODULE 1 0
      """)
  void namesBindWithTheirReadsAndWrites(String source, String expected) {
    assertThat(
            symbols(source).stream()
                .map(s -> s.kind + " in " + s.scope.kind + " " + s.reads + " " + s.writes)
                .collect(Collectors.joining(", ")))
        .isEqualTo(expected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '⇒',
      textBlock =
          """
      function f(x) { return () => x }                ⇒ true
      function f(x) { return () => eval(a) }          ⇒ false
      function f(x) { eval?.(a); a.eval(b) }          ⇒ true
      function f(x) {} eval(a)                        ⇒ true
      function f(x) { with (a) x }                    ⇒ false
      function f(x) { with (x) a }                    ⇒ true
      function f() { try {} catch (x) { var x = 1 } } ⇒ false
      function f() { { function x() {} } }            ⇒ false
      var x                                           ⇒ false
      let x; export {}                                ⇒ true
      let x; export {x as y}                          ⇒ false
      """)
  void symbolIsPrivateOnlyIfItsNamesShowEveryUse(String source, boolean isPrivate) {
    assertThat(symbols(source)).isNotEmpty().allMatch(symbol -> symbol.isPrivate() == isPrivate);
  }

  @Test
  void onlyAnotherFunctionCaptures() {
    assertThat(symbols("(x => { { let a; x } }); (x => () => x); (x => class { a = x })"))
        .extracting(symbol -> symbol.captured)
        .containsExactly(false, true, true);
  }
}
