package dev.jsan4j.resolver.internal.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.packages.PackageSite;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModuleRequestsTest {
  private static final String UMD =
      "if (typeof module == 'object') module.exports = require('./dep.js'); else window.lib = 1;";

  private final PackageSite project;

  ModuleRequestsTest(@TempDir Path dir) {
    project = new PackageSite(dir);
  }

  @Test
  void everyFormOfImportIsAnEdgeInSourceOrder() {
    project.touch("js/a.mjs", "js/b.mjs", "js/c.mjs", "js/d.mjs", "js/e.mjs");
    String[] main = {
      "// import './no.js'",
      "export * from './a.mjs';",
      "import(`./b.mjs`);",
      "export { x } from './c.mjs';",
      "export * as d from './d.mjs';",
      "import './e.mjs';",
      "import './a.mjs';"
    };
    assertThat(project.reached(main)).containsExactly("a.mjs", "b.mjs", "c.mjs", "d.mjs", "e.mjs");
    assertThat(project.graph(main).order)
        .extracting(vertex -> vertex.file.name())
        .containsExactly("a.mjs", "c.mjs", "d.mjs", "e.mjs", "main.js");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      require('./a');                                                                   # a.js
      function f(require) { require('./b'); } o.require('./b'); require.resolve('./b'); #
      if (typeof define === 'function') require(['./b'], function () {});               #
      if (process.env.NODE_ENV === 'production') require('./a'); else require('./b');   # a.js
      if ('production' != process.env['NODE_ENV']) { require('./b'); }                  #
      x = process.env.NODE_ENV == 'test' ? require('./b') : require('./a');             # a.js
      process.env.NODE_ENV !== 'production' && debug && require('./b');                 #
      !(process.env.NODE_ENV === 'development') || require('./b');                      #
      if (debug || process.env.NODE_ENV === 'test') require('./a');                     # a.js
      (function (process) { if (process.env.NODE_ENV === 'test') require('./a'); })();  # a.js
      try { require('./a'); require('absent'); require('fs'); require(x); } catch {}    # a.js
      import('./gone.js').then(use).catch(report); import('absent').then(use, report);  #
      """)
  void onlyRealRequiresThatCanRunAreEdges(String text, @Nullable String reached) {
    project.touch("js/a.js", "js/b.js").file("js/user.cjs", text);
    assertThat(project.reached("import './user.cjs';"))
        .isEqualTo(reached == null ? List.of("user.cjs") : List.of(reached, "user.cjs"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "try { require('absent'); } finally {}",
        "try {} catch { require('absent'); }",
        "try { later = () => require('absent'); } catch {}",
        "try { require('absent'); } catch {} require('absent');"
      })
  void missingRequireThatNothingCatchesIsAnError(String text) {
    project.file("js/user.cjs", text);
    assertThat(project.diagnostic("import './user.cjs';"))
        .startsWith("missing-package js/user.cjs:1:");
  }

  @Test
  void forgivenRequestHasNoEdge() {
    assertThat(project.graph("try { await import('./gone.js'); } catch {}").all.get(0).edges)
        .isEmpty();
  }

  @Test
  void computedImportIsAWarning() {
    assertThat(project.diagnostic("", "import(folder + name);"))
        .startsWith("computed-name js/main.js:2:8: warning:");
  }

  @Test
  void requiresCountOnlyWhereTheFileRunsAsCommonJs() {
    project.file("js/umd.js", "if (typeof module == 'object') module.exports = require(name);");
    assertThat(project.formats("import './umd.js';")).containsExactly("umd.js SCRIPT");
    assertThat(project.diagnostic("import lib from './umd.js';"))
        .startsWith("computed-name js/umd.js:1:57: warning:");
  }

  @Test
  void formatFollowsFromTheFileAndTheRequest() {
    project
        .file("js/umd.js", UMD)
        .file("js/dep.js", "var dep;")
        .file("js/node.js", "var dep = require('./dep.js');");
    assertThat(project.formats("import './umd.js';")).containsExactly("umd.js SCRIPT");
    assertThat(project.formats("import './umd.js'; import lib from './umd.js';"))
        .containsExactly("dep.js COMMONJS", "umd.js COMMONJS");
    assertThat(project.formats("import('./umd.js');"))
        .containsExactly("dep.js COMMONJS", "umd.js COMMONJS");
    assertThat(project.formats("import('./dep.js');")).containsExactly("dep.js MODULE");
    assertThat(project.formats("import './node.js';"))
        .containsExactly("dep.js COMMONJS", "node.js COMMONJS");
  }

  @Test
  void fileWithoutExportsRunsOnce() {
    project.file("js/user.cjs", "require('./plain.js');").file("js/plain.js", "var plain;");
    assertThat(project.formats("import './user.cjs'; import('./plain.js'); import './plain.js';"))
        .containsExactly("plain.js SCRIPT", "user.cjs COMMONJS");
  }

  @Test
  void fileThatRunsInTwoWaysIsAWarning() {
    project.file("js/umd.js", UMD).touch("js/dep.js").file("js/other.js", "import './umd.js';");
    assertThat(project.diagnostic("import lib from './umd.js'; import './other.js';"))
        .startsWith("runs-twice js/umd.js: warning:");
  }

  @Test
  void typeModuleCountsInPackagesOnly() {
    project
        .file("package.json", "{'type': 'module'}")
        .file("node_modules/p/package.json", "{'type': 'module'}")
        .file("node_modules/p/cjs/package.json", "{'type': 'commonjs'}")
        .touch(
            "js/legacy.js",
            "node_modules/p/index.js",
            "node_modules/p/a.cjs",
            "node_modules/p/cjs/b.js");
    assertThat(
            project.formats(
                "import './legacy.js'; import 'p'; import 'p/a.cjs'; import 'p/cjs/b.js';"))
        .containsExactly(
            "legacy.js SCRIPT",
            "node_modules/p/index.js MODULE",
            "node_modules/p/a.cjs COMMONJS",
            "node_modules/p/cjs/b.js COMMONJS");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{¶'a': 1,¶}|:3:1",
        "[1]¶[2]|:2:1",
        "¶// note¶1|:2:",
        "[¶01]|:2:",
        "'a¶b'|:1:",
        "'\\x'|:1:",
        "[NaN]|:1:",
        "` `|"
      })
  void brokenJsonIsAnErrorAtItsLine(String text, @Nullable String place) {
    project.file("js/data.json", text.replace('¶', '\n'));
    assertThat(project.refusal("./data.json"))
        .startsWith("bad-json js/data.json" + (place == null ? "" : place))
        .contains("error: this is not JSON")
        .doesNotContain("Feature");
  }

  @Test
  void onlyTheJsonAttributeIsKnown() {
    project.file("js/data.json", "{'n': 1e99999999999}").touch("js/a.css", "js/a.mjs", "js/a.vue");
    assertThat(project.formats("import data from './data.json' with { type: 'json' };"))
        .containsExactly("data.json JSON");
    assertThat(project.diagnostic("import sheet from './a.css' with { type: 'css' };"))
        .contains("the import attribute type: \"css\" is not supported");
    assertThat(project.diagnostic("import('./a.mjs', { with: { lazy: 'yes' } });"))
        .contains("lazy: \"yes\"");
    assertThat(project.diagnostic("import a from './a.mjs' with { type: 'json' };"))
        .contains("is imported as JSON");
    assertThat(project.refusal("./a.vue")).contains("js/a.vue is not JavaScript, JSON or CSS");
  }

  @Test
  void moduleThatDoesNotParseKeepsItsLeadingImports() {
    project.touch("js/a.mjs");
    Graph graph = project.graph("import './a.mjs';", "export const user = <%= user %>;");
    assertThat(graph.diagnostics).extracting(Diagnostic::code).containsExactly("syntax");
    assertThat(graph.order)
        .extracting(vertex -> vertex.format)
        .containsExactly(Format.MODULE, Format.MODULE);
  }
}
