package dev.jsan4j.tasks.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.CyclePolicy;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.access.PageAccess;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.Memo;
import dev.jsan4j.resolver.internal.trace.Trace;
import java.util.List;
import org.junit.jupiter.api.Test;

class CyclesTest extends CheckCase {
  private void safePair() {
    file("A.js", "JSAN.use('B'); var A = { go: function () { return B.go(); } };");
    file("B.js", "JSAN.use('A'); var B = { go: function () { return A; } };");
  }

  private void harmfulPair() {
    file("A.js", "JSAN.use('B'); var A = { size: 1 };");
    file("B.js", "JSAN.use('A');", "var B = { size: A.size + 1 };");
  }

  private List<String> onPage(CyclePolicy policy) {
    return brief(builder().cycles(policy).build().page().add("A").diagnostics());
  }

  /** The files that have been traced for a page. */
  private List<String> traced(Page page) {
    Graph graph = PageAccess.graph(page);
    return graph.all.stream()
        .filter(file -> file.scanned.memo.has(new Memo.Key<>(Trace.class, "trace")))
        .map(file -> file.file.name())
        .toList();
  }

  @Test
  void safeCycleIsANoteWithItsEdges() {
    safePair();
    assertThat(text(check()))
        .isEqualTo(
            """
        A.js:1:10: note: a cycle of 2 files, which is safe: no file needs a later one while it loads [cycle]
          JSAN.use('B'); var A = { go: function () { return B.go(); } };
                   ^
          A.js:1 asks for B
          B.js:1 asks for A
        2 files checked: 1 note
        """);
  }

  @Test
  void harmfulCycleShowsTheUseAndTheEdgeToCut() {
    harmfulPair();
    assertThat(text(check()))
        .isEqualTo(
            """
        B.js:2:17: error: a cycle of 2 files, which is harmful: A.size is used before it is defined [harmful-cycle]
          var B = { size: A.size + 1 };
                          ^
          A.js:1 defines it, but runs later when the cycle is entered at A.js
          cut A.js:1, which asks for B
          A.js:1 asks for B
          B.js:1 asks for A
        2 files checked: 1 error
        """);
  }

  @Test
  void harmCountsForAWayInThatNoEntryTakes() {
    harmfulPair();
    assertThat(brief(check("B"))).containsExactly("B.js:2 error harmful-cycle");
  }

  @Test
  void pageGivesTheVerdictAndFailsOnlyAsItsPolicySays() {
    safePair();
    assertThat(onPage(CyclePolicy.WARN)).containsExactly("A.js:1 note cycle");
    assertThat(onPage(CyclePolicy.ERROR)).containsExactly("A.js:1 error cycle");
    harmfulPair();
    assertThat(onPage(CyclePolicy.WARN)).containsExactly("B.js:2 warning harmful-cycle");
    assertThat(onPage(CyclePolicy.ERROR)).containsExactly("B.js:2 error harmful-cycle");
    assertThat(onPage(CyclePolicy.IGNORE)).isEmpty();
  }

  @Test
  void checkFollowsThePolicyToo() {
    safePair();
    assertThat(brief(check(builder().cycles(CyclePolicy.ERROR), List.of())))
        .containsExactly("A.js:1 error cycle");
    assertThat(check(builder().cycles(CyclePolicy.IGNORE), List.of()).all()).isEmpty();
  }

  @Test
  void edgeThatIsNeededAtLoadIsNotTheOneToCut() {
    file("A.js", "JSAN.use('B');", "var A = B + 1;");
    file("B.js", "JSAN.use('C');", "var B = 1;");
    file("C.js", "JSAN.use('A');", "var C = A + 1;");
    assertThat(text(check())).contains("cut B.js:1, which asks for C\n").contains(" also uses ");
  }

  @Test
  void filesThatNeedEachOtherAtLoadAreToldToSplit() {
    file("A.js", "JSAN.use('B');", "var A = 1, a = B;")
        .file("B.js", "JSAN.use('A');", "var B = 1, b = A;");
    assertThat(text(check())).contains("first move what they share to a file of its own");
  }

  @Test
  void severalWaysBackAreAllNamed() {
    file("A.js", "JSAN.use('B'); JSAN.use('C');", "var A = 1;");
    file("B.js", "JSAN.use('D');")
        .file("C.js", "JSAN.use('D');")
        .file("D.js", "JSAN.use('A');", "A;");
    assertThat(text(check()))
        .contains("no one edge is enough: cut those that ask for this file, at B.js:1 and C.js:1");
  }

  @Test
  void nameFromOutsideTheCycleIsSafeIfItsUserAsksForIt() {
    file("Base.js", "var Base = {};").file("A.js", "JSAN.use('B');", "JSAN.use('Base');");
    file("B.js", "JSAN.use('A');", "Base.b = 1;");
    assertThat(text(check())).contains("B.js:2:1: error", "add JSAN.use(\"Base\"); to this file");
    file("B.js", "JSAN.use('A'); JSAN.use('Base');", "Base.b = 1;");
    assertThat(brief(check())).containsExactly("A.js:1 note cycle");
  }

  @Test
  void bindingIsFollowedThroughAnIndexModule() {
    file(
        "index.mjs",
        "export * from './circle.mjs';",
        "export { default as Shape } from './shape.mjs';");
    file(
        "circle.mjs",
        "import { Shape } from './index.mjs';",
        "export class Circle extends Shape {}");
    file("shape.mjs", "export default class Shape {}");
    assertThat(text(check()))
        .contains("circle.mjs:2:29: error", "shape.mjs:1 defines it", "1 error");
  }

