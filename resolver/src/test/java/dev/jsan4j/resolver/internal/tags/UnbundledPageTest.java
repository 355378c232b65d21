package dev.jsan4j.resolver.internal.tags;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsan4j.resolver.internal.cache.Fingerprint;
import dev.jsan4j.resolver.internal.model.Entry;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.packages.PackageSite;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.resolver.internal.text.Uris;
import dev.jsan4j.testdata.Browser;
import dev.jsan4j.testdata.FileServer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Runs unbundled pages in a browser. Each script tells what it saw by pushing to {@code out}. */
class UnbundledPageTest {
  @RegisterExtension static Browser browser = new Browser();

  private final PackageSite project;
  private final FileServer server;

  UnbundledPageTest(@TempDir Path dir) {
    project = new PackageSite(dir);
    server = FileServer.serve(dir);
  }

  @AfterEach
  void stopServer() {
    server.close();
  }

  /** Versioned URLs, and stand-ins as files, as a servlet has them. */
  private SourceUrls served() {
    return new SourceUrls() {
      @Override
      public String file(Vertex vertex) {
        return "/"
            + Uris.encode(
                SourceFile.slashed(
                    project.site.dir(), project.site.dir().relativize(vertex.file.path())))
            + "?v="
            + vertex.scanned.hash;
      }

      @Override
      public String standIn(String text) {
        String name = "stand-ins/" + Fingerprint.of(text.getBytes(UTF_8)) + ".js";
        project.site.bytes(name, text.getBytes(UTF_8));
        return "/" + name;
      }
    };
  }

  private String run(List<String> tags) {
    project.file(
        "index.html",
        "<!doctype html><meta charset=utf-8><script nonce=n>var out = [];</script>",
        String.join("\n", tags));
    Browser opened = browser.open(server.url("/"));
    assertThat(opened.consoleErrors()).isEmpty();
    return opened.json("Promise.resolve(self.finished).then(() => out)").replace('"', '\'');
  }

  /**
   * Runs the page with plain tags, and then with served stand-ins under a policy that allows a
   * nonce alone.
   */
  private void assertRuns(Graph graph, String expected) {
    assertThat(graph.diagnostics).isEmpty();
    assertThat(run(PageTags.of(project.graphs().workspace, graph, "js", "app.mod")))
        .isEqualTo(expected);
    server.header("Content-Security-Policy", "script-src 'nonce-n'");
    server.clearRequests();
    assertThat(
            run(
                new PageTags(served(), "app.mod")
                    .render(
                        project.graphs().workspace.loader, graph, new TagStyle("n", true, false))))
        .isEqualTo(expected);
    assertThat(server.requests())
        .doesNotHaveDuplicates()
        .allMatch(path -> path.matches("/|/stand-ins/.*|.*\\?v=\\w+"));
  }

  @Test
  void lateScriptsRunAmongModulesAndBehindAnImportCall() {
    project
        .file("node_modules/kit/index.js", "module.exports = { fn: {} };")
        .file("js/setup.js", "import kit from 'kit'; window.Kit = kit;")
        .file("js/tabs.js", "const Tabs = Kit.fn; out.push('tabs');")
        .file("js/tip.js", "var Tip = Tabs; out.push('tip');")
        .file(
            "js/dialog.js",
            "import './tabs.js'; import './tip.js'; export const tip = typeof Tip;");
    assertRuns(
        project.graph(
            "import './setup.js'; import './tabs.js'; out.push('main');"
                + "self.finished = import('./dialog.js').then(dialog => out.push(dialog.tip));"),
        "['tabs','main','tip','object']");
  }

  @Test
  void standInsMayBeFilesOfAFolder() {
    project.file("node_modules/kit/index.js", "exports.size = 3;");
    Graph graph = project.graph("import { size } from 'kit'; out.push(size);");
    for (String folder : List.of("js/generated", "beside")) {
      List<String> tags =
          PageTags.of(project.graphs().workspace, graph, "/js", null, project.site.path(folder));
      assertThat(tags).noneMatch(tag -> tag.contains("data:") || tag.contains("exports"));
      assertThat(run(tags)).isEqualTo("[3]");
    }
    assertThatThrownBy(
            () ->
                PageTags.of(
                    project.graphs().workspace,
                    graph,
                    "/js",
                    null,
                    project.site.path("index.html")))
        .hasMessageContaining("cannot write here");
  }

  @Test
  void browserResolvesAsTheResolverDoes() {
    project
        .file("js/legacy.js", "var Legacy = 'global'; out.push('legacy');")
        .file("js/dir/index.js", "export { default } from '../two words';")
        .file("js/two words.js", "export default 'index'; out.push('once');")
        .file("js/data.json", "{'n': 7}")
        .file("js/late.js", "export default 'late';")
        .file("node_modules/dep/index.js", "export default process.env.NODE_ENV;")
        .file(
            "node_modules/p/package.json", "{'imports': {'#dep': 'dep'}, 'browser': {'fs': false}}")
        .file(
            "node_modules/p/index.js",
            "import fs from 'fs'; import a from 'dep'; import b from '#dep'; export default [a, b, fs];")
        .file("node_modules/p/node_modules/dep/index.js", "export default 'nested';");
    project.builder.alias("old", "p");
    assertRuns(
        project.graph(
            "import dep from 'dep'; import p from 'old'; import index from './dir'; import '/two%20words.js';",
            "import './legacy.js'; import data from './data.json' with { type: 'json' }; import { n } from './data';",
            "out.push(Legacy, dep, p, index, data.n, n); export const title = 'exposed';",
            "self.finished = import('./late').then(late => new Promise(done => setTimeout(() => done(out.push(late.default, app.mod.main.title)))));"),
        "['legacy','once','global','production',['nested','nested',{}],'index',7,7,'late','exposed']");
  }

