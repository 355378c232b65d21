package dev.jsan4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsan4j.cli.internal.Cli;
import dev.jsan4j.cli.internal.Terminal;
import dev.jsan4j.testdata.Site;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What reaches the two streams, and what happens when they fail. */
class TerminalTest {
  private Site site;

  @BeforeEach
  void write(@TempDir Path dir) {
    site = new Site(dir).file("js/A.js", "JSAN.use('B');").file("js/B.js", "var b = 1;");
  }

  @Test
  void terminalGetsASummary() {
    Run run = Run.of(site, Map.of(), true, "bake -I ~/js --runtime none -o ~/a.js A");
    assertThat(run.err())
        .matches("(?s)(.*\r)?2 files -> " + site.read("a.js").length() + " bytes, \\d+ ms\n");
    assertThat(Run.of(site, Map.of(), true, "minify --out-dir ~/min ~/js").err())
        .contains("2 files -> ", " bytes in 2 scripts, ");
    Run.of(site, Map.of(), true, "uris -I ~/js A").quiet();
  }

  @Test
  void summaryFollowsTheBundleOnOneScreen() {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    Cli.run(
        Run.words(site, "bake -I ~/js B"),
        new Terminal(screen, screen, Run.withCache(site, Map.of()), true));
    assertThat(screen.toString(UTF_8)).containsSubsequence("var b=1", "1 file -> ");
  }

  @ParameterizedTest
  @CsvSource({
    "Windows 11, sun.stderr.encoding=cp437, UTF-8, cp437",
    "Windows 11, sun.stdout.encoding=cp850, cp850, UTF-8",
    "Windows 11, stdout.encoding=Cp1252 stderr.encoding=cp437, UTF-8, cp437",
    "Windows 11, stdout.encoding=cp1252 stderr.encoding=cp1252, cp1252, cp1252",
    "Windows 11, sun.stderr.encoding=cp0, UTF-8, UTF-8",
    "Linux, stdout.encoding=US-ASCII stderr.encoding=US-ASCII, UTF-8, UTF-8"
  })
  void onlyAConsoleOfWindowsGetsItsCodePage(
      String system, String encodings, Charset ofOut, Charset ofErr) throws IOException {
    Properties properties = new Properties();
    properties.load(new StringReader(encodings.replace(' ', '\n')));
    properties.putAll(Map.of("os.name", system, "native.encoding", "Cp1252"));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Cli.run(
        Run.words(site, "files --no-cache -I ~/js A é"),
        new Terminal(out, err, Map.of(), false, properties));
    assertThat(err.toString(ofErr)).contains("no module named é");
    Cli.run(
        Run.words(site, "uris --no-cache -I ~/js --prefix /é B"),
        new Terminal(out, err, Map.of(), false, properties));
    assertThat(out.toString(ofOut)).contains("/é/B.js");
  }

  // The compiler ends only once progress has been shown, so nothing here depends on speed.
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void longWorkShowsProgressAndThenWipesIt() {
    site.file("js/Slow.x", "")
        .file("wait.sh", "until [ -f \"${0%/*}/seen\" ]; do sleep 0.1; done; echo 'var slow;'");
    ByteArrayOutputStream err =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] bytes, int start, int length) {
            super.write(bytes, start, length);
            site.file("seen", "");
          }
        };
    String[] args = {
      "bake",
      "--no-cache",
      "-I",
      site.path("js").toString(),
      "--compiler",
      "x=sh '" + site.path("wait.sh") + "'",
      "Slow"
    };
    assertThat(Cli.run(args, new Terminal(new ByteArrayOutputStream(), err, Map.of(), true)))
        .isZero();
    assertThat(err.toString(UTF_8))
        .matches("(?s).*\\d+ files? read, \\d+ ms\r +\r1 file -> [^\r]*\n");
  }

  private Run failing(Map<String, String> env, Throwable failure) {
    OutputStream out =
        new OutputStream() {
          private boolean failed;

          @Override
          public void write(int value) throws IOException {
            if (failed) {
              return;
            }
            failed = true;
            if (failure instanceof IOException e) {
              throw e;
            }
            throw (Error) failure;
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Cli.run(Run.words(site, "uris --no-cache -I ~/js A"), new Terminal(out, err, env, false));
    return new Run(status, "", err.toString(UTF_8));
  }

  @Test
  void fullDiskIsAnError() {
    assertThat(failing(Map.of(), new IOException("No space left on device")))
        .isEqualTo(
            new Run(
                1, "", "jsan: error: cannot write to standard output: No space left on device\n"));
  }

  @Test
  void lackOfMemorySaysHowToGiveMore() {
    Run run = failing(Map.of(), new OutOfMemoryError());
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).hasLineCount(1).contains("-Xmx");
  }

  @Test
  void faultOfOurOwnHasAStackTraceOnlyOnRequest() {
    Error fault = new AssertionError("broken");
    Run run = failing(Map.of(), fault);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).hasLineCount(2).contains("broken", "JSAN_DEBUG=1");
    assertThatThrownBy(() -> failing(Map.of("JSAN_DEBUG", "1"), fault)).isSameAs(fault);
  }

  @Test
  void closedPipeEndsTheProcessQuietly() throws IOException, InterruptedException {
    site.file("js/Big.js", "var big = '" + "x".repeat(1 << 20) + "';");
    ProcessBuilder builder =
        new ProcessBuilder(Run.java(List.of(), "bake --no-cache -I js Big"))
            .directory(site.dir().toFile());
    builder.environment().clear();
    Process process = builder.start();
    process.getInputStream().close();
    assertThat(process.getErrorStream()).isEmpty();
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void listingLoadsNoClassOfBakingOrOfALibraryItDoesNotUse() {
    Run run =
        Run.process(
                site.path("js"),
                Run.withCache(site, Map.of()),
                Run.java(List.of("-Xlog:class+load"), "uris A"))
            .await()
            .quiet();
    assertThat(run.lines())
        .containsSubsequence("B.js", "A.js")
        .anyMatch(line -> line.contains("] dev.jsan4j.resolver.Page "));
    assertThat(run.lines())
        .filteredOn(
            line ->
                line.matches(
                    ".*] (dev.jsan4j.bundler.internal.[a-z]+\\.|com.fasterxml|org.apache.commons.compress|org.snakeyaml|org.antlr|java.sql).*"))
        .isEmpty();
  }
}
