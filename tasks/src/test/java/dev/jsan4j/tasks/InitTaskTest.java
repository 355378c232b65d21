package dev.jsan4j.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.ClassPath;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitTaskTest {
  @TempDir Path dir;

  private void webJar(Site site, String name, String version, String pom) throws IOException {
    String stem =
        "home/.m2/repository/org/webjars/" + name + "/" + version + "/" + name + "-" + version;
    site.file(stem + ".pom", pom);
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(site.path(stem + ".jar")))) {
      zip.putNextEntry(
          new ZipEntry("META-INF/resources/webjars/" + name + "/" + version + "/" + name + ".js"));
      zip.write(("load('" + name + " " + version + "')").getBytes(StandardCharsets.UTF_8));
    }
  }

  private static String dependingOn(String name, String version) {
    return "<project><properties><v>"
        + version
        + "</v></properties><dependencies><dependency><groupId>org.webjars</groupId><artifactId>"
        + name
        + "</artifactId><version>${v}</version></dependency></dependencies></project>";
  }

  @Test
  void webJarsOfTheBuildBecomeRootsAtTheVersionsThatItDeclares() throws IOException {
    Site site = new Site(dir).file("pom.xml", dependingOn("grid", "2.0"));
    webJar(site, "grid", "2.0", dependingOn("dom", "1.0"));
    webJar(site, "dom", "1.0", "<project/>");
    webJar(site, "dom", "1.1", "<project/>");
    site.file(
        "src/main/resources/templates/list.html",
        "<script th:src='@{/webjars/dom/dom.js}'></script>",
        "<script th:src='@{/webjars/grid/2.0/grid.js}'></script>");
    ClassPath classPath = InitTask.classPathOfBuild(dir, site.path("home"));
    assertThat(new InitTask(dir, classPath).run().diagnostics()).isEmpty();
    assertThat(
            new BakeTask(Project.in(dir).withClassPath(classPath).withDefaultFile())
                .bundle()
                .code())
        .containsSubsequence("dom 1.0", "grid 2.0");
  }
}
