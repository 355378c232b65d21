package dev.jsan4j.resolver.internal.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.Resolver;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PathDialectsTest extends DialectCase {
  @BeforeEach
  void writeLibrary() {
    site().file("top.js", "").file("t/near.js", "").file("t/a b+c.js", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      importScripts('near.js', '/top.js')                          | t/near.js top.js
      self.importScripts('../top.js'), importScripts(`./near.js`)  | top.js t/near.js
      'use strict'; importScripts('near.js?pipe=sub#x')            | t/near.js
      importScripts('a%20b+c.js')                                  | t/a%20b%2Bc.js
      (function () { importScripts('near.js'); }).call(this)       | t/near.js
      importScripts('//cdn.example/x.js', 'data:text/javascript,') | //cdn.example/x.js
      // META: global=worker¶// META: script=near.js?pipe=sub¶f()  | t/near.js
      /* Licence */¶¶//META:script=/top.js ¶// META: script=near.js | top.js t/near.js
      """)
  void findsEachUrl(String source, String files) {
    site().file("t/w.js", source.split("¶", -1));
    assertThat(order("t.w")).isEqualTo(files + " t/w.js");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "onmessage = function () { importScripts('none.js'); };",
        "if (old) importScripts('none.js');",
        "function importScripts() {} importScripts('none.js');",
        "loader.importScripts('none.js');",
        "f();\n// META: script=none.js",
        "'use strict';\n// META: script=none.js",
        "/* META: script=none.js */ // META: title=script=none.js"
      })
  void findsNoEdge(String source) {
    site().file("t/w.js", source);
    assertThat(order("t.w")).isEqualTo("t/w.js");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      naer.js          | did you mean near.js?
      /t/naer.js       | did you mean /t/near.js?
      Near.js          | t/near.js differs in letter case
      /T/near.js       | t/near.js differs in letter case
      ../t             | t is a folder
      ../../top.js     | leads out of the roots
      /../top.js       | leads out of the roots
      ..%2F..%2Ftop.js | leads out of the roots
      100%.js          | no file at 100%.js
      """)
  void saysWhyPathLeadsNowhere(String path, String advice) {
    site().file("t/w.js", "importScripts('" + path + "');");
    assertThat(problem("t.w")).startsWith("t/w.js:1:15: error:").contains(advice);
  }

  @Test
  void computedUrlWarns() {
    site().file("w.js", "importScripts(base + 'x.js');");
    assertThat(problem("w")).contains("warning: this URL is computed");
  }

  @Test
  void pathLeavesItsRootOnlyForAnother() {
    site().file("app/w.js", "importScripts('../t/near.js');");
    Resolver.Builder builder = Resolver.builder().root(site().path("app"));
    assertThat(builder.build().page().add("w").diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("outside-roots");
    assertThat(builder.root(site().path("t")).build().page().add("w").uris(""))
        .containsExactly("near.js", "w.js");
  }

  @Test
  void relativePathSeesTheRootsAsOneTree() {
    site().file("app/w.js", "importScripts('near.js');");
    assertThat(
            Resolver.builder()
                .root(site().path("app"))
                .root(site().path("t"))
                .build()
                .page()
                .add("w")
                .uris(""))
        .containsExactly("near.js", "w.js");
  }

  @Test
  void fileOutsideTheRootsReachesItsNeighbours() {
    site().file("other/w.js", "importScripts('../top.js', '/near.js');");
    assertThat(
            Resolver.builder()
                .root(site().path("t"))
                .build()
                .page()
                .add(site().path("other/w.js"))
                .files())
        .containsExactly(
            site().path("top.js"), site().path("t/near.js"), site().path("other/w.js"));
  }

  @Test
  void idlParserOfWebPlatformTestsIsFoundWhereTheirServerFindsIt() {
    site().file("t/idl.any.js", "// META: script=/resources/WebIDLParser.js");
    assertThat(problem("t/idl.any")).contains("no file at /resources/WebIDLParser.js");
    site().file("resources/webidl2/lib/webidl2.js", "");
    assertThat(order("t/idl.any")).isEqualTo("resources/webidl2/lib/webidl2.js t/idl.any.js");
  }
}
