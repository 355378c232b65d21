package dev.jsan4j.resolver.internal.packages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.access.PageAccess;
import dev.jsan4j.resolver.internal.model.Graph;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JarsTest {
  private static final String WEBJARS = "META-INF/resources/webjars/";
  private static final String MVNPM = "META-INF/resources/_static/";

  private final PackageSite project;

  JarsTest(@TempDir Path dir) {
    project = new PackageSite(dir);
  }

  /** Writes a jar without entries for its folders, from paths and texts by turns. */
  private Path jar(String name, String... entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < entries.length; i += 2) {
        zip.putNextEntry(new ZipEntry(entries[i]));
        zip.write(entries[i + 1].replace('\'', '"').getBytes(UTF_8));
      }
    }
    return project.site.bytes(name, bytes.toByteArray()).path(name);
  }

  @Test
  void packagesOfEveryLayoutFindEachOtherWithoutVersions() throws IOException {
    project
        .builder
        .packages(jar("plain.jar", "com/example/A.class", "x"))
        .packages(
            jar(
                "a.jar",
                WEBJARS + "scope__a/1.2.3/package.json",
                "{'exports': './src/a.js'}",
                WEBJARS + "scope__a/1.2.3/src/a.js",
                "import '@lit/b'; import 'local';"))
        .packages(
            jar(
                "b.jar",
                MVNPM + "at/lit/b/2.0.0-rc.1/package.json",
                "{'module': 'b.js'}",
                MVNPM + "at/lit/b/2.0.0-rc.1/b.js",
                "import 'c/part';"))
        .packages(
            project
                .touch("unpacked/" + MVNPM + "c/3.0.0/part.mjs", "node_modules/local/index.mjs")
                .site
                .path("unpacked"));
    assertThat(project.reached("import '@scope/a';"))
        .containsExactly(
            "node_modules/c/part.mjs",
            "node_modules/@lit/b/b.js",
            "node_modules/local/index.mjs",
            "node_modules/@scope/a/src/a.js");
    assertThat(project.refusal("@scope/b")).contains("4 jars; did you mean @scope/a?");
  }

  @Test
  void scopedMvnpmPackageGoesByTheNameInItsPackageJson() throws IOException {
    for (String scope : List.of("a", "b")) {
      project.builder.packages(
          jar(
              scope + ".jar",
              MVNPM + "core/1.0.0/package.json",
              "{'name': '@" + scope + "/core'}",
              MVNPM + "core/1.0.0/index.js",
              ""));
    }
    project.builder.packages(jar("broken.jar", MVNPM + "other/1.0.0/package.json", "{"));
    assertThat(project.reached("import '@a/core'; import '@b/core/index.js';"))
        .containsExactly("node_modules/@a/core/index.js", "node_modules/@b/core/index.js");
    assertThat(project.refusal("core")).contains("no package named core");
    assertThat(project.refusal("other")).contains("package.json:1:2: error: this is not JSON");
  }

  @Test
  void classicWebJarHoldsClassicScripts() throws IOException {
    project.builder.packages(
        jar(
            "j.jar",
            WEBJARS + "jquery/3.7.1/jquery.js",
            "if (typeof module == 'object') module.exports = 1;",
            WEBJARS + "jquery/3.7.1/jquery.min.js",
            ""));
    assertThat(project.formats("import 'jquery';"))
        .containsExactly("node_modules/jquery/jquery.js SCRIPT");
    assertThat(project.builder.build().page().add("main").uris("/shop/js"))
        .containsExactly("/shop/webjars/jquery/3.7.1/jquery.js", "/shop/js/main.js");
    assertThat(project.formats("import $ from 'jquery';"))
        .containsExactly("node_modules/jquery/jquery.js COMMONJS");
  }

  @Test
  void nodeModulesComeBeforeJars() throws IOException {
    project
        .touch("node_modules/p/index.js")
        .builder
        .packages(jar("p.jar", WEBJARS + "p/1.0.0/p.js", ""));
    assertThat(project.imported("p")).isEqualTo("node_modules/p/index.js");
  }

  @Test
  void faultWithinAJarNamesTheJar() throws IOException {
    project.builder.packages(jar("p.jar", WEBJARS + "p/1.0.0/index.js", "import './gone.js';"));
    assertThat(project.refusal("p"))
        .contains("p.jar/" + WEBJARS + "p/1.0.0/index.js:1:8: error: no file at ./gone.js");
  }

  @ParameterizedTest
  @CsvSource({"bad.jar, it is damaged", "bad.txt, it is damaged", "gone.jar, no such file"})
  void unreadableJarIsOneError(String name, String reason) {
    project
        .file("bad.jar", "<html>")
        .file("bad.txt", "text")
        .builder
        .packages(project.site.path(name));
    assertThat(project.diagnostic("import 'a'; import 'b';"))
        .startsWith("unreadable " + name + ": error: cannot read the jar: " + reason);
  }

  @Test
  void replacedJarIsReadAgain() throws IOException {
    project
        .file("js/main.js", "import 'p';")
        .builder
        .packages(jar("p.jar", WEBJARS + "p/1.0.0/p.js", ""));
    Resolver resolver = project.builder.build();
    assertThat(resolver.page().add("main").files().get(0)).hasFileName("p.js");
    jar("p.jar", WEBJARS + "p/2.0.0/index.js", "");
    assertThat(resolver.page().add("main").files().get(0)).hasFileName("index.js");
    assertThat(PageAccess.workspace(resolver.page()).sweep()).isTrue();
  }

  @Test
  void resolversShareOneHandleForEachJarWithPackages() throws IOException {
    Path handles = Path.of("/proc/self/fd");
    assumeTrue(Files.isDirectory(handles));
    project
        .builder
        .packages(jar("plain.jar", "A.class", "x"))
        .packages(jar("p.jar", WEBJARS + "p/1.0.0/p.js", "1"));
    List<Graph> kept = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      kept.add(project.graph("import 'p';"));
    }
    List<Path> open = new ArrayList<>();
    try (DirectoryStream<Path> links = Files.newDirectoryStream(handles)) {
      for (Path link : links) {
        File target = link.toFile().getCanonicalFile();
        if (target.toPath().startsWith(project.site.dir().toRealPath())) {
          open.add(target.toPath().getFileName());
        }
      }
    }
    assertThat(open).containsExactly(Path.of("p.jar"));
    assertThat(kept).allMatch(graph -> graph.all.size() == 2);
  }

  @Test
  void folderIsFoundWithOrWithoutItsVersion() throws IOException {
    List<Path> jars =
        List.of(
            jar("a.jar", "static/js/a.js", ""),
            jar("j.jar", WEBJARS + "jquery/3.7.1/dist/jquery.js", ""));
    for (String path :
        List.of("webjars/jquery", "/" + WEBJARS + "jquery/", "webjars/jquery/3.7.1")) {
      assertThat(Jars.find(jars, path)).hasToString("/" + WEBJARS + "jquery/3.7.1");
    }
    assertThat(Jars.find(jars, "static")).hasToString("/static");
    assertThat(Jars.find(jars, "webjars/jquery/dist/jquery.js")).isRegularFile();
    assertThat(Jars.find(jars, "webjars/../../../static")).isNull();
    Path found = requireNonNull(Jars.find(jars, "webjars/jquery/dist"));
    assertThat(Resolver.builder().root(found).build().page().add("jquery").uris("/js"))
        .containsExactly("/js/jquery.js");
  }
}
