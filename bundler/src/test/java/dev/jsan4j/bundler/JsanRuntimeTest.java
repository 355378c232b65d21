package dev.jsan4j.bundler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.internal.runtime.Runtimes;
import dev.jsan4j.resolver.internal.syntax.Parser;
import dev.jsan4j.resolver.internal.tree.Edition;
import dev.jsan4j.testdata.Engine;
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

  @ParameterizedTest
  @ValueSource(strings = {Runtimes.JSAN, Runtimes.JSAN_MOCK})
  void runtimeIsEs3(String name) {
    assertThat(Parser.parse(Runtimes.source(name).toCharArray(), Parser.Goal.SCRIPT).edition)
        .isEqualTo(Edition.ES3);
  }
}
