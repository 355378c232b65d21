package dev.jsan4j.resolver.internal.packages;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.access.PageAccess;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.scan.Workspace;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackagesTest {
  private final PackageSite project;

  PackagesTest(@TempDir Path dir) {
    project = new PackageSite(dir);
  }

  private PackageSite manifest(String name, String json) {
    return project.file("node_modules/" + name + "/package.json", json);
  }

  @ParameterizedTest
  @CsvSource({
    "./a.js, a.js",
    "./a, a.js",
    "./b, b.mjs",
    "./c, c.cjs",
    "./data, data.json",
    "./dir, dir/index.js",
    "./dir/, dir/index.js",
    "./both, both.js",
    "./both/, both/index.js",
    "./lib.min, lib.min.js",
    "./own, own/start.js",
    "/dir/../a, a.js",
    "../js/a.js, a.js",
    "./a.js?v=2#top, a.js",
    "./two%20words.js, two words.js",
    "./50%.js, 50%.js",
    "./theme.css, theme.css.js"
  })
  void pathMayLeaveOffAnExtensionOrNameAFolder(String specifier, String name) {
    project
        .touch(
            "js/a.js",
            "js/a.mjs",
            "js/b.mjs",
            "js/c.cjs",
            "js/dir/index.js",
            "js/both.js",
            "js/both/index.js",
            "js/lib.min.js",
            "js/own/start.js",
            "js/two words.js",
            "js/50%.js",
            "js/theme.css",
            "js/theme.css.js")
        .file("js/data.json", "1")
        .file("js/own/package.json", "{'main': 'start'}");
    assertThat(project.imported(specifier)).isEqualTo(name);
  }

  @Test
  void absolutePathIsLookedUpInEveryRoot() {
    project.touch("vendor/lib/a.js").builder.root(project.site.path("vendor"));
    assertThat(project.imported("/lib/a.js")).isEqualTo("lib/a.js");
  }

  @Test
  void nearestNodeModulesWins() {
    project
        .file("node_modules/@s/outer/index.js", "import 'dep';")
        .touch("node_modules/dep/index.js", "node_modules/@s/outer/node_modules/dep/index.js");
    assertThat(project.reached("import '@s/outer'; import 'dep';"))
        .containsExactly(
            "node_modules/@s/outer/node_modules/dep/index.js",
            "node_modules/@s/outer/index.js",
            "node_modules/dep/index.js");
  }

  @Test
  void packagesOfOneNameInTwoFoldersHaveTwoNames() {
    project
        .touch("js/node_modules/dep/index.js", "node_modules/dep/index.js")
        .file("node_modules/user/index.js", "import 'dep';");
    assertThat(project.reached("import 'dep'; import 'user';"))
        .containsExactly(
            "node_modules/dep/index.js",
            "node_modules/~1/dep/index.js",
            "node_modules/~1/user/index.js");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'browser': 'b.js', 'module': 'm.js', 'main': 'c.js'}                        | p          | b.js
      {'module': 'm.js', 'main': 'c.js'}                                           | p          | m.js
      {'module': 'gone.js', 'main': './c'}                                         | p          | c.js
      {'main': 'lib'}                                                              | p          | lib/index.js
      {'main': 'gone.js', 'exports': null}                                         | p          | index.js
      {'main': 'c.js'}                                                             | p/lib/x    | lib/x.js
      {'main': 'c.js', 'browser': {'./c': './b.js'}}                               | p          | b.js
      {'browser': {'lib/x.js': './b.js'}}                                          | p/lib/x.js | b.js
      {'main': 'c.js', 'browser': {'c': './b.js'}}                                 | p          | c.js
      {'main': 'c.js', 'exports': './m.js'}                                        | p          | m.js
      {'exports': {'node': './c.js', 'require': './c.js', 'import': './m.js'}}     | p          | m.js
      {'exports': {'default': './c.js', 'browser': './b.js'}}                      | p          | c.js
      {'exports': {'browser': {'development': './c.js', 'production': './b.js'}}}  | p          | b.js
      {'exports': {'browser': {'worker': './b.js'}, 'module': './m.js'}}           | p          | m.js
      {'exports': {'.': ['std:x', null, {'node': './c.js'}, './m.js']}}            | p          | m.js
      {'exports': {'./*': './b.js', './f/*': './lib/*.js'}}                        | p/f/x      | lib/x.js
      {'exports': {'./f/*': './b.js', './f/*.js': './lib/*.js'}}                   | p/f/x.js   | lib/x.js
      {'exports': {'./f/*': './lib/*.js', './f/x': './m.js'}}                      | p/f/x      | m.js
      {'exports': {'./*': './*.js'}}                                               | p/lib/x    | lib/x.js
      """)
  void packageJsonPicksTheFile(String json, String specifier, String file) {
    manifest("p", json);
    for (String name : List.of("b", "m", "c", "index", "lib/index", "lib/x")) {
      project.touch("node_modules/p/" + name + ".js");
    }
    assertThat(project.imported(specifier)).isEqualTo("node_modules/p/" + file);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'exports': './a.js'}                           | p/a.js       | of node_modules/p/package.json give no ./a.js
      {'exports': {'./shapes': './a.js'}}             | p/shaeps     | did you mean ./shapes?
      {'exports': {'./*.js': './*.js'}}               | p/a          | did you mean ./a.js?
      {'exports': {'./*': './*.js', './a': null}}     | p/a          | shuts it out
      {'exports': {'node': './a.js'}}                 | p            | none of the conditions browser, import, module, production, default
      {'exports': {'./*': './*'}}                     | p/../p/a.js  | may not hold
      {'exports': './a'}                              | p            | node_modules/p/a.js is there, but needs its whole name
      {'exports': '../q/a.js'}                        | p            | node_modules/p/package.json: error: the target ../q/a.js
      {'exports': './%2e%2e/q/a.js'}                  | p            | must start with ./ and stay within the package
      {'exports': {'.': './a.js', 'node': './a.js'}}  | p            | mixes paths and conditions
      {'main': 'dist/p.js'}                           | p            | looked for dist/p.js in node_modules/p
      {}                                              | p/A.js       | node_modules/p/a.js differs in letter case
      {}                                              | P            | p differs in letter case
      []                                              | p            | must hold an object
      {'main': 'p.less'}                              | p            | no compiler is set for .less
      {}                                              | @scope       | neither a path nor the name of a package
      {}                                              | #private     | no package.json defines #private
      """)
  void faultOfAPackageGetsOneError(String json, String specifier, String words) {
    manifest("p", json)
        .touch("node_modules/p/a.js", "node_modules/p/p.less", "node_modules/q/a.js");
    assertThat(project.refusal(specifier)).contains(": error: ", words);
  }

  @Test
  void requireTakesItsOwnConditionAndMain() {
    manifest("dual", "{'exports': {'import': './m.mjs', 'require': './c.js'}}")
        .touch("node_modules/dual/m.mjs", "node_modules/dual/c.js");
    manifest("old", "{'module': 'm.mjs', 'main': 'c.js'}")
        .touch("node_modules/old/m.mjs", "node_modules/old/c.js");
    project.file("js/user.cjs", "require('dual'); require('old');");
    assertThat(project.reached("import './user.cjs';"))
        .containsExactly("node_modules/dual/c.js", "node_modules/old/c.js", "user.cjs");
  }

  @Test
  void packageThatIsImportedAndRequiredHasOneInstance() {
    manifest("old", "{'module': 'm.mjs', 'main': 'c.js'}")
        .touch("node_modules/old/m.mjs", "node_modules/old/c.js");
    project.file("js/user.cjs", "require('old');");
    assertThat(project.reached("import old from 'old'; import './user.cjs';"))
        .containsExactly("node_modules/old/c.js", "user.cjs");
  }

  @Test
  void importsAndSelfReferenceUseTheNearestPackageJson() {
    project.file(
        "package.json",
        "{'name': 'app', 'exports': {'./util': './js/util.js'},",
        "'imports': {'#env': {'node': 'fs', 'default': './js/env.js'}, '#ui/*': './js/ui/*.js', '#dep': 'dep/part'}}");
    project.touch("js/util.js", "js/env.js", "js/ui/tab.js", "node_modules/dep/part.js");
    assertThat(
            project.reached("import 'app/util'; import '#env'; import '#ui/tab'; import '#dep';"))
        .containsExactly("util.js", "env.js", "ui/tab.js", "node_modules/dep/part.js");
    assertThat(project.refusal("#evn")).contains("did you mean #env?");
  }

  @Test
  void browserMapReplacesWithinItsOwnPackageOnly() {
    manifest(
            "p",
            "{'name': 'p', 'browser': {'fs': false, 'http': 'web-http', 'ws': './ws.js', './lib/node.js': './lib/web.js', './unshipped.js': false}}")
        .file(
            "node_modules/p/index.js",
            "require('fs'); require('http'); require('./lib/node'); require('./unshipped');")
        .file("node_modules/p/lib/package.json", "{'type': 'commonjs'}")
        .file("node_modules/p/lib/web.js", "require('ws');")
        .touch(
            "node_modules/p/ws.js", "node_modules/p/lib/node.js", "node_modules/web-http/index.js");
    assertThat(project.reached("import 'p';"))
        .containsExactly(
            "node_modules/web-http/index.js",
            "node_modules/p/ws.js",
            "node_modules/p/lib/web.js",
            "node_modules/p/index.js");
    assertThat(project.refusal("fs")).startsWith("node-builtin js/main.js:1:");
  }

  @Test
  void browserMapsThatLeadToEachOtherEnd() {
    manifest("a", "{'browser': {'./index.js': 'b'}}").touch("node_modules/a/index.js");
    manifest("b", "{'browser': {'./index.js': 'a'}}").touch("node_modules/b/index.js");
    assertThat(project.reached("import 'a';")).hasSize(1);
  }

  @Test
  void builtinIsAnErrorUnlessAPackageStandsInForIt() {
    project.touch("node_modules/events/index.js");
    assertThat(project.imported("events")).isEqualTo("node_modules/events/index.js");
    assertThat(project.refusal("fs/promises")).contains("fs/promises is a Node.js built-in module");
    assertThat(project.refusal("node:events")).contains("--alias node:events=");
    project.builder.alias("node:events", "events");
    assertThat(project.imported("node:events")).isEqualTo("node_modules/events/index.js");
  }

  @Test
  void aliasCoversAPackageAndThePathsWithinIt() {
    project.touch(
        "node_modules/preact/compat/index.js",
        "node_modules/preact/compat/jsx.js",
        "node_modules/react-ish/index.js",
        "js/ui/tab.js",
        "shims/dom.js");
    project
        .builder
        .alias("react", "preact/compat")
        .alias("react/dom", project.site.path("shims/dom.js").toString())
        .alias("@", "./ui")
        .alias("~/", "/ui/")
        .alias("cdn", "https://cdn.example/lib.js");
    assertThat(project.imported("react")).isEqualTo("node_modules/preact/compat/index.js");
    assertThat(project.imported("react/jsx")).isEqualTo("node_modules/preact/compat/jsx.js");
    assertThat(project.imported("react-ish")).isEqualTo("node_modules/react-ish/index.js");
    assertThat(project.imported("react/dom")).endsWith("shims/dom.js");
    assertThat(project.imported("@/tab")).isEqualTo("ui/tab.js");
    assertThat(project.imported("~/tab")).isEqualTo("ui/tab.js");
    assertThat(project.target("cdn")).isEqualTo(new Target.Remote("https://cdn.example/lib.js"));
    assertThat(project.refusal("react/gone"))
        .contains("react/gone (an alias for preact/compat/gone)");
  }

  @Test
  void externalWinsOverAnInstalledPackage() {
    project
        .touch("node_modules/jquery/index.js")
        .builder
        .external("jquery", "jQuery")
        .alias("zepto", "jquery");
    assertThat(project.target("jquery")).isEqualTo(new Target.Global("jQuery"));
    assertThat(project.target("zepto")).isEqualTo(new Target.Global("jQuery"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      false                   | true
      true                    | false
      []                      | true
      ['*.css']               | true
      ['setup.js']            | false
      ['./setup.js']          | true
      ['./src/**/*.js']       | false
      ['src/*.js']            | true
      ['**/{a,setup}.?s']     | false
      './src/deep/*'          | false
      ['src/[']               | false
      """)
  void sideEffectsHoldForRelativeImportsToo(String value, boolean free) {
    manifest("p", "{'sideEffects': " + value + "}")
        .file("node_modules/p/index.js", "import './src/deep/setup.js';")
        .file("node_modules/p/src/deep/setup.js", "export {};");
    Target target = project.graph("import 'p';").all.get(1).edges.get(0).target;
    assertThat(((Target.Local) target).effectFree()).isEqualTo(free);
  }

  @Test
  void classicScriptAlwaysHasEffects() {
    project.file("package.json", "{'sideEffects': false}").touch("js/legacy.js", "js/pure.mjs");
    assertThat(((Target.Local) project.target("./pure.mjs")).effectFree()).isTrue();
    assertThat(((Target.Local) project.target("./legacy.js")).effectFree()).isFalse();
  }

  @Test
  void missingPackageNamesWhoAskedWhereWeLookedAndTheNearMiss() {
    project.touch("node_modules/lodash/index.js", "js/helper.js");
    assertThat(project.refusal("lodahs/map"))
        .startsWith("missing-package js/main.js:1:22: error: no package named lodahs")
        .endsWith("looked in node_modules; did you mean lodash?");
    assertThat(project.refusal("helper.js")).endsWith("did you mean ./helper.js?");
  }

  @Test
  void missingFileNamesTheNearMiss() {
    project.touch("js/views/Table.js", "js/empty/notes.txt");
    assertThat(project.refusal("./views/Tabel.js"))
        .endsWith("looked for ./views/Tabel.js in js; did you mean ./views/Table.js?");
    assertThat(project.refusal("./veiws/Table")).endsWith("did you mean ./views/Table?");
    assertThat(project.refusal("./Views/table"))
        .endsWith("js/views/Table.js differs in letter case");
    assertThat(project.refusal("./empty")).endsWith("js/empty is a folder without an index file");
  }

  @Test
  void brokenPackageJsonIsReportedOnceWithItsLine() {
    manifest("p", "{\n'main': 'a.js',\n}").file("js/other.js", "import 'p/b.js';");
    assertThat(project.diagnostic("import 'p';", "import './other.js';"))
        .startsWith("bad-package node_modules/p/package.json:3:1: error: this is not JSON")
        .endsWith("js/other.js:1 needs it for p/b.js");
  }

  @Test
  void linkedPackageHasOneInstanceAndFindsItsOwnDependencies() throws IOException {
    String store = "node_modules/.pnpm/";
    project
        .file(store + "a@1/node_modules/a/index.js", "import 'b';")
        .touch(store + "b@2/node_modules/b/index.js")
        .link("node_modules/a", store + "a@1/node_modules/a")
        .link("node_modules/b", store + "b@2/node_modules/b")
        .link(store + "a@1/node_modules/b", store + "b@2/node_modules/b");
    assertThat(project.reached("import 'a'; import 'b'; import '../node_modules/b/index.js';"))
        .containsExactly(
            store + "b@2/node_modules/b/index.js", store + "a@1/node_modules/a/index.js");
  }

  @Test
  void workspacePackageIsOnePackageByNameAndByPath() throws IOException {
    project
        .file("packages/ui/package.json", "{'name': '@app/ui', 'type': 'module'}")
        .touch("packages/ui/index.js")
        .link("node_modules/@app/ui", "packages/ui");
    assertThat(project.formats("import '../packages/ui/index.js'; import '@app/ui';"))
        .containsExactly("node_modules/@app/ui/index.js MODULE");
  }

  @Test
  void namesAreTheSameWhereverLinksLead() throws IOException {
    project
        .file("store/a/index.js", "import './part.js'; import 'b';")
        .touch("store/a/part.js", "elsewhere/b/index.js", "real/js/main.js")
        .link("real/node_modules", "store")
        .link("store/b", "elsewhere/b")
        .link("checkout", "real");
    assertThat(new PackageSite(project.site.path("checkout")).reached("import 'a'; import 'b';"))
        .containsExactly(
            "node_modules/a/part.js", "node_modules/b/index.js", "node_modules/a/index.js");
  }

  @Test
  void folderThatIsLinkedWithinARootHasOneInstance() throws IOException {
    project.touch("js/v2/lib.mjs").link("js/current", "js/v2");
    assertThat(project.reached("import './current/lib.mjs'; import './v2/lib.mjs';"))
        .containsExactly("v2/lib.mjs");
  }

  @Test
  void linkLoopIsOneError() throws IOException {
    project.link("node_modules/a", "node_modules/b").link("node_modules/b", "node_modules/a");
    assertThat(project.refusal("a"))
        .contains("cannot read the package at node_modules/a: its links form a loop");
  }

  @Test
  void changesToPackagesAreSeenAndOthersAreNot() throws IOException {
    project.file("js/main.js", "import 'p';");
    Resolver resolver = project.builder.build();
    Workspace workspace = PageAccess.workspace(resolver.page());
    assertThat(resolver.page().add("main").diagnostics()).hasSize(1);
    project.touch("notes.txt");
    assertThat(workspace.sweep()).isFalse();

    project
        .file("v1/package.json", "{'main': 'a.js'}")
        .touch("v1/a.js", "v1/b.js", "v2/index.js")
        .link("node_modules/p", "v1");
    assertThat(workspace.sweep()).isTrue();
    assertThat(resolver.page().add("main").files().get(0)).hasFileName("a.js");
    project.file("v1/package.json", "{'main': 'b.js'}");
    assertThat(resolver.page().add("main").files().get(0)).hasFileName("b.js");
    Files.delete(project.site.path("node_modules/p"));
    project.link("node_modules/p", "v2");
    assertThat(resolver.page().add("main").files().get(0)).hasFileName("index.js");
  }

  @Test
  void windowsPathsGiveTheSameNames() throws IOException {
    try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows())) {
      PackageSite other = new PackageSite(windows.getPath("C:\\my site"));
      other
          .file("node_modules/@s/p/package.json", "{'exports': {'./*': './lib/*.js'}}")
          .touch("node_modules/@s/p/lib/a.js", "shims/b.js");
      other.builder.alias("shims", "C:\\my site\\shims");
      assertThat(other.imported("@s/p/a")).isEqualTo("node_modules/@s/p/lib/a.js");
      assertThat(other.imported("shims/b")).endsWith("shims/b.js");
      assertThat(other.refusal("@s/p/A")).contains("differs in letter case");
      assertThat(other.refusal("./a:*?.js")).contains("no file at");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void packagesOfAnotherUserInASharedFolderDoNotCount() throws IOException {
    project.touch("node_modules/a/index.js").file("package.json", "{'imports': {'#b': 'a'}}");
    String user = System.getProperty("user.name");
    try {
      System.setProperty("user.name", "another");
      assertThat(project.imported("#b")).isEqualTo("node_modules/a/index.js");
      Files.setAttribute(project.site.dir(), "unix:mode", Integer.parseInt("1777", 8));
      assertThat(project.refusal("a")).contains("no package named a");
      assertThat(project.refusal("#b")).contains("no package.json defines #b");
      System.setProperty("user.name", Files.getOwner(project.site.dir()).getName());
      assertThat(project.imported("#b")).isEqualTo("node_modules/a/index.js");
    } finally {
      System.setProperty("user.name", user);
    }
  }
}
