package dev.jsan4j.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.internal.runtime.Runtimes;
import dev.jsan4j.testdata.Browser;
import dev.jsan4j.testdata.FileServer;
import dev.jsan4j.testdata.Programs;
import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DialectsInBrowserTest {
  private static final Path PACKAGES = Path.of("../.ci/node_modules");
  private static final String CIRCLE = "[\"raw\",\"plain\",\"circle of 12, drawn\",\"used\"]";
  private static @Nullable Browser shared;

  @TempDir Path dir;

  @AfterAll
  static void closeBrowser() {
    if (shared != null) {
      shared.close();
    }
  }

  private Site site() {
    return new Site(dir);
  }

  private DialectRun jsan(String command) {
    return DialectRun.of(site(), command);
  }

  /**
   * Opens a page of these scripts, checks {@code out} once it has so many items, and returns the
   * scripts that were fetched.
   */
  private List<String> visit(List<String> scripts, int items, String expected) {
    site()
        .file(
            "index.html",
            "<!doctype html><p id=pet></p><script>var out = [];</script>"
                + scripts.stream()
                    .map(src -> "<script src=" + src + "></script>")
                    .collect(Collectors.joining()));
    shared = shared != null ? shared : Browser.start();
    try (FileServer server = FileServer.serve(dir)) {
      assertThat(shared.open(server.url("/")).waitFor("out.length >= " + items).json("out"))
          .isEqualTo(expected);
      assertThat(shared.consoleErrors()).isEmpty();
      return server.requests().subList(1, server.requests().size());
    }
  }

  private void writeJooseSite() throws IOException {
    if (!Boolean.getBoolean("jsan.requireJoose") && !Files.isDirectory(PACKAGES.resolve("joose"))) {
      System.err.println(
          "SKIPPED a test: Joose is not installed (-Djsan.requireJoose makes this a failure)");
      Assumptions.abort("Joose is not installed");
    }
    site()
        .bytes("js/joose.js", Files.readAllBytes(PACKAGES.resolve("joose/joose-all.js")))
        .bytes(
            "js/depended.js",
            Files.readAllBytes(
                PACKAGES.resolve("joosex-namespace-depended/joosex-namespace-depended-all.js")))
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
    site().file("runtime.js", Runtimes.source(Runtimes.JOOSE));
    List<String> scripts =
        new ArrayList<>(List.of("/js/joose.js", "/js/depended.js", "/runtime.js"));
    scripts.addAll(jsan("uris -I ~/js --prefix /js main").clean().lines().toList());
    assertThat(visit(scripts, 4, CIRCLE)).containsExactlyInAnyOrderElementsOf(scripts);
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
