package dev.jsan4j.bundler;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.testdata.Browser;
import dev.jsan4j.testdata.Engine;
import dev.jsan4j.testdata.FileServer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** AMD applications run as they do when RequireJS fetches each file. */
class AmdTest {
  private static final String REQUIRE_JS = "<script src=/require.js></script>";

  private static final String UMD =
      "(function (make) { typeof define == 'function' && define.amd"
          + " ? define(function () { return make('amd') }) : window.Slug = make('global') })(String);";

  @RegisterExtension static Browser browser = new Browser();

  private final Baking baking;

  AmdTest(@TempDir Path dir) {
    baking = new Baking(dir);
  }

  private void writeApplication() throws IOException {
    try (InputStream loader =
        AmdTest.class.getResourceAsStream(
            "/META-INF/resources/webjars/requirejs/2.3.7/require.js")) {
      baking.site.bytes("require.js", requireNonNull(loader).readAllBytes());
    }
    baking
        .file(
            "main.js",
            "require.config({ baseUrl: 'app', urlArgs: 'v=' + 1,",
            "  paths: { dom: ['../lib/dom-2', '//cdn.invalid/dom'], lib: '../lib', tpl: 'templates' },",
            "  map: { legacy: { dom: 'lib/dom-1' } }, packages: [{ name: 'kit', main: './start.js' }],",
            "  config: { ping: { word: 'ping' } },",
            "  shim: { 'lib/tip': { deps: ['dom'], exports: 'Tip.text' },",
            "    'lib/tabs': { deps: ['lib/tip'], init: function (tip) { return tabs(tip) } } } });",
            "require(['lib/tabs', 'legacy/panel', 'kit', 'ping', 'lib/slug', 'text!tpl/row.html'],",
            "  function (tabs, panel, kit, ping, slug, row) {",
            "    out.push(tabs, panel, kit, ping.both(), slug, typeof Slug, row, typeof late);",
            "    require(['dialog'], function (dialog) { out.push(dialog, late); finish() });",
            "  });",
            "out.push('main ends');")
        .file("lib/dom-1.js", "define(function () { return 'dom 1' });")
        .file("lib/dom-2.js", "define(function () { window.dom = 'dom 2' });")
        .file("lib/tip.js", "var Tip = { text: 'tip on ' + this.dom };")
        .file("lib/tabs.js", "'use strict'; function tabs(tip) { return 'tabs, ' + tip }")
        .file("lib/slug.js", UMD)
        .file("app/legacy/panel.js", "define(['dom'], function (dom) { return dom });")
        .file(
            "app/kit/start.js",
            "define('kit/start', ['./part'], function (part) { return part.name });",
            "define('kit/part', { name: 'part' });",
            "define('kit/unused', [], function () { out.push('unused') });")
        .file(
            "app/ping.js",
            "define(function (require, exports, module) { // require('gone')",
            "  var pong = require('./pong');",
            "  exports.word = module.config().word; exports.both = pong.after; });")
        .file(
            "app/pong.js",
            "define(['exports', 'ping', 'module'], function (exports, ping, module) {",
            "  exports.after = function () { return ping.word + ' ' + module.id } });")
        .file("app/dialog.js", "var late = 'late'; define(function () { return 'dialog' });")
        .file("app/templates/row.html", "</script>é\\")
        .file(
            "app/text.js",
            "define({ load: function (name, require, done) {",
            "  fetch(require.toUrl(name)).then(function (r) { return r.text() }).then(done) } });")
        .file(
            "other.js",
            "require.config({ baseUrl: 'app', paths: { dom: '../lib/dom-1' } });",
            "require(['ping', 'legacy/panel'], function (ping, dom) { out.push(dom); finish() });");
  }

