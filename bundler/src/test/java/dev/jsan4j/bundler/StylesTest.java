package dev.jsan4j.bundler;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.testdata.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bakes stylesheets, with what they import and name. */
class StylesTest {
  @TempDir Path dir;
  private Baking baking;

  @BeforeEach
  void files() {
    baking = new Baking(dir.resolve("site")).file("a.css", "a{top:0}").file("b.css", "b{top:0}");
  }

  private String css(String... entries) {
    return baking.code(entries).replace("\n", "");
  }

  private static List<String> places(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .map(d -> d.file().getFileName() + ":" + d.line() + " " + d.code())
        .toList();
  }

  private List<String> warnings(String entry) {
    return places(baking.bake(Bundler.builder(), entry).diagnostics());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          @import 'a.css'; @import url(b.css); c{top:0}      | a{top:0}b{top:0}c{top:0}
          @import 'a.css'; @import 'b.css'; @import './a.css' | b{top:0}a{top:0}
          @import 'a.css'; @import 'a.css?v=1' print;        | a{top:0}@media print{a{top:0}}
          @import 'a.css' layer(x) supports(top:0) print;    | @media print{@supports (top:0){@layer x{a{top:0}}}}
          @import 'a.css' layer; @import 'a.css' layer;      | @layer{a{top:0}}@layer{a{top:0}}
          @layer y, x; @import 'a.css'; @import '//cdn/x'    | @layer y, x;@import "//cdn/x";a{top:0}
          @import 'x.css'; @import 'b.css'; @import 'x.css'; | @layer x{}b{top:0}@layer x{}
          @import 'remote.css' layer(x) supports(top:0);     | @import "/app.css" layer(x.y) supports((top:0)) print;@supports (top:0){@layer x{}}
          @import 'site.css'; c{top:0}                       | c{top:0}
          @unknown; @import 'a.css'; c{} @import 'b.css';    | a{top:0}@unknown;
          @import 'a.css'; @namespace s url(x); s{top:0}     | @namespace s "x";a{top:0}s{top:0}
          /*= require b */ @import 'a.css'; c{top:0}         | b{top:0}a{top:0}c{top:0}
          @import 'styled'; @import '~styled/more';          | .styled{top:0}.more{top:0}
          @import 'exported'; @import 'exported/more';       | .exported{top:0}.more{top:0}
          """)
  void importsAreInlinedInTheOrderOfTheCascade(String source, String expected) {
    baking
        .file("x.css", "@layer x{}")
        .file("remote.css", "@import '/app.css' layer(y) print;")
        .file("node_modules/styled/package.json", "{\"main\": \"a.js\", \"style\": \"./a.css\"}")
        .file("node_modules/styled/a.css", ".styled{top:0}")
        .file("node_modules/styled/more.css", ".more{top:0}")
        .file(
            "node_modules/exported/package.json",
            "{\"exports\": {\".\": {\"import\": \"./a.js\", \"style\": \"./a.css\"}, \"./more\": \"./b.css\"}}")
        .file("node_modules/exported/a.css", ".exported{top:0}")
        .file("node_modules/exported/b.css", ".more{top:0}")
        .file("site.css", source);
    assertThat(css("site.css")).isEqualTo(expected);
  }

  @Test
  void extensionMayBeInUpperCase() {
    baking.file("SITE.CSS", "@import 'Menu.Css';").file("Menu.Css", "a { top: 0 }");
    assertThat(css("SITE.CSS")).isEqualTo("a{top:0}");
  }

  @Test
  void directivesOrderStylesheetsAsTheyDoScripts() {
    baking
        .file("parts/c.css", "/*= require ../a */ c{top:0}")
        .file("parts/d.css", "d{top:0}")
        .file(
            "site.css",
            "/*",
            " *= require b",
            " *= require_self",
            " *= require_tree ./parts",
            " *= stub parts/d",
            " */",
            "s{top:0}");
    assertThat(css("site.css")).isEqualTo("b{top:0}s{top:0}a{top:0}c{top:0}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a{top 1px}                       | css-syntax
          // a{top:0}                      | css-syntax
          a{content:'b                     | css-syntax
          a{top:0} @import 'a.css';        | css-syntax
          @import 'a.css' b{top:0}         | css-syntax
          a{mask:url(gone.png)}            | missing-asset
          @import 'site.css';              | import-cycle
          @import 'a.css'; @import '//cdn' | remote-url
          """)
  void whatBrowsersPassOverIsAWarning(String source, String code) {
    baking.file("site.css", "", source);
    assertThat(warnings("site.css")).containsOnly("site.css:2 " + code);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          @import 'gone.css';                   | site.css:2 missing-module
          @import 'a.js';                       | site.css:2 bad-import
          @import '../outside.css';             | site.css:2 outside-roots
          a{mask:url(../outside.css)}           | site.css:2 outside-roots
          a{mask:url(%2e%2e/outside.css)}       | site.css:2 outside-roots
          @import 'page.css';                   | page.css:1 not-css
          @import 'remote.css' print;           | remote.css:1 bad-import
          @import 'a.css'; @namespace url(svg); | site.css:2 css-namespace
          """)
  void whatABundleWouldBreakIsAnError(String source, String error) {
    baking
        .file("a.js", "var a;")
        .file("../outside.css", "a{top:0}")
        .file("page.css", "<!doctype html><title>Not found</title>")
        .file("remote.css", "@import '//cdn/x' screen;")
        .file("site.css", "", source);
    assertThat(places(baking.errors("site.css"))).containsExactly(error);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linkMustNotBringAnAssetFromOutside() throws IOException {
    baking
        .file("../private/notes.txt", "notes")
        .file("node_modules/p/p.css", "a{mask:url(logo.png)}")
        .file("site.css", "@import 'p/p.css';", "a{mask:url(img/notes.txt)}");
    Files.createSymbolicLink(baking.site.path("img"), dir.resolve("private"));
    Files.createSymbolicLink(
        baking.site.path("node_modules/p/logo.png"), dir.resolve("private/notes.txt"));
    assertThat(places(baking.errors("site.css")))
        .containsExactly("p.css:1 outside-roots", "site.css:2 outside-roots");
  }

  @Test
  void assetsAreCopiedListedAndReplacedWhenTheyChange() {
    baking
        .file("img/my logo.svg", "one")
        .file("../node_modules/p/font.woff", "font")
        .file(
            "css/site.css",
            "a{mask:image-set('../img/my%20logo.svg#a' 1x type('image/svg')),url(/img/my\\ logo.svg),url(/app.png)}",
            "a{behavior:url(pie.htc)} @supports (mask:url(x.png)){a{top:0}}",
            "@font-face{src:url(../../node_modules/p/font.woff?v=1),url(~p/font.woff)}");
    Manifest manifest = baking.split(Bundler.builder(), "css/site.css");
    List<String> files = List.copyOf(manifest.files().keySet());
    String font = files.get(1);
    String logo = files.get(2);
    assertThat(manifest.styles().values()).containsExactly(List.of(files.get(0)));
    assertThat(baking.site.read("out/" + files.get(0)))
        .contains(
            "\"" + logo + "#a\" 1x",
            "url(" + logo + "),url(/app.png)",
            "url(pie.htc)",
            "url(x.png)")
        .contains("url(" + font + "?v=1),url(" + font + ")");
    assertThat(baking.site.read("out/" + logo)).isEqualTo("one\n");

    baking.file("img/my logo.svg", "two");
    assertThat(baking.split(Bundler.builder(), "css/site.css").files().keySet())
        .contains(font)
        .doesNotContain(files.get(0), logo);
    assertThat(baking.site.path("out/" + logo)).doesNotExist();
    assertThat(baking.site.path("out/" + logo + ".gz")).doesNotExist();
  }

  @Test
  void cachesFollowAnEditedImportAndImage() {
    baking.file("site.css", "@import 'a.css';").file("logo.png", "one");
    Resolver resolver = baking.resolver().cacheDir(dir.resolve("cache")).build();
    Path out = dir.resolve("out/site.css");
    Bundler bundler = Bundler.builder().build();
    bundler.bake(resolver.page().add("site.css")).writeTo(out);
    baking.file("a.css", "a{mask:url(logo.png)}");
    Path one = bundler.bake(resolver.page().add("site.css")).writeTo(out).scripts().get(1);
    baking.file("logo.png", "two");
    Resolver next = baking.resolver().cacheDir(dir.resolve("cache")).build();
    for (Resolver each : List.of(resolver, next)) {
      Path two = bundler.bake(each.page().add("site.css")).writeTo(out).scripts().get(1);
      assertThat(two).isNotEqualTo(one).hasContent("two");
      assertThat(out).hasContent("a{mask:url(" + two.getFileName() + ")}");
    }
  }

  @Test
  void modulesStylesGoBesideTheirScriptInTheModulesOrder() {
    baking
        .file("c.css", "c{top:0}")
        .file("old.cjs", "require('./a.css');")
        .file(
            "main.js",
            "import('./c.css'); import './b.css'; import './old.cjs'; import './b.css'; out.push(1);");
    Bundle bundle = baking.bake(Bundler.builder(), "main");
    bundle.writeTo(baking.site.path("out/app.min.js"));
    assertThat(baking.site.read("out/app.min.css")).isEqualTo("b{top:0}\na{top:0}\nc{top:0}\n");
    assertThat(Engine.out(baking.site.read("out/app.min.js"))).isEqualTo("[1]");
    assertThatThrownBy(bundle::code)
        .isInstanceOf(JsanException.class)
        .hasMessageContaining("--out-dir");
    assertThatThrownBy(() -> bundle.writeTo(baking.site.path("out/app.css")))
        .hasMessageContaining("have scripts");
    assertThatThrownBy(() -> bundle.writeTo(baking.site.path("a.js")))
        .hasMessageContaining("overwrite");
  }

  @Test
  void entriesShareAStylesheetWithoutChangingTheirOrder() {
    baking
        .file("one.js", "import './a.css'; import './b.css';")
        .file("two.js", "import './b.css'; import './a.css';");
    Manifest manifest = baking.split(Bundler.builder(), "one", "two");
    List<String> one = manifest.styles().get("one");
    assertThat(one)
        .map(name -> baking.site.read("out/" + name))
        .containsExactly("a{top:0}\n", "b{top:0}\n");
    assertThat(manifest.styles().get("two")).containsExactly(one.get(1), one.get(0));
  }

  @Test
  void everyEncodingAndLineEndGivesTheSameOutput() {
    String text = "/*! \u00e9\n*/\na{content:'\u00e9\\\n\\31\nb'}\n";
    baking.site.bytes("site.css", text.getBytes(UTF_8));
    String expected = baking.code("site.css");
    assertThat(expected).startsWith("@charset \"UTF-8\";").contains("\\e9");
    for (byte[] saved :
        List.of(
            ("\ufeff@charset \"ISO-8859-1\";" + text).getBytes(UTF_8),
            ("\ufeff" + text).getBytes(UTF_16LE),
            ("@charset \"latin1\";" + text).getBytes(ISO_8859_1),
            ("@charset \"utf-16\";" + text).getBytes(UTF_8),
            ("@charset \"unknown\";" + text).getBytes(UTF_8),
            text.replace("\n", "\r\n").getBytes(UTF_8),
            text.replace("\n", "\r").getBytes(UTF_8))) {
      baking.site.bytes("site.css", saved);
      Bundle bundle = baking.bake(Bundler.builder(), "site.css");
      assertThat(bundle.code()).isEqualTo(expected);
      assertThat(bundle.diagnostics()).isEmpty();
    }
  }

  @Test
  void nestingWorksUpToItsLimit() {
    for (String level : List.of("a{", "@media print{", ":is(")) {
      String end = level.endsWith("(") ? "a" + ")".repeat(9_999) + "{top:0}" : "a{top:0";
      baking.file("site.css", level.repeat(9_999) + end);
      assertThat(css("site.css")).contains(level.repeat(9_999), "top:0");
      baking.file("site.css", level.repeat(10_001));
      assertThat(places(baking.errors("site.css"))).containsExactly("site.css:1 limit");
    }
  }

  @Test
  void importsThatMultiplyStopAtALimit() {
    for (int i = 0; i < 40; i++) {
      baking.file(i + ".css", "@import '%d.css'; @import '%<d.css';".formatted(i + 1));
    }
    assertThat(baking.file("40.css", "a{top:0}").code("0.css")).isEqualTo("a{top:0}\n");
    assertThat(baking.file("40.css", "@layer a{}").errors("0.css"))
        .map(Diagnostic::code)
        .containsExactly("limit");
  }

  @Test
  void minifyKeepsImportsAndUrlsAsTheyAre() {
    baking.file(
        "css/site.css",
        "@layer a , b; @import url(gone.css) print;",
        "a { mask: url( ../a.png ) }");
    Report report =
        Bundler.builder()
            .build()
            .minify(
                baking.resolver().build(), List.of(baking.site.path("css")), dir.resolve("out"));
    assertThat(report.diagnostics()).isEmpty();
    assertThat(dir.resolve("out/site.css"))
        .hasContent("@layer a,b;@import url(gone.css) print;a{mask:url(../a.png)}");
  }

  @Test
  void sourceMapLeadsEachTokenToItsFile() {
    baking.file("site.css", "@import 'a.css' print;", "", ".site {", "  color: white;", "}");
    baking
        .bake(Bundler.builder().sourceMap(true), "site.css")
        .writeTo(baking.site.path("out/all.css"));
    assertThat(baking.site.read("out/all.css"))
        .isEqualTo(
            "@media print{\na{top:0}\n}\n.site{color:#fff}\n/*# sourceMappingURL=all.css.map */\n");
    // The second line maps to line 1 of a.css, and the fourth to lines 3 and 4 of site.css.
    assertThat(baking.site.read("out/all.css.map"))
        .contains(
            "\"sources\":[\"../a.css\",\"../site.css\"]",
            "\"mappings\":\";AAAA,EAAE,IAAI;;ACEN,CAAC,KACC,MAAO;\"");
  }
}
