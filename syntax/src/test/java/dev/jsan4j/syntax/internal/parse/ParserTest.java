package dev.jsan4j.syntax.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsan4j.syntax.internal.tree.Comment;
import dev.jsan4j.syntax.internal.tree.Edition;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.SyntaxError;
import dev.jsan4j.syntax.internal.tree.Trees;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
  private static Program detect(String source) {
    return Parser.parse(source.toCharArray(), Parser.Goal.DETECT);
  }

  private static Expr value(String literal) {
    return ((Expr.Assign) ((Stmt.Expression) detect("x = " + literal).body.get(0)).value).value;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "import 'a'",
        "a(); export {}",
        "f(import.meta.url)",
        "await a",
        "for await (a of b);"
      })
  void moduleSyntaxMakesAModule(String source) {
    assertThat(detect(source).module).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "import('a')",
        "await (a)",
        "a.import; 'export {}' // import 'a'",
        "async () => await a"
      })
  void anythingElseIsAScript(String source) {
    assertThat(detect(source).module).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇒',
      quoteCharacter = '"',
      textBlock =
          """
      with (a); export {}  ⇒ strict mode does not allow with
      import 'a'; b c      ⇒ expected ';' but found 'c'
      await a; b c         ⇒ expected ';' but found 'c'
      with (a); b c        ⇒ expected ';' but found 'c'
      { with (a);          ⇒ this '{' is never closed
      """)
  void errorIsThatOfTheLikelierGoal(String source, String message) {
    assertThatThrownBy(() -> detect(source)).isInstanceOf(SyntaxError.class).hasMessage(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇒',
      quoteCharacter = '"',
      textBlock =
          """
      'use strict'; var let_, a = {get: 1, 'if': b.int,}  ⇒ ES3
      const a = 1; async(of); for (let in a);             ⇒ ES3
      a.class                                             ⇒ ES5
      a = {if: 1}                                         ⇒ ES5
      a = {get b() {}}                                    ⇒ ES5
      let a                                               ⇒ ES2015
      a = {b}                                             ⇒ ES2015
      a = `b`                                             ⇒ ES2015
      [a] = b                                             ⇒ ES2015
      async a => b                                        ⇒ ES2015
      import('a')                                         ⇒ ES2015
      export {}                                           ⇒ ES2015
      try {} catch {}                                     ⇒ ES2019
      a?.b                                                ⇒ ES2020
      a ?? b                                              ⇒ ES2020
      a ||= b                                             ⇒ ES2020
      a ?.5 : b                                           ⇒ ES3
      """)
  void editionIsNoNewerThanTheSourceProves(String source, Edition edition) {
    assertThat(detect(source).edition).isEqualTo(edition);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇒',
      quoteCharacter = '"',
      textBlock =
          """
      a(b); c(d); <% e %>       ⇒ (a<b>); (c<d>)
      a(b); function f() { c(   ⇒ (a<b>)
      a(b)                      ⇒ (a<b>)
      @a                        ⇒ ""
      let a; let a              ⇒ ""
      """)
  void startOfABrokenFileKeepsItsWholeStatements(String source, String shape) {
    assertThat(Shapes.join(Parser.parseStart(source.toCharArray()).body, "; ")).isEqualTo(shape);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a(b);\n#if (c)", "a(b);\n@c", "a(b); 'c", "a(b); /* c", "a(b)\n#* c"})
  void startKeepsTheStatementBeforeAnUnreadableToken(String source) {
    Program start = Parser.parseStart(source.toCharArray());
    assertThat(Shapes.join(start.body, "; ")).isEqualTo("(a<b>)");
    assertThat(start.bindings.mentions("a")).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "1_000, 1000",
    "0x1F, 31",
    "0o17, 15",
    "0b101, 5",
    "017, 15",
    "019, 19",
    "08.5, 8.5",
    ".5e1, 5",
    "9007199254740993, 9007199254740992",
    "0x20000000000001, 9007199254740992",
    "0x10000000000000000, 18446744073709551616",
    "1e999, Infinity"
  })
  void numbersHaveTheirValues(String literal, double value) {
    assertThat(((Expr.Num) value(literal)).value).isEqualTo(value);
  }

  @Test
  void escapesAreRead() {
    assertThat(Trees.string(value("'\\x41\\u0042\\u{1F600}\\103\\400\\8\\q\\v\\\r\n!'")))
        .isEqualTo("AB😀C 08q\u000B!");
    assertThat(Trees.string(value("`a\r\nb\rc\\n`"))).isEqualTo("a\nb\nc\n");
    assertThat(((Expr.Tagged) value("t`\\u\r\n${a}\\n`")).template.texts)
        .containsExactly("\\u\n", "\\n");
    assertThat(((Expr.Ident) value("\\u0061\\u{62}")).name).isEqualTo("ab");
  }

  @Test
  void commentsAreKeptOnceWithTheTokenAfterThem() {
    assertThat(detect("let /*a*/ b //c\n").comments)
        .containsExactly(new Comment(4, 9, 10), new Comment(12, 15, 16));
  }

  @Test
  void pureCommentMarksOnlyTheCallAfterIt() {
    Expr.Call call = (Expr.Call) value("/* @__PURE__ */ a(b())");
    assertThat(call.pure).isTrue();
    assertThat(((Expr.Call) call.args.get(0)).pure).isFalse();
  }

  @Test
  void statementsStandAtTheirFirstCharacter() {
    Program program = detect("debugger; ; (a); if (b) c; return");
    assertThat(program.body).extracting(s -> s.pos).containsExactly(0, 10, 12, 17, 27);
    assertThat(program.topLevelReturn).isEqualTo(27);
  }
}
