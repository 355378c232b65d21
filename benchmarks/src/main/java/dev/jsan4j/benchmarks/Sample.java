package dev.jsan4j.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** One run of a process. Peak memory is 0 on a machine without GNU time. */
record Sample(double seconds, long peakMegabytes, boolean succeeded) {
  private static final String TIME = "/usr/bin/time";
  private static final boolean HAS_TIME =
      System.getProperty("os.name").equals("Linux") && Files.isExecutable(Path.of(TIME));

  static Sample of(ProcessBuilder process) throws IOException, InterruptedException {
    Path memory = Files.createTempFile("jsan-memory", "");
    try {
      if (HAS_TIME) {
        List<String> command =
            new ArrayList<>(List.of(TIME, "-q", "-f", "%M", "-o", memory.toString()));
        command.addAll(process.command());
        process.command(command);
      }
      process.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
      long start = System.nanoTime();
      int status = process.start().waitFor();
      double seconds = (System.nanoTime() - start) / 1e9;
      return new Sample(
          seconds,
          HAS_TIME ? Long.parseLong(Files.readString(memory).strip()) / 1024 : 0,
          status == 0);
    } finally {
      Files.delete(memory);
    }
  }

  /** The run of median time, which counts as failed if any run failed. */
  static Sample median(List<Sample> samples) {
    Sample middle =
        samples.stream()
            .sorted(Comparator.comparingDouble(Sample::seconds))
            .toList()
            .get(samples.size() / 2);
    return new Sample(
        middle.seconds, middle.peakMegabytes, samples.stream().allMatch(Sample::succeeded));
  }
}
