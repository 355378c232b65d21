package dev.jsan4j.bundler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.testdata.Browser;
import dev.jsan4j.testdata.Engine;
import dev.jsan4j.testdata.FileServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The assets, texts and workers that scripts name. */
class AssetsTest {
  @RegisterExtension static Browser browser = new Browser();

  @TempDir Path dir;

  private Baking application() {
    return new Baking(dir.resolve("cdn"))
        .file("img/a.png", "a")
        .file("img/b.PNG", "b")
        .file("data/c.bin", "c")
        .file("old.cjs", "exports.url = () => require('./img/b.PNG');")
        .file("lazy.js", "export { default } from './img/a.png';")
        .file("own.css", "@import 'part.css';")
        .file("part.css", "p{order:1}")
        .file("plain.mjs", "export const kept = 'kept';")
        .file("lib.js", "var lib = 'classic';")
        .file("jobs/classic.js", "importScripts('../lib.js'); postMessage(self.lib);")
        .file("jobs/shared.js", "onconnect = e => e.ports[0].postMessage('shared');")
        .file(
            "jobs/self.js",
            "if (name) postMessage('again');",
            "else new Worker(new URL('self.js', import.meta.url), { type: 'module', name: 'b' }).onmessage = e => postMessage(e.data);")
        .file(
            "jobs/module.js",
            "import '../lib.js';",
            "const { default: a } = await import('../lazy.js');",
            "const texts = [a, new URL('../data/c.bin', import.meta.url)].map(u => fetch(u).then(r => r.text()));",
            "postMessage(self.lib + (await Promise.all(texts)).join('').replace(/\\s/g, ''));")
        .file(
            "main.js",
            "import a from './img/a.png'; import old from './old.cjs';",
            "const text = url => fetch(url).then(r => r.text()).then(t => t.trim().split('\\n')[0]);",
            "const said = port => new Promise((done, fail) => { port.onmessage = e => done(e.data); port.onerror = fail });",
            "window.shared = () => said(new SharedWorker(new URL('jobs/shared.js', import.meta.url)).port);",
            "window.results = () => Promise.all([",
            "  text(a), text(old.url()), text(new URL('data/c.bin?v=1', import.meta.url)),",
            "  new URL('img/a.png#part', import.meta.url).hash,",
            "  import('./lazy.js').then(m => text(m.default)),",
            "  text(new URL('./own.css', import.meta.url)),",
            "  import(/* webpackIgnore: true */ new URL('./plain.mjs', import.meta.url).href).then(m => m.kept),",
            "  said(new Worker(new URL('./jobs/classic.js', import.meta.url))),",
            "  said(new Worker(new URL('./jobs/module.js', import.meta.url).href, { type: 'module' })),",
            "  said(new Worker(new URL('./jobs/self.js', import.meta.url), { type: 'module' }))]);");
  }

  @Test
  void urlsWorkFromAnyFolderAndOrigin() {
    Baking baking = application();
    Manifest manifest = baking.split(Bundler.builder().sourceMap(true), "main");
    assertThat(manifest.files().keySet())
        .anyMatch(name -> name.matches("c-[0-9a-f]{8}\\.bin"))
        .anyMatch(name -> name.matches("plain-[0-9a-f]{8}\\.js"))
        .anyMatch(name -> name.matches("classic-[0-9a-f]{8}\\.js"));
    Bundle single = baking.bake(Bundler.builder().sourceMap(true), "main");
    assertThat(single.diagnostics()).isEmpty();
    single.writeTo(baking.site.path("one/main.js"));
    assertThat(baking.site.path("one/main.css")).doesNotExist();
    try (FileServer cdn = FileServer.serve(dir).header("Access-Control-Allow-Origin", "*");
        FileServer app = FileServer.serve(dir)) {
      StringBuilder split = new StringBuilder();
      for (String name : manifest.entries().get("main")) {
        split.append("<script src=%s></script>".formatted(cdn.url("cdn/out/" + name)));
      }
      for (String tags :
          List.of(
              split.toString(),
              "<script type=module src=/cdn/one/main.js></script>",
              "<script src=/cdn/one/main.js></script>")) {
        baking.file("../shop/cart.html", "<!doctype html>" + tags);
        browser.open(app.url("shop/cart.html"));
        assertThat(browser.json("results().then(all => all.join(' '))"))
            .as(tags)
            .isEqualTo("\"a b c #part a p{order:1} kept classic classicac again\"");
        assertThat(browser.consoleErrors()).isEmpty();
      }
      assertThat(browser.json("shared()")).isEqualTo("\"shared\"");
    }
  }

