package dev.jsan4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.testdata.Engine;
import dev.jsan4j.testdata.Site;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code uris}, {@code files}, {@code tags}, {@code bake} and {@code minify} give. */
class CommandsTest {
  private Site site;

  @BeforeEach
  void write(@TempDir Path dir) {
    site =
        new Site(dir)
            .file("js/App/Main.js", "JSAN.use('Zed');", "JSAN.use('Alpha');", "out.push('main');")
            .file("js/Zed.js", "out.push('zed');")
            .file("js/Alpha.js", "// the first letter", "out.push('alpha');");
  }

  private Run run(String line) {
    return Run.of(site, line);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      uris App.Main                           | Zed.js Alpha.js App/Main.js
      uris --prefix /js App/Main.js           | /js/Zed.js /js/Alpha.js /js/App/Main.js
      uris --prefix=/js/ ~/js/App/Main.js     | /js/Zed.js /js/Alpha.js /js/App/Main.js
      uris home=Alpha,Zed App.Main            | Alpha.js Zed.js App/Main.js
      uris --prefix= Zed                      | Zed.js
      uris App.Main --order sorted            | Alpha.js Zed.js App/Main.js
      uris Alpha App.Main Alpha               | Alpha.js Zed.js App/Main.js
      uris --prefix /a --prefix /b -- Zed     | /b/Zed.js
      files App.Main                          | js/Zed.js js/Alpha.js js/App/Main.js
      """)
  void listsOneFileALine(String line, String expected) {
    Run run = run(line.replaceFirst(" ", " -I ~/js ")).quiet();
    assertThat(run.out().replace('\\', '/')).isEqualTo(expected.replace(' ', '\n') + "\n");
  }

  @Test
  void tagsHaveARuntimeOnlyWhenAsked() {
    String files = run("tags -I ~/js App.Main").clean();
    assertThat(files.lines()).hasSize(3);
    assertThat(run("tags -I ~/js --with-runtime App.Main").clean())
        .startsWith("<script src=\"data:text/javascript")
        .endsWith("</script>\n" + files);
  }

  @Test
  void tagsKeepThePrefixAsText() {
    assertThat(run("tags -I ~/js --prefix /a&\"b Zed Alpha").quiet().lines())
        .hasSize(2)
        .first()
        .asString()
        .matches("<script src=\"/a&amp;(&quot;|%22)b/Zed.js\"></script>");
  }

  @Test
  void firstRootWins() {
    site.file("own/Zed.js", "");
    assertThat(run("files --root ~/own -I~/js Zed Alpha").quiet().lines())
        .containsExactly("own" + File.separator + "Zed.js", "js" + File.separator + "Alpha.js");
  }

  @Test
  void nameWithAnAtSignIsNoFileOfArguments() {
    site.file("args", "Zed");
    assertThat(run("uris -I ~/js @~/args").err()).contains("@");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-o -", "--no-minify", "--runtime mock"})
  void bakePrintsABundleThatRuns(String options) {
    String code = run("bake -I ~/js App.Main " + options).quiet().out();
    assertThat(Engine.out(code)).isEqualTo("[\"zed\",\"alpha\",\"main\"]");
    assertThat(code.contains("the first letter")).isEqualTo(options.equals("--no-minify"));
  }

  @Test
  void outputFileHoldsWhatWouldBePrinted() {
    assertThat(run("bake -I ~/js -o ~/new/app.js App.Main").quiet().out()).isEmpty();
    assertThat(site.read("new/app.js")).isEqualTo(run("bake -I ~/js App.Main").out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --keep-names        | (function () { function longName() {} return longName.name; })() | "longName"
      --strict            | (function () { return !this; })()                                | true
      --runtime exporting | typeof globalThis['JS' + 'AN']                                   | "function"
      --runtime none      | (() => { try { return !JSAN; } catch { return "undefined"; } })() | "undefined"
      --first ~/js/Zed.js | out.length                                                       | "zed",1
      """)
  void optionChangesWhatTheBundleDoes(String option, String expression, String expected) {
    site.file("js/Probe.js", "out.push(" + expression + ");");
    assertThat(Engine.out(run("bake -I ~/js Probe " + option).quiet().out()))
        .isEqualTo("[" + expected + "]");
    assertThat(Engine.out(run("bake -I ~/js Probe").quiet().out()))
        .isNotEqualTo("[" + expected + "]");
  }

  @Test
  void globalNameExposesAModulesExports() {
    site.file("js/sum.mjs", "export const two = 1 + 1;");
    String code = run("bake -I ~/js --global-name my.mods sum").quiet().out();
    assertThat(Engine.out(code, "out.push(my.mods.sum.two)")).isEqualTo("[2]");
  }

  @Test
  void sourceMapGoesBesideAFileOrIntoStandardOutput() {
    run("bake -I ~/js --source-map -o ~/app.js Zed").quiet();
    assertThat(site.read("app.js")).contains("sourceMappingURL=app.js.map");
    assertThat(site.read("app.js.map")).contains("Zed.js");
    assertThat(run("bake -I ~/js --source-map Zed").quiet().out())
        .contains("sourceMappingURL=data:");
  }

