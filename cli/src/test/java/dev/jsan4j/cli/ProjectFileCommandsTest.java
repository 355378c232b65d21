package dev.jsan4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.testdata.Site;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectFileCommandsTest {
  @TempDir Path dir;
  private Site site;

  @BeforeEach
  void write() {
    site = new Site(dir);
    site.file(
            "js/A.js",
            "out.push((function () { function addUp(n) { return n && addUp(n - 1); } return addUp.name == 'add' + 'Up'; })());")
        .file(
            "js/umd.js",
            "(function (f) { if (typeof define == 'function' && define.amd) define(['dom'], f);",
            "else if (typeof module == 'object') module.exports = f(require('./A.js'));",
            "else window.Grid = f(); })(function () { return 'global'; });")
        .file("js/use.js", "out.push(Grid);")
        .file(
            "jsan.json",
            """
            { "roots": ["js"], "keepNames": true, "entries": { "a": ["A"], "grid": ["umd.js", "use.js"] } }
            """);
  }

  private Run run(String line) {
    return Run.uncached(site, line + " --config ~/jsan.json");
  }

  @Test
  void commandsNeedNoEntry() {
    run("bake --out-dir ~/dist").quiet();
    assertThat(site.read("dist/manifest.json")).contains("\"a\"", "\"grid\"");
    assertThat(run("check").status()).isZero();
  }

  @Test
  void umdFileOfAnEntryIsAClassicScript() {
    assertThat(run("files grid").quiet().lines()).containsExactly("js/umd.js", "js/use.js");
    assertThat(run("bake grid").result()).isEqualTo("['global']");
  }

  @Test
  void lastFlagOverridesABooleanEitherWay() {
    assertThat(run("bake a").result()).isEqualTo("[true]");
    assertThat(run("bake a --keep-names --no-keep-names").result()).isEqualTo("[false]");
    assertThat(run("bake a --no-keep-names --keep-names").result()).isEqualTo("[true]");
  }

  @Test
  void faultInTheFileIsBadInputAndNotBadUsage() {
    site.file("jsan.json", "{", "\"order\": \"random\" }");
    assertThat(run("check").failure()).startsWith("jsan.json:2:10: error:");
    assertThat(Run.uncached(site, "files --config ~/none.json").failure())
        .contains("none.json", "no such file");
  }
}
