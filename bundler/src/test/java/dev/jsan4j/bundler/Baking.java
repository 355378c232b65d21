package dev.jsan4j.bundler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.CyclePolicy;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.testdata.Engine;
import dev.jsan4j.testdata.Site;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Bakes the files of a {@link Site}, and runs the result. */
final class Baking {
  final Site site;

  Baking(Path dir) {
    site = new Site(dir);
  }

  Baking file(String path, String... lines) {
    site.file(path, lines);
    return this;
  }

  Resolver.Builder resolver() {
    return Resolver.builder().root(site.dir()).cycles(CyclePolicy.IGNORE);
  }

  static Page page(Resolver resolver, String... entries) {
    Page page = resolver.page();
    for (String entry : entries) {
      page.add(entry);
    }
    return page;
  }

  Bundle bake(Bundler.Builder bundler, String... entries) {
    return bundler.build().bake(page(resolver().build(), entries));
  }

  String code(String... entries) {
    return bake(Bundler.builder(), entries).code();
  }

  /**
   * The {@code out} of the bundle and then the page's own script, which must not depend on
   * minifying.
   */
  String out(Bundler.Builder bundler, String inline, String... entries) {
    String readable = Engine.out(bake(bundler.minify(false), entries).code(), inline);
    assertThat(Engine.out(bake(bundler.minify(true), entries).code(), inline))
        .as("minified")
        .isEqualTo(readable);
    return readable;
  }

  String out(String... entries) {
    return out(Bundler.builder(), "", entries);
  }

  /**
   * Runs a module unbundled. The engine would run it twice if it were both the main file and
   * imported.
   */
  Engine load(Engine engine, String entry) {
    return engine.runModule(
        file("load-" + entry + ".mjs", "import './" + entry + ".mjs'")
            .site
            .path("load-" + entry + ".mjs"));
  }

  List<Diagnostic> errors(String... entries) {
    return org.junit.jupiter.api.Assertions.assertThrows(JsanException.class, () -> code(entries))
        .diagnostics()
        .stream()
        .filter(Diagnostic::isError)
        .toList();
  }

  /** Bakes an entry for each name into {@code out}. */
  Manifest split(Bundler.Builder bundler, String... entries) {
    Resolver resolver = resolver().build();
    bundler
        .build()
        .bake(
            Arrays.stream(entries).map(entry -> resolver.page().add(entry)).toList(),
            site.path("out"));
    return Manifest.parse(
        site.read("out/manifest.json").getBytes(UTF_8), site.path("out/manifest.json"));
  }

  /** The text of the scripts that a page of these entries has tags for. */
  String[] scripts(Manifest manifest, String... entries) {
    return Arrays.stream(entries)
        .flatMap(entry -> manifest.entries().get(entry).stream())
        .distinct()
        .map(name -> site.read("out/" + name))
        .toArray(String[]::new);
  }
}
