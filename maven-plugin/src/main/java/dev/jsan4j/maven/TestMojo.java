package dev.jsan4j.maven;

import dev.jsan4j.maven.internal.BuildMessages;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.tasks.TestTask;
import dev.jsan4j.tasks.Wording;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;
import org.jspecify.annotations.Nullable;

/**
 * Runs the tests in src/test/js in a headless browser, unbundled and bundled. It fetches the
 * runner, with Selenium, only if there are tests.
 */
@Mojo(
    name = "test",
    defaultPhase = LifecyclePhase.TEST,
    requiresDependencyResolution = ResolutionScope.TEST,
    threadSafe = true)
public final class TestMojo extends BundlingMojo {
  private static final String DEFAULT_TESTS = "src/test/js";

  /** The tests and folders of tests, from the project's folder. The default is src/test/js. */
  @Parameter(property = "jsan.tests")
  List<@Nullable String> tests = List.of();

  /** "chromium", "firefox", or "auto" (the default) for the first one on the PATH. */
  @Parameter(property = "jsan.browser")
  @Nullable String browser;

  /** Whether tests run "unbundled", "bundled" or in "both" modes (the default). */
  @Parameter(property = "jsan.testMode")
  @Nullable String testMode;

  /** Takes only the tests whose name or path holds this text. */
  @Parameter(property = "jsan.filter")
  @Nullable String filter;

  /** Where JUnit XML and screenshots go. The default is surefire-reports in the build directory. */
  @Parameter(property = "jsan.junitDirectory")
  @Nullable File junitDirectory;

  /** The seconds that one file may take in one mode. The default is 60. */
  @Parameter(property = "jsan.testTimeout")
  @Nullable String testTimeout;

  /** How many files run at once. The default is the number of processors, up to 4. */
  @Parameter(property = "jsan.jobs")
  @Nullable String jobs;

  /** The origins, such as http://localhost:8080, to which tests may send requests. */
  @Parameter(property = "jsan.allowedOrigins")
  List<@Nullable String> allowedOrigins = List.of();

  /** The URL of a Selenium Grid whose browser is used. */
  @Parameter(property = "jsan.remote")
  @Nullable String remote;

  /** The address of this machine at which a Grid finds the tests. The default is 127.0.0.1. */
  @Parameter(property = "jsan.testHost")
  @Nullable String testHost;

  /** Skips the tests, as it does Surefire's. */
  @Parameter(property = "skipTests", defaultValue = "false")
  boolean skipTests;

  /** Lets the build go on after a test has failed, as it does with Surefire. */
  @Parameter(property = "maven.test.failure.ignore", defaultValue = "false")
  boolean testFailureIgnore;

  @Parameter(defaultValue = "${maven.test.skip}", readonly = true)
  boolean skipAllTests;

  @Inject RepositorySystem repositories;

  @Override
  @Nullable String reasonToSkip() {
    if (skipTests || skipAllTests) {
      return (skipTests ? "skipTests" : "maven.test.skip") + " is set";
    }
    Project options = options();
    boolean none =
        options.values(Option.TESTS).isEmpty()
            && (!Files.exists(options.resolve(DEFAULT_TESTS)) || task(options).files().isEmpty());
    return none ? "there are no tests in " + DEFAULT_TESTS : null;
  }

  private TestTask task(Project given) {
    Project options =
        given.values(Option.TESTS).isEmpty() ? given.with(Option.TESTS, DEFAULT_TESTS) : given;
    Path reports = layout().buildDirectory().resolve("surefire-reports");
    return new TestTask(
        options.value(Option.JUNIT_DIRECTORY) == null
            ? options.with(Option.JUNIT_DIRECTORY, reports.toString())
            : options);
  }

  @Override
  void run(Project options, BuildMessages messages) {
    TestTask task = task(options);
    TestTask.Result result =
        TestTask.runner(runnerJars()).run(task, TestTask.Format.PRETTY, new LogOutput(getLog()));
    if (!result.succeeded()) {
      String message =
          result.failed() == 0
              ? "no test ran"
              : Wording.count(result.failed(), "test")
                  + " failed; the reports are in "
                  + task.project().value(Option.JUNIT_DIRECTORY);
      if (!testFailureIgnore) {
        throw Wording.badSetting(message, "");
      }
      getLog().error(message);
    }
  }

  private List<Path> runnerJars() {
    String runner = "dev.jsan4j:jsan-tester:" + execution.getVersion();
    CollectRequest request =
        new CollectRequest(
            List.of(new Dependency(new DefaultArtifact(runner), "runtime")),
            List.of(),
            project.getRemotePluginRepositories());
    try {
      return repositories
          .resolveDependencies(session.getRepositorySession(), new DependencyRequest(request, null))
          .getArtifactResults()
          .stream()
          .map(result -> result.getArtifact().getFile().toPath())
          .toList();
    } catch (DependencyResolutionException e) {
      throw Wording.badSetting("cannot fetch " + runner, String.valueOf(e.getMessage()));
    }
  }

  private record LogOutput(Log target) implements TestTask.Output {
    @Override
    public void report(String lines) {
      lines.lines().forEach(lines.startsWith("FAIL") ? target::error : target::info);
    }

    @Override
    public void log(String lines) {
      lines.lines().forEach(target::info);
    }
  }
}
