package dev.jsan4j.bundler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where classic scripts, ES modules and CommonJS load each other. */
class InteropTest {
  private final Baking baking;

  InteropTest(@TempDir Path dir) {
    baking =
        new Baking(dir)
            .file("days.js", "out.push('days'); exports.count = 7")
            .file("unit.mjs", "out.push('unit'); export const unit = 'd'")
            .file("node_modules/lib/index.js", "module.exports = 'lib'");
  }

  private List<String> warnings(String... entries) {
    return baking.bake(Bundler.builder(), entries).diagnostics().stream()
        .map(each -> each.line() + ": " + each.message())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "out.push(0); var d = require('./days'); out.push(d.count) | [0,\"days\",7]",
        "out.push(require('lib')) | [\"lib\"]",
        "(function () { out.push(require('./days').count) })() | [\"days\",7]",
        "if (out.length) require('./days'); else out.push(require('lib')) | [\"lib\"]",
        "out.push(require(out.length ? './days' : 'lib')) | [\"lib\"]",
        "out.push(0); out.push(require('./unit.mjs').unit) | [0,\"unit\",\"d\"]",
        "out.push(typeof window); (() => require('./days'))() | [\"object\",\"days\"]"
      })
  void requireIsBundledInAnEntryAndInAModule(String source, String out) {
    assertThat(baking.file("main.js", source).out("main")).isEqualTo(out);
    assertThat(baking.file("main.js", source, "export {}").out("main")).isEqualTo(out);
    assertThat(warnings("main")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if (typeof require == 'function') require('./days')",
        "(function (make) { typeof exports == 'object' ? make(require('./days')) : make() })(Object)",
        "var node = typeof module != 'undefined'; function load() { require('./days') } node && load()",
        "if (typeof window == 'undefined') require('./days')",
        "if (window.require) require('./days')",
        "try { require('./days') } catch (e) {}",
        "if (typeof define == 'function') define(function (require) { require('./days') })"
      })
  void guardedRequireStaysAsItIs(String source) {
    baking.file("main.js", source, "var kept = 1");
    assertThat(baking.out(Bundler.builder(), "out.push(kept)", "main")).isEqualTo("[1]");
    assertThat(warnings("main")).isEmpty();
    assertThat(baking.file("main.js", source, "export {}").code("main")).doesNotContain("count");
  }

  @Test
  void pageKeepsItsOwnRequire() {
    baking
        .file("loader.js", "window.require = name => name + '!'")
        .file("main.js", "", "var app = require('app')");
    assertThat(baking.out(Bundler.builder(), "out.push(app)", "loader", "main"))
        .isEqualTo("[\"app!\"]");
    assertThat(warnings("loader", "main")).isEmpty();
    assertThat(warnings("main"))
        .containsExactly("2: a page has no require function, so this call throws");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "JSAN.use('old') | 2: a page has no require function",
        "function load() { require('./days') } | top-level names, such as load, are not globals",
        "module.exports = 1 | 1: a page has no module or exports",
        "require(location.hash) | 1: this require() is computed",
        "require(location.hash); export {} | 1: this require() is computed",
        "export const read = () => require('fs') | 1: a page has no require function",
        "import { Slider } from 'slider' | so Slider is undefined",
        "export { default } from 'slider' | so its default is an empty object"
      })
  void whatCannotWorkIsReported(String source, String warning) {
    baking
        .file("main.js", source)
        .file("old.js", "", "require('./days')")
        .file("node_modules/slider/index.js", "window.Slider = function () { this.at = 0 }");
    assertThat(warnings("main")).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "require('./gone') | no file at",
        "require('gone'); export {} | no package named gone",
        "require('./slow.mjs') | top-level await"
      })
  void requireThatMustFailIsAnError(String source, String message) {
    baking.file("main.js", "", source).file("slow.mjs", "await 0");
    Diagnostic error = baking.errors("main").get(0);
    assertThat(error.message()).contains(message);
    assertThat(error.line()).isEqualTo(2);
  }

  @Test
  void moduleRequireLoadsAFile() {
    baking.file(
        "main.js",
        "out.push(module.require('./days').count); if (module.require) module.require('fs')");
    assertThat(baking.out("main")).isEqualTo("[\"days\",7]");
  }

  @Test
  void requireGivesTheExportNamedModuleExports() {
    baking
        .file("main.js", "out.push(require('./one.mjs'))")
        .file("one.mjs", "const one = 1; export { one as 'module.exports' }");
    assertThat(baking.out("main")).isEqualTo("[1]");
  }

  @Test
  void onlyAPackageForNodeIgnoresTheEsModuleMark() {
    baking
        .file(
            "main.mjs",
            "import own from 'p/c.cjs'; import a from 'p/a.mjs'; import b from 'p/b.js'; import c from 'q';",
            "out.push(own, a, b, c)")
        .file(
            "node_modules/p/c.cjs", "out.push('c'); exports.__esModule = true; exports.default = 1")
        .file("node_modules/p/a.mjs", "import c from './c.cjs'; export default c.default")
        .file("node_modules/p/b.js", "import c from './c.cjs'; export default c")
        .file("node_modules/q/package.json", "{ \"type\": \"module\" }")
        .file("node_modules/q/index.js", "import c from 'p/c.cjs'; export default c.default");
    assertThat(baking.out("main")).isEqualTo("[\"c\",1,1,1,1]");
  }

  @Test
  void fileThatRequireAndImportBothLoadStaysSloppy() {
    baking
        .file("main.js", "require('./locale'); import('./locale').then(() => out.push(language))")
        .file("locale.js", "language = 'en'; out.push(0)");
    assertThat(baking.out("main")).isEqualTo("[0,\"en\"]");
  }

  @Test
  void importedFileThatReturnsIsCommonJs() {
    baking
        .file("main.mjs", "import('./early')")
        .file("early.js", "out.push(1); return; out.push(2)");
    assertThat(baking.out("main")).isEqualTo("[1]");
  }

  @Test
  void markedImportIsLeftToTheBrowser() {
    baking.file(
        "main.mjs",
        "out.a = () => import(/* webpackIgnore: true */ './made.js');",
        "out.b = url => import(/* @vite-ignore */ url + '.js');",
        "out.c = () => import(/* webpackChunkName: 'u', webpackIgnore: true */ './unit.mjs');",
        "import(/* webpackIgnore: false */ './unit.mjs')");
    assertThat(warnings("main")).isEmpty();
    assertThat(baking.code("main")).contains("import(\"./made.js\")", "import(\"./unit.mjs\")");
    assertThat(baking.out("main")).isEqualTo("[\"unit\"]");
  }
}
