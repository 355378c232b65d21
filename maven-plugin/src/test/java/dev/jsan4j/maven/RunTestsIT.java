package dev.jsan4j.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.testdata.Programs;
import org.junit.jupiter.api.Test;

/** The goal {@code test}, which fetches its runner through the real Maven. */
class RunTestsIT {
  @Test
  void failureStopsTheBuildUnlessItIsIgnoredOrTestsAreSkipped() throws Exception {
    Programs.require("jsan.requireBrowser", "chromedriver");
    RealMaven maven = new RealMaven("sites", "test-goal");
    maven.site.file(
        "shop/src/test/js/sum.t.js", "StartTest(t => { t.plan(1); t.is(1 + 1, 3, 'adds'); });");
    String[] goal = {"jsan:test", "-pl", "widgets,shop", "-Djsan.testMode=bundled", ""};

    goal[4] = "-Dmaven.test.failure.ignore";
    assertThat(maven.run(goal))
        .contains(
            "there are no tests in src/test/js", "at src/test/js/sum.t.js:1:", "1 test failed");
    assertThat(
            maven.site.read(
                "shop/target/surefire-reports/TEST-jsan.src.test.js.sum_t_js.bundled.xml"))
        .contains("expected 3, but got 2");

    goal[4] = "-fae";
    assertThat(maven.fail(goal)).contains("1 test failed; the reports are in");

    goal[4] = "-DskipTests";
    assertThat(maven.run(goal)).contains("Skipped, since skipTests is set").doesNotContain("adds");
  }
}
