package dev.jsan4j.bundler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.testdata.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.io.file.PathUtils;

/** Random module graphs give the same trace bundled as under the engine's own loader. */
class LinkPropertyTest {
  @Property(tries = 80, seed = "2026", shrinking = ShrinkingMode.OFF)
  void oneBundle(@ForAll long seed, @ForAll boolean awaits, @ForAll boolean minify)
      throws IOException {
    withGraph(
        seed,
        awaits,
        baking ->
            assertThat(bundled(baking.bake(Bundler.builder().minify(minify), "m0").code()))
                .isEqualTo(loaded(baking, "m0")));
  }

  @Property(tries = 40, seed = "2026", shrinking = ShrinkingMode.OFF)
  void severalEntriesInAnyOrder(@ForAll long seed, @ForAll boolean awaits) throws IOException {
    withGraph(
        seed,
        awaits,
        baking -> {
          Manifest manifest = baking.split(Bundler.builder(), "m0", "m1", "m2");
          for (String[] page : new String[][] {{"m0"}, {"m2", "m0"}, {"m1", "m2", "m0"}}) {
            assertThat(bundled(baking.scripts(manifest, page)))
                .as(Arrays.toString(page))
                .isEqualTo(loaded(baking, page));
          }
        });
  }

  @Property(tries = 30, seed = "2026", shrinking = ShrinkingMode.OFF)
  void topLevelAwaitKeepsItsOrderWhenLowered(@ForAll long seed) throws IOException {
    withGraph(
        seed,
        /* awaits= */ true,
        baking -> {
          Manifest manifest =
              baking.split(Bundler.builder().target(EcmaVersion.ES2015), "m0", "m1");
          assertThat(bundled(baking.scripts(manifest, "m1", "m0")))
              .isEqualTo(loaded(baking, "m1", "m0"));
        });
  }

  private static void withGraph(long seed, boolean awaits, Consumer<Baking> check)
      throws IOException {
    Path dir = Files.createTempDirectory("modules");
    try {
      Baking baking = new Baking(dir);
      new ModuleGraphs(seed, awaits).write(baking.site);
      check.accept(baking);
    } finally {
      PathUtils.deleteDirectory(dir);
    }
  }

  private static String bundled(String... scripts) {
    try (Engine engine = new Engine().run(ModuleGraphs.PRELUDE)) {
      for (String script : scripts) {
        engine.run(script);
      }
      return engine.run(ModuleGraphs.FINALE).json("out");
    }
  }

  private static String loaded(Baking baking, String... entries) {
    try (Engine engine = new Engine().run(ModuleGraphs.PRELUDE)) {
      for (String entry : entries) {
        baking.load(engine, entry);
      }
      return engine.run(ModuleGraphs.FINALE).json("out");
    }
  }
}