  @Test
  void templatesAndContextsRunUnbundled() {
    project
        .file("js/words/fr.js", "export default 'oui';")
        .file("js/steps/a.js", "module.exports = 'a';")
        .file("js/steps/deep/b.js", "module.exports = 'b';")
        .file(
            "js/all.cjs",
            "const all = require.context('./steps', false, /js$/);",
            "module.exports = [all.keys().map(all), all.resolve('./a.js'), require('./steps/' + ['deep/b'][0])];");
    assertRuns(
        project.graph(
            "import all from './all.cjs'; out.push(all);",
            "self.finished = import(`./words/${['fr'][0]}`).then(m => out.push(m.default));"),
        "[[['a'],'/steps/a.js','b'],'oui']");
  }

  @Test
  void definedValuesAreGlobals() {
    project.file(
        "js/legacy.js", "out.push(LIMITS.sizes, typeof DEBUG); if (DEBUG) JSAN.use('Gone');");
    project
        .builder
        .define("DEBUG", "false")
        .define("LIMITS", "{\"sizes\":[\"</script>\"]}")
        .define("process.env.NODE_ENV", "\"test\"");
    assertRuns(
        project.graph("import './legacy.js'; out.push(process.env.NODE_ENV);"),
        "[['</script>'],'boolean','test']");
  }

  @Test
  void commonJsAndExternalsRunThroughStandIns() {
    project
        .file(
            "js/vendor.js",
            "const Vendor = { lib: { version: 3 } }; var define = () => out.push('amd'); define.amd = {};")
        .file(
            "node_modules/p/index.js",
            "#!/usr/bin/env node",
            "module.exports = process.env.NODE_ENV == 'production' ? require('./lib') : require('./gone');")
        .file(
            "node_modules/p/lib.js",
            "out.push('lib'); sloppy = 1; var secret = 'é</script>'; exports.early = secret;",
            "exports.cycle = require('./cycle'); exports['n' + 1] = require('./n.json').n; exports.esm = require('./e.mjs').e;",
            "exports.vendor = require('vendor').version; try { require('absent'); } catch (e) { out.push(e.code); }",
            "exports.never = () => require('./lazy'); // no line break")
        .file("node_modules/p/cycle.js", "module.exports = Object.keys(require('./lib'));")
        .file("node_modules/p/lazy.js", "out.push('lazy');")
        .file("node_modules/p/n.json", "{'n': 1}")
        .file("node_modules/p/e.mjs", "export const e = 'esm';")
        .file(
            "js/umd.js",
            "typeof define == 'function' ? define() : Object.assign(exports, { __esModule: true, default: 'umd' });")
        .file("js/all.js", "export * from 'p';");
    project.builder.external("vendor", "Vendor.lib");
    assertRuns(
        project.graph(
            "import './vendor.js'; import p, { n1 } from 'p'; import { early } from './all.js'; import * as vendor from 'vendor'; import umd from './umd.js';",
            "out.push(early, n1, p.cycle, p.esm, p.vendor, vendor.version, umd, typeof secret);"),
        "['lib','MODULE_NOT_FOUND','é</script>',1,['early'],'esm',3,3,'umd','undefined']");
  }

  @Test
  void entryMayBeCommonJs() {
    project
        .file("js/rates.js", "exports.tax = module.require('./tax.mjs');")
        .file("js/tax.mjs", "const tax = 19; export { tax as 'module.exports' };");
    assertRuns(project.graph("out.push(require('./rates').tax);"), "[19]");
  }

  @Test
  void packageForNodeIgnoresTheEsModuleMark() {
    project
        .file("node_modules/p/c.cjs", "exports.__esModule = true; exports.default = 1;")
        .file("node_modules/p/a.mjs", "import c from './c.cjs'; export default c.default;");
    assertRuns(
        project.graph("import a from 'p/a.mjs'; import c from 'p/c.cjs'; out.push(a, c);"),
        "[1,1]");
  }

  @Test
  void requireInAModuleNeedsABundle() {
    project.file("js/rates.js", "exports.tax = 19;");
    Graph graph = project.graph("export const rates = require('./rates');");
    assertThatThrownBy(() -> PageTags.of(project.graphs().workspace, graph, "js", null))
        .hasMessageContaining("an ES module has no require function");
  }

  @Test
  void classicScriptMayImportAtOnce() {
    project.file("node_modules/p/index.js", "export default 'p';");
    assertRuns(
        project.graph("var finished = import('p').then(p => out.push(p.default));"), "['p']");
  }

  @Test
  void secondRenderRunsNothingTwice() {
    project
        .file("js/legacy.js", "out.push('legacy');")
        .file("js/shared.js", "import './legacy.js'; out.push('shared');")
        .file(
            "node_modules/p/index.js", "out.push('p'); for (const key of 'ab') exports[key] = key;")
        .file(
            "js/second.js",
            "import './shared.js'; import './legacy.js'; import { b } from 'p'; out.push(b);");
    Graph first = project.graph("import './shared.js'; import { a } from 'p'; out.push(a);");
    PageTags page = new PageTags(served(), null);
    List<String> tags =
        new ArrayList<>(page.render(project.graphs().workspace.loader, first, TagStyle.PLAIN));
    tags.addAll(
        page.render(
            project.graphs().workspace.loader,
            project.graphs().of(List.of(new Entry("second", null))),
            TagStyle.PLAIN));
    assertThat(run(tags)).isEqualTo("['legacy','shared','p','a','b']");
  }
}
