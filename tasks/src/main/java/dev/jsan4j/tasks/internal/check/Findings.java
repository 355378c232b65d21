package dev.jsan4j.tasks.internal.check;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Phrases;
import dev.jsan4j.resolver.internal.text.JsonText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * The outcome of a check.
 *
 * @param all sorted by file and line
 * @param files how many files were checked
 * @param silenced how many findings are suppressed
 */
public record Findings(List<Diagnostic> all, int files, int silenced) {
  /** Whether any finding has at least this severity. */
  public boolean fail(Diagnostic.Severity least) {
    return all.stream().anyMatch(finding -> finding.severity().compareTo(least) >= 0);
  }

  /**
   * The finding with its code appended to the message, so that the user knows what to write in
   * {@code jsan-ignore}.
   */
  public static Diagnostic labelled(Diagnostic d) {
    return new Diagnostic(
        d.severity(),
        d.code(),
        d.file(),
        d.line(),
        d.column(),
        d.message() + " [" + d.code() + "]",
        d.excerpt(),
        d.hint());
  }

  public String summary() {
    List<String> counts = new ArrayList<>();
    for (Diagnostic.Severity severity : Diagnostic.Severity.values()) {
      long count = all.stream().filter(finding -> finding.severity() == severity).count();
      if (count > 0) {
        counts.add(0, Phrases.count(count, level(severity)));
      }
    }
    return Phrases.count(files, "file")
        + " checked: "
        + (counts.isEmpty() ? "no findings" : String.join(", ", counts))
        + (silenced > 0 ? "; " + silenced + " silenced" : "");
  }

  static String level(Diagnostic.Severity severity) {
    return severity.name().toLowerCase(Locale.ROOT);
  }

  public String text() {
    return all.stream().map(finding -> labelled(finding) + "\n").collect(Collectors.joining())
        + summary()
        + "\n";
  }

  /** A SARIF log whose paths start at {@code base}. */
  public String sarif(Path base) {
    return JsonText.pretty(Sarif.log(all, base));
  }

  public String json() {
    List<Object> findings = new ArrayList<>();
    for (Diagnostic d : all) {
      findings.add(
          JsonText.object(
              "code",
              d.code(),
              "severity",
              level(d.severity()),
              "file",
              d.file() == null ? null : d.file().toString(),
              "line",
              d.line() > 0 ? d.line() : null,
              "column",
              d.line() > 0 ? d.column() : null,
              "message",
              d.message(),
              "hint",
              d.hint()));
    }
    return JsonText.pretty(
        JsonText.object("version", 1, "files", files, "silenced", silenced, "findings", findings));
  }
}
