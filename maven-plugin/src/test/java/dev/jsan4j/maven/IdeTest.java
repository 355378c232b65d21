package dev.jsan4j.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

class IdeTest {
  /** As in an IDE, a marker stays until it is removed. */
  private final List<String> markers = new ArrayList<>();

  private final List<Path> refreshed = new ArrayList<>();
  private TestProject project;

  @BeforeEach
  void open(@TempDir Path dir) {
    project = new TestProject(dir, "war").script("A.js", "JSAN.use('B');").script("B.js", "");
    project.context =
        new DefaultBuildContext() {
          @Override
          public void addMessage(
              File file, int line, int column, String message, int severity, Throwable cause) {
            assertThat(file).isAbsolute().exists();
            String kind = severity == SEVERITY_ERROR ? "error" : "warning";
            markers.add(file.getName() + ":" + line + ":" + column + " " + kind + " " + message);
          }

          @Override
          public void removeMessages(File file) {
            markers.removeIf(marker -> marker.startsWith(file.getName() + ":"));
          }

          @Override
          public void refresh(File file) {
            refreshed.add(file.toPath());
          }
        };
  }

  @Test
  void errorIsMarkedOnItsLineUntilItIsFixed() throws Exception {
    project.script("B.js", "", "JSAN.use('Lost');");
    for (int build = 0; build < 2; build++) {
      assertThatThrownBy(() -> project.bake("A")).isInstanceOf(MojoFailureException.class);
      assertThat(markers)
          .singleElement()
          .asString()
          .startsWith("B.js:2:10 error no module named Lost");
    }
    project.script("A.js", "").bake("A");
    assertThat(markers).isEmpty();
  }

  @Test
  void warningStaysWhileTheBundlesAreUpToDate() throws Exception {
    project.script("B.js", "JSAN.use(name);");
    for (int build = 0; build < 2; build++) {
      project.bake("A");
      assertThat(markers).singleElement().asString().startsWith("B.js:1:10 warning");
    }
  }

  @Test
  void wrongParameterIsMarkedOnThePom() {
    assertThatThrownBy(() -> project.bake("A", mojo -> mojo.order = "random"))
        .isInstanceOf(MojoFailureException.class);
    assertThat(markers).singleElement().asString().startsWith("pom.xml:").contains("<order>");
  }

  @Test
  void errorInAPackagesJarIsMarkedOnThePomWithItsPlace() throws Exception {
    project.dependOn(
        project.jar("tax.jar", "META-INF/resources/webjars/tax/1.0/index.js", "var = 1;"));
    project.script("page.js", "import 'tax';");
    assertThatThrownBy(() -> project.bake("page")).isInstanceOf(MojoFailureException.class);
    assertThat(markers)
        .singleElement()
        .asString()
        .startsWith("pom.xml:")
        .contains("tax.jar", "index.js:1:5");
  }

  @Test
  @Timeout(60)
  void onlyABakeRefreshesSoThatBuildsDoNotLoopAndWatchDoesNotBlock() throws Exception {
    project.bake("A", mojo -> mojo.watch = true);
    project.bake("A", mojo -> mojo.watch = true);
    assertThat(refreshed).containsExactly(project.baked().dir());
  }
}
