package dev.jsan4j.servlet;

import static dev.jsan4j.servlet.PageServlet.DEFER;
import static dev.jsan4j.servlet.PageServlet.RENDER;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.bundler.Bundler;
import dev.jsan4j.testdata.Browser;
import dev.jsan4j.testdata.Programs;
import dev.jsan4j.testdata.Site;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pages in Chromium, under a policy that lets only tags with the nonce run. */
class InBrowserTest {
  @RegisterExtension static final Server SERVER = new Server();

  @RegisterExtension static Browser browser = new Browser();

  private Site site;

  @BeforeEach
  void writeSite(@TempDir Path dir) {
    site = Sites.modules(dir);
  }

  private static void assertRuns(App app, String trace, String... steps) {
    browser.open(app.origin() + app.pagePath(steps) + "&" + PageServlet.STRICT);
    assertTrace(trace);
  }

  private static void assertTrace(String trace) {
    browser.waitFor("trace.length >= " + trace.split(" ").length);
    assertThat(browser.evaluate("trace.join(' ')")).isEqualTo(trace);
    assertThat(browser.consoleErrors()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"source", "baked"})
  void modulesAndLateImportsLoadFromACdn(String mode) {
    Sites.bake(site, Bundler.builder().globalName("App.pages"), "one", "two");
    String cdn = SERVER.origin().replace("127.0.0.1", "localhost") + "/app/jsan";
    App app =
        SERVER.deploy(
            site.dir(), "jsan.mode=" + mode, "jsan.prefix=" + cdn, "jsan.globalName=App.pages");
    assertRuns(app, "Base Util count one1 two2", "one", "two");
    assertThat(browser.evaluate("App.pages.two.later()")).isEqualTo("late3");
    assertTrace("Base Util count one1 two2");
    assertThat(
            browser.json(
                "performance.getEntriesByType('resource').map(e => e.name).filter(url => url.includes('late'))"))
        .startsWith("[\"" + cdn);
  }

  @Test
  void plainCopyOnACdnRunsOnlyWithTheCorsHeader() {
    Sites.bake(site, "Base");
    AtomicBoolean allows = new AtomicBoolean();
    Filter header =
        (request, response, chain) -> {
          ((HttpServletResponse) response).setHeader("Cache-Control", "no-store");
          if (allows.get()) {
            ((HttpServletResponse) response).setHeader("Access-Control-Allow-Origin", "*");
          }
          chain.doFilter(request, response);
        };
    SERVER.deploy(
        "/cdn",
        site.path("jsan"),
        context ->
            context.addServletContainerInitializer(
                (classes, cdn) ->
                    cdn.addFilter("header", header).addMappingForUrlPatterns(null, true, "/*"),
                null));
    String cdn = SERVER.origin().replace("127.0.0.1", "localhost") + "/cdn";
    App app = SERVER.deploy(site.dir(), "jsan.prefix=" + cdn);
    browser.open(app.origin() + app.pagePath("Base") + "&" + PageServlet.STRICT);
    assertThat(browser.consoleErrors()).anyMatch(error -> error.contains("Access-Control-Allow"));
    allows.set(true);
    assertRuns(app, "Base", "Base");
  }

  @ParameterizedTest
  @ValueSource(strings = {"source", "baked"})
  void eachQueryAndFragmentMakesAnInstance(String mode) {
    site.file(
        "js/main.js",
        "import { next as a } from './lib/count.js?v=2'; import { next as b } from './lib/count?v=2';",
        "import { next as c } from './lib/count.js#c'; import { next as d } from './lib/count.js';",
        "import('./lib/count.js?late').then(late => trace.push(a(), b(), c(), d(), late.next()));");
    App app = SERVER.deploy(Sites.bake(site, "main").dir(), "jsan.mode=" + mode);
    assertRuns(app, "count count count count 1 2 1 1 1", "main");
  }

  @ParameterizedTest
  @ValueSource(strings = {"source", "baked"})
  void amdModulesRunWhenTheyAreRequired(String mode) {
    site.file(
            "js/main.js",
            "require.config({ shim: { tip: { deps: ['dom'], exports: 'Tip' } } });",
            "require(['tip', 'text!row.html'], function (tip, row) { trace.push(tip, row.trim()) });")
        .file("js/dom.js", "define(function () { trace.push('dom') });")
        .file("js/tip.js", "var Tip = 'tip' + trace.length;")
        .file("js/row.html", "row");
    App app = SERVER.deploy(Sites.bake(site, "main").dir(), "jsan.mode=" + mode);
    assertRuns(app, "dom tip1 row", "main");
  }

  @Test
  void secondRenderSharesItsModulesWithTheFirst() {
    assertRuns(
        SERVER.deploy(site.dir()),
        "Base Util Cart count one1 two2",
        DEFER,
        "Shop.Cart",
        RENDER,
        "one",
        RENDER,
        "two",
        "one");
  }

