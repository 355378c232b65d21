package dev.jsan4j.gradle;

import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.tasks.TestTask;
import dev.jsan4j.tasks.Wording;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.gradle.api.file.FileCollection;
import org.gradle.api.logging.Logger;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.UntrackedTask;
import org.gradle.api.tasks.VerificationException;

/**
 * Runs the tests in src/test/js in a headless browser, unbundled and bundled. It fetches the
 * runner, with Selenium, only if there are tests.
 */
@UntrackedTask(because = "The browser is no input")
public abstract class JsanTest extends JsanTask {
  private static final String DEFAULT_TESTS = "src/test/js";

  private final FileCollection runner;

  /** Gradle calls this. */
  @SuppressWarnings("this-escape")
  public JsanTest() {
    layout.addDependencies(getProject(), SourceSet.TEST_SOURCE_SET_NAME);
    FileCollection jars = getProject().getConfigurations().getByName(JsanPlugin.RUNNER);
    runner = getProject().files((Callable<Object>) () -> hasWork() ? jars : List.of());
  }

  @Override
  Project withDefaults(Project defaults) {
    Path reports = layout.build().resolve("test-results").resolve(getName());
    return defaults.with(Option.JUNIT_DIRECTORY, reports.toString());
  }

  /** Gradle's own file tree is asked, so that the configuration cache sees a first test appear. */
  @Override
  boolean hasWork() {
    return super.hasWork()
        && !(options().values(Option.TESTS).isEmpty()
            && objects.fileTree().from(layout.base().resolve(DEFAULT_TESTS)).isEmpty());
  }

  @Override
  List<Path> places(Project options) {
    return List.of();
  }

  @Classpath
  FileCollection getRunner() {
    return runner;
  }

  @Override
  void run(Project options) {
    TestTask task =
        new TestTask(
            options.values(Option.TESTS).isEmpty()
                ? options.with(Option.TESTS, DEFAULT_TESTS)
                : options);
    if (options.values(Option.TESTS).isEmpty() && task.files().isEmpty()) {
      return;
    }
    TestTask.Result result =
        TestTask.runner(runner.getFiles().stream().map(File::toPath).toList())
            .run(task, TestTask.Format.PRETTY, new LogOutput(getLogger()));
    if (!result.succeeded()) {
      throw new VerificationException(
          result.failed() == 0
              ? "no test ran"
              : Wording.count(result.failed(), "test")
                  + " failed; the reports are in "
                  + options.value(Option.JUNIT_DIRECTORY));
    }
  }

  private record LogOutput(Logger target) implements TestTask.Output {
    @Override
    public void report(String lines) {
      if (lines.startsWith("FAIL")) {
        target.error("{}", lines);
      } else {
        log(lines);
      }
    }

    @Override
    public void log(String lines) {
      target.lifecycle("{}", lines);
    }
  }
}
