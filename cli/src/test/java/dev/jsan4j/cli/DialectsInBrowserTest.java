package dev.jsan4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.testdata.Browser;
import dev.jsan4j.testdata.FileServer;
import dev.jsan4j.testdata.Programs;
import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class DialectsInBrowserTest {
  private static final String CIRCLE = "[\"raw\",\"plain\",\"circle of 12, drawn\",\"used\"]";
  @RegisterExtension static Browser browser = new Browser();

  @TempDir Path dir;

  private Site site() {
    return new Site(dir);
  }

  private Run jsan(String command) {
    return Run.uncached(site(), command);
  }

  private static String tagsOf(List<String> scripts) {
    return scripts.stream()
        .map(src -> "<script src=" + src + "></script>")
        .collect(Collectors.joining());
  }

  private List<String> visit(List<String> scripts, int items, String expected) {
    return visit(tagsOf(scripts), items, expected);
  }

  /**
   * Opens a page with these tags, checks {@code out} once it has so many items, and returns the
   * scripts that were fetched.
   */
  private List<String> visit(String tags, int items, String expected) {
    site().file("index.html", "<!doctype html><p id=pet></p><script>var out = [];</script>" + tags);
    try (FileServer server = FileServer.serve(dir)) {
      assertThat(browser.open(server.url("/")).waitFor("out.length >= " + items).json("out"))
          .isEqualTo(expected);
      assertThat(browser.consoleErrors()).isEmpty();
      return server.requests().subList(1, server.requests().size());
    }
  }

  private void writeJooseSite() throws IOException {
    Path packages = Programs.joose();
    site()
        .bytes("js/joose.js", Files.readAllBytes(packages.resolve("joose/joose-all.js")))
        .bytes(
            "js/depended.js",
            Files.readAllBytes(
                packages.resolve("joosex-namespace-depended/joosex-namespace-depended-all.js")))
        .file(
            "js/Shape/Base.js",
            "Class('Shape.Base', { VERSION: 0.5, methods: { name: function () { return 'of'; } } });")
        .file(
            "js/Drawable.js",
            "Role('Drawable', { VERSION: 0.02, methods: { draw: function () { return this.name() + ', drawn'; } } });")
        .file("js/vendor/raw.js", "out.push('raw');")
        .file("js/plain.js", "out.push('plain');")
        .file(
            "js/Shape/Circle.js",
            "Class('Shape.Circle', { isa: 'Shape.Base', does: { Drawable: 0.01 }, use: ['vendor/raw.js', 'plain'],",
            "has: { radius: { is: 'rw', trait: 'Joose.Attribute.Trigger', init: 12 } },",
            "methods: { name: function () { return ['circle', this.SUPER(), this.getRadius()].join(' '); } } });")
        .file(
            "js/main.js",
            "use(['Shape.Circle', { 'Shape.Base': 0.4 }], function () { out.push(new Shape.Circle().draw(), 'used'); });");
  }

  @Test
  void bakedJooseClassesRunWithNoFurtherRequest() throws IOException {
    writeJooseSite();
    jsan("bake -I ~/js -o ~/first.js --first ~/js/joose.js --first ~/js/depended.js main").clean();
    assertThat(visit(List.of("first.js"), 4, CIRCLE)).containsExactly("/first.js");
    jsan("bake -I ~/js -o ~/entries.js joose depended main").clean();
    assertThat(visit(List.of("entries.js"), 4, CIRCLE)).containsExactly("/entries.js");
  }

  @Test
  void jooseClassesUnderTagsOfTheirOwnAreFetchedOnce() throws IOException {
    writeJooseSite();
    String page = " -I ~/js --prefix /js joose depended main";
    assertThat(visit(jsan("tags --with-runtime" + page).clean(), 4, CIRCLE))
        .containsExactlyInAnyOrderElementsOf(jsan("uris" + page).clean().lines().toList());
  }

  @Test
  void dialectsMixAlikeAsTagsOneBundleAndChunks() throws IOException {
    writeJooseSite();
    site()
        .file("js/app.mjs", "import './legacy.js'; out.push('module ' + pet.cat.says);")
        .file(
            "js/legacy.js", "// META: script=helper.js", "JSAN.use('pet.cat'); JSAN.use('Clock');")
        .file("js/helper.js", "JSAN.use('Maths'); out.push('twice ' + twice(2));")
        .file("js/Maths.js", "var Maths = { EXPORT: ['twice'], twice: n => 2 * n };")
        .file("js/sounds.js", "cc.module('sounds').set({ cat: 'mew' });")
        .file(
            "js/pet/cat.js",
            "cc.module('pet.cat').requires('sounds').defines(function () { this.says = sounds.cat; });")
        .file(
            "js/Clock.js",
            "Module('Clock', { require: 'tick', use: { Drawable: 0.01 }, body: function () { out.push('clock'); } });")
        .file("node_modules/tick/index.js", "exports.n = 1; out.push('tick');")
        .file("js/other.js", "JSAN.use('sounds');");
    String expected = "[\"twice 4\",\"tick\",\"module mew\",\"clock\"]";
    String joose = tagsOf(List.of("/js/joose.js", "/js/depended.js"));
    visit(joose + jsan("tags --with-runtime -I ~/js --prefix /js app").clean(), 4, expected);

    jsan("bake -I ~/js -o ~/app.js app").clean();
    assertThat(visit(joose + tagsOf(List.of("app.js")), 4, expected)).hasSize(3);

    jsan("bake -I ~/js --out-dir ~/dist other app").clean();
    Manifest manifest = Manifest.parse(site().read("dist/manifest.json").getBytes(UTF_8), dir);
    List<String> chunks =
        requireNonNull(manifest.entries().get("app")).stream().map("/dist/"::concat).toList();
    assertThat(chunks).hasSizeGreaterThan(1);
    assertThat(visit(joose + tagsOf(chunks), 4, expected)).hasSize(2 + chunks.size());
  }

  @Test
  void bakedCoffeeScriptSiteRunsAndFetchesOnlyWhatItAsksForLater() {
    Programs.require("jsan.requireCoffee", "coffee");
    site()
        .file(
            "lib/root.coffee",
            "cc.module('root').requires('pet.cat').defines ->",
            "  out.push pet.cat.talk 'prr'",
            "  cc.require 'lazy', -> out.push lazy")
        .file(
            "lib/pet/cat.coffee",
            "cc.module('pet.cat').defines ->",
            "  @talk = (word) -> \"mew #{word}\"")
        .file("lib/lazy.js", "cc.module('lazy').requires('pet.cat').set('later');");
    site().file("packed.js", jsan("ccbaker -C ~/lib/root.coffee").clean());
    assertThat(visit(List.of("packed.js"), 2, "[\"mew prr\",\"later\"]"))
        .containsExactly("/packed.js", "/lib/lazy.js");
  }

  @Test
  void bakedWorkerRunsWithNoFurtherRequest() {
    site()
        .file(
            "js/jobs/sum.js",
            "importScripts('/maths.js', 'near.js');",
            "onmessage = function (e) { postMessage(label + sum(e.data)); };")
        .file("js/maths.js", "function sum(list) { return list.reduce((a, b) => a + b); }")
        .file(
            "js/jobs/near.js",
            "cc.module('jobs.near').defines(function () { cc.global.label = 'sum '; });")
        .file(
            "page.js",
            "var worker = new Worker('worker.js'); worker.onmessage = e => out.push(e.data); worker.postMessage([1, 2, 3]);");
    jsan("bake -I ~/js -o ~/worker.js jobs.sum").clean();
    assertThat(visit(List.of("page.js"), 1, "[\"sum 6\"]"))
        .containsExactly("/page.js", "/worker.js");
  }
}
