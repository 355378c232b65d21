package dev.jsan4j.tester.internal.run;

import static java.util.Objects.requireNonNullElse;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.model.StaleException;
import dev.jsan4j.tasks.TestTask;
import dev.jsan4j.tasks.Wording;
import dev.jsan4j.tester.internal.browser.Tab;
import dev.jsan4j.tester.internal.browser.TestBrowser;
import dev.jsan4j.tester.internal.find.TestFile;
import dev.jsan4j.tester.internal.find.TestFinder;
import dev.jsan4j.tester.internal.page.PageFactory;
import dev.jsan4j.tester.internal.page.PageSite;
import dev.jsan4j.tester.internal.page.Scratch;
import dev.jsan4j.tester.internal.page.SiteServer;
import dev.jsan4j.tester.internal.page.TestMode;
import dev.jsan4j.tester.internal.page.TestPage;
import dev.jsan4j.tester.internal.report.FileResult;
import dev.jsan4j.tester.internal.report.JunitReporter;
import dev.jsan4j.tester.internal.report.Outcome;
import dev.jsan4j.tester.internal.report.PrettyReporter;
import dev.jsan4j.tester.internal.report.Reporter;
import dev.jsan4j.tester.internal.report.TapReporter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What lasts from the start of a command to its end: the resolver, the browser and the threads. */
final class TestSession implements AutoCloseable {
  private static final int DEFAULT_SECONDS = 60;
  private static final int MOST_DEFAULT_JOBS = 4;
  private static final Set<String> SCOPES =
      Set.of(TestFile.WINDOW, "dedicatedworker", "sharedworker");

  final PageFactory pages;
  final List<TestMode> modes;
  final SiteServer server;

  /** For each test by name, the files that its last pages were given, with their hashes. */
  final Map<String, Map<Path, String>> served = new ConcurrentHashMap<>();

  private final TestTask task;
  private final Project project;
  private final TestTask.Output output;
  private final Scratch scratch;
  private final TestBrowser browser;
  private final ExecutorService threads;
  private final Thread onExit = new Thread(this::release, "jsan-test-exit");
  private final Set<String> warned = ConcurrentHashMap.newKeySet();
  private @Nullable JunitReporter junit;
  private volatile boolean released;

