package dev.jsan4j.bundler.internal.print;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.bundler.Bundler;
import dev.jsan4j.bundler.EcmaVersion;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.testdata.Browser;
import dev.jsan4j.testdata.FileServer;
import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Errors that Chromium throws in each kind of output lead back to where they were written. */
class BundleMapsTest {
  private static final Pattern FRAME = Pattern.compile("http://[^/]+/([^:]+):(\\d+):(\\d+)");
  private static final String LINK = "\n//# sourceMappingURL=";
  private static final String VENDOR = "js/vendor/src/widget.ts:7:5";
  private static final String CART = "js/Shop/Cart.js:4:11";
  private static final String PAGE = "js/Page.js:4:31";
  private static final String TAX = "js/tax.cjs:2:9";
  private static final String PRICE = "js/a%20price.mjs:3:9";
  private static final String APP = "js/app.mjs:4:9";
  private static final String LAZY = "js/lazy.mjs:2:9";

  @RegisterExtension static Browser browser = new Browser();

  @TempDir Path dir;
  private Site site;
  private Resolver resolver;

  @BeforeEach
  void writeSources() {
    site =
        new Site(dir)
            .file(
                "js/vendor/widget.js",
                "attempt(function(){throw new Error})",
                "//# sourceMappingURL=maps/widget.map")
            .file(
                "js/vendor/maps/widget.map",
                "{\"version\":3,\"sources\":[\"../src/widget.ts\"],\"sourcesContent\":[\"typed\\n\"],",
                "\"names\":[],\"mappings\":\"AAAA,yBAMI\"}")
            .file("js/vendor/src/widget.ts", "typed")
            .file(
                "js/Shop/Cart.js",
                "/*! licence */ 'use strict';\r",
                "function total(items) {\r",
                "  if (!items)\r",
                "    throw new Error(`é\r",
                "`);\r",
                "}")
            .file(
                "js/Page.js",
                "JSAN.use('vendor.widget');",
                "JSAN.use('Shop.Cart');",
                "attempt(total);",
                "/* 😀 */ attempt(() => {throw new Error('page')});")
            .file("js/Other.js", "JSAN.use('Shop.Cart');", "attempt(total);")
            .file("js/tax.cjs", "module.exports = function () {", "  throw new Error('tax');", "};")
            .file(
                "js/a price.mjs",
                "import tax from './tax.cjs';",
                "function fail() {",
                "  throw new Error('price');",
                "}",
                "attempt(tax), attempt(fail);")
            .file(
                "js/app.mjs",
                "import './a price.mjs';",
                "",
                "function fail() {",
                "  throw new Error('app');",
                "}",
                "attempt(fail);",
                "window.loaded = import('./lazy.mjs').then(lazy => attempt(lazy.fail));")
            .file("js/lazy.mjs", "export function fail() {", "  throw new Error('lazy');", "}");
    resolver = Resolver.builder().root(site.path("js")).build();
  }

