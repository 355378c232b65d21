package dev.jsan4j.tester;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.resolver.internal.base.Resources;
import dev.jsan4j.tasks.TestTask;
import dev.jsan4j.testdata.Programs;
import dev.jsan4j.testdata.Site;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * A project of tests, and what a run of them printed.
 *
 * <p>In a table, each file stands under {@code -- path --}, and its results under {@code ==}. A
 * result is the start of a TAP line without its number and file, and then after each {@code |} some
 * text that the line or its details hold.
 */
final class Suite implements TestTask.Output {
  final Site site;
  final BlockingQueue<String> reported = new LinkedBlockingQueue<>();
  final BlockingQueue<String> logged = new LinkedBlockingQueue<>();
  Project project;
  private final Map<String, List<String>> expected = new LinkedHashMap<>();

  /** A project for the browser that {@code -Djsan.browser} and {@code -Djsan.remote} name. */
  Suite(Path dir) {
    site = new Site(dir);
    project = Project.in(dir).with(Option.BROWSER, System.getProperty("jsan.browser", "chromium"));
    if (System.getProperty("jsan.remote") != null) {
      with(Option.REMOTE, System.getProperty("jsan.remote"));
    }
  }

  static void requireBrowser() {
    boolean firefox = "firefox".equals(System.getProperty("jsan.browser"));
    Programs.require("jsan.requireBrowser", firefox ? "geckodriver" : "chromedriver");
  }

  static String table(String name) {
    return Resources.text(Suite.class, name);
  }

  Suite write(String table) {
    for (String section : table.substring("-- ".length()).split("\n-- ", -1)) {
      String path = section.substring(0, section.indexOf(" --\n"));
      String[] parts = section.substring(section.indexOf('\n') + 1).strip().split("\n==", -1);
      site.file(path, parts[0]);
      for (int i = 1; i < parts.length; i++) {
        List<String> lines = parts[i].lines().toList();
        expected.put(path + lines.get(0).replace(" ?", "?"), lines.subList(1, lines.size()));
      }
    }
    return this;
  }

  Suite with(Option option, String... values) {
    project = project.with(option, values);
    return this;
  }

  TestTask.Result run(TestTask.Format format) {
    requireBrowser();
    return TestTask.runner(List.of()).run(new TestTask(project), format, this);
  }

  String text() {
    return String.join("\n", reported);
  }

  /** Runs the tests, and gives a check of each file in each mode. */
  Stream<DynamicTest> checks(String... modes) {
    run(TestTask.Format.TAP);
    Map<String, List<String>> actual = new LinkedHashMap<>();
    for (String result : text().split("\n(?=ok|not ok|1\\.\\.)", -1)) {
      if (result.matches("(?s)(not )?ok .*")) {
        actual
            .computeIfAbsent(
                result.replaceFirst("(?s).*? - (.*?]).*", "$1"), key -> new ArrayList<>())
            .add(result.replaceFirst(" \\d+ - .*?]", ""));
      }
    }
    List<DynamicTest> checks = new ArrayList<>();
    List<String> titles = new ArrayList<>();
    for (String mode : modes) {
      expected.forEach(
          (file, lines) -> {
            String title = file + " [" + mode + "]";
            titles.add(title);
            checks.add(
                DynamicTest.dynamicTest(
                    title, () -> check(actual.getOrDefault(title, List.of()), lines)));
          });
    }
    checks.add(
        DynamicTest.dynamicTest(
            "no other file runs", () -> assertThat(actual.keySet()).isSubsetOf(titles)));
    return checks.stream();
  }

  private static void check(List<String> results, List<String> lines) {
    assertThat(results).hasSameSizeAs(lines);
    for (int i = 0; i < lines.size(); i++) {
      String[] parts = lines.get(i).split(" \\| ", -1);
      assertThat(results.get(i)).startsWith(parts[0]).contains(parts);
    }
  }

  @Override
  public void report(String lines) {
    reported.add(lines);
  }

  @Override
  public void log(String lines) {
    logged.add(lines);
  }
}
