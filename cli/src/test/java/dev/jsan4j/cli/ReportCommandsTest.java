package dev.jsan4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.testdata.Site;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The streams and exit statuses of {@code check}, {@code why} and {@code graph}. */
class ReportCommandsTest {
  private Site site;

  @BeforeEach
  void write(@TempDir Path dir) {
    site =
        new Site(dir)
            .file("clean/App.js", "JSAN.use('Menu');")
            .file("clean/Menu.js", "")
            .file("safe/A.js", "JSAN.use('B');")
            .file("safe/B.js", "JSAN.use('A');")
            .file("harmful/A.js", "JSAN.use('B'); var A = 1;")
            .file("harmful/B.js", "JSAN.use('A');", "A;")
            .file("loose/A.js", "var A = 1;")
            .file("loose/B.js", "A;");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      check -I ~/safe                              | 0 | safe/A.js:1:10: note: a cycle of 2 files, which is safe
      check -I ~/safe --fail-on warning            | 0 | 2 files checked: 1 note
      check -I ~/safe --fail-on note               | 1 | [cycle]
      check -I ~/harmful                           | 1 | harmful/B.js:2:1: error:
      check -I ~/loose                             | 0 | add JSAN.use("A");
      check -I ~/loose --fail-on warning           | 1 | [undeclared-dependency]
      check -I ~/clean Menu                        | 0 | clean/App.js: warning: no entry reaches
      check -I ~/safe ~/clean                      | 2 | clean is a folder; to take all its files, give it as -I
      graph -I ~/safe ~/clean                      | 2 | clean is a folder
      check -I ~\\loose ~\\loose\\B.js             | 0 | add JSAN.use("A");
      check -I ~/nowhere                           | 1 | nowhere
      check -I ~/clean --format xml                | 2 | sarif
      check -I ~/clean --ignore a:cylce            | 2 | did you mean cycle?
      uris --prefix / -I ~/safe A                  | 0 | note: a cycle of 2 files, which is safe
      uris --prefix / -I ~/harmful A               | 0 | warning: a cycle of 2 files, which is harmful
      bake -I ~/safe A                             | 0 | note: a cycle of 2 files, which is safe
      bake -I ~/harmful A                          | 0 | cut
      bake -I ~/safe --cycles error A              | 1 | error: a cycle of 2 files, which is safe
      why -I ~/clean App                           | 2 | why needs --target
      why -I ~/clean --target Gone App             | 1 | no module named Gone
      graph -I ~/harmful                           | 0 | which is harmful
      graph -I ~/clean Gone                        | 1 | no module named Gone
      """)
  void statusAndStandardError(String line, int status, String error) {
    Run run = Run.of(site, line);
    assertThat(run.err().replace('\\', '/')).contains(error);
    assertThat(run.status()).isEqualTo(status);
  }

  @Test
  void checkWithNothingToSayIsSilent() {
    assertThat(Run.of(site, "check -I ~/clean").quiet().out()).isEmpty();
    assertThat(Run.of(site, "check -I ~/loose --ignore B.js --fail-on warning").quiet().out())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"json, code", "sarif, ruleId"})
  void machineFormatsGoToStandardOutputAndKeepTheStatus(String format, String key) {
    Run run = Run.of(site, "check -I ~/harmful --format " + format);
    assertThat(run.out()).startsWith("{").contains('"' + key + "\": \"harmful-cycle\"");
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isOne();
  }

  @Test
  void whyAndGraphPrintTheirResults() {
    assertThat(Run.of(site, "why -I ~/clean --target Menu App").quiet().out())
        .contains("App.js:1 asks for Menu");
    assertThat(Run.of(site, "graph -I ~/clean").quiet().lines())
        .containsExactly("App.js", "└─ Menu.js");
    assertThat(Run.of(site, "graph -I ~/clean --format html -o ~/graph.html").quiet().out())
        .isEmpty();
    assertThat(site.read("graph.html")).startsWith("<!doctype html>").contains("\"Menu.js\"");
  }
}
