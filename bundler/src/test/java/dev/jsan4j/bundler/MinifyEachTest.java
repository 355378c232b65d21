package dev.jsan4j.bundler;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class MinifyEachTest {
  private final Site site = new Site(Jimfs.newFileSystem(Configuration.unix()).getPath(""));

  private Report minify(String outDir, String... paths) {
    return Bundler.builder()
        .build()
        .minify(
            Resolver.builder().build(),
            Stream.of(paths).map(site::path).toList(),
            site.path(outDir));
  }

  @BeforeEach
  void writeScripts() {
    site.file("js/a.js", "JSAN.use('Gone');")
        .file("js/sub/a.js", "var b = 1 ;")
        .file("js/notes.txt");
  }

  @Test
  void keepsTheLayoutAndGoesOnPastABadFile() {
    site.file("js/bad.js", "var = 1");
    Report report = minify("out", "js");
    assertThat(report.scripts()).map(Path::toString).containsExactly("out/a.js", "out/sub/a.js");
    assertThat(report.diagnostics()).singleElement().asString().startsWith("js/bad.js:1:5: error");
    assertThat(site.read("out/sub/a.js")).startsWith("var b=1");
  }

  @Test
  void topLevelReturnIsAllowedInNodeModulesAlone() {
    site.file("node_modules/p/a.js", "return;").file("no_node_modules/b.js", "return;");
    assertThat(minify("out", "node_modules/p", "no_node_modules").diagnostics())
        .singleElement()
        .asString()
        .startsWith("no_node_modules/b.js:1:1: error");
  }

  @Test
  void outputInsideTheFolderIsNoInput() {
    assertThat(minify("js/min", "js").scripts()).isEqualTo(minify("js/min", "js").scripts());
  }

  @Test
  void outputInsideTheFolderReplacesOnlyEarlierOutputs() {
    site.file("js/min/a.js", "var only = 'copy' ;");
    assertThat(minify("js/min", "js").diagnostics())
        .singleElement()
        .asString()
        .startsWith("js/min/a.js: error: the output would overwrite this file");
    assertThat(site.read("js/min/a.js")).isEqualTo("var only = 'copy' ;\n");
    // An output stays known through a run that does not write it.
    site.file("js/sub/a.js", "var = 1").file("js/c.js", "var c");
    assertThat(minify("js/min", "js").diagnostics()).hasSize(2);
    site.file("js/sub/a.js", "var b = 2 ;");
    assertThat(minify("js/min", "js").diagnostics()).hasSize(1);
    assertThat(site.read("js/min/sub/a.js")).startsWith("var b=2");
  }

  @Test
  void neverOverwritesASourceOrAnotherOutput() {
    assertThat(minify("js", "js").diagnostics())
        .hasSize(2)
        .allMatch(d -> d.message().contains("overwrite"));
    assertThat(site.read("js/sub/a.js")).isEqualTo("var b = 1 ;\n");
    assertThat(minify("out", "js/a.js", "js/sub/a.js").diagnostics())
        .singleElement()
        .asString()
        .startsWith("js/sub/a.js: error: its output would overwrite that of js/a.js");
  }

  @Test
  void linkToAFolderAboveGetsOneWarning() throws IOException {
    Files.createSymbolicLink(site.path("js/sub/up"), site.path(".."));
    Report report = minify("out", "js");
    assertThat(report.scripts()).hasSize(2);
    assertThat(report.diagnostics()).singleElement().asString().startsWith("js/sub/up: warning");
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "elsewhere file names do not follow the locale")
  void accentsInNamesSurviveAPosixLocale(@TempDir Path dir) throws Exception {
    new Site(dir).file("js/Main.js", "JSAN.use('café');");
    // A URI names the file by its bytes, whatever the locale of this JVM.
    Files.write(
        Path.of(URI.create(dir.toUri() + "js/caf%C3%A9.js")), "a('ñ')".getBytes(ISO_8859_1));
    for (ProcessBuilder java :
        List.of(Child.java(dir, "bake", "Main"), Child.java(dir, "minify"))) {
      java.environment().put("LC_ALL", "POSIX");
      assertThat(Child.run(java)).startsWith("[js/café.js:1:4: warning");
    }
    assertThat(new Output(dir.resolve("out")).layout("Main")).containsExactly("café.js Main.js");
    assertThat(Files.readString(Path.of(URI.create(dir.toUri() + "out/caf%C3%A9.js"))))
        .contains("sourceMappingURL=caf%C3%A9.js.map");
    assertThat(Files.exists(Path.of(URI.create(dir.toUri() + "out/caf%C3%A9.js.map")))).isTrue();
  }
}