  private String run(FileServer server, String tags) {
    baking.file(
        "index.html",
        "<!doctype html><meta charset=utf-8>",
        "<script>var out = [], done; function finish() { done = true }</script>",
        tags);
    server.clearRequests();
    browser.open(server.url("/")).waitFor("done");
    assertThat(browser.consoleErrors()).isEmpty();
    return browser.json("out");
  }

  private static String tags(Manifest manifest, String entry) {
    StringBuilder tags = new StringBuilder();
    requireNonNull(manifest.entries().get(entry))
        .forEach(name -> tags.append("<script src=out/").append(name).append("></script>"));
    return tags.toString();
  }

  @Test
  void bundlesAndTagsMatchRequireJsWithAndWithoutIt() throws IOException {
    writeApplication();
    baking.file("bundle.js", baking.code("main"));
    Manifest manifest = baking.split(Bundler.builder(), "main", "other");
    String unbundled = String.join("", Baking.page(baking.resolver().build(), "main").tags("/"));
    try (FileServer server = FileServer.serve(baking.site.dir())) {
      String expected = run(server, REQUIRE_JS + "<script src=main.js></script>");
      assertThat(expected).contains("tabs, tip on dom 2", "ping pong", "dialog");
      for (String loader : List.of("", REQUIRE_JS)) {
        assertThat(run(server, loader + unbundled)).isEqualTo(expected);
        assertThat(run(server, loader + tags(manifest, "main"))).isEqualTo(expected);
        assertThat(run(server, loader + tags(manifest, "other"))).isEqualTo("[\"dom 1\"]");
        assertThat(run(server, loader + "<script src=bundle.js></script>")).isEqualTo(expected);
        assertThat(server.requests()).noneMatch(path -> path.matches("/(app|lib)/.*"));
      }
      Files.delete(baking.site.path("app/text.js"));
      baking.file("plain.js", baking.code("main"));
      assertThat(run(server, REQUIRE_JS + "<script src=plain.js></script>")).isEqualTo(expected);
    }
  }

  @Test
  void smallLoaderServesThePageAndLeavesClassicScriptsAlone() {
    baking
        .file("config.js", "var require = { paths: { words: 'text/words' }, deps: ['words'] };")
        .file("base.js", "var Base = 'base'; out.push('once');")
        .file(
            "text/words.js", "define(['base', 'host'], function (_, host) { return Base + host });")
        .file("app.js", "define(['words'], function (words) { out.push(words) });")
        .file("slug.js", UMD);
    Resolver resolver = baking.resolver().external("host", "location.protocol").build();
    Page page = Baking.page(resolver, "config", "base", "app", "slug");
    baking.file("bundle.js", Bundler.builder().build().bake(page).code());
    String inline =
        "<script>require(['app'], function () { out.push(Slug);"
            + " require(['none'], null, function (e) { out.push(e.requireModules); finish() }) })</script>";
    try (FileServer server = FileServer.serve(baking.site.dir())) {
      for (String tags :
          List.of("<script src=bundle.js></script>", String.join("", page.tags("/")))) {
        assertThat(run(server, tags + inline))
            .isEqualTo("[\"once\",\"basehttp:\",\"global\",[\"none\"]]");
      }
    }
  }

  @Test
  void umdThatIsNamedAsAScriptGetsNoLoader() {
    baking.file("slug.js", UMD.replace("define(f", "define(['absent'], f"));
    assertThat(baking.code("slug")).doesNotContain("jsanAmd");
    assertThat(baking.out(Bundler.builder(), "out.push(Slug, typeof define)", "slug"))
        .isEqualTo("[\"global\",\"undefined\"]");
  }

  @Test
  void applicationsOwnRequireAndDefineAreNotAmd() {
    baking
        .file(
            "base.js",
            "function require(names) { out.push(names) } window.define = function (o) { out.push(o) };")
        .file("a.js", "require(['absent']);")
        .file("b.js", "define(1);");
    assertThat(baking.code("base", "a", "b")).doesNotContain("jsanAmd");
    assertThat(baking.out("base", "a", "b")).isEqualTo("[[\"absent\"],1]");
  }