  @Test
  void encodingSaysHowFilesAreRead() {
    site.bytes(
        "js/Word.js", "out.push('\u0436'.charCodeAt(0));".getBytes(Charset.forName("KOI8-R")));
    assertThat(Engine.out(run("bake -I ~/js --encoding koi8-r Word").quiet().out()))
        .isEqualTo("[1078]");
  }

  @Test
  void cacheGoesWhereItIsTold() {
    run("bake -I ~/js --no-cache --cache-dir ~/mine Zed").quiet();
    assertThat(site.dir().toFile().list()).containsExactly("js");
    run("bake -I ~/js --cache-dir ~/mine Zed").quiet();
    assertThat(site.dir().toFile().list()).containsExactlyInAnyOrder("js", "mine");
    run("bake -I ~/js Zed").quiet();
    assertThat(site.path(".cache/jsan4j")).isNotEmptyDirectory();
  }

  @Test
  void minifyKeepsTheLayoutAndGoesOnPastABadFile() {
    site.file("js/Bad.js", "var = 1;");
    Run run = run("minify --out-dir ~/min ~/js");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("Bad.js:1:5: error: ");
    assertThat(site.path("min/Bad.js")).doesNotExist();
    assertThat(site.read("min/Alpha.js")).doesNotContain("letter");
    assertThat(
            Engine.out(
                "JSAN = {use() {}}", site.read("min/Alpha.js"), site.read("min/App/Main.js")))
        .isEqualTo("[\"alpha\",\"main\"]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"uris", "files", "tags", "bake"})
  void everyErrorIsReportedWithItsPlaceAndNoResult(String command) {
    site.file("js/Two.js", "JSAN.use('Alpah');", "JSAN.use('Nothing.Like.It');");
    Run run = run(command + " -I ~/js Two");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err().replace('\\', '/'))
        .isEqualTo(
            """
        js/Two.js:1:10: error: no module named Alpah
          JSAN.use('Alpah');
                   ^
          looked for Alpah.js in js; did you mean Alpha?
        js/Two.js:2:10: error: no module named Nothing.Like.It
          JSAN.use('Nothing.Like.It');
                   ^
          looked for Nothing/Like/It.js in js
        """);
  }

  @Test
  void forgottenRootIsSuggested() {
    assertThat(run("uris -I ~ App.Main").err()).contains("should js be a root?");
  }

  @Test
  void filesOfAnArchiveNeedTheCache() {
    site.file("Dist/lib/Packed.js", "out.push('packed');")
        .file("Dist/META.json", "{ \"name\": \"Packed\", \"version\": \"0.1\" }");
    Run.process(site.dir(), Map.of(), List.of("tar", "czf", "Dist.tar.gz", "Dist")).await().quiet();
    String line = "files -I ~/Dist.tar.gz Packed";
    assertThat(site.path(run(line).clean().strip())).hasContent("out.push('packed');");

    Run refused = Run.uncached(site, line);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.out()).isEmpty();
    assertThat(refused.err()).contains("leave out --no-cache");
  }

  @Test
  void failedBakeLeavesTheOldOutput() {
    site.file("app.js", "old").file("js/Zed.js", "var a = ;");
    Run run = run("bake -I ~/js -o ~/app.js App.Main");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("Zed.js:1:9: error: ");
    assertThat(site.read("app.js")).isEqualTo("old\n");
  }

  @ParameterizedTest
  @CsvSource({"warn, 0, 3, 'a cycle of 2 files'", "error, 1, 0, ': error: '", "ignore, 0, 3, ''"})
  void cyclesOptionDecidesTheStatus(String policy, int status, int lines, String said) {
    site.file("js/Zed.js", "JSAN.use('App.Main');");
    Run run = run("uris -I ~/js App.Main --cycles " + policy);
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.lines()).hasSize(lines);
    assertThat(run.err()).contains(said);
    assertThat(run.err().isEmpty()).isEqualTo(said.isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      uris -I ~/none Zed                      | none is not a folder
      bake -I ~/js -o ~/js Zed                | it is a folder
      bake -I ~/js -o ~/js/Zed.js Zed         | Zed.js: error:
      bake -I ~/js -o ~/js/Zed.js/a.js Alpha  | a.js: error:
      bake -I ~/js --out-dir ~/js/Zed.js Zed  | Zed.js
      bake -I ~/js --out-dir ~/dist all=      | has no members
      bake -I ~/js --first ~/none.js Zed      | none.js
      minify --out-dir ~/min ~/none           | no such file
      minify --out-dir ~/js ~/js              | Zed.js: error:
      """)
  void badInputIsNamed(String line, String said) {
    Run run = run(line);
    assertThat(run.err()).contains(said).doesNotContain("Exception", "jsan4j itself");
    assertThat(run.status()).isEqualTo(1);
    assertThat(site.read("js/Zed.js")).isEqualTo("out.push('zed');\n");
  }
}