  @Test
  void dynamicImportMakesNoCycle() {
    file("a.mjs", "export const a = 1; import('./b.mjs');")
        .file("b.mjs", "import { a } from './a.mjs'; a;");
    assertThat(check().all()).isEmpty();
  }

  @Test
  void fileThatUsesItselfIsAWarning() {
    file("A.js", "var A = 1;", "JSAN.use('A');");
    assertThat(brief(check())).containsExactly("A.js:2 warning self-dependency");
    assertThat(onPage(CyclePolicy.WARN)).containsExactly("A.js:2 note cycle");
  }

  @Test
  void commonJsCycleIsShownAtTheUseOfAnUnassignedExport() {
    file("a.cjs", "require('./b.cjs');", "exports.title = 'a';")
        .file("b.cjs", "var a = require('./a.cjs');", "a.title.length;");
    assertThat(text(check("b.cjs")))
        .contains(
            "b.cjs:2:1: error: a cycle of 2 files, which is harmful: the export title is used before",
            "a.cjs:2 assigns it",
            "entered at a.cjs");
    file("b.cjs", "var a = require('./a.cjs');", "a.title.length; // jsan-ignore");
    assertThat(check("b.cjs").all()).isEmpty();
  }

  @Test
  void cycleOfCommonJsAndModulesIsNotCalledSafe() {
    file("a.mjs", "import './b.cjs';").file("b.cjs", "require('./a.mjs');");
    assertThat(text(check("a.mjs"))).contains("cannot be judged: b.cjs is CommonJS");
  }

  @Test
  void onlyTheFilesOfAReportedCycleAreTraced() {
    safePair();
    file("Page.js", "JSAN.use('Plain'); JSAN.use('A');")
        .file("Plain.js", "JSAN.use('Leaf');")
        .file("Leaf.js", "var Leaf;");
    assertThat(traced(builder().build().page().add("Plain"))).isEmpty();
    assertThat(traced(builder().cycles(CyclePolicy.IGNORE).build().page().add("Page"))).isEmpty();
    assertThat(traced(builder().build().page().add("Page")))
        .containsExactlyInAnyOrder("A.js", "B.js");
  }

  @Test
  void cachedVerdictIsTheSameAndFollowsAnEdit() {
    String padding = "// " + "x".repeat(3000);
    file("A.js", "JSAN.use('B'); var A = { size: 1 };", padding)
        .file("B.js", "JSAN.use('A');", "A.size;", padding);
    String fresh = text(check());
    for (int run = 0; run < 2; run++) {
      assertThat(text(check(builder().cacheDir(dir.resolve(".cache")), List.of())))
          .isEqualTo(fresh)
          .contains("harmful");
    }
    file("B.js", "JSAN.use('A');", "1.0000;", padding);
    assertThat(brief(check(builder().cacheDir(dir.resolve(".cache")), List.of())))
        .containsExactly("A.js:1 note cycle");
  }

  @Test
  void cachedRunTracesNothingUntilAFileThatTheCycleNeedsChanges() {
    file("A.js", "JSAN.use('B'); JSAN.use('Base');")
        .file("B.js", "JSAN.use('A');", "Base;")
        .file("Base.js", "var Base = 1;");
    Resolver.Builder cached = builder().cacheDir(dir.resolve(".cache"));
    List<Diagnostic> first = cached.build().page().add("A").diagnostics();
    assertThat(brief(first)).containsExactly("B.js:2 warning harmful-cycle");
    file("Page.js", "JSAN.use('A');");
    Page again = cached.build().page().add("Page");
    assertThat(again.diagnostics()).isEqualTo(first);
    assertThat(traced(again)).isEmpty();
    file("Base.js", "var Else = 1;");
    assertThat(brief(cached.build().page().add("A").diagnostics()))
        .containsExactly("A.js:1 note cycle");
  }

  @Test
  void cycleInsideAPackageIsNotReported() {
    file("a.mjs", "import 'tiny';")
        .file("node_modules/tiny/index.js", "import './b.js';")
        .file("node_modules/tiny/b.js", "import './index.js';");
    assertThat(check().summary()).isEqualTo("3 files checked: no findings");
  }

  @Test
  void denseCycleOfAThousandFilesIsOneShortReport() {
    int files = 1000;
    for (int i = 0; i < files; i++) {
      StringBuilder uses = new StringBuilder();
      for (int step = 1; step <= 20; step++) {
        uses.append("JSAN.use('M").append((i + step * step) % files).append("');\n");
      }
      file("M" + i + ".js", uses + "var M" + i + " = M" + (i + 1) % files + ";");
    }
    Findings findings = check();
    assertThat(findings.all()).extracting(Diagnostic::code).containsExactly("harmful-cycle");
    assertThat(text(findings)).contains("a cycle of 1000 files", "and 19980 more edges");
    assertThat(text(findings).lines()).hasSizeLessThan(32);
  }

  @Test
  void longChainsOfCallsAndOperatorsCostNoStack() {
    StringBuilder calls = new StringBuilder("f0();\n");
    for (int i = 0; i < 5000; i++) {
      calls.append("function f").append(i).append("() { f").append(i + 1).append("(); }\n");
    }
    file("A.js", "JSAN.use('B'); var A = 1;");
    file(
        "B.js",
        "JSAN.use('A');",
        calls + "function f5000() { return 1" + " + 1".repeat(50_000) + " + A; }");
    assertThat(brief(check())).containsExactly("B.js:5003 error harmful-cycle");
  }
}