  @Test
  void loadersGiveTheirValuesToEveryFormOfImport() {
    Baking baking =
        new Baking(dir)
            .file("row.html", "<p>é `${x}`</p>")
            .file("place.geojson", "{\"type\": \"Point\"}")
            .file("dot.gif", "dot")
            .file("theme.less", "@tone: red;")
            .file(
                "all.cjs",
                "var all = require.context('./', false, /html$/);",
                "module.exports = all('./row.html') === require('./row.html');")
            .file(
                "main.js",
                "import row from './row.html'; import { type } from './place.geojson';",
                "import dot from './dot.gif'; import './theme.less'; import same from './all.cjs';",
                "out.push(row.trim() === '<p>\\u00e9 `${x}`</p>', type, dot, same);");
    Resolver resolver =
        baking
            .resolver()
            .loader("html", "text")
            .loader("geojson", "json")
            .loader("gif", "dataurl")
            .loader("less", "empty")
            .build();
    assertThat(Engine.out(Bundler.builder().build().bake(resolver.page().add("main")).code()))
        .isEqualTo("[true,\"Point\",\"data:image/gif;base64,ZG90Cg==\",true]");
    assertThatThrownBy(() -> Resolver.builder().loader("html", "raw"))
        .hasMessageContaining("text|json|file");
    assertThatThrownBy(() -> Resolver.builder().loader(".html", "text"))
        .hasMessageContaining("no dot");
  }

  @Test
  void editedAssetRenamesItsWorkerAndItsPageDespiteTheCache() {
    Baking baking =
        new Baking(dir)
            .file("a.png", "one")
            .file("w.js", "import a from './a.png'; postMessage(a);")
            .file("main.js", "new Worker(new URL('w.js', import.meta.url));");
    Supplier<List<Path>> bake =
        () ->
            Bundler.builder()
                .build()
                .bake(
                    List.of(
                        baking
                            .resolver()
                            .cacheDir(dir.resolve(".cache"))
                            .build()
                            .page()
                            .add("main")),
                    dir.resolve("out"))
                .scripts();
    List<Path> before = bake.get();
    assertThat(bake.get()).isEqualTo(before);
    baking.file("a.png", "two");
    assertThat(bake.get()).hasSize(3).doesNotContainAnyElementsOf(before);
  }

  @Test
  void leafletIsReportedUntilItsMarkerIsNamed() {
    Baking baking =
        new Baking(dir)
            .file(
                "leaflet.js", "var L = { _detectIconPath: function () { return this.imagePath } };")
            .file(
                "leaflet.css",
                ".leaflet-default-icon-path { background-image: url(images/marker-icon.png) }")
            .file("images/marker-icon.png", "a")
            .file("icons.js", "L.Icon.Default.imagePath = '/images/';");
    assertThat(baking.bake(Bundler.builder(), "leaflet.js", "leaflet.css").diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("missing-asset");
    assertThat(
            baking.bake(Bundler.builder(), "leaflet.js", "leaflet.css", "icons.js").diagnostics())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      import a from './a.png'; use(a)                           | ERROR unwritable
      new Worker(new URL('w.js', import.meta.url))              | ERROR unwritable
      new Worker(new URL('gone.js', import.meta.url))           | ERROR missing-module
      new Worker(new URL('ping.js', import.meta.url))           | ERROR cycle
      new URL('gone.png', import.meta.url)                      | WARNING missing-asset
      new URL(name + '.png', import.meta.url)                   | WARNING computed-name
      new URL('./', import.meta.url)                            | WARNING own-url
      new URL('../secret.png', import.meta.url)                 | ERROR outside-roots
      new URL('link.png', import.meta.url)                      | ERROR outside-roots
      import '../secret.png'                                    | ERROR outside-roots
      import './link.png'                                       | ERROR outside-roots
      import './a.png?raw'                                      | ERROR bad-import
      navigator.serviceWorker.register(new URL('w.js', import.meta.url)) | ERROR own-url
      new URL(/* @vite-ignore */ 'a.png', import.meta.url)      | ``
      new URL('https://x.example/a.png', import.meta.url)       | ``
      (URL => new URL('a.png', import.meta.url))(Other)         | ``
      """)
  void whatCannotWorkIsReported(String code, String expected) throws IOException {
    Baking baking =
        new Baking(dir.resolve("web"))
            .file("a.png", "a")
            .file("../secret.png", "s")
            .file("w.js", "postMessage(1);")
            .file("ping.js", "new Worker(new URL('pong.js', import.meta.url));")
            .file("pong.js", "new Worker(new URL('ping.js', import.meta.url));")
            .file("main.js", code);
    if (code.contains("link.png")) {
      Files.createSymbolicLink(dir.resolve("web/link.png"), dir.resolve("secret.png"));
    }
    List<Diagnostic> found;
    try {
      Bundle bundle = baking.bake(Bundler.builder(), "main");
      assertThat(bundle.code()).isNotEmpty();
      found = bundle.diagnostics();
    } catch (JsanException e) {
      found = e.diagnostics();
    }
    assertThat(String.join(", ", found.stream().map(d -> d.severity() + " " + d.code()).toList()))
        .isEqualTo(expected);
  }
}
