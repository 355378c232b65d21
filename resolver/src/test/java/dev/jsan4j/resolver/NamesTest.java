package dev.jsan4j.resolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.common.jimfs.Configuration;
import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {
  private final MemorySite project = new MemorySite();

  static Stream<Configuration> systems() {
    return Stream.of(Configuration.unix(), Configuration.osX(), Configuration.windows());
  }

  @ParameterizedTest
  @MethodSource("systems")
  void everySpellingOfANameIsOneFile(Configuration system) {
    MemorySite any = new MemorySite(system).uses("ui/date-picker.js").uses("ui/chart.min.js");
    Page page =
        any.page(
            "ui.date-picker",
            "ui/date-picker",
            "ui.date-picker.js",
            "ui/date-picker.js",
            "ui\\date-picker.js",
            "./ui/../ui/date-picker.js",
            "ui/chart.min",
            "ui/chart.min.js");
    page.add(any.js.path("ui/date-picker.js")).add(any.js.path("ui/chart.min.js").toAbsolutePath());
    assertThat(page.uris("/js")).containsExactly("/js/ui/date-picker.js", "/js/ui/chart.min.js");
    assertThat(page.files())
        .containsExactly(any.js.path("ui/date-picker.js"), any.js.path("ui/chart.min.js"));
  }

  @Test
  void literalPathComesBeforeDotsAsSlashes() {
    project.uses("jquery.form.js").uses("jquery/form.js");
    assertThat(project.page("jquery.form", "jquery/form").uris(""))
        .containsExactly("jquery.form.js", "jquery/form.js");
  }

  @Test
  void firstRootThatHasTheModuleWinsInAnySpelling() {
    Site vendor = project.root("vendor").file("ui.Theme.js").file("Extra.js");
    project.uses("Main.js", "ui.Theme", "Extra").uses("ui/Theme.js");
    assertThat(project.page("Main").files())
        .containsExactly(
            project.js.path("ui/Theme.js"), vendor.path("Extra.js"), project.js.path("Main.js"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../Private.js",
        "..\\Private",
        "a/../../Private",
        "/work/Private.js",
        "...Private"
      })
  void nameNeverLeavesTheRoots(String name) {
    project.uses("a/Main.js").js.file("../Private.js");
    assertThat(project.page(name).diagnostics())
        .singleElement()
        .extracting(Diagnostic::code)
        .isIn("outside-roots", "missing-module");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", "/", "a\0b", "C:\\Main.js", "a:b|c*?", "CON", "\uD800"})
  void nameThatNoWindowsFileCanHaveIsOnlyMissing(String name) {
    assertThat(new MemorySite(Configuration.windows()).uses("Main.js").page(name).diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("missing-module");
  }

  @Test
  void windowsRootsMayLieOnSeveralDrives() {
    MemorySite windows =
        new MemorySite(Configuration.windows().toBuilder().setRoots("C:\\", "D:\\").build());
    windows.root("D:\\Shared Code").file("DOM\\Ready.js");
    windows.uses("Main.js", "DOM.Ready").uses("Bad\\Page.js", "Nothing");
    assertThat(windows.page("Main").files())
        .map(Path::toString)
        .containsExactly("D:\\Shared Code\\DOM\\Ready.js", "js\\Main.js");
    assertThat(windows.page("Main").uris("/s/")).containsExactly("/s/DOM/Ready.js", "/s/Main.js");
    assertThat(windows.said("Bad.Page"))
        .startsWith("js\\Bad\\Page.js:1:10: error")
        .endsWith("looked for Nothing.js in js, D:\\Shared Code");
  }

  @Test
  void urisArePercentEncoded() {
    project
        .uses("Main.js", "café/a#b.js", "old site.50%?")
        .uses("café/a#b.js")
        .uses("old site/50%?.js");
    assertThat(project.page("Main").uris("https://cdn.example/s/"))
        .containsExactly(
            "https://cdn.example/s/caf%C3%A9/a%23b.js",
            "https://cdn.example/s/old%20site/50%25%3F.js", "https://cdn.example/s/Main.js");
  }

  @ParameterizedTest
  @CsvSource({"caf\u00e9, caf%C3%A9", "cafe\u0301, cafe%CC%81"})
  void accentsMatchComposedOrNotAndTheUriHasTheFilesOwn(String onDisk, String uri) {
    project.uses(onDisk + "/Menu.js");
    assertThat(project.page("caf\u00e9.Menu", "cafe\u0301.Menu").uris(""))
        .containsExactly(uri + "/Menu.js");
  }

  @ParameterizedTest
  @MethodSource("systems")
  void wrongLetterCaseNamesTheRealFile(Configuration system) {
    MemorySite any = new MemorySite(system).uses("Main.js", "dom.ready").uses("DOM/Ready.js");
    String real = any.js.path("DOM/Ready.js") + " differs in letter case";
    assertThat(any.said("Main"))
        .contains("error: no module named dom.ready")
        .endsWith(real + ": did you mean DOM.Ready?");
    assertThat(any.said("js/dom/ready.js")).contains("error", real);
    assertThat(MemorySite.said(any.page().add(any.js.path("dom/ready.js"))))
        .contains("error", real);
  }

  @Test
  void turkishLocaleChangesNothing() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      project.uses("UI/Index.js").js.file("Page.js", "<TITLE>404</TITLE>");
      assertThat(project.said("ui.index")).endsWith("did you mean UI.Index?");
      assertThat(project.page("UI.INDX", "Page").diagnostics())
          .extracting(Diagnostic::code)
          .containsExactly("missing-module", "not-javascript");
      project.js.file("W.js", "JSAN.use(i)");
      assertThat(project.said("W")).contains(": warning: ");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void missingModuleNamesWhoAskedWhereWeLookedAndTheNearMiss() {
    project.root("vendor").file("DOM/Ready.js");
    project.js.file("Main.js", "var a;", "JSAN.use(\"DOM.Raedy\");");
    assertThat(project.said("Main"))
        .isEqualTo(
            """
            js/Main.js:2:10: error: no module named DOM.Raedy
              JSAN.use("DOM.Raedy");
                       ^
              looked for DOM/Raedy.js in js, vendor; did you mean DOM.Ready?""");
  }

  @Test
  void suggestsAFileThatMovedButNothingFarFetched() {
    project.uses("Widgets/Calendar.js");
    assertThat(project.said("UI.Calendar")).endsWith("did you mean Widgets.Calendar?");
    assertThat(project.said("Clock")).endsWith("looked for Clock.js in js");
    assertThat(project.uses("A.js").said("B")).endsWith("looked for B.js in js");
  }

  @Test
  void oneRunReportsEveryError() {
    project.uses("Main.js", "A", "Gone1", "B").uses("A.js", "Gone2").js.file("B.js", "<html>");
    JsanException failure =
        catchThrowableOfType(JsanException.class, () -> project.page("Main", "Gone3").files());
    assertThat(failure.diagnostics()).hasSize(4);
    assertThat(failure).hasMessageContainingAll("Gone1", "Gone2", "Gone3", "HTML");
  }

  @Test
  void adviceStopsAfterVeryManyMisses() {
    String[] typos = new String[300];
    for (int i = 0; i < typos.length; i++) {
      typos[i] = "m" + i;
      project.uses("M" + i + ".js");
    }
    assertThat(project.page(typos).diagnostics())
        .hasSize(300)
        .filteredOn(diagnostic -> diagnostic.hint().contains("letter case"))
        .hasSize(200);
  }

  @Test
  void folderNamedLikeAModuleIsSaidToBeOneAndHidesNothing() {
    project.uses("Chart.js/index.js").uses("DOM/Ready.js");
    assertThat(project.said("Chart")).endsWith("; js/Chart.js is a folder");
    assertThat(project.said("DOM")).endsWith("; js/DOM is a folder");
    assertThat(MemorySite.said(project.page().add(project.js.path("Chart.js"))))
        .isEqualTo("js/Chart.js: error: this is a folder, not a file");
    Site vendor = project.root("vendor").file("Chart.js");
    assertThat(project.page("Chart").files()).containsExactly(vendor.path("Chart.js"));
  }

  @Test
  void rootThatIsNoFolderIsAnError() {
    project.uses("Main.js").root("vendr");
    assertThat(project.said("Main")).isEqualTo("jsan: error: the root vendr is not a folder");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Loop.js | Loop.js | Loop | js/Loop.js: error: cannot read the file: its links form a loop",
        "Lost.js | nowhere | Lost | js/Lost.js: error: cannot read the file: its link leads nowhere",
        "DOM | DOM | DOM.Ready | js/DOM cannot be read: its links form a loop"
      })
  void brokenLinkGetsOneMessage(String link, String target, String name, String message)
      throws IOException {
    Path file = project.uses("Main.js").js.path(link);
    Files.createSymbolicLink(file, file.getFileSystem().getPath(target));
    assertThat(project.page(name).diagnostics()).singleElement().asString().endsWith(message);
  }

  @Test
  void searchForANearMissEndsAmongFoldersThatAllLinkToEachOther() throws IOException {
    for (int i = 0; i < 12; i++) {
      project.uses("d" + i + "/Part.js");
      for (int j = 0; j < 12; j++) {
        Files.createSymbolicLink(
            project.js.path("d" + i + "/to" + j), project.js.path("d" + j).toAbsolutePath());
      }
    }
    assertThat(project.uses("zoo/Keeper.js").said("zoo.Keper"))
        .endsWith("did you mean zoo.Keeper?");
  }

  @Test
  void oddNameGetsAdviceThatCanBeFollowed() {
    project.uses("Test/Harness/Web.js").uses("MENU.JS").uses("Main.js", "");
    assertThat(project.said("Test::Harness::Web")).endsWith("did you mean Test.Harness.Web?");
    assertThat(project.uses("DOM-0.1/lib/DOM/Ready.js").said("DOM.Ready"))
        .endsWith("Or should js/DOM-0.1/lib be a root?");
    assertThat(project.said("https://cdn.example/a.js")).contains("is a URL, not a module's name");
    assertThat(project.said("MENU"))
        .endsWith("js/MENU.JS differs in letter case: give it a lower-case extension");
    assertThat(project.said("Main"))
        .startsWith("js/Main.js:1:10: error: this module name is empty");
  }
}
