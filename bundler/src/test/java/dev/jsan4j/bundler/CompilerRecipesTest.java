package dev.jsan4j.bundler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.access.PageAccess;
import dev.jsan4j.testdata.Engine;
import dev.jsan4j.testdata.Programs;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands that docs/compilers.md gives, with the real compilers. */
class CompilerRecipesTest {
  @TempDir Path dir;

  private static String program(String name) {
    return Programs.require("jsan.requireCompilers", name).toString();
  }

  @Test
  void sassIsMappedToItsPartialsAndFollowsTheirEdits() {
    Baking baking =
        new Baking(dir)
            .file("css/_sizes.scss", "$gap: 2;")
            .file(
                "css/parts/_card.scss",
                "@use '../sizes';",
                ".card { order: sizes.$gap * 2; background: url(../a.png) }")
            .file(
                "css/site.scss",
                "//= require reset",
                "@use 'parts/card';",
                ".site { a { order: 9 } }")
            .file("css/reset.css", ".reset { order: 0 }")
            .file("a.png", "a")
            .file("main.js", "import './css/site.scss';");
    Resolver.Builder builder =
        baking
            .resolver()
            .cacheDir(dir.resolve(".cache"))
            .compiler("scss", List.of(program("sass"), "--embed-source-map"));
    Bundler bundler = Bundler.builder().sourceMap(true).build();
    Resolver resolver = builder.build();
    bundler.bake(resolver.page().add("main")).writeTo(dir.resolve("out/main.js"));
    assertThat(baking.site.read("out/main.css").replace("\n", ""))
        .matches(
            ".reset\\{order:0}.card\\{order:4;background:url\\(a-\\w{8}.png\\)}.site a\\{order:9}/\\*#[^#]*");
    assertThat(baking.site.read("out/main.css.map"))
        .contains("\"../css/parts/_card.scss\"", "\"../css/site.scss\"", "sizes.$gap * 2")
        .doesNotContain("file:");

    assertThat(PageAccess.workspace(resolver.page()).loader.sweep()).isFalse();
    baking.file("css/_sizes.scss", "$gap: 3;");
    assertThat(PageAccess.workspace(resolver.page()).loader.sweep()).isTrue();
    for (Resolver each : List.of(builder.build(), resolver)) {
      bundler.bake(each.page().add("css/site.scss")).writeTo(dir.resolve("out/main.css"));
      assertThat(baking.site.read("out/main.css")).contains("order:6");
    }
  }

  @Test
  void sassErrorIsShownRatherThanTheWarningsBeforeIt() {
    Baking baking = new Baking(dir).file("a.scss", "@warn 'old';".repeat(9), "a { top: $gone }");
    Resolver resolver = baking.resolver().compiler("scss", List.of(program("sass"))).build();
    assertThat(resolver.page().add("a.scss").diagnostics())
        .singleElement()
        .satisfies(error -> assertThat(error.hint()).startsWith("Error: Undefined variable"));
  }

  @Test
  void typeScriptRunsAndIsMappedToItsSource() {
    Baking baking =
        new Baking(dir)
            .file(
                "src/sums.ts",
                "export enum Size { Big = 21 }",
                "export const twice = (n: number): number => n * 2;")
            .file(
                "src/tag.tsx",
                "const React = { createElement: (name: string) => name };",
                "export default <b />;")
            .file(
                "src/main.ts",
                "import type { Gone } from './types';",
                "import { twice, Size } from './sums.js';",
                "import tag from './tag';",
                "out.push(twice(Size.Big), tag === 'b');");
    List<String> esbuild = List.of(program("esbuild"), "{}", "--sourcemap=inline");
    Resolver resolver = baking.resolver().compiler("ts", esbuild).compiler("tsx", esbuild).build();
    Bundler.builder()
        .sourceMap(true)
        .build()
        .bake(resolver.page().add("src/main"))
        .writeTo(dir.resolve("out/main.js"));
    assertThat(Engine.out(baking.site.read("out/main.js"))).isEqualTo("[42,true]");
    assertThat(baking.site.read("out/main.js.map"))
        .contains("\"../src/sums.ts\"", "(n: number): number")
        .doesNotContain("base64");
  }

  @ParameterizedTest
  @CsvSource({
    "a.scss, ./a.scss, scss=sass",
    "a.less, ./a.less, less=lessc",
    "a.ts, ./a, ts=esbuild",
    "a.tsx, ./a.js, tsx=esbuild",
    "a.jsx, ./a.jsx, jsx=esbuild"
  })
  void fileWithoutItsCompilerGetsOneErrorWithTheSetting(
      String file, String specifier, String setting) {
    Baking baking =
        new Baking(dir)
            .file(file, "<b />")
            .file("other.js", "import '" + specifier + "';")
            .file("main.js", "import './other.js'; import '" + specifier + "';");
    for (String entry : List.of("main", file)) {
      assertThat(baking.errors(entry))
          .singleElement()
          .satisfies(
              error -> {
                assertThat(error.file()).hasFileName(file);
                assertThat(error.hint()).contains("--compiler \"" + setting, "jsan.json");
              });
    }
  }
}
