package dev.jsan4j.bundler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.internal.dialect.Runtimes;
import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.syntax.internal.parse.Parser;
import dev.jsan4j.syntax.internal.tree.Edition;
import dev.jsan4j.testdata.Engine;
import java.net.URLDecoder;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The {@code JSAN} object that bundles bring. */
class JsanRuntimeTest {
  @TempDir Path dir;
  private Baking baking;

  @BeforeEach
  void writeLibrary() {
    baking =
        new Baking(dir)
            .file(
                "Num/Ops.js",
                "var Num = { Ops: { EXPORT: ['twice'], EXPORT_OK: ['square'], EXPORT_TAGS: { ':all': ['twice', 'square'] },",
                "twice: 2, square: 4, hidden: 5 } };");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "JSAN.use('Num.Ops') | [2,null,null]",
        "JSAN.use('Num/Ops.js') | [2,null,null]",
        "JSAN.use('Num.Ops', []) | [null,null,null]",
        "JSAN.use('Num.Ops', 'square') | [null,4,null]",
        "JSAN.use('Num.Ops', ['square'], 'twice') | [2,4,null]",
        "JSAN.use('Num.Ops', ':all') | [2,4,null]",
        "JSAN.use('Num.Ops', 'hidden', 'toString') | [null,null,null]",
        "var twice = 0; JSAN.use('Num.Ops') | [0,null,null]",
        "JSAN.require('Num.Ops') | [null,null,null]",
        "JSAN.exporter(JSAN.require('Num.Ops'), 'square') | [null,4,null]",
        "new JSAN('lib').use('Num.Ops') | [2,null,null]",
        "JSAN.globalScope = {}; JSAN.use('Num.Ops'); window.hidden = JSAN.globalScope.twice | [null,null,2]"
      })
  void useExportsWhatIsAskedFor(String main, String globals) {
    assertThat(
            baking
                .file("Main.js", main)
                .out(
                    Bundler.builder(),
                    "out.push(window.twice, window.square, window.hidden)",
                    "Main"))
        .isEqualTo(globals);
  }

  @Test
  void useReturnsTheNamespaceOrNull() {
    baking
        .file("plain.js", "")
        .file("Main.js", "out.push(JSAN.use('Num.Ops') === Num.Ops, JSAN.use('plain'))");
    assertThat(baking.out("Main")).isEqualTo("[true,null]");
  }

  @Test
  void errorLevelDecidesWhatABadImportDoes() {
    baking.file(
        "Main.js",
        "JSAN.errorLevel = 'die'; try { JSAN.use('Num.Ops', 'hidden') } catch (e) { out.push(e.message == JSAN.errorMessage) }");
    assertThat(baking.out("Main")).isEqualTo("[true]");
  }

  @Test
  void loadingTwiceKeepsTheSettings() {
    String code =
        baking
            .file("Main.js", "out.push(JSAN.addRepository('a', ['b']).includePath.join())")
            .code("Main");
    assertThat(Engine.out(code, code)).isEqualTo("[\"a,b,.,lib\",\"a,b,a,b,.,lib\"]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "AUTO | var a = 'JSAN' | [false,null]",
        "AUTO | if (window.JSAN) JSAN.use('Num.Ops') | [true,2]",
        "AUTO | if (window.JSAN) JSAN.use('Num.Ops', []) | [false,null]",
        "AUTO | typeof JSAN != 'undefined' && new JSAN().require('Num.Ops') | [false,null]",
        "AUTO | var scope = typeof JSAN > 'u' ? this : JSAN.globalScope | [false,null]",
        "AUTO | var has = 'JSAN' in window; if (!has) ; else JSAN.errorLevel | [false,null]",
        "AUTO | (function (J) { if (J == null) return; J.errorLevel })(this.JSAN) | [false,null]",
        "AUTO | if (typeof JSAN == 'undefined') throw 1 | [true,null]",
        "AUTO | if (window.JSAN) ; JSAN.errorLevel | [true,null]",
        "AUTO | if (window.JSAN && 0) ; else JSAN.errorLevel | [true,null]",
        "AUTO | try { window.JSAN.errorLevel } catch (e) {} | [true,null]",
        "EXPORTING | var a | [true,null]",
        "MOCK | JSAN.use('Num.Ops') | [true,null]",
        "NONE | if (window.JSAN) JSAN.use('Num.Ops') | [false,null]"
      })
  void choiceOfRuntime(JsanRuntime runtime, String main, String out) {
    assertThat(
            baking
                .file("Main.js", main)
                .out(
                    Bundler.builder().runtime(runtime),
                    "out.push('JSAN' in window, window.twice)",
                    "Main"))
        .isEqualTo(out);
  }

  @Test
  void libraryThatExportsItselfFindsNoRuntime() {
    baking
        .file(
            "Kit.js",
            "var Kit = { EXPORT: [], all: 1 }; if (typeof JSAN == 'undefined') window.all = Kit.all")
        .file("Main.js", "if (typeof JSAN != 'undefined') JSAN.use('Kit'); out.push(all)");
    assertThat(baking.out("Main")).isEqualTo("[1]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"AUTO | [2,null,false]", "MOCK | [null,null,true]", "NONE | [null,null,false]"})
  void namedEntryIsExportedBeforeTheNextOneRuns(JsanRuntime runtime, String out) {
    baking.file("Main.js", "out.push(window.twice, window.square, 'JSAN' in window)");
    assertThat(baking.out(Bundler.builder().runtime(runtime), "", "Num.Ops", "Main"))
        .isEqualTo(out);
  }

  @Test
  void onlyThePageThatNamesAnEntryGetsItsExports() {
    baking.file("Main.js", "JSAN.use('Num.Ops', [])");
    Manifest manifest = baking.split(Bundler.builder(), "Num.Ops", "Main");
    String probe = ";out.push(window.twice)";
    assertThat(Engine.out(String.join("", baking.scripts(manifest, "Num.Ops")), probe))
        .isEqualTo("[2]");
    assertThat(Engine.out(String.join("", baking.scripts(manifest, "Main")), probe))
        .isEqualTo("[null]");
    String byPath =
        Bundler.builder()
            .build()
            .bake(baking.resolver().build().page().add(dir.resolve("Num/Ops.js")))
            .code();
    assertThat(Engine.out(byPath, probe)).isEqualTo("[null]");
  }

  @Test
  void exportTagsHoldTheSameScript() {
    String tag = baking.resolver().build().page().add("Num.Ops").exportTags().get(0);
    String code = URLDecoder.decode(tag.split("[,\"]")[2], UTF_8);
    assertThat(Engine.out(baking.site.read("Num/Ops.js"), code, "out.push(twice)"))
        .isEqualTo("[2]");
  }

  @ParameterizedTest
  @ValueSource(strings = {Runtimes.JSAN, Runtimes.JSAN_MOCK})
  void runtimeIsEs3(String name) {
    assertThat(Parser.parse(Runtimes.source(name).toCharArray(), Parser.Goal.SCRIPT).edition)
        .isEqualTo(Edition.ES3);
  }
}
