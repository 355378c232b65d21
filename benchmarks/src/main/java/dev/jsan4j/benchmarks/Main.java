package dev.jsan4j.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures jsan4j beside its peers, and prints Markdown tables. */
@Command(name = "benchmarks/run", mixinStandardHelpOptions = true)
public final class Main implements Callable<Integer> {
  private static final List<String> LIBRARIES =
      List.of(
          "jquery/dist/jquery.js",
          "lodash/lodash.js",
          "moment/moment.js",
          "vue/dist/vue.js",
          "d3/dist/d3.js",
          "three/build/three.core.js",
          "echarts/dist/echarts.js");

  private static final List<String> STYLESHEETS =
      List.of(
          "bootstrap/dist/css/bootstrap.css",
          "bulma/css/bulma.css",
          "@fortawesome/fontawesome-free/css/all.css",
          "animate.css/animate.css");

  @Parameters(paramLabel = "FOLDER", description = "Scripts to measure. Default: the libraries.")
  private List<Path> folders = new ArrayList<>();

  @Option(names = "--libraries", description = "Measure the libraries as well as the folders.")
  private boolean libraries;

  @Option(names = "--css", description = "Measure the stylesheets: alone, or after other inputs.")
  private boolean css;

  @Option(
      names = "--scenarios",
      description = "Also time warm, cached, watched and tenfold runs of each folder.")
  private boolean scenarios;

  @Option(names = "--esbuild-only", description = "Leave the slow peers out.")
  private boolean esbuildOnly;

  @Option(
      names = "--closure-jdk",
      paramLabel = "DIR",
      description =
          "JDK 21 or later, for Closure Compiler. Default: this JDK, if it is new enough.")
  private @Nullable Path closureJdk;

  @Option(names = "--runs", paramLabel = "N", description = "Runs of each fast tool. Default: 9.")
  private int runs = 9;

  @Option(names = "--chart", paramLabel = "FILE", description = "Write an SVG chart of the times.")
  private @Nullable Path chart;

  private Main() {}

  /** Runs the benchmarks and exits. */
  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Main())
            .setExecutionExceptionHandler(
                (error, command, parsed) -> {
                  command.getErr().println("benchmarks: error: " + error);
                  return 1;
                })
            .execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException, RunnerException {
    Path scratch = Files.createTempDirectory("jsan-benchmarks");
    try {
      measure(scratch);
    } finally {
      PathUtils.deleteDirectory(scratch);
    }
    return 0;
  }

  private void measure(Path scratch) throws IOException, InterruptedException, RunnerException {
    List<Corpus> corpora = new ArrayList<>();
    for (Path folder : folders) {
      Path real = folder.toRealPath();
      corpora.add(
          Corpus.copy(
              String.valueOf(real.getFileName()), real, scratch.resolve("in" + corpora.size())));
    }
    for (String library :
        libraries || (folders.isEmpty() && !css) ? LIBRARIES : List.<String>of()) {
      corpora.add(
          Corpus.copy(
              library.substring(0, library.indexOf('/')),
              Tool.PACKAGES.resolve(library),
              scratch.resolve("in" + corpora.size())));
    }
    List<Tool> tools = corpora.isEmpty() ? List.of() : tools();
    List<Comparison> comparisons = new ArrayList<>();
    System.out.print(Comparison.HEADER);
    for (Corpus corpus : corpora) {
      Comparison comparison =
          Comparison.run(corpus, tools, runs, scratch.resolve("out" + comparisons.size()));
      comparisons.add(comparison);
      System.out.print(comparison.markdown());
    }
    if (css) {
      List<Path> sheets = STYLESHEETS.stream().map(Tool.PACKAGES::resolve).toList();
      System.out.print(
          Comparison.run(
                  Corpus.copy("CSS", sheets, scratch.resolve("css")),
                  List.of(Tool.esbuild(), Tool.jsan("", "--no-cache"), Tool.lightningCss()),
                  runs,
                  scratch.resolve("css-out"))
              .markdown());
    }
    if (chart != null && !comparisons.isEmpty()) {
      Files.writeString(chart, Chart.of(comparisons));
    }
    for (int i = 0; scenarios && i < folders.size(); i++) {
      System.out.println("\n" + corpora.get(i).name() + ":\n");
      System.out.print(new Scenarios(corpora.get(i), runs, scratch.resolve("run" + i)).markdown());
    }
  }

  private List<Tool> tools() throws IOException, InterruptedException {
    List<Tool> tools = new ArrayList<>(List.of(Tool.esbuild(), Tool.jsan("", "--no-cache")));
    if (esbuildOnly) {
      return tools;
    }
    tools.add(Tool.terser());
    if (closureJdk != null) {
      tools.add(Tool.closure(closureJdk));
    } else if (Runtime.version().feature() >= 21) {
      tools.add(Tool.closure(Path.of(System.getProperty("java.home"))));
    } else {
      System.err.println("Closure Compiler is left out: give --closure-jdk a JDK 21 or later");
    }
    return tools;
  }
}
