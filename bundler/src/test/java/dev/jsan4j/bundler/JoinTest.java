package dev.jsan4j.bundler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.testdata.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A bundle of classic scripts behaves as its files do under a tag each. */
class JoinTest {
  @TempDir Path dir;

  /**
   * Each row is a name, the {@code out} that it gives, and files. The last runs after the bundle,
   * as the page's own script.
   */
  static Stream<Arguments> pages() {
    return Stream.of(
        row(
            "a missing semicolon",
            "['b']",
            "var hook = function () { out.push('hook') }",
            "(function () { out.push('b') })()",
            ""),
        row(
            "a last line that is a comment",
            "[1,2]",
            "out.push(1) // done",
            "[2].forEach(function (n) { out.push(n) })",
            ""),
        row(
            "arguments outside a function",
            "['undefined',1]",
            "'use strict'; delete globalThis.arguments; out.push(typeof arguments); (function () { out.push(arguments[0]) })(1)",
            "",
            ""),
        row("an empty file", "[1]", "", "/* nothing */", "out.push(1)", ""),
        row("a hashbang in a later file", "[1,2]", "out.push(1)", "#!/opt/run\nout.push(2)", ""),
        row(
            "a string that is no directive",
            "[false]",
            ";'use strict'",
            "out.push((function () { return !this })())",
            ""),
        row(
            "strict mode does not leak forward",
            "[7,1]",
            "'use strict'; var first = 1",
            "undeclared = 7; out.push(undeclared, window.first)",
            ""),
        row(
            "a later strict file keeps its globals",
            "[false,true,'hi',3,'function',4]",
            "out.push((function () { return !this })())",
            "'use strict'; function greet() { return 'hi' } const LIMIT = 3; class Cart {} let count = 4; out.push((function () { return !this })())",
            "out.push(window.greet(), LIMIT, typeof Cart, count)"),
        row(
            "a strict file's functions are strict",
            "[true,true,true]",
            "",
            "'use strict'; function a() { return !this } const b = function () { return !this }; let c = { m() { return !this } }.m",
            "out.push(a(), b(), c())"),
        row(
            "a strict file's this is the window",
            "[true,true]",
            "",
            "'use strict'; const top$ = this; out.push(this === window, top$ === window)",
            ""),
        row(
            "a strict file's nested vars are globals",
            "[2,'k',5,6,true]",
            "",
            "'use strict'; for (var i = 0; i < 2; i++); for (var k in { k: 1 }); if (i) { var [x, { y }] = [5, { y: 6 }] } var unset",
            "out.push(window.i, window.k, window.x, window.y, 'unset' in window)"),
        row(
            "a strict file's patterns keep their kind",
            "[1,2,9,'TypeError']",
            "",
            "'use strict'; const { a, b = 2 } = { a: 1 }; let [c, get = () => c] = [3]",
            "c = 9; out.push(a, b, get()); try { a = 2 } catch (e) { out.push(e.name) }"),
        row(
            "a strict file's block functions stay in their block",
            "['undefined']",
            "",
            "'use strict'; { function inner() {} }",
            "out.push(typeof inner)"),
        row(
            "a strict file's dead zone stays",
            "['ReferenceError']",
            "",
            "'use strict'; try { late } catch (e) { out.push(e.name) } let late = 1",
            ""),
        row(
            "global functions keep their names",
            "['a','b','c','D']",
            "function a() {}",
            "'use strict'; function b() {} const c = () => {}; let D = class {}",
            "out.push(a.name, b.name, c.name, D.name)"));
  }

