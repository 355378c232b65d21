package dev.jsan4j.bundler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.testdata.Engine;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Linked modules behave as they do under the engine's own loader. */
class LinkTest {
  @TempDir Path dir;

  /**
   * Each row is a name, the {@code out} that it gives, and the text of a.mjs, b.mjs and so on. The
   * first is the entry.
   */
  static Stream<Arguments> names() {
    return Stream.of(
        row(
            "one name in two modules",
            "['4px','em']",
            "import { size } from './b.mjs'; const unit = 'em'; out.push(size, unit)",
            "const unit = 'px'; export const size = 4 + unit"),
        row(
            "arguments outside a function",
            "['undefined',1]",
            "delete globalThis.arguments; out.push(typeof arguments); (function () { out.push(arguments[0]) })(1); export {}"),
        row(
            "a name that another module uses as a global",
            "['function',1]",
            "import { m } from './b.mjs'; out.push(typeof Map, m)",
            "const Map = 1; export { Map as m }"),
        row(
            "an alias whose real name is shadowed",
            "[1,2]",
            "import { x as y } from './b.mjs'; (x => out.push(y, x))(2)",
            "export const x = 1"),
        row(
            "a namespace member whose name is shadowed",
            "[1]",
            "import * as b from './b.mjs'; { let x = 2; out.push(b.x) }",
            "export const x = 1"),
        row(
            "shorthand properties keep their keys",
            "[{'y':1,'v':2},3]",
            "import { x as y } from './b.mjs'; let v = 2; out.push({ y, v }); ({ v } = { v: 3 }); out.push(v)",
            "export const x = 1; export let v = out.length; out.length = v"),
        row(
            "an unused name whose statement stays clashes with none",
            "['b','c','default','default',1,2,3]",
            "import './b.mjs'; import './c.mjs'; import { l, v, w } from './d.mjs'; import './e.mjs'; out.push(l, v, w)",
            "const { l } = out.push('b')",
            "const l = out.push('c'); export default out.push('default')",
            "export let l = 1; export var v = 2, w = 3",
            "var v = String(4); for (var w of [5]); export default out.push('default')"),
        row(
            "a var that shares the name of a catch parameter",
            "[1,3,4,null,5]",
            "import { v as first } from './b.mjs'; import './c.mjs'; var w = 5; try { throw 0 } catch (w) { var w = 6 } out.push(w)",
            "export const v = 1; out.push(v)",
            "try { throw 2 } catch (v) { var v = v + 1; out.push(v++, { v }.v) } out.push(v)"),
        row(
            "bindings are live",
            "[0,1,1]",
            "import { n, up } from './b.mjs'; import * as ns from './b.mjs'; out.push(n); up(); out.push(n, ns['n'])",
            "export let n = 0; export function up() { n++ }"),
        row(
            "a default export is a copy",
            "[1]",
            "import n, { up } from './b.mjs'; up(); out.push(n)",
            "let n = 1; export default n; export function up() { n++ }"),
        row(
            "re-exports",
            "[['a','inner','two words'],7,1]",
            "import * as all from './b.mjs'; out.push(Object.keys(all), all.inner.default(), all.a)",
            "export * from './c.mjs'; export * as inner from './c.mjs'; export { a as 'two words' } from './c.mjs'",
            "export const a = 1; export default function () { return 7 }"),
        row(
            "a namespace leaves out what is ambiguous",
            "[['same']]",
            "import * as b from './b.mjs'; out.push(Object.keys(b))",
            "export * from './c.mjs'; export * from './d.mjs'",
            "export var x, same",
            "export var x; export { same } from './c.mjs'"),
        row(
            "a namespace is closed",
            "['[object Module]',null,'TypeError','TypeError']",
            "import * as b from './b.mjs'; out.push({}.toString.call(b), Object.getPrototypeOf(b)); try { b.x = 2 } catch (e) { out.push(e.name) } try { delete b.x } catch (e) { out.push(e.name) }",
            "export var x = 1"),
        row(
            "a method of a namespace gets it as this",
            "[1,true]",
            "import * as b from './b.mjs'; import { bare } from './b.mjs'; out.push(b.own(), bare())",
            "export var x = 1; export function own() { return this.x } export function bare() { return !this }"),
        row(
            "an import cannot be assigned",
            "['TypeError',1]",
            "import { x } from './b.mjs'; try { [x] = [2] } catch (e) { out.push(e.name, x) }",
            "export let x = 1"),
        row(
            "a cycle has functions hoisted and the rest dead",
            "['f',null,'ReferenceError','a']",
            "import './b.mjs'; export default function () { return 'f' } export var v = 1; export let l = 1; out.push('a')",
            "import f, { v, l } from './a.mjs'; out.push(f(), v); try { l } catch (e) { out.push(e.name) }"));
  }

