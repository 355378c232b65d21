package dev.jsan4j.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The ways in which jsan4j is run, each beside a whole run of esbuild on the same files. */
final class Scenarios {
  private static final long WATCH_TIMEOUT_NANOS = 120_000_000_000L;

  private interface Step {
    Sample run() throws IOException, InterruptedException;
  }

  private final Corpus corpus;
  private final int runs;
  private final Path scratch;
  private final Tool esbuild;
  private final Tool uncached = Tool.jsan("", "--no-cache");
  private final StringBuilder table =
      new StringBuilder(
          "| Measure | jsan4j, s | Beside | s | Ratio |\n| --- | --: | --- | --: | --: |\n");
  private int edits;

  Scenarios(Corpus corpus, int runs, Path scratch) throws IOException {
    this.corpus = corpus;
    this.runs = runs;
    this.scratch = Files.createDirectories(scratch);
    esbuild = Tool.esbuild();
  }

  String markdown() throws IOException, InterruptedException, RunnerException {
    Step peer = () -> fresh(esbuild, corpus);
    Step cold = () -> fresh(uncached, corpus);
    compare("whole process, no cache", cold, "esbuild", peer);
    compare(
        "the same in a 256 MB heap",
        () -> fresh(Tool.jsan("-Xmx256m", "--no-cache"), corpus),
        "esbuild",
        peer);
    Sample warm = warm();
    compare("warm JVM, no cache", () -> warm, "esbuild", peer);
    compare("whole process, disk cache, one file edited", cached(), "esbuild", peer);
    watch(peer);
    Corpus tenfold = corpus.times(10, scratch.resolve("tenfold"));
    compare("ten times the input", () -> fresh(uncached, tenfold), "jsan4j, once the input", cold);
    return table.toString();
  }

  private Sample fresh(Tool tool, Corpus input) throws IOException, InterruptedException {
    return Sample.of(tool.on(input, Files.createTempDirectory(scratch, "out")));
  }

  private void compare(String measure, Step ours, String beside, Step theirs)
      throws IOException, InterruptedException {
    List<Sample> own = new ArrayList<>();
    List<Sample> other = new ArrayList<>();
    for (int i = 0; i < runs; i++) {
      own.add(ours.run());
      other.add(theirs.run());
    }
    Sample a = Sample.median(own);
    Sample b = Sample.median(other);
    table.append(
        a.succeeded() && b.succeeded()
            ? String.format(
                Locale.ROOT,
                "| %s | %.3f | %s | %.3f | %.2f |\n",
                measure,
                a.seconds(),
                beside,
                b.seconds(),
                a.seconds() / b.seconds())
            : "| " + measure + " | failed | | | |\n");
  }

  private Sample warm() throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(MinifyBenchmark.class.getName())
        .param("folder", corpus.folder().toString())
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    return new Sample(
        new Runner(options.build())
            .runSingle()
            .getPrimaryResult()
            .getStatistics()
            .getPercentile(50),
        0,
        true);
  }

  private Step cached() throws IOException, InterruptedException {
    Tool tool = Tool.jsan("", "--cache-dir", scratch.resolve("cache").toString());
    Path outDir = scratch.resolve("cached");
    Sample.of(tool.on(corpus, outDir));
    return () -> {
      edit();
      return Sample.of(tool.on(corpus, outDir));
    };
  }

  private void edit() throws IOException {
    Files.writeString(
        corpus.smallFile(), "\n;this.edit=" + ++edits + ";\n", StandardOpenOption.APPEND);
  }

  /**
   * All files that can make one bundle do. The time runs from the save, so it includes noticing it.
   */
  private void watch(Step peer) throws IOException, InterruptedException {
    Path bundle = scratch.resolve("watched.js");
    List<String> command =
        new ArrayList<>(
            List.of(
                Tool.JSAN,
                "bake",
                "--watch",
                "--cache-dir",
                scratch.resolve("cache").toString(),
                "-o",
                bundle.toString()));
    command.addAll(bakeable());
    Process watcher =
        new ProcessBuilder(command)
            .directory(corpus.folder().toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      boolean started = untilResized(bundle, 0).succeeded();
      Step step =
          () -> {
            long size = bundle.toFile().length();
            edit();
            return started ? untilResized(bundle, size) : new Sample(0, 0, false);
          };
      compare("`--watch`, from saving one file to the written bundle", step, "esbuild", peer);
    } finally {
      watcher.destroy();
      watcher.waitFor();
    }
  }

  /** The files but those that a bake blames, as for asking for a missing module. */
  private List<String> bakeable() throws IOException {
    List<String> command = new ArrayList<>(List.of(Tool.JSAN, "bake", "--no-cache"));
    command.addAll(corpus.files());
    Process bake =
        new ProcessBuilder(command)
            .directory(corpus.folder().toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    List<String> files = new ArrayList<>(corpus.files());
    for (String line : new String(bake.getErrorStream().readAllBytes(), UTF_8).lines().toList()) {
      files.removeIf(file -> line.startsWith(file + ":") && line.contains(": error: "));
    }
    return files;
  }

  private static Sample untilResized(Path file, long size) throws InterruptedException {
    long start = System.nanoTime();
    while (file.toFile().length() == size && System.nanoTime() - start < WATCH_TIMEOUT_NANOS) {
      Thread.sleep(1);
    }
    return new Sample((System.nanoTime() - start) / 1e9, 0, file.toFile().length() != size);
  }
}
