package dev.jsan4j.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** Time, memory and sizes of several tools on one corpus. The first tool is the yardstick. */
record Comparison(Corpus corpus, List<Row> rows) {
  static final String HEADER =
      """
      | Input | Tool | Time, s | Ratio | Peak memory, MB | Bytes | Ratio | Gzipped | Ratio |
      | --- | --- | --: | --: | --: | --: | --: | --: | --: |
      """;

  record Row(Tool tool, Sample sample, long bytes, long gzipped, int refused) {}

  /** The tools take turns, so that a change in the machine's load meets them all. */
  static Comparison run(Corpus corpus, List<Tool> tools, int runs, Path scratch)
      throws IOException, InterruptedException {
    Map<Tool, List<Sample>> samples = new LinkedHashMap<>();
    for (int run = 0; run < runs; run++) {
      for (Tool tool : tools) {
        if (run == 0 || !tool.slow()) {
          samples
              .computeIfAbsent(tool, key -> new ArrayList<>())
              .add(Sample.of(tool.on(corpus, scratch.resolve(tool.name() + run))));
        }
      }
    }
    List<Row> rows = new ArrayList<>();
    for (Map.Entry<Tool, List<Sample>> entry : samples.entrySet()) {
      Path outDir = Files.createDirectories(scratch.resolve(entry.getKey().name() + 0));
      List<Path> outputs = Corpus.filesBelow(outDir, "");
      long bytes = 0;
      long gzipped = 0;
      for (Path output : outputs) {
        bytes += Files.size(output);
        gzipped += gzippedSize(output);
      }
      rows.add(
          new Row(
              entry.getKey(),
              Sample.median(entry.getValue()),
              bytes,
              gzipped,
              corpus.files().size() - outputs.size()));
    }
    return new Comparison(corpus, rows);
  }

  private static long gzippedSize(Path file) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream gzip =
        new GZIPOutputStream(bytes) {
          {
            def.setLevel(Deflater.BEST_COMPRESSION);
          }
        }) {
      Files.copy(file, gzip);
    }
    return bytes.size();
  }

  String markdown() throws IOException {
    StringBuilder text = new StringBuilder();
    Row base = rows.get(0);
    String input = String.format(Locale.ROOT, "%s, %,d kB", corpus.name(), corpus.bytes() / 1000);
    for (Row row : rows) {
      text.append(
          String.format(
              Locale.ROOT,
              "| %s | %s | %.2f | %.1f | %s | ",
              row == base ? input : "",
              row.tool.name(),
              row.sample.seconds(),
              row.sample.seconds() / base.sample.seconds(),
              row.sample.peakMegabytes() == 0 ? "" : row.sample.peakMegabytes()));
      text.append(
          row.refused > 0
              ? "refuses " + row.refused + " | | | |\n"
              : String.format(
                  Locale.ROOT,
                  "%,d | %.3f | %,d | %.3f |\n",
                  row.bytes,
                  (double) row.bytes / base.bytes,
                  row.gzipped,
                  (double) row.gzipped / base.gzipped));
    }
    return text.toString();
  }
}
