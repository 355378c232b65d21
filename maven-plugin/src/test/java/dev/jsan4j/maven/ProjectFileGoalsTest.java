package dev.jsan4j.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectFileGoalsTest {
  @TempDir Path dir;
  private TestProject project;

  @BeforeEach
  void write() {
    project = new TestProject(dir, "war").script("Base.js", "base()").script("Other.js", "other()");
    project.site.file("src/extra/Lib.js", "lib()");
  }

  private String packed() {
    return project.site.read("target/classes/JSAN-INF/jsan.json").replaceAll("[\\s\"]", "");
  }

  @Test
  void initWritesAFileThatBakesWithTheProjectsWebJars() throws IOException, MojoFailureException {
    project.dependOn(project.jar("dom.jar", "META-INF/resources/webjars/dom/1.0/dom.js", "dom()"));
    project.site.file(
        "src/main/webapp/index.jsp",
        "<script src='webjars/dom/1.0/dom.js'></script><script src='js/Base.js'></script>");
    InitMojo init = new InitMojo();
    init.project = project.model;
    init.buildContext = project.context;
    init.setLog(
        new SystemStreamLog() {
          @Override
          public void info(CharSequence line) {
            project.log.add(line.toString());
          }
        });
    init.execute();
    assertThat(project.logged()).contains("<jsan:add name=\"index\"/>");
    project.run("bake", new BakeMojo());
    assertThat(project.logged()).contains("Baked 2 files");
    assertThat(packed()).contains("roots:[classpath:webjars/dom,/]");
  }

  @Test
  void editOfAnEntryEndsBeingUpToDate() throws MojoFailureException {
    project.site.file("jsan.json", "{\"entries\": {\"site\": [\"Base\"]}, \"defer\": true}");
    project.run("bake", new BakeMojo());
    project.run("bake", new BakeMojo());
    assertThat(project.logged()).contains("is up to date");
    project.site.file(
        "jsan.json",
        "{\"entries\": {\"site\": [\"Base\", \"src/main/webapp/js/Other.js\"]}, \"defer\": true}");
    project.run("bake", new BakeMojo());
    assertThat(project.logged()).contains("Baked 2 files");
    assertThat(packed())
        .isEqualTo("{version:1,roots:[/js],defer:true,entries:{site:[Base,Other.js]}}");
  }

  @Test
  void rootOutsideTheArchiveIsShippedOnlyForSourceMode() throws MojoFailureException {
    List<String> roots = List.of("src/main/webapp/js", "src/extra");
    project.bake("admin=Base,Lib", mojo -> mojo.roots = List.copyOf(roots));
    assertThat(packed()).contains("entries:[admin=Base,Lib],roots:[/js,file:./src/extra]");
    assertThat(project.site.path("target/classes/JSAN-INF/roots")).doesNotExist();
    project.bake(
        "admin=Base,Lib",
        mojo -> {
          mojo.roots = List.copyOf(roots);
          mojo.skip = true;
        });
    assertThat(packed()).contains("roots:[/js,classpath:JSAN-INF/roots/2]");
    assertThat(project.site.read("target/classes/JSAN-INF/roots/2/Lib.js")).contains("lib()");
  }
}
