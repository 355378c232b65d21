package dev.jsan4j.tasks.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.testdata.Engine;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graalvm.polyglot.PolyglotException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each verdict against what an engine does with the files. */
class VerdictTablesTest extends CheckCase {
  static Stream<Arguments> scripts() {
    return rows("scripts.rows");
  }

  static Stream<Arguments> modules() {
    return rows("modules.rows");
  }

  @ParameterizedTest
  @MethodSource
  void scripts(String verdict, String a, String b) {
    file("A.js", "JSAN.use('B');", a).file("B.js", "JSAN.use('A');", b);
    assertVerdict(
        verdict,
        fails(engine -> engine.run(b).run(a)) || fails(engine -> engine.run(a).run(b)),
        "A",
        "B");
  }

  @ParameterizedTest
  @MethodSource
  void modules(String verdict, String a, String b) {
    file("a.mjs", "import './b.mjs';", a).file("b.mjs", "import './a.mjs';", b);
    assertVerdict(
        verdict,
        fails(engine -> engine.runModule(dir.resolve("a.mjs")))
            || fails(engine -> engine.runModule(dir.resolve("b.mjs"))),
        "a.mjs",
        "b.mjs");
  }

  static Stream<Arguments> commonJs() {
    return rows("commonjs.rows");
  }

  @ParameterizedTest
  @MethodSource
  void commonJs(String verdict, String a, String b) {
    file("a.cjs", a.replace("(B)", "('./b.cjs')")).file("b.cjs", b.replace("(A)", "('./a.cjs')"));
    String loader =
        """
        var A = 0, B = 1, modules = [];
        var files = [function (module, exports) { %s }, function (module, exports) { %s }];
        function require(id) {
          if (!modules[id]) {
            var module = modules[id] = { exports: {} };
            files[id].call(module.exports, module, module.exports);
          }
          return modules[id].exports;
        }
        [A, B].forEach(function (start) {
          modules = [];
          require(start);
          modules.forEach(function (each) { if (each.exports.test) each.exports.test(); });
        });
        """;
    assertVerdict(verdict, fails(engine -> engine.run(loader.formatted(a, b))), "a.cjs", "b.cjs");
  }

  private void assertVerdict(String verdict, boolean fails, String... entries) {
    assertThat(fails ? "harmful" : "safe").as("in the engine").isEqualTo(verdict);
    for (String entry : entries) {
      assertThat(builder().build().page().add(entry).diagnostics())
          .extracting(Diagnostic::message)
          .singleElement()
          .asString()
          .contains("which is " + verdict);
    }
  }

  private static boolean fails(Consumer<Engine> page) {
    try (Engine engine = new Engine()) {
      page.accept(engine);
      return false;
    } catch (PolyglotException e) {
      assertThat(e.isSyntaxError()).as(e.getMessage()).isFalse();
      return true;
    }
  }
}
