package dev.jsan4j.bundler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.testdata.Engine;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole bakes for a target, run in an engine that has only that edition. */
class TargetTest {
  private static final String GLOBALS = "Object.getOwnPropertyNames(window)";

  @TempDir Path dir;
  private Baking baking;

  @BeforeEach
  void start() {
    baking = new Baking(dir);
  }

  private static Bundler.Builder bundler(EcmaVersion target) {
    return Bundler.builder().target(target);
  }

  private static String out(EcmaVersion target, String... scripts) {
    try (Engine engine = new Engine(target.name().substring(2))) {
      // GraalJS offers this in every edition.
      engine.run("delete window.globalThis");
      for (String script : scripts) {
        engine.run(script);
      }
      return engine.json("out");
    }
  }

  private String out(Bundler.Builder bundler, EcmaVersion target, String... entries) {
    String readable =
        out(target, baking.bake(bundler.target(target).minify(false), entries).code());
    assertThat(out(target, baking.bake(bundler.minify(true), entries).code())).isEqualTo(readable);
    return readable;
  }

  @Test
  void scriptsShareOneCopyOfEachHelperAndLeakNoGlobal() {
    baking
        .file(
            "a.js",
            "async function read() { return {...await {p: 1}} }",
            "var {p, ...others} = {p: out?.length ?? 1, q: 2};",
            "class Cart { static #count = 3; static count() { return Cart.#count } }")
        .file(
            "b.js",
            "'use strict';",
            "const {q, ...none} = others, later = async () => out.push(await read(), p, q, none);",
            "later(); out.push(Cart.count(), Cart.name);")
        .file("c.mjs", "(async () => { await 0; await 0; await 0; out.push({...{r: 4}}) })()");
    assertThat(out(Bundler.builder(), EcmaVersion.ES2015, "a.js", "b.js", "c.mjs"))
        .isEqualTo("[3,\"Cart\",{\"p\":1},0,2,{},{\"r\":4}]");
    String code =
        baking.bake(bundler(EcmaVersion.ES2015).minify(false), "a.js", "b.js", "c.mjs").code();
    assertThat(code).containsOnlyOnce("function asyncFunction(").doesNotContain("asyncGenerator");
    try (Engine engine = new Engine().run("var before = " + GLOBALS).run(code)) {
      assertThat(engine.json(GLOBALS + ".filter(name => !before.includes(name)).sort()"))
          .isEqualTo("[\"others\",\"p\",\"read\"]");
    }
  }

  @Test
  void modulesAloneKeepTheirHelpersLocal() {
    baking.file("main.mjs", "const Promise = 1; (async () => out.push(await Promise))()");
    String code = baking.bake(bundler(EcmaVersion.ES2015), "main.mjs").code();
    assertThat(code).doesNotContain("[].constructor");
    assertThat(out(EcmaVersion.ES2015, code)).isEqualTo("[1]");
  }

  @Test
  void helpersLeaveStrictOutputStrict() {
    String probe = "function f() { return {...{a: this === undefined}} } out.push({...f()})";
    baking.file("own.js", "'use strict';", probe).file("a.js", probe).file("b.js", "");
    assertThat(out(Bundler.builder(), EcmaVersion.ES5, "own.js")).isEqualTo("[{\"a\":true}]");
    assertThat(out(Bundler.builder().strict(true), EcmaVersion.ES5, "a.js", "b.js"))
        .isEqualTo("[{\"a\":true}]");
  }

  @Test
  void sharedModulesAndCommonJsRunInEs5() {
    baking
        .file("count.mjs", "export var n = 0; export function up() { n++ } export default n + 5;")
        .file("old.cjs", "exports.n = require('./count.mjs').n; exports.self = global === window;")
        .file("all.mjs", "export * from './old.cjs';")
        .file("a.mjs", "import five, { up } from './count.mjs'; up(); export var a = five;")
        .file(
            "b.mjs",
            "import * as count from './count.mjs'; import * as all from './all.mjs';",
            "out.push(Object.keys(count), count.n, all, this === undefined, App.a?.a);");
    Manifest manifest = baking.split(bundler(EcmaVersion.ES5).globalName("App"), "a", "b");
    assertThat(out(EcmaVersion.ES5, baking.scripts(manifest, "a", "b")))
        .isEqualTo("[[\"default\",\"n\",\"up\"],1,{\"n\":1,\"self\":true},true,5]");
  }

  @Test
  void scriptThatWaitsForAnImportRunsInEs5() {
    baking
        .file("sets.mjs", "window.Base = { size: 1 };")
        .file("uses.js", "var size = Base.size + 1; out.push(this === window);")
        .file("main.mjs", "import './sets.mjs'; import './uses.js'; out.push(size);");
    assertThat(out(Bundler.builder(), EcmaVersion.ES5, "main.mjs")).isEqualTo("[true,2]");
  }

  @Test
  void topLevelAwaitAndLazyImportsRunInEs2015() {
    baking
        .file("lazy.mjs", "export const value = await 2;")
        .file("page.js", "import('./lazy.mjs').then(lazy => { window.seen = lazy.value });")
        .file(
            "main.mjs",
            "for await (const one of [1]) out.push(one);",
            "out.push((await import('./lazy.mjs')).value, typeof import.meta.url);",
            "for (let i = 0; i < 20; i++) await 0;",
            "out.push(seen);");
    assertThat(out(Bundler.builder(), EcmaVersion.ES2015, "page.js", "main.mjs"))
        .isEqualTo("[1,2,\"string\",2]");
  }

