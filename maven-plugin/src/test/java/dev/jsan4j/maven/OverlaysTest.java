package dev.jsan4j.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverlaysTest {
  private static final String PACKED = "WEB-INF/classes/JSAN-INF/jsan.json";
  private static final String MANIFEST = "jsan/manifest.json";

  private TestProject project;
  private String manifest;

  @BeforeEach
  void write(@TempDir Path dir) throws Exception {
    TestProject base = new TestProject(dir.resolve("base"), "war").script("Base.js", "var b;");
    base.bake("Base");
    manifest = base.site.read("target/shop/" + MANIFEST);
    project = new TestProject(dir.resolve("app"), "war").script("App.js", "out.push('app');");
  }

  private void overlay(String... entries) throws IOException {
    Artifact war =
        new DefaultArtifact(
            "test", "base", "1", "compile", "war", "", new DefaultArtifactHandler("war"));
    war.setFile(project.jar("base.war", entries));
    project.model.setArtifacts(Set.of(war));
  }

  @Test
  void overlayThatKnowsNothingOfUsGivesItsDefaultRoot() throws Exception {
    overlay("js/Base.js", "out.push('base');");
    project.script("App.js", "JSAN.use('Base');").bake("App");
    assertThat(project.baked().out("App")).isEqualTo("['base']");
  }

  @Test
  void replacedModuleIsNeverBakedFromTheOverlay() throws Exception {
    overlay(
        "js/relative.js", "import './theme.js';",
        "js/rooted.js", "import '/theme.js';",
        "js/theme.js", "out.push('plain'); export {};");
    project.bake("relative.js");
    assertThat(project.baked().out("relative")).isEqualTo("['plain']");
    project.script("theme.js", "out.push('dark'); export {};").bake("rooted.js");
    assertThat(project.baked().out("rooted")).isEqualTo("['dark']");
    assertThatThrownBy(() -> project.bake("relative.js")).hasMessageContaining("./theme.js");
  }

  @Test
  void bakedOverlayWithoutItsSourcesIsAnError() throws Exception {
    overlay(MANIFEST, manifest, PACKED, "{\"roots\": [\"file:./src/main/js\"]}");
    assertThatThrownBy(() -> project.bake("App"))
        .hasMessageContaining("the overlay test.base does not hold its root ./src/main/js");
  }

  @Test
  void skippedBakeKeepsTheHelperFromTheOverlaysManifest() throws Exception {
    overlay(MANIFEST, manifest, "js/Base.js", "var b;");
    project.bake("App", mojo -> mojo.skip = true);
    assertThat(project.site.read("target/classes/JSAN-INF/jsan.json"))
        .contains("\"mode\": \"source\"");
  }
}