  static Stream<Arguments> evaluation() {
    return Stream.of(
        row(
            "modules are strict and have no this",
            "[true,'ReferenceError']",
            "export {}; out.push(this === undefined); try { loose = 1 } catch (e) { out.push(e.name) }"),
        row(
            "each module has its own import.meta",
            "['string',false]",
            "import { meta } from './b.mjs'; out.push(typeof import.meta.url, meta === import.meta)",
            "export const meta = import.meta"),
        row(
            "a dynamic import runs when asked, once",
            "['a','b',5,true]",
            "import('./b.mjs').then(async m => out.push(m.v, m === await import('./b.mjs'))); () => import('./c.mjs'); out.push('a')",
            "out.push('b'); export const v = 5",
            "out.push('never')"),
        row(
            "the options of a dynamic import are evaluated",
            "['options',1]",
            "import('./b.mjs', void out.push('options')).then(m => out.push(m.v))",
            "export const v = 1"),
        row(
            "a function that the page adds to Math may have effects",
            "['seed']",
            "Math.seedrandom = seed => out.push(seed); Math.seedrandom('seed'); export {}"),
        row(
            "additions to Object.prototype do not disturb loading",
            "[1]",
            "for (const key of ['head', 'number', 'failure', 'turn']) Object.prototype[key] = () => {}; import('./b.mjs').then(m => out.push(m.v))",
            "export const v = 1"),
        row(
            "a dynamic import keeps its failure",
            "['b',1,1]",
            "const load = () => import('./b.mjs').catch(e => out.push(e)); load().then(load)",
            "out.push('b'); throw 1"),
        row(
            "a sibling runs while a module awaits",
            "['b1','c','b2',1]",
            "import { v } from './b.mjs'; import './c.mjs'; out.push(v)",
            "out.push('b1'); export const v = await 1; out.push('b2')",
            "out.push('c')"),
        row(
            "for await at the top",
            "[1,2,'a']",
            "import './b.mjs'; out.push('a')",
            "for await (const n of [1, 2]) out.push(n)"),
        row(
            "a rejection stops the importers",
            "['no']",
            "import('./b.mjs').catch(e => out.push(e))",
            "import './c.mjs'; out.push('never')",
            "await Promise.reject('no')"),
        row(
            "eval sees its own names and imports, and no others",
            "[3,'undefined',2]",
            "import { x as one, up } from './b.mjs'; const two = 2; out.push(eval('one + two'), eval('typeof secret')); up(); out.push(eval('one'))",
            "export let x = 1; const two = 0, secret = out.push; export function up() { x += 1 + two }"),
        row(
            "an unused statement with an effect stays",
            "['get','call','key','static']",
            "import './b.mjs'",
            "const o = { get p() { out.push('get') } }; const a = o.p, b = out.push('call'), c = { [{ toString() { out.push('key') } }]: 1 }; class D { static s = out.push('static') }"));
  }

  private static Arguments row(String name, String out, String... files) {
    return Arguments.of(name, out.replace('\'', '"'), files);
  }