  static Stream<Arguments> laterNames() {
    return Stream.of(
        row(
            "a later function does not hoist over an earlier file",
            "['old','new']",
            "out.push(label()); function label() { return 'old' }",
            "out.push(label()); function label() { return 'new' }",
            ""),
        row(
            "a later function is not there yet",
            "['undefined','own']",
            "out.push(typeof helper); if (!window.helper) window.helper = 'own'; out.push(helper)",
            "tag: function helper() {}",
            ""),
        row(
            "a function that is replaced calls its replacement",
            "['second']",
            "function f(n) { return n ? f(0) : 'first' } var old = f",
            "function f() { return 'second' }",
            "out.push(old(1))"),
        row(
            "a global function has its name in its text",
            "['A','B','C',true]",
            "function A() {} function B() { if (!(this instanceof B)) return new B() }",
            "'use strict'; function C() { C = { C } }",
            "[A, B, C].forEach(f => out.push(/^function (\\w+)/.exec(f)[1])); out.push(B() instanceof B)"),
        row(
            "a function replaces itself",
            "['slow','fast','fast','lazy',2]",
            "function lazy() { lazy = function () { return 'fast' }; out.push('slow'); return lazy() }",
            "'use strict'; function $1($1$) { [$1] = [$1$]; $1++ }",
            "out.push(lazy(), lazy(), lazy.name); $1(1); out.push($1)"),
        row(
            "a function reaches its global through eval, with and delete",
            "[1,2,3,false]",
            "function a() { eval('a = 1') } function b() { with ({}) b = 2; with ({ b: 3 }) return b }",
            "function c() { return delete c }",
            "a(); var three = b(); out.push(a, b, three, c())"),
        row(
            "a var that an earlier file tests for cannot be deleted",
            "[false,false,'dark',true]",
            "out.push('theme' in window)",
            "var theme = 'dark'; out.push(delete theme)",
            "out.push(theme, Object.keys(window).includes('theme'))"),
        row(
            "a later class is undefined to typeof",
            "['undefined','function']",
            "function kind() { return typeof Cart } out.push(kind())",
            "class Cart {}",
            "out.push(kind())"),
        row(
            "a later const does not hide a property yet",
            "[1,2,3,2]",
            "window.size = 1; function get() { return size }",
            "out.push(get()); size++; out.push(size)",
            "const size = 3",
            "out.push(get(), window.size)"),
        row(
            "a later let takes assignments once it is there",
            "[5,1]",
            "function set(v) { [level] = [v] } set(1)",
            "let level = 0",
            "set(5); out.push(level, window.level)"),
        row(
            "a later var is not yet in the window",
            "[false,false,true,1]",
            "out.push('Shim' in window, window.hasOwnProperty('Shim'))",
            "out.push('Shim' in window); var Shim = 1",
            "out.push(Shim)"),
        row(
            "a later var does not yet spare a read",
            "['ReferenceError']",
            "try { Plugin } catch (e) { out.push(e.name) }",
            "'use strict'; var Plugin = {}",
            ""),
        row(
            "a later var leaves a property configurable",
            "[8]",
            "Object.defineProperty(window, 'lazy', { get: function () { return 8 } })",
            "var lazy",
            "out.push(lazy)"),
        row(
            "eval in a file declares globals",
            "[1]",
            "",
            "eval('var made = 1')",
            "out.push(window.made)"));
  }

