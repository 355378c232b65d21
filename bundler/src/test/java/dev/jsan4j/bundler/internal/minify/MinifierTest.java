package dev.jsan4j.bundler.internal.minify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.syntax.internal.tree.Edition;
import dev.jsan4j.testdata.Engine;
import dev.jsan4j.testdata.Site;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MinifierTest {
  /** Minifies a script, checks that it gives the same results before and after, and returns it. */
  private static String check(String source, boolean keepNames, String out) {
    String minified = Code.minify(source, keepNames);
    assertThat(Engine.out(source)).as("before").isEqualTo(out);
    assertThat(Engine.out(minified)).as(minified).isEqualTo(out);
    return minified;
  }

  private static String check(String source, String out) {
    return check(source, false, out);
  }

  @Test
  void localsAreRenamedWhileGlobalsAndLicencesStay() {
    String source =
        """
        /*! Keep me */
        // drop me
        function triple(longParameterName) { return longParameterName * 3; }
        var unusedGlobal = 1; const limit = 2;
        out.push(window.triple(2));""";
    assertThat(check(source, "[6]"))
        .matches(
            "/\\*! Keep me \\*/\nfunction triple\\((\\w)\\)\\{return \\1\\*3}var unusedGlobal=1;const limit=2;.*\n");
  }

  @Test
  void directEvalSeesLocalsWhileOtherFunctionsAreRenamed() {
    String source =
        """
        (function (rate) { const base = 20; (function () { out.push(eval("base * rate")); })();
          out.push((function (unseen) { return unseen + rate; })(1)); })(3);""";
    assertThat(check(source, "[60,4]")).doesNotContain("unseen");
  }

  @Test
  void withSeesNames() {
    check(
        "(function (colour) { with ({ colour: 'red' }) { out.push(colour); } })('blue');",
        "[\"red\"]");
  }

  @Test
  void functionInBlockIsStillHoisted() {
    check(
        "(function () { var total = 5; if (total) { function pick() { return 9; } } out.push(total, pick()); })();",
        "[5,9]");
  }

  @Test
  void varStillSharesTheNameOfCatchParameter() {
    check(
        "(function () { var why = 'outer'; try { throw 'x'; } catch (why) { var why = 'inner'; out.push(why); } out.push(why); })();",
        "[\"inner\",\"outer\"]");
  }

  @Test
  void outerNameAvoidsEveryNameThatStaysWithin() {
    StringBuilder functions = new StringBuilder();
    for (char c = 'a'; c <= 'z'; c++) {
      functions.append("function ").append(c).append("() {}");
    }
    check(
        "(function (outer) { (function () { { " + functions + " } out.push(outer); })(); })(7);",
        "[7]");
  }

  @Test
  void shortNamesHideNoGlobal() {
    StringBuilder globals = new StringBuilder("0");
    for (char c = 'a'; c <= 'z'; c++) {
      globals.append(" + (typeof ").append(c).append(" == 'number')");
    }
    check("(function (one, two) { out.push(" + globals + ", one, two); })(1, 2);", "[0,1,2]");
  }

  @Test
  void thousandsOfLocalsGetDistinctNamesThatAreNoKeywords() {
    StringBuilder source = new StringBuilder("(function (sum) {");
    for (int i = 0; i < 5000; i++) {
      source.append("var local").append(i).append(" = sum++;");
    }
    for (int i = 0; i < 5000; i++) {
      source.append("sum += local").append(i).append(" * (local").append(i).append(" > 9);");
    }
    assertThat(check(source + "out.push(sum); })(0);", "[12502455]")).doesNotContain("local");
  }

  @Test
  void siblingFunctionsShareNamesMadeOfTheCommonestLetters() {
    assertThat(
            Code.minify(
                "function one(first) { return first.zzzzzzzzzzzz } function two(second) { return second.zzzzzzzzzzzz }"))
        .isEqualTo(
            "function one(z){return z.zzzzzzzzzzzz}function two(z){return z.zzzzzzzzzzzz}\n");
  }

  @Test
  void namesAreKeptOnRequest() {
    String source =
        """
        (function (local) {
          function Invoice() {} var save = function () {}, { load = () => {} } = local, late; late ||= class {};
          class Cart { static #sum() {} static sum = Cart.#sum; }
          out.push(new Invoice().constructor.name, save.name, load.name, late.name, Cart.name, Cart.sum.name, (function own() {}).name);
        })({});""";
    assertThat(
            check(
                source, true, "[\"Invoice\",\"save\",\"load\",\"late\",\"Cart\",\"#sum\",\"own\"]"))
        .doesNotContain("local");
  }

  @Test
  void prototypeFindsSuperInTheSourceText() {
    check(
        "var draw = function ($super, size) { return size; }; out.push(/^[^(]*\\(\\s*\\$super\\b/.test(String(draw)), draw.length);",
        "[true,2]");
  }

  @Test
  void labelStaysOnItsLoop() {
    check(
        "(function () { var n = 0; rows: for (var unused = out.push('init'); n < 2; n++) { for (;;) { out.push(n); continue rows; } } })();",
        "[\"init\",0,1]");
  }

  @Test
  void propertyReadIsNeverDropped() {
    check(
        "var meter = Object.defineProperty({}, 'tick', { get: function () { out.push('read'); } }); meter.tick;",
        "[\"read\"]");
  }

  @Test
  void foldingMakesNoClosingScriptTag() {
    assertThat(check("out.push('<\\/script>'.length, ('</scr' + 'ipt>').length);", "[9,9]"))
        .doesNotContain("</script");
  }

  @Test
  void tokensStayApart() {
    check(
        "var a = 1, b = 2, c = 3; out.push(a + +b, a - -b, 1 .toString(), 4 / /x/.source.length / 2, a < ! --c);",
        "[3,3,\"1\",2,false]");
  }

  @Test
  void modernSyntaxRuns() {
    check(
        """
        class Box { #n = 2; static size; static { Box.size = 2 ** 3; } show = () => `n=${this.#n}`; }
        for (let b of [new Box()]) out.push(b?.show() ?? "none", Box.size, String(1_0n / 2n));""",
        "[\"n=2\",8,\"5\"]");
  }

  @Test
  void sloppyOldSyntaxRuns() {
    check(
        """
        <!-- hide from old browsers
        var o = { k: 1, k: 2 }, yield = 1;
        out.push(010, "\\101", o.k, yield);
        --> done""",
        "[8,\"A\",2,1]");
  }

  @Test
  void oldCodeGetsNoNewSyntax() {
    String minified =
        check(
            """
        var value = 1;
        (function () { var o = { value: value, "class": "\\ud83d\\ude00" }; var f = function () { return o.value; };
          try { out.push(f() == null ? 0 : f(), "a\\nb\\n", o["class"].length); } catch (unused) {} })();""",
            "[1,\"a\\nb\\n\",2]");
    assertThat(Code.parse(minified).edition).isEqualTo(Edition.ES3);
    assertThat(minified).doesNotContain("\\u{");
  }

  @Test
  void renamedShorthandSetsNoPrototype() {
    check(
        "(function (__proto__) { var o = { __proto__ }; out.push(Object.keys(o), o instanceof Array); })([]);",
        "[[\"__proto__\"],false]");
  }

  @Test
  void stringNeverBecomesUseStrict() {
    check(
        """
        function one() { 1; "use strict"; return !this; }
        function two() { "use " + "strict"; return !this; }
        function three() { "use\\x20strict"; return !this; }
        function four() { "use strict"; return function () { "use strict"; return !this; }; }
        out.push(one(), two(), three(), four()());""",
        "[false,false,false,true]");
  }

  @Test
  void otherDirectivesStay() {
    assertThat(Code.minify("'use client'; function f() { 'ngInject'; g(); h(); }"))
        .isEqualTo("\"use client\";function f(){\"ngInject\";g(),h()}\n");
  }

  @Test
  void modulesKeepTheirImportsAndExports(@TempDir Path dir) {
    Site site = new Site(dir);
    site.file(
        "lib.js",
        Code.minify(
            """
        let count = 0; function step() { return ++count; } export const limit = 2;
        export { count, step as next }; export default function () { return "default"; }"""));
    site.file(
        "main.js",
        Code.minify(
            """
        import first, { count, next as advance, limit } from "./lib.js"; import * as all from "./lib.js";
        const before = count; advance(); out.push(before, count, limit, first(), first.name, Object.keys(all));"""));
    try (Engine engine = new Engine()) {
      assertThat(engine.runModule(site.path("main.js")).json("out"))
          .isEqualTo("[0,1,2,\"default\",\"default\",[\"count\",\"default\",\"limit\",\"next\"]]");
    }
    assertThat(site.read("main.js")).doesNotContain("advance", "before");
  }

  @Test
  void asmKeepsTheSpellingThatDeclaresItsTypes() {
    String source =
        """
        let m = function () { "use asm"; function f(x) { x = x | 0; var y = 0.0, z = 1000; y = y + 2.0; if (x) return +y; return 1.5; } return { f: f }; };""";
    assertThat(Code.simplify(source))
        .isEqualTo(
            "let m=function(){\"use asm\";function f(x){x=x|0;var y=0.0,z=1000;y=y+2.0;if(x)return+y;return 1.5}return{f:f}};\n");
  }
}
