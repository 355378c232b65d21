package dev.jsan4j.tasks.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest extends CheckCase {
  @Test
  void functionThatTwoFilesOfAPageDefineIsAWarning() {
    file("A.js", "function show() {} function hide() {}")
        .file("B.js", "", "var show = function () {}; function hide() {}");
    assertThat(check().all()).isEmpty();
    file("Page.js", "JSAN.use('A'); JSAN.use('B');");
    assertThat(text(check()))
        .isEqualTo(
            """
        B.js:2:5: warning: the global function show is also defined at A.js:1 [duplicate-function]
          var show = function () {}; function hide() {}
              ^
          Page.js puts both on a page, where the later one wins
          both also define hide
        3 files checked: 1 warning
        """);
  }

  @Test
  void functionThatTwoEntriesDefineIsOnlyANote() {
    file("A.js", "function show() {}").file("B.js", "function show() {}");
    assertThat(brief(check("A", "B"))).containsExactly("B.js:1 note duplicate-function");
  }

  @Test
  void fileThatReplacesItsDependencysFunctionIsAWarning() {
    file("A.js", "function show() {}").file("B.js", "JSAN.use('A');", "function show() {}");
    assertThat(brief(check())).containsExactly("B.js:2 warning duplicate-function");
  }

  @Test
  void fallbackLocalAndModuleFunctionsDoNotClash() {
    file("A.js", "function show() {}")
        .file("B.js", "JSAN.use('A'); window.show = window.show || function () {};");
    file("C.js", "JSAN.use('A'); (function () { function show() {} })();")
        .file("d.mjs", "import './A.js'; function show() {}");
    assertThat(check().all()).isEmpty();
  }

  @Test
  void everyMissingModuleAndBrokenFileIsReportedInOneRun() {
    file("A.js", "JSAN.use('Gone');")
        .file("B.js", "", "JSAN.use('Gone');")
        .file("C.js", "var = ;")
        .file("D.js", "JSAN.use('C');");
    assertThat(brief(check()))
        .containsExactly(
            "A.js:1 error missing-module", "B.js:2 error missing-module", "C.js:1 error syntax");
  }

  @Test
  void filesThatNoEntryReachesAreFoundOnlyWithEntries() {
    file("a.mjs", "import('./lazy.mjs');")
        .file("lazy.mjs", "")
        .file("Old.js", "JSAN.use('Older');")
        .file("Older.js", "");
    file("node_modules/unused/index.js", "");
    assertThat(check().all()).isEmpty();
    assertThat(brief(check("a.mjs")))
        .containsExactly("Old.js:0 warning unreachable", "Older.js:0 warning unreachable");
  }

  @Test
  void unusedFilesOfTheLibraryAndOfJarsAreNotReported() throws IOException {
    file("js/Page.js", "").file("js/Old.js", "").file("library/lib/Spare.js", "");
    try (FileSystem jar =
        FileSystems.newFileSystem(dir.resolve("a.jar"), Map.of("create", "true"))) {
      new Site(jar.getPath("/js")).file("Widget.js", "");
      Resolver.Builder builder =
          Resolver.builder()
              .root(dir.resolve("js"))
              .root(jar.getPath("/js"))
              .installBase(dir.resolve("library"));
      assertThat(brief(check(builder, List.of(), "Page")))
          .containsExactly("js/Old.js:0 warning unreachable");
    }
  }

  @Test
  void emptyRootDoesNotPassInSilence() {
    assertThat(brief(check())).containsExactly("null:0 warning bad-root");
  }

  @Test
  void missingEntryIsTheOnlyFinding() {
    file("A.js", "").file("B.js", "");
    assertThat(brief(check("A", "Gone"))).containsExactly("null:0 error missing-module");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      true  | Base.a(); // jsan-ignore
      true  | Base.a(); /* jsan-ignore undeclared-dependency */
      true  | // jsan-ignore cycle, undeclared-dependency -- the layout loads it¶¶Base.a();
      true  | Base.a();¶¶// jsan-ignore-file undeclared-dependency
      true  | /** jsan-ignore-file */¶¶1;¶Base.a();
      false | Base.a(); // jsan-ignore cycle
      false | // jsan-ignore¶1;¶Base.a();
      false | 1; // jsan-ignore¶Base.a();
      false | Base.a("// jsan-ignore");
      false | Base.a(); // see jsan-ignore
      """)
  void commentSilencesItsLineOrItsFile(boolean silenced, String code) {
    file("Base.js", "var Base = {};").file("Page.js", code.split("¶", -1));
    assertThat(check().summary())
        .isEqualTo("2 files checked: " + (silenced ? "no findings; 1 silenced" : "1 warning"));
  }

  @Test
  void commentOnAnyEdgeSilencesASafeCycleButNotAHarmfulOne() {
    file("A.js", "JSAN.use('B'); var A = 1;").file("B.js", "JSAN.use('A'); // jsan-ignore cycle");
    assertThat(check().summary()).endsWith("no findings; 1 silenced");
    file("B.js", "JSAN.use('A'); // jsan-ignore cycle", "A;");
    assertThat(brief(check())).containsExactly("B.js:2 error harmful-cycle");
    file("B.js", "JSAN.use('A');", "A; // jsan-ignore harmful-cycle");
    assertThat(check().summary()).endsWith("no findings; 1 silenced");
  }

  @Test
  void silencedHarmDoesNotHideAnotherInTheSameCycle() {
    file("A.js", "JSAN.use('B'); var A = 1, More = 2;")
        .file("B.js", "JSAN.use('A');", "A; // jsan-ignore harmful-cycle", "More;");
    assertThat(brief(check())).containsExactly("B.js:3 error harmful-cycle");
  }

  @Test
  void commentWithAnUnknownCodeIsAWarning() {
    file("A.js", "", "JSAN.use('Gone'); // jsan-ignore mising-module");
    assertThat(text(check()))
        .contains(
            "A.js:2:19: warning: there is no code named mising-module [bad-setting]",
            "did you mean missing-module?",
            "1 error, 1 warning");
  }

  @Test
  void patternSilencesAFolderAFileOrOneCodeInThem() {
    file("Base.js", "var Base = {};")
        .file("lib/A.js", "Base.a;", "JSAN.use('Gone');")
        .file("library/B.js", "Base.b;");
    String missing = "lib/A.js:2 error missing-module";
    String other = "library/B.js:1 warning undeclared-dependency";
    assertThat(brief(check(builder(), List.of("lib/")))).containsExactly(other);
    assertThat(brief(check(builder(), List.of(dir.resolve("lib/A.js").toString()))))
        .containsExactly(other);
    assertThat(brief(check(builder(), List.of("lib:undeclared-dependency"))))
        .containsExactly(missing, other);
    assertThat(brief(check(builder(), List.of(".:undeclared-dependency"))))
        .containsExactly(missing);
  }

  @Test
  void patternWithAnUnknownCodeIsRefused() {
    assertThatThrownBy(() -> new Suppressions(List.of("lib:cylce"), dir))
        .isInstanceOf(JsanException.class)
        .hasMessageEndingWith("there is no code named cylce; did you mean cycle?");
  }

  @Test
  void cycleThatJooseNeverBuildsIsAnError() {
    file("A.js", "Class('A', { use: 'B' });").file("B.js", "Class('B', { isa: 'A' });");
    assertThat(brief(check())).containsExactly("A.js:1 error cycle");
  }
}
