package dev.jsan4j.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckAndReportTest {
  private final CheckMojo check = new CheckMojo();
  private TestProject project;

  @BeforeEach
  void write(@TempDir Path dir) {
    project =
        new TestProject(dir, "war")
            .script("Base.js", "var Base = {};")
            .script("old/Page.js", "Base.page = 1;");
  }

  @Test
  void warningFailsTheBuildOnlyIfAsked() throws Exception {
    project.run("check", check);
    assertThat(project.logged())
        .contains("[undeclared-dependency]", "INFO 2 files checked: 1 warning");
    check.failOn = "warning";
    assertThatThrownBy(() -> project.run("check", check))
        .isInstanceOf(MojoFailureException.class)
        .hasMessageContaining("1 warning, and <failOn> is warning");
  }

  @Test
  void orderOfAGroupCountsAsDeclared() throws Exception {
    check.failOn = "warning";
    check.entries = List.of("site=Base,old.*");
    project.run("check", check);
    assertThat(project.logged()).contains("no findings");
    check.entries = List.of("site=old.*,Base");
    assertThatThrownBy(() -> project.run("check", check)).hasMessageContaining("1 warning");
  }

  @Test
  void ignoredPathStartsAtARootOrAtTheProject() throws Exception {
    check.failOn = "warning";
    for (String pattern : List.of("old", "src/main/webapp/js/old:undeclared-dependency")) {
      check.ignores = List.of(pattern);
      project.run("check", check);
      assertThat(project.logged()).contains("no findings; 1 silenced");
    }
    check.ignores = List.of("old:cylce");
    assertThatThrownBy(() -> project.run("check", check))
        .hasMessageContaining("there is no code named cylce");
  }

  @Test
  void reportOfEntriesTakesItsFormatsExtension() throws Exception {
    ReportMojo report = new ReportMojo();
    report.entries = List.of("old.*");
    report.reportFormat = "dot";
    project.run("report", report);
    assertThat(project.site.read("target/jsan-report.dot"))
        .contains("\"old/Page.js\";")
        .doesNotContain("Base");
  }
}