  private static Arguments row(String name, String out, String... files) {
    return Arguments.of(name, out.replace('\'', '"'), files);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"pages", "laterNames"})
  void bundleBehavesAsSeparateTags(String name, String out, String[] files) {
    Baking baking = new Baking(dir);
    String[] entries = new String[files.length - 1];
    for (int i = 0; i < entries.length; i++) {
      entries[i] = "f" + i;
      baking.site.bytes("f" + i + ".js", files[i].getBytes(UTF_8));
    }
    assertThat(Engine.out(files)).as("unbundled").isEqualTo(out);
    assertThat(baking.out(Bundler.builder(), files[files.length - 1], entries)).isEqualTo(out);
  }

  @ParameterizedTest
  @CsvSource({
    "let unit, const unit = 1",
    "var unit, class unit {}",
    "class unit {}, function unit() {}"
  })
  void clashingNamesFailWithBothPlaces(String first, String second) {
    List<Diagnostic> errors =
        new Baking(dir).file("a.js", "", first).file("b.js", "", "", second).errors("a", "b");
    assertThat(errors)
        .singleElement()
        .asString()
        .contains("b.js:3:", "unit is already declared at", "a.js:2");
  }

  @Test
  void blockFunctionGivesWayToAnEarlierLet() {
    assertThat(
            new Baking(dir)
                .file("a.js", "let pick = 1")
                .file("b.js", "{ function pick() {} } out.push(pick)")
                .out("a", "b"))
        .isEqualTo("[1]");
  }

  @Test
  void loneScriptIsCompiledAgainOnlyIfJoiningChangedIt() throws IOException {
    Files.writeString(dir.resolve("Plain.js"), "var plain = 1");
    Files.writeString(dir.resolve("Hoists.js"), "function hoists() {}");
    Path cache = dir.resolve("cache");
    Resolver resolver = Resolver.builder().root(dir).cacheDir(cache).build();
    Bundler bundler = Bundler.builder().build();

    assertThat(bundler.bake(resolver.page().add("Plain")).code()).isEqualTo("var plain=1;\n");
    assertThat(cache.toFile().list((folder, name) -> name.endsWith(".entry")))
        .as("its declarations and its code")
        .hasSize(2);
    assertThat(bundler.bake(resolver.page().add("Hoists")).code()).startsWith("function hoists()");
  }

  @Test
  void staleMapCommentGoes() {
    Baking baking =
        new Baking(dir).file("a.js", "// kept", "out.push(1)", "//# sourceMappingURL=vendor.map");
    assertThat(baking.bake(Bundler.builder().minify(false), "a").code())
        .contains("// kept")
        .doesNotContain("vendor.map");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "var base = document.currentScript.src | 1",
        "var tags = document.getElementsByTagName('script'), base = tags[tags.length - 1].src | 1",
        "var base = document.scripts[0].getAttribute('src') | 1",
        "(function (d) { var h = d.getElementsByTagName('head')[0]; h.querySelector('script').src })(document) | 1",
        "function run(box) { load(box.getElementsByTagName('script')[0].src) } | 0",
        "var box = document.createElement('div'); load(box.querySelector('script').src) | 0",
        "var s = make(); s.src = 'x.js'; document.getElementsByTagName('script')[0].before(s) | 0"
      })
  void lookingUpOwnUrlWarns(String source, int warnings) {
    assertThat(new Baking(dir).file("a.js", source).bake(Bundler.builder(), "a").diagnostics())
        .hasSize(warnings)
        .allMatch(d -> d.code().equals("own-url") && d.line() == 1);
  }

  @Test
  void everySyntaxErrorIsReportedWithItsPlace() {
    List<Diagnostic> errors =
        new Baking(dir)
            .file("a.js", "var fine = 1;", "var b = ;")
            .file("b.js", "return 1")
            .errors("a", "b");
    assertThat(errors)
        .extracting(d -> d.file().getFileName() + ":" + d.line() + ":" + d.column())
        .containsExactly("a.js:2:9", "b.js:1:1");
  }

  @Test
  void firstFileRunsBeforeTheRuntimeAndAsksForNothing() {
    Baking baking =
        new Baking(dir)
            .file("first.js", "out.push(typeof JSAN); if (0) JSAN.use('Gone')")
            .file("a.js", "out.push(typeof JSAN); JSAN.errorLevel");
    assertThat(baking.out(Bundler.builder().first(dir.resolve("first.js")), "", "a"))
        .isEqualTo("[\"undefined\",\"function\"]");
  }

  @Test
  void strictOutputIsStrictThroughout() {
    Baking baking =
        new Baking(dir)
            .file("a.js", "function loose() { return !this } JSAN.use('b'); out.push(loose())")
            .file("b.js", "'use strict'; var b = 1");
    assertThat(baking.out(Bundler.builder().strict(true), "out.push(window.b)", "a"))
        .isEqualTo("[true,1]");
  }

  @Test
  void strictOutputRefusesSloppySyntax() {
    Baking baking = new Baking(dir).file("a.js", "", "with (out) push(1)");
    assertThatThrownBy(() -> baking.bake(Bundler.builder().strict(true), "a"))
        .hasMessageContaining("a.js:2:1");
  }
}