  /** A session whose browser is looked for in the folders of a {@code PATH}. */
  TestSession(TestTask task, TestTask.Output output, String path) {
    this.task = task;
    this.output = output;
    project = task.project();
    String mode = project.value(Option.TEST_MODE);
    modes =
        List.of(TestMode.values()).stream()
            .filter(m -> "both".equals(mode) || m.toString().equals(mode))
            .toList();

    scratch = new Scratch();
    try {
      pages = new PageFactory(project, scratch);
      server = new SiteServer(requireNonNullElse(project.value(Option.TEST_HOST), "127.0.0.1"));
    } catch (RuntimeException e) {
      scratch.close();
      throw e;
    }
    browser = new TestBrowser(project, scratch, path, server.address());
    int processors = Runtime.getRuntime().availableProcessors();
    threads =
        Executors.newFixedThreadPool(number(Option.JOBS, Math.min(processors, MOST_DEFAULT_JOBS)));
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  private int number(Option option, int otherwise) {
    String value = project.value(option);
    return value == null ? otherwise : Integer.parseInt(value);
  }

  /**
   * The tests as they are now.
   *
   * @throws JsanException if there are none
   */
  List<TestFile> find() {
    List<Path> files = task.files().stream().map(PageFactory::absolute).toList();
    Set<Path> named =
        task.paths().stream()
            .filter(Files::isRegularFile)
            .map(PageFactory::absolute)
            .collect(Collectors.toSet());
    List<TestFile> tests =
        StaleException.retrying(
            () -> {
              TestFinder finder = pages.finder();
              List<TestFile> found = finder.find(files, named);
              warn(finder.warnings);
              return found;
            });
    if (tests.isEmpty()) {
      List<String> looked =
          task.paths().stream().map(p -> Wording.path(p, project.base())).toList();
      throw Diagnostics.failure(
          Code.NO_TESTS,
          null,
          "there are no tests",
          looked.isEmpty()
              ? "there is no folder t, test, tests or spec; name a test or a folder of tests"
              : "no file in " + String.join(", ", looked) + " shows a sign of a test framework");
    }
    return tests;
  }

  void warn(List<Diagnostic> warnings) {
    warnings.stream().map(Diagnostic::toString).filter(warned::add).forEach(output::log);
  }

  /** Runs tests, several at once, and reports them in their order. */
  TestTask.Result run(List<TestFile> tests, TestTask.Format format) throws InterruptedException {
    long start = System.nanoTime();
    Path reports = project.path(Option.JUNIT_DIRECTORY);
    junit = junit == null && reports != null ? new JunitReporter(reports) : junit;
    List<List<Future<FileResult>>> runs = new ArrayList<>();
    for (TestFile test : tests) {
      served.remove(test.name());
      runs.add(modes.stream().map(mode -> submit(() -> run(test, mode))).toList());
    }
    output.progress("starting the browser");
    browser.start();
    List<Reporter> reporters = new ArrayList<>();
    reporters.add(
        format == TestTask.Format.TAP
            ? new TapReporter(output)
            : new PrettyReporter(output, start));
    if (junit != null) {
      reporters.add(junit);
    }
    TestTask.Result totals = new TestTask.Result(0, 0, 0);
    for (int i = 0; i < tests.size(); i++) {
      output.progress("testing file " + (i + 1) + " of " + tests.size());
      for (FileResult result : compared(runs.get(i))) {
        for (String message : result.console()) {
          message
              .lines()
              .forEach(line -> output.log(Wording.printable(result.title() + ": " + line)));
        }
        if (!result.outcomes().isEmpty()) {
          reporters.forEach(reporter -> reporter.file(result));
        }
        totals =
            new TestTask.Result(
                totals.passed() + result.count(Outcome.Status.PASS),
                totals.failed() + result.failures(),
                totals.skipped() + result.skips());
      }
    }
    for (Reporter reporter : reporters) {
      reporter.end(totals);
    }
    if (totals.failed() == 0 && !totals.succeeded()) {
      output.log(
          "jsan: error: no test's name holds "
              + Wording.printable("" + project.value(Option.FILTER)));
    }
    return totals;
  }

  private Future<FileResult> submit(Callable<FileResult> job) {
    return threads.submit(job);
  }

  private List<FileResult> compared(List<Future<FileResult>> runs) throws InterruptedException {
    List<FileResult> results = new ArrayList<>();
    try {
      for (Future<FileResult> run : runs) {
        results.add(run.get());
      }
    } catch (ExecutionException | CancellationException e) {
      if (!released) {
        throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
      }
    }
    if (released) {
      // After Ctrl-C, a file whose browser was ended has not failed.
      throw new InterruptedException();
    }
    return results.size() == 1
        ? results
        : List.of(
            results.get(0).against(results.get(1)),
            results.get(1).against(results.get(0)).countedAgainst(results.get(0)));
  }

  private FileResult run(TestFile test, TestMode mode) throws InterruptedException {
    if (!SCOPES.contains(test.scope())) {
      return FileResult.of(
          test.name(),
          mode.toString(),
          new Outcome(
              Outcome.Status.SKIP, "", "jsan test has no such scope", null, null, List.of(), 0));
    }
    TestPage page;
    try {
      page = pages.page(test, mode, false);
    } catch (JsanException e) {
      return FileResult.of(
          test.name(), mode.toString(), Outcome.fault(pages.explain(e), List.of()));
    }
    warn(page.warnings);
    FileResult result;
    PageSite site = server.add(() -> page);
    try {
      int seconds = number(Option.TEST_TIMEOUT, DEFAULT_SECONDS);
      result =
          new Tab(browser, site, pages.stackMapper(page))
              .run(test.name(), mode.toString(), seconds, junit != null);
    } finally {
      server.remove(site);
      page.discard();
    }
    served.computeIfAbsent(test.name(), name -> new ConcurrentHashMap<>()).putAll(page.served);
    String filter = test.filter(project.value(Option.FILTER));
    if (filter != null) {
      return result.with(
          result.outcomes().stream()
              .filter(each -> each.status() == Outcome.Status.FAULT || each.name().contains(filter))
              .toList());
    }
    return result.outcomes().isEmpty()
        ? result.with(List.of(Outcome.fault("no tests ran", List.of())))
        : result;
  }

  private void release() {
    released = true;
    threads.shutdownNow().forEach(job -> ((Future<?>) job).cancel(false));
    browser.close();
    server.close();
    scratch.close();
  }

  @Override
  public void close() {
    release();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      // The hook is running.
    }
  }
}
