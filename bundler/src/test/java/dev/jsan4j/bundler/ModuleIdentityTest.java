package dev.jsan4j.bundler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.testdata.Engine;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A module is its file, with the query of its URL. */
class ModuleIdentityTest {
  private static final String COUNTER = "let last = 0; export const next = () => ++last";

  private final Baking baking;

  ModuleIdentityTest(@TempDir Path dir) {
    baking = new Baking(dir);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ./ids.mjs?rows | ./ids.mjs?columns     | [1,1]
          ./ids.mjs?rows | ./ids.mjs             | [1,1]
          ./ids.mjs#a    | ./ids.mjs#b           | [1,1]
          ./ids.mjs?a/b  | ./ids.mjs?a/c         | [1,1]
          ./ids.mjs?rows | ./lib/../ids.mjs?rows | [1,2]
          ./a#b/ids.mjs  | ./a%23b/ids.mjs       | [1,2]
          ./ids.cjs?a    | ./ids.cjs?b           | [1,2]
          """)
  void queryMakesAnInstance(String first, String second, String out) {
    baking
        .file("ids.mjs", COUNTER)
        .file("a#b/ids.mjs", COUNTER)
        .file("lib/unused.js")
        .file("ids.cjs", "let last = 0; exports.next = () => ++last")
        .file(
            "eager.mjs",
            "import { next as a } from '" + first + "'; import { next as b } from '" + second + "'",
            "out.push(a(), b())")
        .file(
            "lazy.mjs",
            "Promise.all([import('" + first + "'), import('" + second + "')])",
            "  .then(all => all.forEach(ids => out.push(ids.next())))");
    assertThat(baking.out("eager")).isEqualTo(out);
    assertThat(baking.out("lazy")).isEqualTo(out);
  }

  @Test
  void instancesShareWhatTheyImportAndTheirFileIsListedOnce() {
    baking
        .file("ids.mjs", COUNTER)
        .file("row.mjs", "import { next } from './ids.mjs'; out.push(next())")
        .file("data.json", "{}")
        .file(
            "main.mjs",
            "import './row.mjs?1'; import './row.mjs?2'",
            "import a from './data.json?1'; import b from './data.json?2'; out.push(a == b)");
    Manifest manifest = baking.split(Bundler.builder().sourceMap(true), "main");
    assertThat(Engine.out(baking.scripts(manifest, "main"))).isEqualTo("[1,2,false]");
    assertThat(manifest.files().values()).flatMap(Manifest.Output::sources).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({"import './missing.mjs'", "import { missing } from './main.mjs'"})
  void faultOfAFileWithTwoInstancesIsReportedOnce(String fault) {
    baking.file("row.mjs", fault).file("main.mjs", "import './row.mjs?1'; import './row.mjs?2'");
    assertThat(baking.errors("main")).hasSize(1);
  }

  private void panel(String root) {
    baking
        .file(root + "/panel.mjs", "import { name } from './name.mjs'; export const title = name")
        .file(root + "/name.mjs", "export const name = '" + root + "'");
  }

  @ParameterizedTest
  @CsvSource({"main.mjs", "main.js"})
  void namesakesInTwoRootsStayApart(String main) {
    Resolver.Builder resolver = Resolver.builder();
    for (String root : List.of("app", "shop", "blog")) {
      panel(root);
      resolver.root(baking.site.path(root));
    }
    baking.file(
        "app/" + main,
        "Promise.all([import('../shop/panel.mjs'), import('../blog/panel.mjs')])",
        "  .then(all => all.forEach(panel => out.push(panel.title)))");
    Page page = resolver.build().page().add("main");
    assertThat(Engine.out(Bundler.builder().build().bake(page).code()))
        .isEqualTo("[\"shop\",\"blog\"]");
    assertThatThrownBy(() -> page.tags("/js")).hasMessageContaining("has the same URL as");
  }

  @ParameterizedTest
  @CsvSource({"main.mjs", "main.js"})
  void twoBundlesKeepTheirOwnLazyModules(String main) {
    try (Engine engine = new Engine()) {
      for (String root : List.of("shop", "blog")) {
        panel(root);
        baking.file(
            root + "/" + main, "import('./panel.mjs').then(panel => out.push(panel.title))");
        Page page = Resolver.builder().root(baking.site.path(root)).build().page().add("main");
        engine.run(Bundler.builder().build().bake(page).code());
      }
      assertThat(engine.json("out")).isEqualTo("[\"shop\",\"blog\"]");
    }
  }
}
