package dev.jsan4j.bundler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.testdata.Engine;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefineTest {
  private final Baking baking;

  DefineTest(@TempDir Path dir) {
    baking = new Baking(dir);
  }

  private Resolver.Builder defined() {
    return baking
        .resolver()
        .define("DEBUG", "false")
        .define("LOW", "-2")
        .define("NONE", "null")
        .define("STAGE", "\"use strict\"")
        .define("FLAGS", "{\"on\":true,\"list\":[1],\"__proto__\":3}")
        .define("FLAGS.extra", "4")
        .define("process.env.API", "\"/api\"")
        .define("import.meta.env.MODE", "\"staging\"");
  }

  private static Bundle bake(Bundler.Builder bundler, Resolver.Builder resolver) {
    return bundler.build().bake(resolver.build().page().add("main"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          out.push(LOW ** 2, 5-LOW, LOW.toFixed(1), typeof LOW, (() => FLAGS)().extra) # [4,7,"-2.0","number",4]
          out.push((DEBUG => DEBUG)(1), { DEBUG }, { DEBUG: 2 }.DEBUG, typeof window.DEBUG) # [1,{"DEBUG":false},2,"undefined"]
          out.push(process.env["API"], process?.env?.API.length, FLAGS?.list[0]) # ["/api",4,1]
          const { API } = process.env; out.push(API, Object.keys(FLAGS)) # ["/api",["on","list","__proto__","extra"]]
          out.push(import.meta.env.MODE, import.meta.env.OTHER, import.meta.env) # ["staging",null,{"MODE":"staging"}]
          (function () { STAGE; out.push(!!this) })() # [true]
          if (DEBUG) JSAN.use("Gone"); else out.push(1) # [1]
          if (!FLAGS.on || LOW > 0) import("./gone"); out.push(LOW ?? import("./gone")) # [-2]
          if (typeof DEBUG == "undefined") DEBUG = true; out.push(NONE === null ? 1 : require("./gone")) # [1]
          if (DEBUG) { var v = 1; function f() {} } out.push(v, f) # [null,null]
          if (DEBUG == 0) out.push(1); if (out.push(2) && DEBUG) import("./gone") # [1,2]
          export {}; out.push(process.env.NODE_ENV, globalThis.process.env.NODE_ENV) # ["production","production"]
          """)
  void valuesStandForGlobals(String code, String out) {
    baking.file("main.js", code);
    for (boolean minify : List.of(false, true)) {
      Bundle bundle = bake(Bundler.builder().minify(minify), defined());
      assertThat(bundle.diagnostics()).isEmpty();
      assertThat(Engine.out(bundle.code())).isEqualTo(out);
    }
  }

  @Test
  void nodeEnvChoosesBranchesAndExportsOfPackages() {
    baking
        .file("main.js", "import build from 'p'; out.push(build)")
        .file(
            "node_modules/p/package.json",
            "{\"exports\":{\"development\":\"./dev.js\",\"default\":\"./gone.js\"}}")
        .file(
            "node_modules/p/dev.js",
            "module.exports = process.env.NODE_ENV == 'production' ? require('./gone') : require('./checked')")
        .file("node_modules/p/checked.js", "module.exports = 'checked'");
    Bundle bundle =
        bake(
            Bundler.builder(), baking.resolver().define("process.env.NODE_ENV", "\"development\""));
    assertThat(Engine.out(bundle.code())).isEqualTo("[\"checked\"]");
  }

  @Test
  void everyCacheTellsValuesApart() {
    baking
        .file("main.js", "import './script.js'; out.push(N)")
        .file("script.js", "out.push(N); if (N === 2) JSAN.use('two')")
        .file("two.js", "out.push('two')");
    Resolver.Builder cached = baking.resolver().cacheDir(baking.site.path("cache"));
    assertThat(Engine.out(bake(Bundler.builder(), cached.define("N", "1")).code()))
        .isEqualTo("[1,1]");
    // Strict output parses a script anew, and a cached scan leaves the linker with no tree.
    assertThat(Engine.out(bake(Bundler.builder().strict(true), cached).code())).isEqualTo("[1,1]");
    assertThat(Engine.out(bake(Bundler.builder(), cached.define("N", "2")).code()))
        .isEqualTo("[\"two\",2,2]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "DEBUG = true",
        "[FLAGS.on] = [1]",
        "LOW++",
        "delete FLAGS.on",
        "for (LOW in {});",
        "var DEBUG = true"
      })
  void anotherValueForADefinedNameIsReported(String code) {
    baking.file("main.js", "", code);
    assertThat(bake(Bundler.builder(), defined()).diagnostics())
        .map(found -> found.code() + ":" + found.line())
        .containsExactly("defined-name:2");
  }

  @Test
  void unbundledPageRefusesAValueThatItCannotSet() {
    baking.file("main.js", "out.push(import.meta.env.MODE)");
    assertThatThrownBy(() -> defined().build().page().add("main").tags("/js"))
        .hasMessageContaining("main.js:1")
        .hasMessageContaining("import.meta.env.MODE");
    baking.file("script.js", "out.push(DEBUG)");
    assertThatThrownBy(() -> defined().build().page().add("script").uris("/js"))
        .hasMessageContaining("script.js:1");
  }

  @ParameterizedTest
  @CsvSource({"STAGE,test", "A,1 2", "a..b,1", "1a,1", "this.a,1", "import.meta,1", "a-b,1"})
  void badDefinitionIsRefused(String name, String json) {
    assertThatThrownBy(() -> baking.resolver().define(name, json))
        .isInstanceOf(JsanException.class)
        .hasMessageContaining(name);
  }
}
