package dev.jsan4j.tasks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.text.Json;
import dev.jsan4j.tasks.GraphTask.Format;
import dev.jsan4j.testdata.Site;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphTaskTest {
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

  private TextReport draw(Format format, String... entries) {
    return new GraphTask(
            Project.in(site.dir()).with(Option.ROOTS, ".").with(Option.ENTRIES, entries))
        .run(format);
  }

  @Test
  void treeOfAllFilesStartsAtThoseThatNothingNeeds() {
    assertThat(draw(Format.TREE).text())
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
    assertThat(draw(Format.TREE, "both=lazy.mjs,Util").text())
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
    assertThat(draw(Format.TREE, "M0").text().lines())
        .allMatch(line -> line.length() < 100)
        .contains("M24.js (continued)")
        .last()
        .asString()
        .endsWith("M99.js");
  }

  @Test
  void dotMarksCyclesAndMissingModules() {
    assertThat(draw(Format.DOT, "App").text())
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
    assertThat(draw(Format.MERMAID, "Menu", "main.mjs").text())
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
    assertThat(draw(Format.DOT, "odd.mjs").text()).contains("\"./a\\\"];<b>&amp;.js\"");
    assertThat(draw(Format.MERMAID, "odd.mjs").text())
        .contains("[\"./a#34;#93;#59;#60;b#62;#38;.js\"]");
  }

  @Test
  void jsonHasNodesEdgesEntriesAndVerdicts() {
    Json graph =
        Json.parse(draw(Format.JSON, "App").text().getBytes(UTF_8), site.dir(), Code.BAD_JSON);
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
    assertThat(draw(Format.HTML).diagnostics())
        .noneMatch(Diagnostic::isError)
        .map(Diagnostic::code)
        .containsExactlyInAnyOrder("missing-module", "syntax", "harmful-cycle");
    assertThatThrownBy(() -> draw(Format.TREE, "Gone"))
        .isInstanceOf(JsanException.class)
        .hasMessageContaining("no module named Gone");
  }

  @Test
  void reportMakesItsFolderAndSparesTheSources() {
    TextReport report = draw(Format.TREE);
    report.writeTo(site.path("out/tree.txt"));
    assertThat(site.read("out/tree.txt")).isEqualTo(report.text());
    assertThatThrownBy(() -> report.writeTo(site.path("App.js")))
        .hasMessageContaining("would overwrite this source file");
    assertThatThrownBy(() -> report.writeTo(site.path("out")))
        .hasMessageContaining("it is a folder");
  }
}
