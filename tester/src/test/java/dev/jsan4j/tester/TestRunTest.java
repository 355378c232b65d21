package dev.jsan4j.tester;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.tasks.TestTask;
import dev.jsan4j.tasks.TestTask.Format;
import dev.jsan4j.testdata.Browser;
import dev.jsan4j.tester.internal.run.BrowserTestRunner;
import java.io.IOException;
import java.net.ConnectException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** What holds for a run as a whole. */
class TestRunTest {
  @RegisterExtension static Browser ownBrowser = new Browser();

  private Suite suite;

  @BeforeEach
  void start(@TempDir Path dir) {
    suite = new Suite(dir);
  }

  private static String passing(String name) {
    return "StartTest(t => { t.pass(" + name + "); t.done(); });";
  }

  @Test
  void distributionFindsItsLibBeforeTheInstalledCopy() {
    suite
        .site
        .file("Build.PL", "use inc::Module::JSAN::DSL;")
        .file("lib/Pad.js", "JSAN.use('Base'); var Pad = Base + ' new';")
        .file("jsan/lib/Pad.js", "var Pad = 'old';")
        .file("jsan/lib/Base.js", "var Base = 'base';")
        .file(
            "t/pad.t.js",
            "JSAN.use('Pad'); StartTest(t => { t.plan(1); t.is(Pad, 'base new', 'pad'); });");
    assertThat(suite.with(Option.INSTALL_BASE, "jsan").run(Format.PRETTY))
        .isEqualTo(new TestTask.Result(2, 0, 0));
  }

  @Test
  void moduleHasItsStylesAndWorkersInBothModes() {
    suite
        .site
        .file("node_modules/grid/index.css", "html { top: 2px }")
        .file("t/a.css", "@import 'grid';")
        .file("t/six.js", "export default 6;")
        .file("t/w.js", "import six from './six'; postMessage(six);")
        .file(
            "t/a.t.js",
            "import './a.css';",
            "StartTest(t => { t.plan(2); const wait = t.beginAsync(60000);",
            "  t.is(getComputedStyle(document.documentElement).top, '2px', 'style');",
            "  new Worker(new URL('./w.js', import.meta.url), { type: 'module' }).onmessage =",
            "    e => { t.is(e.data, 6, 'worker'); t.endAsync(wait); }; });");
    assertThat(suite.run(Format.PRETTY)).as(suite::text).isEqualTo(new TestTask.Result(4, 0, 0));
  }

  @Test
  void resultThatDiffersBetweenModesIsReportedAsSuch() {
    String kind = "(() => { function Trapezium() {} return Trapezium.name; })()";
    suite
        .site
        .file(
            "t/a.t.js", "StartTest(t => { t.plan(1); t.is(" + kind + ", 'Trapezium', 'kind'); });")
        .file(
            "t/b.t.js",
            "StartTest(t => { t.done(); t.pass('kind');",
            "  if (" + kind + " == 'Trapezium') t.pass('kind too'); t.fail('left out'); });")
        .file("t/c.t.js", passing("'other'"));
    TestTask.Result result = suite.with(Option.FILTER, "kind").run(Format.PRETTY);
    assertThat(result).isEqualTo(new TestTask.Result(4, 2, 0));
    assertThat(suite.text())
        .contains(
            "ok   t/a.t.js [unbundled]: 1 passed\nFAIL t/a.t.js [bundled]: 0 passed, 1 failed",
            "the modes differ: this passes unbundled\n       expected: \"Trapezium\"",
            "the modes differ: 2 passed and 0 were skipped unbundled, but 1 and 0 bundled",
            "4 passed, 2 failed in 2 files and both modes")
        .doesNotContain("c.t.js", "left out");
  }

  @Test
  void endlessLoopFailsItsFileAloneAndKeepsItsResults() {
    suite
        .site
        .file("t/a.t.js", "StartTest(t => { t.pass('before the loop'); for (;;); });")
        .file("t/b.t.js", passing("'after'"));
    suite.with(Option.TEST_MODE, "unbundled").with(Option.JOBS, "1").with(Option.TEST_TIMEOUT, "6");
    assertThat(suite.run(Format.TAP)).isEqualTo(new TestTask.Result(2, 1, 0));
    assertThat(suite.text())
        .contains("not ok 2 - t/a.t.js [unbundled] timed out after 6 s", "1..3");
  }

