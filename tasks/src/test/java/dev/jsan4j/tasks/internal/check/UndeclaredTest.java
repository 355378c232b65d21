package dev.jsan4j.tasks.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class UndeclaredTest extends CheckCase {
  static Stream<Arguments> names() {
    return rows("undeclared.rows");
  }

  @ParameterizedTest
  @MethodSource
  void names(String name, String definer, String user) {
    file("Definer.js", definer).file("User.js", user);
    assertThat(
            check().all().stream()
                .filter(d -> dir.resolve("User.js").equals(d.file()))
                .map(d -> d.message().split(" ", 2)[0]))
        .containsExactly(name.equals("-") ? new String[0] : new String[] {name});
  }

  @Test
  void warningNamesTheFileOfThePathAndTheLineToAdd() {
    file(
        "Util/Text.js",
        "var Util = window.Util || {}; Util.Text = { upper: function (s) { return s; } };");
    file("Util/Date.js", "var Util = window.Util || {}; Util.Date = {};");
    file("Page.js", "var title = Util.Text.upper(document.title);", "Util.Text.lower(title);");
    assertThat(text(check()))
        .isEqualTo(
            """
        Page.js:1:13: warning: Util.Text.upper is used without a dependency on Util/Text.js:1, which defines it [undeclared-dependency]
          var title = Util.Text.upper(document.title);
                      ^
          add JSAN.use("Util.Text");
        3 files checked: 1 warning
        """);
  }

  @Test
  void indirectDependencyIsEnoughButANeighbourOnThePageIsNot() {
    file("Base.js", "var Base = {};").file("Middle.js", "JSAN.use('Base');");
    file("Top.js", "JSAN.use('Middle'); Base.top = 1;").file("Lucky.js", "Base.lucky = 1;");
    file("Page.js", "JSAN.use('Top'); JSAN.use('Lucky');");
    assertThat(brief(check("Page"))).containsExactly("Lucky.js:1 warning undeclared-dependency");
  }

  @Test
  void definerThatNoEntryReachesIsStillNamed() {
    file("Base.js", "var Base = {};").file("Page.js", "Base.page = 1;");
    assertThat(brief(check("Page")))
        .containsExactly(
            "Base.js:0 warning unreachable", "Page.js:1 warning undeclared-dependency");
  }

  @Test
  void severalDefinersAreListedAndAnyOfThemWillDo() {
    file("Chart.js", "var Chart = {};")
        .file("Aged/Plot.js", "", "var Chart = {};")
        .file("Page.js", "Chart;");
    assertThat(text(check()))
        .contains(
            "either of the 2 files that define it",
            "it is defined at Chart.js:1 and Aged/Plot.js:2",
            "for the first, add JSAN.use(\"Chart\");");
    file("Page.js", "JSAN.use('Aged.Plot'); Chart;");
    assertThat(check().all()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      cc.module("Page").requires("Other").defines(function () { Base.a; }); | .requires("Base")
      Class("Page", { use: "Other", body: function () { Base.a; } });       | use: "Base"
      cc.module("Page").defines(function () { Base.a; });                   | .requires("Base")
      Class("Page", { body: function () { Base.a; } });                     | use: "Base"
      if (a) importScripts("Other.js"); Base.a;                             | importScripts("./Base.js");
      // META: script=./Other.js¶Base.a;                                    | // META: script=./Base.js
      """)
  void lineIsInTheFilesOwnDialect(String user, String line) {
    file("Base.js", "var Base = {};").file("Other.js", "").file("Page.js", user.split("¶", -1));
    assertThat(text(check())).contains("  add " + line + "\n");
  }

  @Test
  void lineThatWouldMakeACycleSaysSo() {
    file("A.js", "JSAN.use('B'); var A;", "A = 1;").file("B.js", "function b() { return A; }");
    assertThat(text(check())).contains("that makes a cycle, since A.js depends on this file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      lib/Base.js           | JSAN.use("lib.Base");             | %s
      lib/base-1.2.min.js   | JSAN.use("lib/base-1.2.min");     | %s
      lib/Base.js           | import "../lib/Base.js";          | %s export {};
      lib/Base.js           | importScripts("../lib/Base.js");  | %s importScripts("../Other.js");
      """)
  void addingTheLineEndsTheWarning(String definer, String line, String user) {
    file(definer, "window.Base = {};")
        .file("Other.js", "")
        .file("pages/Page.js", user.replace("%s", ""), "Base.page = 1;");
    assertThat(text(check())).contains("  add " + line + "\n");
    file("pages/Page.js", user.replace("%s", line), "Base.page = 1;");
    assertThat(check().all()).isEmpty();
  }

  @Test
  void fileWithoutADialectTakesThatOfTheTree() {
    file("Base.js", "var Base = {};")
        .file("w.js", "importScripts('Base.js');")
        .file("x.js", "Base;");
    assertThat(text(check())).contains("add importScripts(\"./Base.js\");");
    file("Page.js", "JSAN.use('Base');");
    assertThat(text(check())).contains("add JSAN.use(\"Base\");");
  }

  @Test
  void webPlatformTestHasItsHarness() {
    file("stub.js", "function assert_true() {}").file("utils.js", "function token() {}");
    file("a.any.js", "assert_true(token());").file("helper.js", "assert_true(1);");
    assertThat(text(check()))
        .contains("add // META: script=./utils.js", "helper.js:1:1: warning: assert_true")
        .endsWith("2 warnings\n");
    file("resources/testharness.js", "");
    assertThat(brief(check())).containsExactly("a.any.js:1 warning undeclared-dependency");
  }

  @Test
  void fileThatAWorkerImportsInABranchIsNeitherUndeclaredNorUnreached() {
    file("jobs/w.js", "if (!self.document) importScripts('../lib.js?v=2');", "lib(base, other);");
    file("lib.js", "importScripts('/base.js'); function lib() {}");
    file("base.js", "var base = 1;").file("other.js", "var other = 1;");
    Findings findings = check("jobs.w");
    assertThat(brief(findings))
        .containsExactly(
            "jobs/w.js:2 warning undeclared-dependency", "other.js:0 warning unreachable");
    assertThat(findings.all().get(0).message()).startsWith("other is used");
  }
}
