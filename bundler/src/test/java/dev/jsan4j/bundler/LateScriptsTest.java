package dev.jsan4j.bundler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.testdata.Browser;
import dev.jsan4j.testdata.Engine;
import dev.jsan4j.testdata.FileServer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An imported classic script that needs an earlier import's global runs at its written place. */
class LateScriptsTest {
  private static final String SETUP = "window.Kit = { fn: {} }; out.push('setup')";

  @RegisterExtension static Browser browser = new Browser();

  private final Baking baking;

  LateScriptsTest(@TempDir Path dir) {
    baking = new Baking(dir);
  }

  private Page page(String... entries) {
    return Baking.page(baking.resolver().build(), entries);
  }

  private String order(String... entries) {
    return page(entries).files().stream()
        .map(file -> file.getFileName().toString().replaceAll("\\..*", ""))
        .collect(Collectors.joining(" "));
  }

  /** Runs a page in Chromium: unbundled, as one readable and one minified bundle, and split. */
  private void assertRuns(String expected, String... entries) {
    List<String> tags = new ArrayList<>(page(entries).runtimeTags());
    tags.addAll(page(entries).tags("/"));
    baking.file("readable.js", baking.bake(Bundler.builder().minify(false), entries).code());
    baking.file("minified.js", baking.code(entries));
    Manifest manifest = baking.split(Bundler.builder(), entries);
    String split =
        List.of(entries).stream()
            .flatMap(entry -> manifest.entries().get(entry).stream())
            .distinct()
            .map(name -> "<script src=out/" + name + "></script>")
            .collect(Collectors.joining());
    try (FileServer site =
        FileServer.serve(baking.site.dir()).header("Cache-Control", "no-store")) {
      for (String html :
          List.of(
              String.join("\n", tags),
              "<script src=readable.js></script>",
              "<script src=minified.js></script>",
              split)) {
        baking.file(
            "index.html",
            "<!doctype html><link rel=icon href=data:,><script>var out = []</script>" + html);
        browser.open(site.url("/index.html"));
        assertThat(browser.consoleErrors()).as(html).isEmpty();
        assertThat(browser.json("Promise.resolve(self.finished).then(() => out.join(' '))"))
            .as(html)
            .isEqualTo('"' + expected + '"');
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          setup.mjs | window.$ = window.jQuery = {}                 | (function ($) { $.x = 1 })(jQuery)        | true
          setup.mjs | globalThis.Kit = {}                           | (function (k) { if (k) k.x = 1 })(window.Kit) | true
          setup.mjs | Object.assign(window, { Kit: {} })            | if (typeof Kit != 'undefined') Kit.x = 1  | true
          setup.mjs | Object.defineProperty(self, 'Kit', {})        | var there = 'Kit' in this                 | true
          setup.mjs | import * as all from './lib.mjs'; Object.assign(window, all) | Kit.x = 1                  | true
          setup.mjs | for (const k of names()) window[k] = {}       | Kit.x = 1                                 | true
          setup.mjs | for (const k of names()) window[k] = {}       | var Own = {}; Own.x = document.title      | false
          setup.mjs | export function install() { window.Kit = {} } | Kit.x = 1                                 | true
          setup.mjs | App.config = {}                               | var url = App.config.url                  | true
          setup.mjs | App.config = {}                               | App.other = 1                             | false
          setup.cjs | global.Kit = module.exports = {}              | Kit.x = 1                                 | true
          setup.cjs | if (typeof global == 'object') global.Kit = {} | Kit.x = 1                                | true
          setup.cjs | var Kit = module.exports = {}                 | Kit.x = 1                                 | false
          setup.cjs | (function (root) { root.Kit = {} })(typeof window == 'undefined' ? this : window) | Kit.x = 1 | true
          setup.mjs | window.jQuery = {} | (function (f) { typeof exports == 'object' ? f(require('jquery')) : f(jQuery) })(function () {}) | true
          setup.mjs | window.Kit = {}                               | function later() { return Kit }           | false
          setup.mjs | window.Kit = {}                               | var Kit = 1                               | false
          setup.mjs | const Kit = {}                                | Kit.x = 1                                 | false
          setup.mjs | export const go = url => window.location = url | var here = location.href                 | false
          """)
  void scriptIsLateOnlyIfLoadingItReadsWhatTheImportSets(
      String name, String setup, String script, boolean late) {
    baking
        .file("main.mjs", "import './" + name + "'; import './plugin.js'")
        .file("lib.mjs", "export const Kit = {}")
        .file(name, setup)
        .file("plugin.js", script);
    assertThat(order("main").replace("lib ", ""))
        .isEqualTo(late ? "setup plugin main" : "plugin setup main");
  }

  @Test
  void scriptsThatNeedALateOneFollowItAndOthersStayFirst() {
    baking
        .file(
            "main.mjs",
            "import './helper.js'; import './setup.mjs'; import './top.js'; import './between.mjs';",
            "import './second.js'; import './override.js'; import './caller.js'; import './free.js';",
            "import './tabs.js'; out.push(label())")
        .file("helper.js", "function install() { Kit.fn.more = 1 } out.push('helper')")
        .file("setup.mjs", SETUP)
        .file("top.js", "JSAN.use('util'); JSAN.use('tabs'); out.push('top')")
        .file("util.js", "out.push('util')")
        .file("tabs.js", "var Tabs = Kit.fn.tabs = {}; function label() {} out.push('tabs')")
        .file("between.mjs", "out.push('between:' + typeof Tabs + ':' + typeof Second)")
        .file("second.js", "var Second = Tabs; out.push('second')")
        .file("override.js", "function label() { return 'overridden' }")
        .file("caller.js", "install(); out.push('caller')")
        .file("free.js", "out.push('free')");
    assertThat(order("main"))
        .isEqualTo("helper util free setup tabs top between second override caller main");
    assertRuns(
        "helper util free setup tabs top between:object:undefined second caller overridden",
        "main");
  }

  @Test
  void lateScriptKeepsItsGlobalsItsModeAndItsThis() {
    baking
        .file(
            "main.mjs",
            "import './setup.mjs'; import './before.mjs'; import './sloppy.js'; import './strict.js';",
            "window.count = 5; bump();",
            "out.push(count, window.implicit, window.inBlock(), window.i, a + b, 'a' in window,",
            "  new Shape().self === Shape, Shape.name, unset, alias === Kit, window.S, T, mode())")
        .file("setup.mjs", SETUP, "window.alias = Kit")
        .file("before.mjs", "out.push(typeof bump, typeof a, alias === Kit)")
        .file(
            "sloppy.js",
            "out.push(this === window, typeof arguments, typeof bump);",
            "var count = 0; function bump() { count++ } with (Kit) implicit = typeof fn;",
            "if (Kit) { function inBlock() { return 'block' } } for (var i = 0; i < 2; i++);",
            "const { a, b = 2 } = { a: 1 }, alias = window.Kit; let unset;",
            "class Shape { self = Shape }")
        .file(
            "strict.js",
            "'use strict'; var S = this === window; let T = typeof Kit;",
            "function mode() { return typeof this }");
    assertRuns(
        "setup undefined undefined true true undefined function"
            + " 6 object block 2 3 false true Shape  true true object undefined",
        "main");
  }

  @Test
  void lazyImportRunsItsLateScriptsOnceWhenItIsCalled() {
    baking
        .file(
            "main.mjs",
            "import './shared.mjs'; out.push('main');",
            "self.finished = Promise.all([import('./dialog.mjs'), import('./dialog.mjs')])",
            "  .then(([a, b]) => out.push(a === b, a.kind)).then(() => import('./other.mjs'))")
        .file("shared.mjs", "out.push('shared')")
        .file(
            "dialog.mjs",
            "import './shared.mjs'; import './setup.mjs'; import './tabs.js';",
            "export const kind = typeof Tabs")
        .file("other.mjs", "import './setup.mjs'; import './tabs.js'; out.push('other')")
        .file("setup.mjs", SETUP)
        .file("tabs.js", "var Tabs = Kit.fn; out.push('tabs')");
    assertThat(order("main")).isEqualTo("shared main");
    assertRuns("shared main setup tabs true object other", "main");
  }

  @Test
  void entriesShareOneRunOfALateScript() {
    baking
        .file("a.mjs", "import './setup.cjs'; JSAN.use('tabs'); import './user.mjs'; out.push('a')")
        .file("b.mjs", "import './setup.cjs'; import './tabs.js'; out.push('b')")
        .file("user.mjs", "out.push(typeof Tabs)")
        .file("setup.cjs", SETUP)
        .file("tabs.js", "var Tabs = Kit.fn; out.push('tabs')");
    assertRuns("setup tabs object a b", "a", "b");
  }

  @Test
  void scriptThatIsLateForOneEntryIsEarlyForAnother() {
    baking
        .file("modern.mjs", "import './setup.mjs'; import './tabs.js'")
        .file("old.js", "JSAN.use('kit'); JSAN.use('tabs'); out.push(Tabs)")
        .file("setup.mjs", "globalThis.Kit = 'module'")
        .file("kit.js", "var Kit = 'script'")
        .file("tabs.js", "const Tabs = Kit; out.push('tabs:' + Kit)");
    Manifest manifest = baking.split(Bundler.builder(), "modern", "old");
    assertThat(Engine.out(baking.scripts(manifest, "modern"))).contains("tabs:module");
    assertThat(Engine.out(baking.scripts(manifest, "old"))).contains("tabs:script", "\"script\"");
  }

  @Test
  void scriptThatAClassicEntryNeedsStaysFirstWithAWarning() {
    baking
        .file("main.mjs", "import './setup.mjs';", "import './tabs.js'")
        .file("old.js", "JSAN.use('tabs')")
        .file("setup.mjs", SETUP)
        .file("tabs.js", "Kit.fn.tabs = 1");
    assertThat(order("main", "old")).isEqualTo("tabs old setup main");
    assertThat(baking.bake(Bundler.builder(), "main", "old").diagnostics())
        .isEqualTo(page("main", "old").diagnostics());
    assertThat(page("main", "old").diagnostics())
        .singleElement()
        .satisfies(
            warning -> {
              assertThat(warning.code()).isEqualTo("early-script");
              assertThat(warning.line()).isEqualTo(2);
            });
  }

  @Test
  void cycleOfModulesDoesNotStartBeforeALateScript() {
    baking
        .file("main.mjs", "import './ring.mjs'; import './tabs.js'; out.push(typeof Tabs)")
        .file("ring.mjs", "import './main.mjs'; import './setup.mjs'")
        .file("setup.mjs", SETUP)
        .file("tabs.js", "var Tabs = Kit.fn");
    assertRuns("setup object", "main");
    baking.file("setup.mjs", "import './main.mjs';", SETUP);
    assertThatThrownBy(() -> page("main").tags("/"))
        .isInstanceOf(JsanException.class)
        .hasMessageContaining("in a cycle");
  }
}