  @Test
  @DisabledIfSystemProperty(named = "jsan.remote", matches = ".+")
  void watchRerunsWhatAChangeBearsOnOutlivesACrashAndLeavesNoProcess() throws Exception {
    Suite.requireBrowser();
    suite
        .site
        .file("Name.js", "var named = 'first';")
        .file("t/a.t.js", "JSAN.use('Name');", passing("named"))
        .file(
            "t/b.t.js",
            "StartTest(async t => { t.plan(1);",
            "t.pass(await (await fetch('b.txt')).text()); });")
        .file("t/b.txt", "one");
    List<ProcessHandle> before = ProcessHandle.current().descendants().toList();
    TestTask task = new TestTask(suite.with(Option.TEST_MODE, "bundled").project);
    Thread watcher = new Thread(() -> TestTask.runner(List.of()).watch(task, Format.TAP, suite));
    watcher.start();
    List<ProcessHandle> started;
    try {
      assertThat(nextRun()).contains("first", "one", "1..2");
      suite.site.file("Name.js", "var named = 'second';");
      assertThat(nextRun()).contains("ok 1 - t/a.t.js [bundled] second", "1..1");
      suite.site.file("t/b.txt", "three");
      assertThat(nextRun()).contains("ok 1 - t/b.t.js [bundled] three", "1..1");
      startedSince(before).forEach(ProcessHandle::destroyForcibly);
      suite.site.file("t/c.t.js", passing("'new'"));
      assertThat(nextRun()).contains("\nok 1 - t/c.t.js [bundled] new", "1..1");
      started = startedSince(before);
    } finally {
      watcher.interrupt();
      watcher.join();
    }
    // A process that has ended has no command, even before its parent has collected it.
    assertThat(started).isNotEmpty().noneMatch(each -> each.info().command().isPresent());
  }

  private static List<ProcessHandle> startedSince(List<ProcessHandle> before) {
    List<ProcessHandle> drivers =
        ProcessHandle.current().children().filter(each -> !before.contains(each)).toList();
    return drivers.stream()
        .flatMap(each -> Stream.concat(Stream.of(each), each.descendants()))
        .toList();
  }

  private String nextRun() throws InterruptedException {
    StringBuilder run = new StringBuilder();
    while (run.indexOf("\n1..") < 0) {
      run.append('\n').append(requireNonNull(suite.reported.poll(2, TimeUnit.MINUTES)));
    }
    return run.toString();
  }

  @Test
  void servedTestShowsItsResultsLeavesExceptionsUncaughtAndFollowsEdits() throws Exception {
    suite.site.file("t/a.t.js", "StartTest(t => { t.pass('shown'); t.done(); });");
    TestTask task = new TestTask(suite.with(Option.TEST_MODE, "unbundled").project);
    Thread server = new Thread(() -> new BrowserTestRunner("").serve(task, suite));
    server.start();
    URI url;
    try {
      url = URI.create(requireNonNull(suite.reported.poll(2, TimeUnit.MINUTES)).split(": ", 2)[1]);
      ownBrowser.open(url.toString()).waitFor("document.body.innerText.includes('pass: shown')");
      suite.site.file("t/a.t.js", "StartTest(t => { throw new Error('for the debugger'); });");
      ownBrowser.open(url.toString()).waitFor("document.body.innerText.includes('debugger')");
      assertThat(ownBrowser.consoleErrors()).anyMatch(line -> line.contains("Uncaught Error: for"));
      assertThat(status(url, "/t/a.t.js", url.getAuthority())).isEqualTo("200");
      assertThat(status(url, "/t/a.t.js", "localhost:" + url.getPort())).isEmpty();
      String around = "/t/%2e%2e/%2e%2e/" + suite.site.dir().getFileName() + "/t/a.t.js";
      assertThat(status(url, around, url.getAuthority())).isEqualTo("404");
    } finally {
      server.interrupt();
      server.join();
    }
    assertThatThrownBy(() -> status(url, "/", "")).isInstanceOf(ConnectException.class);
  }

  private static String status(URI server, String path, String host) throws IOException {
    try (Socket socket = new Socket("127.0.0.1", server.getPort())) {
      String request = "GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
      return new String(socket.getInputStream().readNBytes(12), StandardCharsets.UTF_8)
          .replaceFirst("^HTTP/1.1 ", "");
    }
  }

  @Test
  void missingBrowserOrTestsIsAnErrorThatSaysWhatToDo() {
    TestTask task = new TestTask(suite.with(Option.BROWSER).with(Option.REMOTE).project);
    TestTask.Runner runner = new BrowserTestRunner(suite.site.dir().toString());
    assertThatThrownBy(() -> runner.run(task, Format.TAP, suite))
        .isInstanceOf(JsanException.class)
        .hasMessageContaining("there is no folder t, test, tests or spec");
    suite.site.file("spec/helper.js", "function describe() {} describe();");
    assertThatThrownBy(() -> runner.run(task, Format.TAP, suite))
        .hasMessageContaining("no file in spec shows a sign of a test framework");
    suite.site.file("spec/a.t.js", passing("'a'"));
    assertThatThrownBy(() -> runner.run(task, Format.TAP, suite))
        .hasMessageContainingAll("no chromedriver or geckodriver", "apt-get install chromium");
    assertThat(suite.reported).isEmpty();
  }
}