  private Baking write(String... files) {
    Baking baking = new Baking(dir);
    for (int i = 0; i < files.length; i++) {
      baking.file((char) ('a' + i) + ".mjs", files[i]);
    }
    return baking;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"names", "evaluation"})
  void bundleBehavesAsTheLoader(String name, String out, String[] files) {
    Baking baking = write(files);
    try (Engine engine = new Engine()) {
      assertThat(baking.load(engine, "a").json("out")).as("unbundled").isEqualTo(out);
    }
    assertThat(baking.out("a")).isEqualTo(out);
  }

  @Test
  void renamedFunctionsKeepTheirNamesOnRequest() {
    Baking baking =
        write(
            "import d, { C as Base } from './b.mjs'; import e from './c.mjs'; function f() {} class C extends Base { static self = C } const g = () => {}; let h; h = class {}; out.push(f.name, C.self.name, g.name, h.name, d.name, e.name)",
            "export function f() {} export class C {} export let g, h; export default function () {} window.kept = [f, g, h]",
            "export default () => {}");
    assertThat(baking.out(Bundler.builder().keepNames(true), "", "a"))
        .isEqualTo("[\"f\",\"C\",\"g\",\"h\",\"default\",\"default\"]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "export function f() { return 'gone' }",
        "export class A extends Error { x = window.gone() }",
        "class A {} export class B extends A { gone() {} }",
        "const Base = (P => class extends P {})(Object); export class B extends Base { gone() {} }",
        "const Base = window.Missing || Object; export class B extends Base { gone() {} }",
        "const Base = typeof HTMLElement !== 'undefined' ? HTMLElement : class {}, A = Base; export class B extends A { gone() {} }",
        "export const a = /* @__PURE__ */ make('gone'), kept = 1",
        "const half = Math.PI / 2; export const o = { gone: [half * 2, `${half}`, new Map()] }",
        "/* @__NO_SIDE_EFFECTS__ */ export function make(v) { return window.f(v) } export const a = make('gone')",
        "const make = /* #__NO_SIDE_EFFECTS__ */ v => window.f(v); export const a = make('gone')",
        "function warn() { window.gone() } if (!!(process.env.NODE_ENV !== 'production') && out) warn(); process.env.NODE_ENV == 'production' || warn(); out.push(process.env.NODE_ENV === 'production' ? 1 : warn)",
        "export var root = typeof gone != 'undefined' ? gone : null"
      })
  void unusedCodeWithoutEffectsGoes(String library) {
    assertThat(
            write(
                    "import * as b from './b.mjs'; out.push(b.used)",
                    "export const used = 1;" + library)
                .code("a"))
        .doesNotContain("gone");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "const a = missing",
        "const a = b; let b",
        "class A extends (() => {}) {}",
        "const Base = out.length ? class {} : () => {}; class A extends Base {}",
        "const Base = typeof out == 'object' ? out : class {}; class A extends Base {}",
        "class A extends HTMLElement {}",
        "class A extends Base {} var Base = Object(Object)",
        "const Base = Math.abs(1); class A extends Base {}",
        "let Base = Object(Object); Base = 1; class A extends Base {}",
        "Math.missing(1)",
        "const a = 1n + 1",
        "const [a] = 1",
        "const a = `${Symbol()}`"
      })
  void unusedCodeThatThrowsStays(String library) {
    assertThat(write("import('./b.mjs').catch(() => out.push('thrown'))", library).out("a"))
        .isEqualTo("[\"thrown\"]");
  }

  @Test
  void missingExportNamesTheNearMiss() {
    assertThat(write("", "import { color } from './c.mjs'", "export const colour = 1").errors("b"))
        .singleElement()
        .asString()
        .contains("b.mjs:1:10", "no export named color", "did you mean colour?");
  }

  @Test
  void ambiguousExportNamesBothSources() {
    assertThat(
            write(
                    "import { x } from './b.mjs'",
                    "export * from './c.mjs'; export * from './d.mjs'",
                    "export var x",
                    "export var x")
                .errors("a"))
        .singleElement()
        .asString()
        .contains("a.mjs:1", "ambiguous", "c.mjs and", "d.mjs");
  }

  @Test
  void classicScriptsRunFirstAndOnlyTheEntryIsExposed() {
    Baking baking =
        new Baking(dir)
            .file(
                "report.js",
                "import { label } from './helper.js'; import './Site/Locus.js'; var secret = 1; out.push('report'); export var title = label(Locus)")
            .file("helper.js", "out.push('helper'); export function label(text) { return text }")
            .file("Site/Locus.js", "JSAN.use('Site.Base'); var Locus = 'locus'; out.push('Locus')")
            .file("Site/Base.js", "out.push('Base')");
    assertThat(
            baking.out(
                Bundler.builder().globalName("app.mods"),
                "out.push(app.mods, typeof secret, window.Locus)",
                "report"))
        .isEqualTo(
            "[\"Base\",\"Locus\",\"helper\",\"report\",{\"report\":{\"title\":\"locus\"}},\"undefined\",\"locus\"]");
  }

  @Test
  void importingNamesFromAClassicScriptIsAnError() {
    assertThat(write("import { Old } from './old.js'").file("old.js", "var Old").errors("a"))
        .singleElement()
        .asString()
        .contains("a.mjs:1", "classic script");
  }

  @Test
  void classicScriptCanImportAModuleLater() {
    Baking baking =
        write("out.push('a'); export const v = 2")
            .file(
                "old.js",
                "import('./a.mjs').then(function (m) { out.push(m.v) }); out.push('old')");
    assertThat(baking.out("old")).isEqualTo("[\"old\",\"a\",2]");
  }

  @Test
  void classicScriptOfALazyModuleRunsWithThePage() {
    Baking baking =
        write("import('./b.mjs'); out.push('a')", "import './old.js'; out.push(window.Old)")
            .file("old.js", "var Old = 'b'; out.push('old')");
    assertThat(baking.out("a")).isEqualTo("[\"old\",\"a\",\"b\"]");
  }

  @Test
  void jsonIsData() {
    Baking baking =
        write(
                "import data from './data.json' with { type: 'json' }; out.push(Object.keys(data), data.text)")
            .file("data.json", "{ \"__proto__\": 1, \"text\": \"a \\\" b\" }");
    assertThat(baking.out("a")).isEqualTo("[[\"__proto__\",\"text\"],\"a \\\" b\"]");
  }

  @Test
  void jsonWithoutAnAttributeExportsItsKeys() {
    Baking baking =
        write(
                "import all, { list } from './data.json'; import * as ns from './data.json'; out.push(list, list === all.list, Object.keys(ns).sort())",
                "import { lists } from './data.json'",
                "import { list } from './data.json' with { type: 'json' }")
            .file("data.json", "{ \"list\": [1], \"default\": 2 }");
    assertThat(baking.out("a")).isEqualTo("[[1],true,[\"default\",\"list\"]]");
    assertThat(baking.errors("b")).singleElement().asString().contains("did you mean list?");
    assertThat(baking.errors("c")).singleElement().asString().contains("no export named list");
  }

  @Test
  void developmentBranchStillDeclaresItsVariables() {
    assertThat(
            write(
                    "if (process.env.NODE_ENV !== 'production') { var v = 1 } out.push(v === undefined)")
                .out("a"))
        .isEqualTo("[true]");
  }

  @Test
  void sharedModulesAndImportedEntriesHaveOneInstance() {
    Baking baking =
        write(
            "import { next } from './c.mjs'; import './b.mjs'; export const n = next()",
            "import { next } from './c.mjs'; export const n = next()",
            "let n = 0; export const next = () => ++n");
    Manifest manifest = baking.split(Bundler.builder().globalName("mods"), "a", "b");
    try (Engine engine = new Engine()) {
      for (String script : baking.scripts(manifest, "b", "a")) {
        engine.run(script);
      }
      assertThat(engine.json("mods")).isEqualTo("{\"b\":{\"n\":1},\"a\":{\"n\":2}}");
    }
    assertThat(manifest.files().values().stream().flatMap(file -> file.sources().stream()))
        .containsExactlyInAnyOrder("a.mjs", "b.mjs", "c.mjs");
  }

  @Test
  void cachedLinkFollowsEditsAndKeepsItsWarnings() {
    Baking baking = write("import * as b from './b.mjs'; out.push(b.v, b.w)", "export const v = 1");
    Supplier<Bundle> bake =
        () ->
            Bundler.builder()
                .build()
                .bake(baking.resolver().cacheDir(dir.resolve(".cache")).build().page().add("a"));
    Bundle first = bake.get();
    Bundle cached = bake.get();
    assertThat(cached.code()).isEqualTo(first.code());
    assertThat(cached.diagnostics()).hasSize(1).isEqualTo(first.diagnostics());
    baking.file("b.mjs", "export const v = 2");
    assertThat(Engine.out(bake.get().code())).isEqualTo("[2,null]");
  }
}
