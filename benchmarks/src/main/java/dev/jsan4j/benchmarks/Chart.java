package dev.jsan4j.benchmarks;

import java.util.List;
import java.util.Locale;

/** An SVG bar chart of each tool's time. Each corpus has its own scale. */
final class Chart {
  private static final int ROW = 17;
  private static final int GAP = 12;
  private static final int LEFT = 160;
  private static final int LONGEST = 480;

  private Chart() {}

  static String of(List<Comparison> comparisons) {
    StringBuilder bars = new StringBuilder();
    int y = 3 * GAP;
    for (Comparison comparison : comparisons) {
      double slowest =
          comparison.rows().stream().mapToDouble(row -> row.sample().seconds()).max().orElseThrow();
      bars.append(text(GAP, y, comparison.corpus().name()));
      for (Comparison.Row row : comparison.rows()) {
        int width = (int) Math.ceil(LONGEST * row.sample().seconds() / slowest);
        String colour = row.tool().name().equals("jsan4j") ? "#c2410c" : "#94a3b8";
        bars.append(text(LEFT - 60, y, row.tool().name()))
            .append(
                String.format(
                    Locale.ROOT,
                    "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"13\" fill=\"%s\"/>\n",
                    LEFT,
                    y,
                    width,
                    colour))
            .append(
                text(
                    LEFT + width + 6,
                    y,
                    String.format(Locale.ROOT, "%.2f s", row.sample().seconds())));
        y += ROW;
      }
      y += GAP;
    }
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"720\" height=\""
        + y
        + "\" font-family=\"sans-serif\" font-size=\"12\">\n"
        + "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
        + text(
            GAP, GAP - 4, "Time to minify, whole process, no cache. Each input has its own scale.")
        + bars
        + "</svg>\n";
  }

  private static String text(int x, int top, String text) {
    return "<text x=\""
        + x
        + "\" y=\""
        + (top + 11)
        + "\">"
        + text.replace("&", "&amp;").replace("<", "&lt;")
        + "</text>\n";
  }
}
