package dev.jsan4j.bundler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.Page;
import dev.jsan4j.testdata.Engine;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Packages in bundles. */
class CommonJsTest {
  @TempDir Path dir;

  private Baking app(String main, String library) {
    return new Baking(dir).file("main.mjs", main).file("node_modules/lib/index.js", library);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "import f from 'lib'; out.push(f()) | module.exports = function () { return 1 } | [1]",
        "import f, { n } from 'lib'; out.push(f, n) | exports.__esModule = true; exports.default = 1; exports.n = 2 | [1,2]",
        "import * as all from 'lib'; out.push(Object.keys(all).length, all.n, all.default.n) | this.n = 2 | [2,2,2]",
        "import { n, up } from 'lib'; up(); out.push(n) | exports.n = 0; exports.up = function () { 'use strict'; exports.n = this ? -1 : 1 } | [1]",
        "import v from 'lib'; out.push(v) | with ({ v: 010 }) module.exports = v; return; throw 1 | [8]",
        "import v from 'lib'; out.push(v) | module.exports = process.env.NODE_ENV === 'production' ? 1 : require('./absent') | [1]",
        "import v from 'lib'; out.push(v) | try { require('absent') } catch (e) { module.exports = 1 } | [1]",
        "import v from 'lib'; out.push(v) | window.define = 1; module.exports = typeof define == 'undefined' && global === window | [true]",
        "import v from 'lib'; out.push(v) | const global = 1; module.exports = global | [1]",
        "import v from 'lib'; out.push(v) | try { require('absent') } catch (e) { module.exports = e.code } | [\"MODULE_NOT_FOUND\"]",
        "import v from 'lib'; out.push(v) | var process = { env: { NODE_ENV: 1 } }; module.exports = process.env.NODE_ENV | [1]",
        "import v from 'lib'; out.push(v.n) | exports.make = () => 1; exports.n = new require('./index').make() | [1]",
        "import * as all from 'lib'; out.push(Object.keys(all).length) | module.exports = 'text' | [1]",
        "import * as all from 'lib'; out.push(Object.keys(all), all[String('n')]) | Object.defineProperty(exports, 'n', { value: 1 }) | [[\"default\"],1]",
        "import v from 'lib'; out.push(v) | exports.n = 1; module.exports = module['require']('./index').n | [1]",
        "import('lib').then(m => out.push(m.n)); out.push(0) | out.push(1); exports.n = 2 | [0,1,2]"
      })
  void importSeesWhatTheFileExports(String main, String library, String out) {
    assertThat(app(main, library).out("main")).isEqualTo(out);
  }

  @Test
  void requireRunsAFileOnceWhenItIsCalled() {
    Baking baking =
        app(
                "import 'lib'",
                "exports.early = 1; out.push('lib'); out.push(require('./b') === require('./b.js'), require('./n.json').n); if (!out) require('./c')")
            .file("node_modules/lib/b.js", "out.push(require('./index').early)")
            .file("node_modules/lib/c.js", "out.push('never')")
            .file("node_modules/lib/n.json", "{ \"n\": 42 }");
    assertThat(baking.out("main")).isEqualTo("[\"lib\",1,true,42]");
  }

  @Test
  void requireRunsAnEsModuleWhenItIsCalled() {
    Baking baking =
        app(
                "import 'lib'",
                "out.push('lib'); var m = require('./m.mjs'); out.push(m.__esModule, m.default)")
            .file("node_modules/lib/m.mjs", "out.push('m'); export default 3");
    assertThat(baking.out("main")).isEqualTo("[\"lib\",\"m\",true,3]");
  }

  @Test
  void importAndRequireShareOneJsonValue() {
    Baking baking =
        app(
                "import data from 'lib/n.json'; import same from 'lib'; out.push(data === same, data.n)",
                "module.exports = require('./n.json')")
            .file("node_modules/lib/n.json", "{ \"n\": 42 }");
    assertThat(baking.out("main")).isEqualTo("[true,42]");
  }

  @Test
  void starsFindANameInWhicheverFileHasIt() {
    Baking baking =
        app("import { a, b, c, none } from './all.mjs'; out.push(a, b, c, none)", "exports.a = 1")
            .file(
                "all.mjs",
                "export * from 'lib'; export * from './b.cjs'; export * from './named.mjs'")
            .file("b.cjs", "exports.b = 2")
            .file("named.mjs", "export { inner as c } from './c.cjs'")
            .file("c.cjs", "exports.inner = 3");
    assertThat(baking.out("main")).isEqualTo("[1,2,3,null]");
  }

  @Test
  void starPassesOnCommonJsNames() {
    Baking baking =
        app(
                "import * as all from './all.mjs'; import { n } from './all.mjs'; out.push(Object.keys(all), n)",
                "exports.n = 1")
            .file("all.mjs", "export * from 'lib'; export var own");
    assertThat(baking.out("main")).isEqualTo("[[\"own\",\"n\"],1]");
  }

  @Test
  void unusedFilesOfAnEffectFreePackageGo() {
    Baking baking =
        app(
                "import { a } from 'lib'; out.push(a)",
                "export { a } from './a.js'; export { b } from './b.js'")
            .file("node_modules/lib/a.js", "export const a = out.push('a')")
            .file("node_modules/lib/b.js", "export const b = out.push('b')");
    assertThat(baking.out("main")).isEqualTo("[\"a\",\"b\",1]");
    assertThat(
            baking.file("node_modules/lib/package.json", "{ \"sideEffects\": false }").out("main"))
        .isEqualTo("[\"a\",1]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "import { n } from 'lib'; out.push(n) | Base.prototype.more = 2 | [0,1]",
        "import { Base } from 'lib'; out.push(new Base().more) | Base.prototype.more = 2 | [0,2]",
        "import { n } from 'lib'; out.push(n) | Base.prototype.more = 2; window.more = 2 | [0,1]",
        "import { n } from 'lib'; out.push(n) | String(Base) | [0,1]"
      })
  void fileWithEffectsBehindAStarStays(String main, String effect, String out) {
    Baking baking =
        app(main, "export * from './n.js'; export * from './base.js'; export * from './plug.js'")
            .file("node_modules/lib/package.json", "{ \"sideEffects\": [\"./plug.js\"] }")
            .file("node_modules/lib/n.js", "export const n = 1")
            .file("node_modules/lib/base.js", "export class Base {}")
            .file(
                "node_modules/lib/plug.js",
                "import { Base } from './base.js'; out.push(0);",
                effect);
    assertThat(baking.out("main")).isEqualTo(out);
  }

  @Test
  void externalReadsItsGlobal() {
    Baking baking =
        app(
            "import $, { ajax } from 'jquery'; import same from 'lib'; out.push($ === same, ajax)",
            "module.exports = require('jquery')");
    Page page = baking.resolver().external("jquery", "Vendor.jQuery").build().page().add("main");
    assertThat(
            Engine.out(
                "const Vendor = { jQuery: { ajax: 1 } }",
                Bundler.builder().build().bake(page).code()))
        .isEqualTo("[true,1]");
  }
}
