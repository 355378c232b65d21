package dev.jsan4j.bundler;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A module that is asked for many names gets an index, which must change no answer. */
class StarExportsTest {
  @TempDir Path dir;

  /** A site whose entry asks {@code all.mjs} for so many other names before its own code. */
  private Baking site(int earlier, String main, String all) {
    String names = IntStream.range(0, earlier).mapToObj(i -> "n" + i).collect(joining(", "));
    return new Baking(dir)
        .file("many.mjs", "export var " + names)
        .file("all.mjs", "export * from './many.mjs';", all)
        .file("main.mjs", "import { " + names + " } from './all.mjs';", main);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 40})
  void namespaceHasTheNamesThatTheSpecificationGivesIt(int earlier) {
    Baking baking =
        site(
                earlier,
                "import * as ns from './all.mjs'; out.push(Object.entries(ns).filter(e => e[1]).join(' '))",
                "export * from './a.mjs'; export * from './b.mjs'")
            .file(
                "a.mjs",
                "export * from './c.mjs'; export var hidden = 'a', twice = 'a'; export default 1")
            .file(
                "b.mjs",
                "export * from './all.mjs'; export { same } from './c.mjs'; export var twice = 'b'")
            .file(
                "c.mjs",
                "export * from './a.mjs'; export var hidden = 'c', same = 'c', deep = 'c'");
    assertThat(baking.out("main")).isEqualTo("[\"deep,c hidden,a same,c\"]");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 40})
  void nameFromTwoModulesIsAmbiguous(int earlier) {
    Baking baking =
        site(
                earlier,
                "import { x } from './all.mjs'",
                "export * from './a.mjs'; export * from './b.mjs'")
            .file("a.mjs", "export var x")
            .file("b.mjs", "export var x");
    assertThat(baking.errors("main"))
        .singleElement()
        .asString()
        .contains("is ambiguous", "a.mjs and ", "b.mjs;");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 40})
  void commonJsServesTheNamesThatNoModuleHas(int earlier) {
    Baking baking =
        site(
                earlier,
                "import { a, c, own } from './all.mjs'; out.push(a, c, own)",
                "export * from './a.cjs'; export * from './b.cjs'; export * from './inner.mjs'")
            .file("inner.mjs", "export * from './c.cjs'; export var own = 'module'")
            .file("a.cjs", "exports.a = 1; exports.own = 'commonjs'")
            .file("b.cjs", "exports.b = 2")
            .file("c.cjs", "exports.c = 3");
    assertThat(baking.out("main")).isEqualTo("[1,3,\"module\"]");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 40})
  void effectsOfEachModuleOnTheWayStay(int earlier) {
    Baking baking =
        site(earlier, "import { x } from './all.mjs'; out.push(x)", "export * from 'lib'")
            .file("node_modules/lib/package.json", "{ \"sideEffects\": [\"./setup.js\"] }")
            .file("node_modules/lib/index.js", "export * from './inner.js'")
            .file("node_modules/lib/inner.js", "import './setup.js'; export * from './x.js'")
            .file("node_modules/lib/setup.js", "out.push('setup'); export {}")
            .file("node_modules/lib/x.js", "export var x = 1");
    assertThat(baking.out("main")).isEqualTo("[\"setup\",1]");
  }
}
