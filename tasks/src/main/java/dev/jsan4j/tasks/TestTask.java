package dev.jsan4j.tasks;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A project's tests. They are run by the artifact {@code jsan-tester}, which brings Selenium, so a
 * build fetches that only if there are {@link #files}.
 *
 * <pre>{@code
 * TestTask task = new TestTask(project);
 * boolean passed = TestTask.runner(jars).run(task, Format.PRETTY, output).succeeded();
 * }</pre>
 */
public final class TestTask {
  private static final List<String> DEFAULT_FOLDERS = List.of("t", "test", "tests", "spec");

  private final Project project;

  /** How results are written. */
  public enum Format {
    /** A line for each file, each failure, and a summary. */
    PRETTY,
    /** One TAP stream. */
    TAP
  }

  /** Takes what a run has to say, from any thread. No text ends in a line break. */
  public interface Output {
    /** Lines of the report. */
    void report(String lines);

    /** Warnings, and what tests print to the console. */
    void log(String lines);

    /** A line that the next one replaces. */
    default void progress(String line) {}
  }

  /** How many tests had each outcome, summed over the modes. A todo counts as skipped. */
  public record Result(int passed, int failed, int skipped) {
    /** Whether tests ran, and none failed. */
    public boolean succeeded() {
      return failed == 0 && passed + skipped > 0;
    }
  }

  /**
   * What {@code jsan-tester} implements. Each method throws {@link JsanException} if there are no
   * tests or no browser, and leaves no browser or port open.
   */
  public interface Runner {
    /** Runs each test once in each mode. */
    Result run(TestTask task, Format format, Output output);

    /** Runs all tests, and then those that each change bears on, until it is interrupted. */
    void watch(TestTask task, Format format, Output output);

    /** Serves the tests to the user's own browser and reports their URLs, until interrupted. */
    void serve(TestTask task, Output output);
  }

  /** The tests that {@link Option#TESTS} names. */
  public TestTask(Project project) {
    this.project = project;
  }

  /**
   * The runner on the class path, or else the one in these jars.
   *
   * @throws JsanException if there is none
   */
  public static Runner runner(List<Path> jars) {
    List<URL> urls = new ArrayList<>();
    try {
      for (Path jar : jars) {
        urls.add(jar.toUri().toURL());
      }
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
    ClassLoader loader =
        new URLClassLoader(urls.toArray(new URL[0]), TestTask.class.getClassLoader());
    return ServiceLoader.load(Runner.class, loader)
        .findFirst()
        .orElseThrow(
            () ->
                Diagnostics.failure(
                    Code.BROWSER, null, "the test runner is missing", "looked in " + jars));
  }

  /** The project whose tests these are. */
  public Project project() {
    return project;
  }

  /** The files and folders that were named, or else the default folders that exist. */
  public List<Path> paths() {
    return project.values(Option.TESTS).isEmpty()
        ? DEFAULT_FOLDERS.stream().map(project::resolve).filter(Files::isDirectory).toList()
        : project.paths(Option.TESTS);
  }

  /**
   * The files among which tests are looked for, in path order: each that was named, and those in
   * the folders, apart from hidden ones and installed packages.
   *
   * @throws JsanException if a path cannot be read
   */
  public List<Path> files() {
    return paths().stream().flatMap(TestTask::filesAt).distinct().toList();
  }

  private static Stream<Path> filesAt(Path start) {
    List<Path> files = new ArrayList<>();
    try {
      Files.walkFileTree(
          start,
          Set.of(FileVisitOption.FOLLOW_LINKS),
          Integer.MAX_VALUE,
          new SimpleFileVisitor<>() {
            private boolean isLeftOut(Path path) {
              return !path.equals(start)
                  && String.valueOf(path.getFileName()).matches("(?s)\\..*|node_modules");
            }

            @Override
            public FileVisitResult preVisitDirectory(Path dir, BasicFileAttributes attributes) {
              return isLeftOut(dir) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              if (attributes.isRegularFile() && !isLeftOut(file)) {
                files.add(file);
              }
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
              if (isLeftOut(file) || e instanceof FileSystemLoopException) {
                return FileVisitResult.CONTINUE;
              }
              throw Diagnostics.failure(
                  Code.UNREADABLE, file, "cannot look for tests here: " + Diagnostics.reason(e));
            }
          });
    } catch (IOException e) {
      throw Diagnostics.failure(
          Code.UNREADABLE, start, "cannot look for tests here: " + Diagnostics.reason(e));
    }
    return files.stream().sorted();
  }
}
