package dev.jsan4j.bundler.internal.print;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.bundler.internal.minify.Code;
import dev.jsan4j.resolver.internal.source.DiskView;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.SourceText;
import dev.jsan4j.syntax.internal.tree.Trees;
import dev.jsan4j.testdata.FileServer;
import dev.jsan4j.testdata.Site;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceMapTest {
  private static final SourceMap.Source FIRST =
      Baked.source(
          "../js/first.js",
          "/*! licence */\r\nfunction area(width) {\r\n  return width.height;\r\n}");
  private static final SourceMap.Source SECOND =
      Baked.source("../js/second.js", "tag`é😀\u2028\n😀`; after('😀', last);");

  @ParameterizedTest
  @EnumSource(Printer.Style.class)
  void tokensLeadBackToTheirFilesAndPlaces(Printer.Style style) {
    Baked baked = Baked.of(style, FIRST, SECOND);
    try (MapReader map = new MapReader(baked.map())) {
      assertThat(map.original(1, 1)).isEqualTo("nowhere");
      assertThat(map.original(baked.code(), "area")).isEqualTo("../js/first.js:2:10");
      assertThat(map.original(baked.code(), "height")).isEqualTo("../js/first.js:3:16");
      assertThat(map.original(baked.code(), "after")).isEqualTo("../js/second.js:3:6");
      assertThat(map.original(baked.code(), "last")).isEqualTo("../js/second.js:3:18");
      assertThat(
              map.json("[json.version, json.file, json.sourcesContent.map(text => text.length)]"))
          .isEqualTo(
              "[3,\"bundle.js\",["
                  + FIRST.text().chars.length
                  + ","
                  + SECOND.text().chars.length
                  + "]]");
    }
  }

  @Test
  void everyNameOfALibraryStandsWhereTheMapSaysItDoes() {
    Baked baked =
        Baked.of(
            Printer.Style.MINIFIED,
            Baked.source("lib.js", Code.resource(MapReader.WEBJAR + "source-map.js")));
    try (MapReader map = new MapReader(baked.map())) {
      String counts =
          map.json(
              """
          (() => {
            const lines = json.sourcesContent[0].split("\\n"), found = [0, 0];
            map.eachMapping(m => { if (m.name) found[+lines[m.originalLine - 1].startsWith(m.name, m.originalColumn)]++; });
            return [found[0], found[1] > 1500];
          })()""");
      assertThat(counts).isEqualTo("[0,true]");
    }
  }

  @Test
  void linkedTreeLeadsToEachOfItsFilesAndMadeCodeToNone() {
    SourceMap.Source one = Baked.source("one.js", "one();");
    SourceMap.Source two = Baked.source("two.js", "\n two();");
    Program program = Code.parse("one();" + " ".repeat(94) + "\n two();");
    program.body.add(1, Trees.statement(new Expr.Ident(Node.NOWHERE, "made")));
    List<Origin> origins =
        List.of(
            new Origin("one.js", one.text(), 0, List.of()),
            new Origin("two.js", two.text(), 100, List.of()));
    Baked baked =
        Baked.of(List.of(Printer.print(program, origins, Printer.Style.MINIFIED, true)), one, two);
    try (MapReader map = new MapReader(baked.map())) {
      assertThat(Stream.of("one", "made", "two").map(name -> map.original(baked.code(), name)))
          .containsExactly("one.js:1:1", "nowhere", "two.js:2:2");
    }
  }

  private static SourceMap.Source vendor(Path dir, String code) {
    Site site = new Site(dir).file("lib.js", code);
    return InputSourceMaps.load(
        "../vendor/lib.js",
        site.path("lib.js"),
        new SourceText(site.read("lib.js").toCharArray()),
        new DiskView(false));
  }

  private static String originalOfSecondLine(SourceMap.Source source) {
    Baked baked = Baked.of(Printer.Style.MINIFIED, source);
    try (MapReader map = new MapReader(baked.map())) {
      return map.original(baked.code(), "second");
    }
  }

  @Test
  void publishedMapIsFollowedThrough(@TempDir Path dir) {
    new Site(dir)
        .file("source-map.min.js.map", Code.resource(MapReader.WEBJAR + "source-map.min.js.map"));
    String published = Code.resource(MapReader.WEBJAR + "source-map.min.js");
    Baked baked = Baked.of(Printer.Style.MINIFIED, vendor(dir, published));
    try (MapReader ours = new MapReader(baked.map());
        MapReader theirs =
            new MapReader(
                Code.resource(MapReader.WEBJAR + "source-map.min.js.map").getBytes(UTF_8))) {
      String text = "\"Expected more digits in base 64 VLQ value.\"";
      assertThat(ours.original(baked.code(), text))
          .isEqualTo(theirs.original(published, text))
          .contains("lib/base64-vlq.js");
      assertThat(ours.json("json.sourcesContent.every(text => text.length > 0)")).isEqualTo("true");
    }
  }

  @Test
  void sourcesResolveAgainstTheRootAndTheOwnMapsFolder(@TempDir Path dir) {
    new Site(dir)
        .file(
            "my maps/lib.map",
            ")]}'",
            "{\"version\":3,\"sourceRoot\":\"../src\",\"sources\":[\"lib.ts\"],\"names\":[\"long\"],\"mappings\":\";AAIEA\"}");
    assertThat(
            originalOfSecondLine(
                vendor(dir, "first();\nsecond();\n//# sourceMappingURL=my%20maps/lib.map?v=1")))
        .isEqualTo("../vendor/src/lib.ts:5:3 long");
  }

  @Test
  void indexMapInDataUrlIsFollowedThrough(@TempDir Path dir) {
    String map =
        """
        {"version":3,"sections":[
          {"offset":{"line":0,"column":0},"map":{"version":3,"sources":["a.ts"],"mappings":"AAAA"}},
          {"offset":{"line":1,"column":4},"map":{"version":3,"sources":["b.ts"],"mappings":"AACA"}}]}""";
    String url =
        "data:application/json;charset=utf-8;base64,"
            + Base64.getEncoder().encodeToString(map.getBytes(UTF_8));
    assertThat(
            originalOfSecondLine(
                vendor(dir, "first();\nx();second();\n/*# sourceMappingURL=" + url + " */")))
        .isEqualTo("../vendor/b.ts:2:1");
  }

  @Test
  void codeThatTheOwnMapLeavesOutComesFromNowhere(@TempDir Path dir) {
    new Site(dir)
        .file(
            "lib.map",
            "{\"version\":3,\"sources\":[\"a.ts\"],\"ignoreList\":[0],\"mappings\":\"AAAA\"}");
    Baked baked =
        Baked.of(
            Printer.Style.MINIFIED,
            vendor(dir, "first();\nsecond();\n//# sourceMappingURL=lib.map"));
    try (MapReader map = new MapReader(baked.map())) {
      assertThat(map.original(baked.code(), "second")).isEqualTo("nowhere");
      assertThat(map.json("[json.sources, json.sourcesContent, json.ignoreList]"))
          .isEqualTo("[[\"../vendor/a.ts\"],[null],[0]]");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "<html>",
        "[]",
        "{\"mappings\":[",
        "{\"sources\":[\"a\"]}",
        "{\"sources\":[\"a\"],\"mappings\":\";AC\"}",
        "{\"sources\":[\"a\"],\"mappings\":\";ACAA\"}",
        "{\"sources\":[\"a\"],\"mappings\":\";AA?A\"}",
        "{\"sections\":[{}]}"
      })
  void brokenOwnMapFallsBackToTheFile(String map, @TempDir Path dir) {
    new Site(dir).file("lib.map", map);
    assertThat(
            originalOfSecondLine(vendor(dir, "first();\nsecond();\n//# sourceMappingURL=lib.map")))
        .isEqualTo("../vendor/lib.js:2:1");
  }

  @Test
  void onlyDataAndRelativeFilesAreLoaded(@TempDir Path dir) {
    Site site = new Site(dir).file("lib.map", "{}");
    try (FileServer server = FileServer.serve(dir)) {
      for (String url :
          List.of(
              server.url("lib.map"),
              site.path("lib.map").toString(),
              "missing.map",
              ".",
              "a%00b",
              "data:;base64,???")) {
        assertThat(vendor(dir, "//# sourceMappingURL=" + url).inputMap()).as(url).isNull();
      }
      assertThat(server.requests()).isEmpty();
    }
  }

  @Test
  void onlyCommentAtTheEndNamesMap() {
    assertThat(
            url("f();\n//# sourceMappingURL=old.map\n//@ sourceMappingURL=new.map\r\n\n// end\n"))
        .isEqualTo("new.map");
    assertThat(url("f(); //# sourceMappingURL=a.map")).isEqualTo("a.map");
    assertThat(url("//# sourceMappingURL=a.map\nf();")).isNull();
    assertThat(url("f('//# sourceMappingURL=a.map');")).isNull();
  }

  private static String url(String text) {
    return SourceMap.url(new SourceText(text.toCharArray()));
  }
}