  @Test
  void unbakedModuleTakesABakedOneWithItToItsSources() {
    App app = SERVER.deploy(Sites.bake(site, "Shop.Cart", "two").dir());
    assertRuns(app, "Base Util Cart count two1 one2", "Shop.Cart", "two", "one");
    assertThat(App.namesIn(app.page("Shop.Cart", "two", "one")))
        .contains("Shop.Cart.js", "src/two.js");
  }

  @ParameterizedTest
  @ValueSource(strings = {"source", "baked"})
  void pluginRunsAfterTheModuleThatSetsItsGlobal(String mode) {
    site.file("js/kit.cjs", "module.exports = { name: 'kit' };")
        .file("js/setup.js", "import kit from './kit.cjs'; window.Kit = kit;")
        .file("js/Tabs.js", "var Tabs = Kit.name; trace.push('tabs');")
        .file("js/Menu.js", "JSAN.use('Tabs'); trace.push('menu:' + Tabs);")
        .file("js/tabbed.js", "import './setup.js'; import './Tabs.js'; trace.push(Tabs);");
    App app = SERVER.deploy(Sites.bake(site, "tabbed", "Menu").dir(), "jsan.mode=" + mode);
    assertRuns(app, "tabs kit menu:kit", "tabbed", RENDER, "Menu");
    assertThat(browser.evaluate("document.documentElement.outerHTML").toString())
        .doesNotContain("data:text/javascript");
  }

  @Test
  void importsReachWebJarsCommonJsJsonAndGlobals(@TempDir Path out) throws IOException {
    Sites.webJars(site)
        .file("js/data.json", "{\"word\": \"json\"}")
        .file("js/Host.js", "var Host = { name: 'global' };")
        .file(
            "js/all.js",
            "import './Host.js';",
            "import { modern } from 'modern';",
            "import { old } from '@acme/old';",
            "import { name } from 'host';",
            "import data from './data.json' with { type: 'json' };",
            "trace.push(modern, old, name, data.word);");
    App app =
        SERVER.deploy(Sites.pack(site.dir(), out.resolve("app.war")), "jsan.externals=host=Host");
    assertRuns(app, "webjar commonjs global json", "all");
  }

  @Test
  void browserReadsTheSameTextAsTheBundler() {
    String text = "trace.push('é€');\r\n// é\rtrace.push(`a\r\nb`.length);";
    site.bytes("js/Big.js", text.getBytes(UTF_16))
        .bytes("js/Little.mjs", ("\uFEFF" + text).getBytes(UTF_16LE))
        .bytes("js/Marked.js", ("\uFEFF" + text).getBytes(UTF_8))
        .bytes("js/Stray.js", text.getBytes(Charset.forName("windows-1252")));
    String[] names = {"Big", "Marked", "Stray", "Little"};
    assertRuns(SERVER.deploy(site.dir()), "é€ 3 é€ 3 é€ 3 é€ 3", names);
    assertThat(SERVER.log)
        .anyMatch(line -> line.startsWith("WARNING") && line.contains("Stray.js:1"));
    SERVER.undeploy();
    assertRuns(SERVER.deploy(Sites.bake(site, names).dir()), "é€ 3 é€ 3 é€ 3 é€ 3", names);
  }

  @Test
  void ccLoaderModulesInCoffeeScriptRun() {
    Programs.require("jsan.requireCoffee", "coffee");
    site.file("js/pet/cat.js", "cc.module('pet.cat').defines(function () { this.word = 'mew'; });")
        .file(
            "js/home.coffee",
            "cc.module('home').requires('pet.cat').defines ->",
            "  trace.push pet.cat.word");
    assertRuns(SERVER.deploy(site.dir()), "mew", "home");
  }

  @Test
  void jooseFetchesNothingThatThePageHas() throws IOException {
    Path packages = Programs.joose();
    site.bytes("js/joose.js", Files.readAllBytes(packages.resolve("joose/joose-all.js")))
        .bytes(
            "js/depended.js",
            Files.readAllBytes(
                packages.resolve("joosex-namespace-depended/joosex-namespace-depended-all.js")))
        .file(
            "js/Pet.js",
            "Class('Pet', { VERSION: 0.5, methods: { talk: function () { return 'mew'; } } });")
        .file("js/Cat.js", "Class('Cat', { isa: { Pet: 0.4 }, use: 'lib/plain.js' });")
        .file("js/lib/plain.js", "trace.push('plain');")
        .file("js/main.js", "use('Cat', function () { trace.push(new Cat().talk()); });");
    App app = SERVER.deploy(site.dir());
    browser.open(
        app.origin()
            + app.pagePath("joose", "depended", "main")
            + "&"
            + PageServlet.STRICT
            + "="
            + PageServlet.WITH_EVAL);
    assertTrace("plain mew");
  }

  @Test
  void workerImportsItsScriptsFromTheServlet() {
    site.file("js/jobs/sum.js", "importScripts('../maths.js');", "postMessage(twice(21));")
        .file("js/maths.js", "function twice(n) { return 2 * n; }")
        .file(
            "js/start.js",
            "new Worker('jsan/src/jobs/sum.js').onmessage = (e) => trace.push(e.data);");
    assertRuns(SERVER.deploy(site.dir()), "42", "start");
  }
}
