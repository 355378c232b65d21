package dev.jsan4j.bundler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.testdata.Engine;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** MochiKit's own lists of dependencies are followed, and bring no JSAN. */
class MochiKitTest {
  private static final String BASE =
      """
      var MochiKit = { Base: {}, MochiKit: {} };
      MochiKit.Base.NAME = 'MochiKit.Base';
      MochiKit.Base._deps = MochiKit.Base.module = function (part) { out.push(typeof JSAN) };
      MochiKit.Base.run = function (name) { JSAN.use(name) };
      """;

  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MochiKit.Base._deps('DOM', ['Base'])",
        "MochiKit.Base.module(MochiKit, 'DOM', '1.5', ['Base'])",
        "MochiKit.MochiKit.SUBMODULES = ['Base']; MochiKit.Base._deps()"
      })
  void listedPartsComeFirst(String source) {
    Baking baking = new Baking(dir).file("MochiKit/Base.js", BASE).file("MochiKit/DOM.js", source);
    Bundle bundle = baking.bake(Bundler.builder(), "MochiKit.DOM");
    assertThat(bundle.diagnostics()).isEmpty();
    assertThat(Engine.out(bundle.code())).isEqualTo("[\"undefined\"]");
  }

  @Test
  void callsOfJsanWinOverTheListOfSubmodules() {
    Baking baking =
        new Baking(dir)
            .file("MochiKit/A.js", "out.push('a')")
            .file("MochiKit/B.js", "out.push('b')")
            .file(
                "all.js",
                "var MochiKit = { MochiKit: {} }; MochiKit.MochiKit.SUBMODULES = ['A', 'B'];",
                "if (window.JSAN) JSAN.use('MochiKit.B'), JSAN.use('MochiKit.A')");
    assertThat(baking.out("all")).isEqualTo("[\"b\",\"a\"]");
  }

  @Test
  void packedCopySatisfiesTheListsAndAMissingPartIsReported() {
    Baking baking =
        new Baking(dir)
            .file("packed.js", BASE, "MochiKit.Base._deps('DOM', ['Base'])")
            .file("plugin.js", "MochiKit.Base._deps('Plugin', ['DOM',", "'Gone'])");
    assertThat(baking.bake(Bundler.builder(), "packed", "plugin").diagnostics())
        .singleElement()
        .asString()
        .contains("plugin.js:2:1: warning", "MochiKit.Gone");
  }
}
