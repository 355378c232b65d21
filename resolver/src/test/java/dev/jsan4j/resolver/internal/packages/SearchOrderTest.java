package dev.jsan4j.resolver.internal.packages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which file wins when a specifier could mean several. */
class SearchOrderTest {
  private final PackageSite project;

  SearchOrderTest(@TempDir Path dir) {
    project = new PackageSite(dir);
  }

  /** The files that a require in the package {@code p} reaches, from {@code node_modules}. */
  private String required(String specifier, String files) {
    for (String file : files.split(" +", -1)) {
      project.file("node_modules/" + file, "1");
    }
    project.file("node_modules/p/user.js", "require('" + specifier + "');");
    return String.join(" ", project.reached("import 'p/user.js';"))
        .replaceFirst(" ?node_modules/p/user.js$", "")
        .replaceFirst("^node_modules/", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ./x          | p/x.json p/x.mjs p/x.cjs                 | p/x.json
      ./x          | p/x/index.json p/x.mjs p/x/index.cjs     | p/x/index.json
      ./x          | p/x.cjs p/x/index.mjs                    | p/x.cjs
      ./gone/../x  | p/x.js                                   | p/x.js
      .            | p/index.js p.js                          | p/index.js
      q            | q.js q/index.js                          | q.js
      q/           | q.js q/index.js                          | q/index.js
      q            | q.mjs q/index.js                         | q/index.js
      q/x          | p/node_modules/q/index.js q/x.js         | q/x.js
      q            | p/node_modules/q/x.js q/index.js         | q/index.js
      q            | node_modules/q/index.js q/index.js       | q/index.js
      .made/client | .made/client/index.js                    | .made/client/index.js
      """)
  void requireFindsWhatNodeFinds(String specifier, String files, String found) {
    assertThat(required(specifier, files)).isEqualTo(found);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'lib/io': './web.js'}           | ./lib/io      | p/lib/io.js                 | p/web.js
      {'lib/io': './web.js'}           | ./lib/io.js   | p/lib/io.js                 | p/web.js
      {'lib/io': './web.js'}           | ./lib/io.json | p/lib/io.js p/lib/io.json   | p/lib/io.json
      {'./io': './web.js'}             | ./io/index.js | p/io.js p/io/index.js       | p/io/index.js
      {'./io/index.js': './web'}       | ./io          | p/other.js                  | p/web.js
      {'./io.js': 'web'}               | ./io          | p/io.js                     | p/web.js
      {'./io.js': 'web'}               | ./io          | web/index.js                | web/index.js
      {'./io.js': './io.js'}           | ./io          | p/io.js                     | p/io.js
      {'./io.js': true}                | ./io          | p/io.js                     | p/io.js
      {'./io.js': false}               | p/io          | p/other.js                  | ``
      {'./index.js': './web.js'}       | p             | p/other.js                  | p/web.js
      {'q/x.js': './web.js'}           | q/x           | q/x.js                      | p/web.js
      {'./q': './web.js'}              | q             | q/index.js                  | p/web.js
      {'./q.js': './web.js'}           | q             | q/index.js                  | q/index.js
      {'q': 'q/'}                      | q             | q/index.js p/q.js           | q/index.js
      """)
  void browserMapApplies(String map, String specifier, String files, String found) {
    project
        .file("node_modules/p/package.json", "{'browser': " + map + "}")
        .touch("node_modules/p/web.js");
    assertThat(required(specifier, files)).isEqualTo(found);
  }

  @Test
  void browserMapReplacesAMainThatIsNotShipped() {
    project.file(
        "node_modules/q/package.json", "{'main': 'node.js', 'browser': {'./node.js': './web.js'}}");
    assertThat(required("q", "q/web.js q/index.js")).isEqualTo("q/web.js");
  }

  @Test
  void browserMapOfAProjectCoversPackagesThatHaveNone() {
    project
        .file("package.json", "{'browser': {'fs': false}}")
        .file("node_modules/p/package.json", "{'name': 'p'}");
    assertThat(required("fs", "fs/index.js")).isEmpty();
    project.file("node_modules/p/package.json", "{'name': 'p', 'browser': {}}");
    assertThat(required("fs", "fs/index.js")).isEqualTo("fs/index.js");
  }

  @Test
  void packageWithExportsEndsTheSearch() {
    project
        .file("js/node_modules/q/package.json", "{'exports': './index.js'}")
        .touch("js/node_modules/q/index.js", "js/node_modules/q.js", "node_modules/q/x.js");
    assertThat(project.imported("q")).isEqualTo("node_modules/q/index.js");
    assertThat(project.refusal("q/x.js")).contains("give no ./x.js");
  }

  @Test
  void exportsMayMapAFolder() {
    project.file("node_modules/q/package.json", "{'exports': {'./': './', './f/': './lib/'}}");
    assertThat(required("q/f/x", "q/lib/x.js q/f/x.js")).isEqualTo("q/lib/x.js");
    assertThat(project.refusal("q/f/../f/x.js")).contains("may not hold");
  }

  @Test
  void deepConditionsAreOneError() {
    project.file(
        "node_modules/q/package.json",
        "{'exports': " + "[".repeat(9000) + "'./a.js'" + "]".repeat(9000) + "}");
    assertThat(project.refusal("q")).contains("nested deeper than the limit of 1000");
  }

  @Test
  void requireTakesTheIndexBeforeTheModule() {
    project.file("node_modules/q/package.json", "{'module': 'm.js'}");
    assertThat(required("q", "q/m.js q/index.js")).isEqualTo("q/index.js");
  }

  @Test
  void folderOfAPackageThatIsImportedAndRequiredHasOneInstance() {
    project
        .file("node_modules/q/part/package.json", "{'module': '../m.js', 'main': '../c.js'}")
        .touch("node_modules/q/m.js", "node_modules/q/c.js")
        .file("js/user.cjs", "require('q/part');");
    assertThat(project.reached("import 'q/part'; import './user.cjs';"))
        .containsExactly("node_modules/q/c.js", "user.cjs");
    assertThat(project.reached("import 'q/m.js'; import './user.cjs';"))
        .containsExactly("node_modules/q/m.js", "node_modules/q/c.js", "user.cjs");
  }

  @Test
  void pathFromALinkedPackageStartsAtItsRealFolder() throws IOException {
    project
        .file("libs/ui/index.mjs", "import '../theme/index.mjs'; import '../common/a.mjs';")
        .touch("libs/theme/index.mjs", "libs/common/a.mjs", "js/node_modules/common/a.mjs")
        .link("js/node_modules/ui", "libs/ui")
        .link("js/node_modules/theme", "libs/theme");
    assertThat(project.reached("import 'ui'; import 'theme'; import '../libs/ui/index.mjs';"))
        .satisfiesExactly(
            name -> assertThat(name).isEqualTo("node_modules/theme/index.mjs"),
            name -> assertThat(name).endsWith("libs/common/a.mjs"),
            name -> assertThat(name).isEqualTo("node_modules/ui/index.mjs"));
  }

  @Test
  void importInAFolderThatIsLinkedIntoARootStartsAtItsUrl() throws IOException {
    project
        .file("shared/a.mjs", "import '../both.mjs'; import '../outer.mjs';")
        .touch("js/both.mjs", "both.mjs", "outer.mjs")
        .link("js/shared", "shared");
    assertThat(project.reached("import './shared/a.mjs';"))
        .satisfiesExactly(
            name -> assertThat(name).isEqualTo("both.mjs"),
            name -> assertThat(name).endsWith("/outer.mjs"),
            name -> assertThat(name).isEqualTo("shared/a.mjs"));
  }

  @Test
  void linkedFileHasOneInstanceAndFindsPackagesFromItsRealFolder() throws IOException {
    String store = "node_modules/.store/node_modules/";
    project
        .file(store + "chart/index.js", "require('axis');")
        .touch(store + "axis/index.js", "node_modules/axis/index.js")
        .link("node_modules/chart/index.js", store + "chart/index.js")
        .link("node_modules/twin/index.js", store + "chart/index.js");
    assertThat(project.reached("import 'chart'; import 'twin';"))
        .containsExactly(store + "axis/index.js", store + "chart/index.js");
  }

  @Test
  void packageWhoseFilesAreAllLinksKeepsItsNames() throws IOException {
    project
        .file("store/index.js", "require('./part');")
        .touch("store/part.js")
        .link("node_modules/q/index.js", "store/index.js")
        .link("node_modules/q/part.js", "store/part.js");
    assertThat(project.reached("import 'q'; import 'q/part';"))
        .containsExactly("node_modules/q/part.js", "node_modules/q/index.js");
  }
}