  @Test
  void amdLoaderAndSetsOfFilesRunInEs5() {
    baking
        .file("dep.js", "define([], function () { return {...{a: 1}} });")
        .file("amd.js", "require(['dep'], function (dep) { out.push(dep?.a) });")
        .file("parts/one.mjs", "export default 2;")
        .file(
            "main.mjs",
            "window.parts = import.meta.glob('./parts/*', {eager: true, import: 'default'});");
    String amd = baking.bake(bundler(EcmaVersion.ES5), "amd.js").code();
    assertThat(
            out(
                EcmaVersion.ES5,
                "function setTimeout(f) { (window.due = window.due || []).push(f) }",
                amd,
                "(window.due || []).forEach(function (f) { f() })"))
        .isEqualTo("[1]");
    assertThat(
            out(
                EcmaVersion.ES5,
                baking.bake(bundler(EcmaVersion.ES5), "main.mjs").code(),
                "out.push(parts)"))
        .isEqualTo("[{\"./parts/one.mjs\":2}]");
  }

  @Test
  void packagesAreLoweredAndTheirUnusedPartsAreNotRefused() {
    baking
        .file("node_modules/lib/package.json", "{\"type\": \"module\", \"main\": \"lib.js\"}")
        .file(
            "node_modules/lib/lib.js",
            "export function size(o) { return o?.size ?? 1 } export class Unused {}")
        .file("main.mjs", "import { size } from 'lib'; out.push(size());");
    assertThat(out(Bundler.builder(), EcmaVersion.ES5, "main.mjs")).isEqualTo("[1]");
  }

  @Test
  void cacheKeepsTargetsApartAndRemembersHelpers() {
    baking.file("a.js", "out.push({...{a: 1}})").file("b.mjs", "out.push({...{b: 2}})");
    for (EcmaVersion target : List.of(EcmaVersion.ES2018, EcmaVersion.ES5, EcmaVersion.ES5)) {
      Resolver resolver = baking.resolver().cacheDir(dir.resolve("cache")).build();
      String code = bundler(target).build().bake(Baking.page(resolver, "a.js", "b.mjs")).code();
      assertThat(out(target, code)).isEqualTo("[{\"a\":1},{\"b\":2}]");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      ES5    | let a                                   | let or const is ES2015
      ES5    | f(a => a, b => b)                       | an arrow function is ES2015 (2 uses)
      ES5    | class A {}                              | a class
      ES5    | f(`a`)                                  | a template literal
      ES5    | var {a} = f                             | destructuring
      ES5    | f(...a)                                 | a spread
      ES5    | f({a})                                  | a shorthand
      ES5    | f({[a]: 1})                             | a computed key
      ES5    | f(function (a = 1) {})                  | a default parameter
      ES5    | f(function* () {})                      | a generator
      ES5    | f(async function () {})                 | an async function is ES2017
      ES5    | for (var a of f);                       | for-of
      ES5    | f(/a/y)                                 | a regular expression with the flag u or y
      ES5    | f(function () { f(new.target) })        | new.target
      ES5    | f({get a() { return super.a }})         | super
      ES5    | f(f.𐐀)                                  | a name with a letter
      ES5    | f({a: 1, get a() {}})                   | a repeated key
      ES5    | export {}; if (f) { function g() {} }   | a function declaration in a block
      ES5    | export {}; await f                      | top-level await
      ES2015 | f(async function () { var yield })      | an async function that has the name yield
      ES2017 | f`\\u`                                  | an invalid escape
      ES2019 | import(f)                               | import() of a module that is not in the bundle
      ES2021 | f(class { #a; m(s) { eval(s) } })       | a direct eval
      """)
  void whatCannotBeLoweredIsAnErrorAtItsLine(EcmaVersion target, String line, String message) {
    baking.file("a.js", "var first;", line);
    assertThat(
            assertThrows(JsanException.class, () -> baking.bake(bundler(target), "a.js"))
                .diagnostics())
        .filteredOn(Diagnostic::isError)
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.code() + " " + error.line()).isEqualTo("too-new 2");
              assertThat(error.message()).startsWith(message).endsWith("lowered to " + target);
            });
  }

  @Test
  void whatStillNeedsANewerEngineIsAWarning() {
    baking.file("a.mjs", "window.f = () => [", "/(?<=a)b/,", "1n, f?.g];");
    Bundle bundle = baking.bake(bundler(EcmaVersion.ES2015), "a.mjs");
    assertThat(bundle.code()).contains("new RegExp(", "BigInt(");
    assertThat(bundle.diagnostics())
        .map(each -> each.severity() + " " + each.line())
        .containsExactly("WARNING 2", "WARNING 3");
  }

  @Test
  void modulesThatAreMinifiedAloneKeepTheirExports() {
    baking
        .file(
            "in/main.mjs",
            "import A, * as a from './a.mjs';",
            "out.push(A.n, Object.keys(a), a.b.default.n, a.rest)")
        .file(
            "in/a.mjs",
            "export * as b from './b.mjs'; export const {x, ...rest} = {x: 1, y: 2};",
            "export const WeakMap = 1; export class C { #p } export default class A { static n = A.name }")
        .file("in/b.mjs", "export default class { static n = this.name }")
        .file("in/waits.mjs", "await import.meta");
    Report report =
        bundler(EcmaVersion.ES2015)
            .keepNames(true)
            .build()
            .minify(baking.resolver().build(), List.of(dir.resolve("in")), dir.resolve("min"));
    assertThat(report.diagnostics())
        .map(Diagnostic::message)
        .containsExactly(
            "import.meta is ES2020, and cannot be lowered to ES2015",
            "top-level await is ES2022, and cannot be lowered to ES2015");
    try (Engine engine = new Engine("2015").runModule(dir.resolve("min/main.mjs"))) {
      assertThat(engine.json("out"))
          .isEqualTo(
              "[\"A\",[\"C\",\"WeakMap\",\"b\",\"default\",\"rest\",\"x\"],\"default\",{\"y\":2}]");
    }
  }
}