  @Test
  void anotherLoaderGetsEachModuleByName() {
    baking
        .file("main.js", "require(['lib/slug', 'text!a.txt'])")
        .file("lib/slug.js", UMD)
        .file("a.txt", "");
    String loader = "function define(id) { out.push(id) } define.amd = {}; var require = define;";
    assertThat(Engine.out(loader, baking.code("main")))
        .isEqualTo("[\"text!a.txt\",\"lib/slug\",[\"lib/slug\",\"text!a.txt\"]]");
  }

  @Test
  void modulesThatEntriesShareAreInOneFile() {
    List.of("a", "b", "x", "y", "z")
        .forEach(id -> baking.file(id + ".js", "define({ is: '" + id + "!' })"));
    baking
        .file("one.js", "require(['x', 'a', 'y', 'z'])")
        .file("two.js", "require(['z', 'y', 'b', 'x'])");
    assertThat(baking.scripts(baking.split(Bundler.builder(), "one", "two"), "one", "two"))
        .filteredOn(code -> code.contains("x!"))
        .singleElement()
        .satisfies(code -> assertThat(code).contains("y!", "z!").doesNotContain("a!", "b!"));
  }

  @Test
  void changedTextIsBakedAgain() {
    baking.file("main.js", "require(['text!./a.json'])").file("a.json", "first");
    Resolver resolver = baking.resolver().build();
    Bundler bundler = Bundler.builder().build();
    assertThat(bundler.bake(resolver.page().add("main")).code()).contains("first");
    baking.file("a.json", "the second");
    assertThat(bundler.bake(resolver.page().add("main")).code()).contains("the second");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "require(['gone']) | missing-module",
        "require(['text!gone.html']) | missing-module",
        "require.config({ shim: { a: ['gone'] } }); require(['a']) | missing-module",
        "define(function (require) { require('gone') }) | missing-module",
        "define(['require'], function (r) { r(['./gone'], f) }) | missing-module",
        "require(['esm']) | module-from-script",
        "require(['hbs!row']) | amd-plugin",
        "require(['domReady!']) | amd-plugin",
        "require(['text!a.js!strip']) | amd-plugin",
        "window.require(['gone']) | missing-module",
        "require([name]) | computed-name",
        "require(names, f) | computed-name",
        "var names = ['a']; names.push(b); require(names, f) | computed-name",
        "define(function (require) { require(name) }) | computed-name",
        "require.config(settings) | computed-name",
        "require.config({ baseUrl: context + '/js' }) | computed-name",
        "require.config({ paths: { b: where } }); require(['b']) | computed-name",
        "require.config({ bundles: {} }) | computed-name",
        "require(['https://cdn.invalid/a.js']) | remote-url",
        "export {}; require(['a'], f) | module-from-script"
      })
  void whatCannotBeFollowedIsReportedAtItsLine(String source, String code) {
    baking.file("a.js", "").file("esm.js", "export {}").file("main.js", "", source);
    List<Diagnostic> found = Baking.page(baking.resolver().build(), "main").diagnostics();
    assertThat(found).extracting(Diagnostic::code).containsExactly(code);
    assertThat(found.get(0).line()).isEqualTo(2);
    assertThat(found.get(0).file()).isEqualTo(baking.site.path("main.js"));
  }

  @Test
  void moduleThatIsRequiredOnDemandMakesNoCycle() {
    baking
        .file("main.js", "require(['a'])")
        .file("a.js", "define(['require'], function (require) { return () => require(['b']) })")
        .file("b.js", "define(['a', 'c'], f)")
        .file("c.js", "define(['b'], f)");
    assertThat(Baking.page(baking.resolver().build(), "main").cycles())
        .singleElement()
        .satisfies(cycle -> assertThat(cycle.toString()).doesNotContain("a.js"));
  }
}