  private static Bundler bundler(boolean minify) {
    return Bundler.builder().sourceMap(true).minify(minify).build();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void oneFileOfScriptsAndModules(boolean minify) throws IOException {
    bundler(minify)
        .bake(resolver.page().add("Page").add("app.mjs"))
        .writeTo(site.path("out/all in one.js"));
    assertThat(thrownBy(List.of("all%20in%20one.js")))
        .containsExactly(VENDOR, CART, PAGE, TAX, PRICE, APP, LAZY);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void folderOfSharedAndLazyChunks(boolean minify) throws IOException {
    bundler(minify)
        .bake(
            List.of(
                resolver.page().add("Page"),
                resolver.page().add("Other"),
                resolver.page().add("app.mjs")),
            site.path("out"));
    Path file = site.path("out/manifest.json");
    Manifest manifest = Manifest.parse(Files.readAllBytes(file), file);
    assertThat(thrownBy(manifest.entries().get("Page"))).containsExactly(VENDOR, CART, PAGE);
    assertThat(thrownBy(manifest.entries().get("app"))).containsExactly(TAX, PRICE, APP, LAZY);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void loweredCodeAfterItsHelpers(boolean minify) throws IOException {
    site.file(
        "js/new.js",
        "class Meter {",
        "  #limit = { ...window.limits?.meter };",
        "  reading = (() => {",
        "    throw new Error('field');",
        "  })();",
        "}",
        "attempt(() => new Meter());",
        "(async () => attempt(() => {",
        "  throw new Error('async');",
        "}))();");
    Bundler.builder()
        .sourceMap(true)
        .minify(minify)
        .target(EcmaVersion.ES2015)
        .build()
        .bake(resolver.page().add("new.js").add("app.mjs"))
        .writeTo(site.path("out/old.js"));
    assertThat(thrownBy(List.of("old.js")))
        .containsExactly("js/new.js:4:11", "js/new.js:9:9", TAX, PRICE, APP, LAZY);
  }

  @Test
  void filesMinifiedOneByOne() throws IOException {
    site.file("js/last.js", "attempt(total)");
    bundler(true).minify(resolver, List.of(site.path("js")), site.path("out"));
    assertThat(thrownBy(List.of("vendor/widget.js", "Shop/Cart.js", "last.js")))
        .containsExactly(VENDOR, CART);
  }

  @Test
  void codeHoldsItsOwnMapWithTheOriginalNames() {
    String code = bundler(true).bake(resolver.page().add("Other")).code();
    String link = code.substring(code.lastIndexOf(LINK) + LINK.length()).strip();
    assertThat(link).startsWith("data:application/json;charset=utf-8;base64,");
    try (MapReader map =
        new MapReader(Base64.getDecoder().decode(link.substring(link.indexOf(',') + 1)))) {
      assertThat(map.json("'file' in json")).isEqualTo("false");
      Matcher parameter = Pattern.compile("\\w+\\)\\{if\\(!\\w+\\)throw").matcher(code);
      assertThat(parameter.find()).as(code).isTrue();
      assertThat(map.original(code, parameter.group()))
          .doesNotStartWith("/")
          .endsWith("js/Shop/Cart.js:2:16 items");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void importHasTheNameThatItsOwnFileGivesIt(boolean minify) throws IOException {
    site.file("js/one.mjs", "export let first = f();", "export default f();")
        .file(
            "js/two.mjs",
            "import other, {first as größe} from './one.mjs';",
            "import * as all from './one.mjs';",
            "g(größe, other, other, all.default);");
    bundler(minify).bake(resolver.page().add("two.mjs")).writeTo(site.path("out.js"));
    try (MapReader map = new MapReader(Files.readAllBytes(site.path("out.js.map")))) {
      assertThat(map.json("json.names.filter(name => name != 'first').sort()"))
          .isEqualTo("[\"größe\",\"other\"]");
    }
  }

  /** Runs scripts of the folder {@code out}, and tells where each error was made. */
  private List<String> thrownBy(List<String> scripts) throws IOException {
    StringBuilder page =
        new StringBuilder(
            "<!doctype html><meta charset=utf-8><script>var stacks = [], loaded;"
                + "function attempt(f) { try { f() } catch (e) { stacks.push(e.stack) } }</script>");
    scripts.forEach(name -> page.append("<script src=out/").append(name).append("></script>"));
    site.file("index.html", page.toString());
    List<String> places = new ArrayList<>();
    try (FileServer server = FileServer.serve(dir)) {
      browser.open(server.url("index.html"));
      for (Object stack :
          (List<?>) browser.evaluate("Promise.resolve(loaded).then(() => stacks)")) {
        Matcher frame = FRAME.matcher((String) stack);
        assertThat(frame.find()).as("%s", stack).isTrue();
        places.add(
            original(
                URI.create(frame.group(1)),
                Integer.parseInt(frame.group(2)),
                Integer.parseInt(frame.group(3))));
      }
    }
    assertThat(browser.consoleErrors()).isEmpty();
    return places;
  }

  /** Follows URLs as a debugger does: from the script to its map, and on to the source. */
  private String original(URI script, int line, int column) throws IOException {
    String code = site.read(script.getPath());
    assertThat(code).containsOnlyOnce("sourceMappingURL");
    URI link = script.resolve(code.substring(code.lastIndexOf(LINK) + LINK.length()).strip());
    try (MapReader map = new MapReader(Files.readAllBytes(site.path(link.getPath())))) {
      String place = map.original(line, column);
      String source = place.substring(0, place.indexOf(':'));
      URI file = link.resolve(source);
      String content = map.json("encodeURIComponent(map.sourceContentFor('" + source + "'))");
      assertThat(URLDecoder.decode(content, UTF_8))
          .isEqualTo('"' + site.read(file.getPath()) + '"');
      return file + place.substring(source.length());
    }
  }
}
