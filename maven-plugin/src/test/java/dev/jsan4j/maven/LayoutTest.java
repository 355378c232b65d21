package dev.jsan4j.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.Resource;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
  @TempDir Path dir;

  private Baked inClasses() {
    return new Baked(dir.resolve("target/classes/META-INF/jsan"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"js", "static/js"})
  void jarReadsItsResourcesAndBakesAmongItsClasses(String root) throws Exception {
    TestProject project = new TestProject(dir, "jar");
    project.site.file("src/main/resources/" + root + "/A.js", "out.push('a');");
    project.bake("A");
    assertThat(inClasses().out("A")).isEqualTo("['a']");
  }

  @Test
  void resourcesWithATargetPathCount() throws Exception {
    TestProject project = new TestProject(dir, "jar");
    Resource scripts = new Resource();
    scripts.setDirectory("src/main/javascript");
    scripts.setTargetPath("static/js");
    project.model.addResource(scripts);
    project.site.file("src/main/javascript/A.js", "out.push('a');");
    project.bake("A");
    assertThat(inClasses().out("A")).isEqualTo("['a']");
  }

  @Test
  void foldersOfTheWarPluginAreFollowed() throws Exception {
    TestProject project = new TestProject(dir, "war");
    Plugin war = new Plugin();
    war.setArtifactId("maven-war-plugin");
    war.setConfiguration(
        Xpp3DomBuilder.build(
            new StringReader(
                """
                <configuration>
                  <warSourceDirectory>WebContent</warSourceDirectory>
                  <webappDirectory>target/exploded</webappDirectory>
                </configuration>""")));
    project.model.getBuild().addPlugin(war);
    project.site.file("WebContent/js/A.js", "out.push('a');");
    project.bake("A");
    assertThat(new Baked(dir.resolve("target/exploded/jsan")).out("A")).isEqualTo("['a']");
  }

  @Test
  void warPluginThatWouldDeleteTheBundlesIsRefused() throws Exception {
    TestProject project = new TestProject(dir, "war").script("A.js", "out.push('a');");
    Plugin war = new Plugin();
    war.setArtifactId("maven-war-plugin");
    war.setVersion("3.3.0");
    project.model.getBuild().addPlugin(war);
    assertThatThrownBy(() -> project.bake("A")).hasMessageContaining("3.3.0 would delete");
    project.bake("A", mojo -> mojo.outputDirectory = inClasses().dir().toFile());
    assertThat(inClasses().out("A")).isEqualTo("['a']");
  }

  @Test
  void projectWithoutScriptsIsToldWhereTheyWereSought() {
    TestProject project = new TestProject(dir, "war");
    assertThatThrownBy(() -> project.bake("A")).hasMessageContaining("no folder of scripts");
    assertThat(project.logged().replace('\\', '/'))
        .contains("src/main/webapp/js, src/main/resources/js, src/main/resources/static/js");
  }

  @Test
  void parentOnlyHandsItsConfigurationDown() throws Exception {
    TestProject project = new TestProject(dir, "pom");
    project.bake("A");
    assertThat(project.logged()).contains("Skipped");
    assertThat(dir.resolve("target")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "webjars/tax/dist",
        "classpath:webjars/tax/dist",
        "classpath:/META-INF/resources/webjars/tax/dist/",
        "classpath:webjars/tax/1.2.3/dist"
      })
  void rootInAJarNeedsNoVersion(String root) throws Exception {
    TestProject project = new TestProject(dir, "war");
    project.dependOn(
        project.jar("other.jar", "Other.class", ""),
        project.jar(
            "tax.jar", "META-INF/resources/webjars/tax/1.2.3/dist/Tax.js", "out.push('tax');"));
    project.bake("*", mojo -> mojo.roots = List.of(root));
    assertThat(project.baked().out("Tax")).isEqualTo("['tax']");
  }

  @Test
  void errorInAJarNamesTheJarFileAndLine() throws Exception {
    TestProject project = new TestProject(dir, "war");
    project.dependOn(project.jar("widgets-1.jar", "js/Menu.js", "\nvar = 1;"));
    assertThatThrownBy(() -> project.bake("Menu", mojo -> mojo.roots = List.of("classpath:js")))
        .hasMessageStartingWith("widgets-1.jar!/js/Menu.js:2:5: error");
  }
}
