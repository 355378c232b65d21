package dev.jsan4j.resolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsan4j.resolver.internal.base.Resources;
import dev.jsan4j.resolver.internal.options.ProjectJson;
import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectFileTest {
  @TempDir Path dir;
  private Site site;

  @BeforeEach
  void write() {
    site = new Site(dir);
    for (String name :
        "vendor/dom js/app/z js/app/Z js/app/a js/app/a-b js/app/a/z js/Shop/Cart extra/tour"
            .split(" ", -1)) {
      site.file("conf/" + name + ".js");
    }
  }

  private Project read(String json) {
    site.file("conf/jsan.json", json);
    return Project.in(dir).with(Option.CONFIG, "conf/jsan.json");
  }

  private List<String> files(Project project) {
    return project.page(project.resolver().build()).files().stream()
        .map(
            file ->
                site.path("conf").relativize(file.toAbsolutePath()).toString().replace('\\', '/'))
        .toList();
  }

  /** Users keep such files, so the stored one must never be edited. */
  @Test
  void storedFileOfVersionOneKeepsItsMeaning() {
    Project project = read(Resources.text(ProjectFileTest.class, "version-1.jsan.json"));
    assertThat(files(project.with(Option.ENTRIES, "site")))
        .containsExactly(
            "vendor/dom.js",
            "js/app/z.js",
            "js/app/Z.js",
            "js/app/a-b.js",
            "js/app/a.js",
            "js/app/a/z.js",
            "extra/tour.js");
    assertThat(project.values(Option.ENTRIES)).containsExactly("site", "cart");
    assertThat(project.path(Option.OUTPUT_DIRECTORY)).isEqualTo(site.path("conf/dist"));
    assertThat(project.values(Option.EXTERNALS)).containsExactly("jquery=jQuery");
    assertThat(project.isOn(Option.MINIFY)).isFalse();
    assertThat(project.isOn(Option.KEEP_NAMES)).isTrue();
    assertThat(project.value(Option.ORDER)).isEqualTo("sorted");
    assertThat(project.value(Option.PATH)).isEqualTo("/assets");
  }

  @Test
  void reloadingKeepsDefaultsBelowTheFileAndOverridesAboveIt() {
    site.file(
        "jsan.json", "{\"order\": \"sorted\", \"cycles\": \"ignore\", \"outputDirectory\": \"d\"}");
    Project project =
        Project.in(dir)
            .with(Option.CYCLES, "error")
            .withDefaultFile()
            .with(Option.KEEP_NAMES, "false")
            .with(Option.OUTPUT_FILE, "a.js");
    assertThat(project.value(Option.CYCLES)).isEqualTo("ignore");
    site.file("jsan.json", "{\"keepNames\": true, \"strict\": true, \"outputDirectory\": \"e\"}");
    Project next = project.reloaded();
    assertThat(List.of(Option.ORDER, Option.CYCLES, Option.KEEP_NAMES, Option.STRICT))
        .map(next::value)
        .containsExactly("declared", "error", "false", "true");
    assertThat(next.path(Option.OUTPUT_DIRECTORY)).isNull();
  }

  @Test
  void definedValueIsJsonOrAStringThatHoldsJson() {
    assertThat(
            read("{\"defines\": {\"A\": false, \"B\": {\"c\": [1]}, \"D\": \"\\\"d\\\"\"}}")
                .values(Option.DEFINES))
        .containsExactly("A=false", "B={\"c\":[1]}", "D=\"d\"");
  }

  @Test
  void aliasesAndTheDefaultRootStartAtTheFile() {
    site.file("conf/main.js", "import 'money';");
    assertThat(
            files(read("{\"entries\": [\"main\"], \"aliases\": {\"money\": \"./extra/tour.js\"}}")))
        .containsExactly("extra/tour.js", "main.js");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'keepName': true                      | did you mean "keepNames"?
      'outDir': 'd'                         | did you mean "outputDirectory"?
      'config': 'a.json'                    | the keys are entries, roots
      'minify': 'false'                     | "minify" takes true or false
      'order': 'random'                     | not random
      'order': null                         | "order" takes a string
      'roots': 'js'                         | "roots" takes a list of strings
      'roots': [['js']]                     | "roots" takes a list of strings
      'roots': ['']                         | takes no empty string
      'aliases': ['a=b']                    | an object such as { "NAME": "OTHER" }
      'ignores': ['a:nope']                 | there is no code named nope
      'strict': true, 'strict': false       | "strict" stands twice
      'version': 2, 'later': 1              | reads only version 1
      'outputFile': 'a', 'outputDirectory': 'b' | not both
      'entries': {'a': []}                  | the entry "a" has no members
      'entries': {'a': 'A'}                 | the entry "a" takes a list
      'entries': {'a': ['extra/tuor.js']}   | did you mean extra.tour?
      'entries': {'a': ['aps/*.js']}        | matches aps/*.js
      'roots': ['jss'], 'entries': {'a': ['A']} | is not a folder
      'strict': true,                       | this is not JSON
      """)
  void faultIsAnErrorAtItsLine(String keys, String message) {
    assertThatThrownBy(() -> files(read("{\n" + keys.replace('\'', '"') + "}")))
        .isInstanceOfSatisfying(JsanException.class, e -> assertThat(e.diagnostics()).hasSize(1))
        .hasMessageContaining("jsan.json:2:")
        .hasMessageContaining(message);
  }

  @Test
  void publishedSchemaIsThatOfTheOptions() throws IOException {
    Files.writeString(
        Files.createDirectories(Path.of("target")).resolve("jsan.schema.json"),
        ProjectJson.schema());
    assertThat(Files.readString(Path.of("../docs/jsan.schema.json")))
        .as("the schema; after a change to Option, copy resolver/target/jsan.schema.json to docs")
        .isEqualToNormalizingNewlines(ProjectJson.schema());
  }
}
