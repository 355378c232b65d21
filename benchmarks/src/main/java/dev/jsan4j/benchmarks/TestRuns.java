package dev.jsan4j.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.file.PathUtils;

/** Times {@code jsan test} on Joose's suite beside one empty test, and prints a Markdown table. */
public final class TestRuns {
  private static final int RUNS = 3;

  private TestRuns() {}

  /** Takes the launcher and Joose's folder. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path empty = Files.createTempDirectory("jsan-benchmarks");
    try {
      Files.writeString(
          Files.createDirectory(empty.resolve("t")).resolve("empty.t.js"),
          "StartTest(function (t) { t.pass(); t.done(); });");
      System.out.println("| Mode | One empty test | Joose | Ratio |\n| --- | ---: | ---: | ---: |");
      for (String mode : List.of("unbundled", "bundled")) {
        double one = seconds(args[0], empty, mode);
        double all = seconds(args[0], Path.of(args[1]), mode);
        System.out.printf("| %s | %.1f s | %.1f s | %.1f |%n", mode, one, all, all / one);
      }
    } finally {
      PathUtils.deleteDirectory(empty);
    }
  }

  private static double seconds(String jsan, Path project, String mode)
      throws IOException, InterruptedException {
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i < RUNS; i++) {
      samples.add(
          Sample.of(new ProcessBuilder(jsan, "test", "--mode", mode).directory(project.toFile())));
    }
    if (!Sample.median(samples).succeeded()) {
      throw new IOException("the tests of " + project + " fail " + mode);
    }
    return Sample.median(samples).seconds();
  }
}
