package dev.jsan4j.tester.internal.report;

import dev.jsan4j.resolver.internal.text.JsonText;
import dev.jsan4j.tasks.TestTask;
import dev.jsan4j.tasks.Wording;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One stream of TAP 13, with a line for each outcome and the plan last. */
public final class TapReporter implements Reporter {
  private final TestTask.Output output;
  private int count;

  public TapReporter(TestTask.Output output) {
    this.output = output;
    output.report("TAP version 13");
  }

  @Override
  public void file(FileResult result) {
    List<String> lines = new ArrayList<>();
    for (Outcome outcome : result.outcomes()) {
      String description = escape(result.title() + " " + outcome.name());
      String line = ++count + " - " + description;
      lines.add(
          switch (outcome.status()) {
            case PASS -> "ok " + line;
            case SKIP -> ("ok " + line + " # SKIP " + escape(outcome.text())).strip();
            case TODO -> ("not ok " + line + " # TODO " + escape(outcome.text())).strip();
            case FAIL, FAULT -> "not ok " + line;
          });
      if (outcome.failed()) {
        lines.add("  ---");
        field(lines, "file", result.name());
        field(lines, "message", outcome.text().isEmpty() ? null : outcome.text());
        field(lines, "expected", outcome.expected());
        field(lines, "actual", outcome.actual());
        field(lines, "at", outcome.places().isEmpty() ? null : outcome.places().get(0));
        field(
            lines,
            "stack",
            outcome.places().size() < 2 ? null : String.join("\n", outcome.places()));
        lines.add("  ...");
      }
    }
    output.report(String.join("\n", lines));
  }

  /** A string of JSON is one of YAML too, and stays on its line. */
  private static void field(List<String> lines, String key, @Nullable String value) {
    if (value != null) {
      lines.add("  " + key + ": " + JsonText.compact(value));
    }
  }

  private static String escape(String text) {
    return Wording.printable(
        text.strip().replace("\\", "\\\\").replace("#", "\\#").replaceAll("\\R", "\\\\n"));
  }

  @Override
  public void end(TestTask.Result totals) {
    output.report(
        "1..%d\n# passed %d, failed %d, skipped %d"
            .formatted(count, totals.passed(), totals.failed(), totals.skipped()));
  }
}
