package dev.jsan4j.bundler.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsan4j.bundler.internal.Pages;
import dev.jsan4j.bundler.internal.report.GraphReport.Style;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.Json;
import dev.jsan4j.resolver.internal.report.Code;
import dev.jsan4j.testdata.Site;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphReportTest {
  private Site site;

  @BeforeEach
  void write(@TempDir Path dir) {
    site =
        new Site(dir)
            .file("App.js", "JSAN.use('Menu');", "JSAN.use('Util');", "JSAN.use('Gone');")
            .file("Menu.js", "JSAN.use('Util');", "var Menu = {};")
            .file("Util.js", "JSAN.use('Menu');", "Menu.util = 1;")
            .file("main.mjs", "import('./lazy.mjs');")
            .file("lazy.mjs", "");
  }

  private GraphReport draw(Style style, String... entries) {
    Resolver resolver = Resolver.builder().root(site.dir()).build();
    return GraphReport.of(resolver, Pages.each(resolver, List.of(entries), site.dir()), style);
  }

  @Test
  void treeOfAllFilesStartsAtThoseThatNothingNeeds() {
    assertThat(draw(Style.TREE).text())
        .isEqualTo(
            """
        App.js
        ├─ Menu.js
        │  └─ Util.js
        │     └─ Menu.js (cycle)
        ├─ Util.js (see above)
        └─ Gone (missing)
        main.mjs
        └─ lazy.mjs (by import())
        """);
  }

  @Test
  void treeOfEntriesHasOnlyTheirFiles() {
    assertThat(draw(Style.TREE, "both=lazy.mjs,Util").text())
        .isEqualTo(
            """
        both:
        ├─ lazy.mjs
        └─ Util.js
           └─ Menu.js
              └─ Util.js (cycle)
        """);
  }

  @Test
  void longChainStaysNarrow() {
    for (int i = 0; i < 100; i++) {
      site.file("M" + i + ".js", i < 99 ? "JSAN.use('M" + (i + 1) + "');" : "");
    }
    assertThat(draw(Style.TREE, "M0").text().lines())
        .allMatch(line -> line.length() < 100)
        .contains("M24.js (continued)")
        .last()
        .asString()
        .endsWith("M99.js");
  }

  @Test
  void dotMarksCyclesAndMissingModules() {
    assertThat(draw(Style.DOT, "App").text())
        .isEqualTo(
            """
        digraph jsan {
          rankdir=LR;
          node [shape=box];
          "App.js";
          "Gone" [style=dashed];
          "Menu.js" [color="#c62828"];
          "Util.js" [color="#c62828"];
          "App.js" -> "Menu.js";
          "App.js" -> "Util.js";
          "App.js" -> "Gone";
          "Menu.js" -> "Util.js" [color="#c62828"];
          "Util.js" -> "Menu.js" [color="#c62828"];
        }
        """);
  }

  @Test
  void mermaidMarksCyclesAndDynamicImports() {
    assertThat(draw(Style.MERMAID, "Menu", "main.mjs").text())
        .startsWith(
            """
        flowchart LR
          n0["Menu.js"]:::harmful
          n1["Util.js"]:::harmful
          n2["lazy.mjs"]
          n3["main.mjs"]
          n0 ==> n1
          n1 ==> n0
          n3 -.-> n2
        """);
  }

  @Test
  void namesStayTextInDiagrams() {
    site.file("odd.mjs", "import './a\"];<b>&.js';");
    assertThat(draw(Style.DOT, "odd.mjs").text()).contains("\"./a\\\"];<b>&amp;.js\"");
    assertThat(draw(Style.MERMAID, "odd.mjs").text())
        .contains("[\"./a#34;#93;#59;#60;b#62;#38;.js\"]");
  }

  @Test
  void jsonHasNodesEdgesEntriesAndVerdicts() {
    Json graph =
        Json.parse(draw(Style.JSON, "App").text().getBytes(UTF_8), site.dir(), Code.BAD_JSON);
    assertThat(graph.get("nodes").elements())
        .map(
            node ->
                node.get("id").value()
                    + " "
                    + node.get("name").text()
                    + " "
                    + node.get("kind").text()
                    + " "
                    + node.get("cycle").value())
        .containsExactly(
            "0 App.js script null",
            "1 Gone missing null",
            "2 Menu.js script 0",
            "3 Util.js script 0");
    assertThat(graph.get("edges").elements())
        .map(
            edge ->
                edge.get("from").value()
                    + ":"
                    + edge.get("line").value()
                    + ">"
                    + edge.get("to").value())
        .containsExactly("0:1>2", "0:2>3", "0:3>1", "2:1>3", "3:1>2");
    assertThat(graph.get("entries").elements())
        .map(entry -> entry.get("name").text())
        .containsExactly("App");
    assertThat(graph.get("cycles").elements())
        .map(cycle -> cycle.get("verdict").text())
        .containsExactly("harmful");
  }

  @Test
  void faultInAFileIsAWarningButAMissingEntryIsAnError() {
    site.file("lazy.mjs", "var = ;");
    assertThat(draw(Style.HTML).warnings())
        .noneMatch(Diagnostic::isError)
        .map(Diagnostic::code)
        .containsExactlyInAnyOrder("missing-module", "syntax", "harmful-cycle");
    assertThatThrownBy(() -> draw(Style.TREE, "Gone"))
        .isInstanceOf(JsanException.class)
        .hasMessageContaining("no module named Gone");
  }

  @Test
  void reportMakesItsFolderAndSparesTheSources() {
    GraphReport report = draw(Style.TREE);
    report.writeTo(site.path("out/tree.txt"));
    assertThat(site.read("out/tree.txt")).isEqualTo(report.text());
    assertThatThrownBy(() -> report.writeTo(site.path("App.js")))
        .hasMessageContaining("would overwrite this source file");
    assertThatThrownBy(() -> report.writeTo(site.path("out")))
        .hasMessageContaining("it is a folder");
  }
}
