package dev.jsan4j.tester.internal.report;

import dev.jsan4j.tasks.TestTask;
import dev.jsan4j.tasks.Wording;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** A line for each file and mode with its failures below, and a summary. */
public final class PrettyReporter implements Reporter {
  private final TestTask.Output output;
  private final long start;
  private final Set<String> files = new HashSet<>();
  private final Set<String> modes = new HashSet<>();
  private final StringBuilder failed = new StringBuilder();

  /** A reporter of a run that began at this {@link System#nanoTime}. */
  public PrettyReporter(TestTask.Output output, long start) {
    this.start = start;
    this.output = output;
  }

  @Override
  public void file(FileResult result) {
    files.add(result.name());
    modes.add(result.mode());
    String line =
        Wording.printable(result.title())
            + ": "
            + counts(result.count(Outcome.Status.PASS), result.failures(), result.skips());
    StringBuilder lines = new StringBuilder(result.failures() > 0 ? "FAIL " : "ok   ").append(line);
    for (Outcome outcome : result.outcomes()) {
      if (outcome.failed()) {
        String name = outcome.name().isEmpty() ? "(unnamed)" : outcome.name();
        lines.append("\n     - ").append(Wording.printable(name));
        outcome
            .details()
            .forEach(each -> lines.append("\n       ").append(Wording.printable(each)));
      }
    }
    if (result.failures() > 0) {
      failed.append("\n  ").append(line);
    }
    output.report(lines.toString());
  }

  @Override
  public void end(TestTask.Result totals) {
    output.report(
        String.format(
            Locale.ROOT,
            "%s\n%s in %s%s, %.1f s",
            failed.isEmpty() ? "" : "\nFailed:" + failed,
            counts(totals.passed(), totals.failed(), totals.skipped()),
            Wording.count(files.size(), "file"),
            modes.size() > 1 ? " and both modes" : "",
            (System.nanoTime() - start) / 1e9));
  }

  private static String counts(int passed, int failed, int skipped) {
    return passed
        + " passed"
        + (failed > 0 ? ", " + failed + " failed" : "")
        + (skipped > 0 ? ", " + skipped + " skipped" : "");
  }
}
