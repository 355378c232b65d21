package dev.jsan4j.resolver.internal.check;

import dev.jsan4j.resolver.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The outcome of a check.
 *
 * @param all sorted by file and line
 * @param files how many files were checked
 * @param silenced how many findings are left out
 */
public record Findings(List<Diagnostic> all, int files, int silenced) {
  /** How findings are written. */
  public enum Style {
    TEXT,
    JSON,
    SARIF
  }

  /** Whether any finding is at least this grave. */
  public boolean fail(Diagnostic.Severity least) {
    return all.stream().anyMatch(finding -> finding.severity().compareTo(least) >= 0);
  }

  /** The finding with its code after its message, where a reader who wants to silence it looks. */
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

  /**
   * The whole report.
   *
   * @param base the folder that SARIF's paths start at
   */
  public String write(Style style, Path base) {
    return switch (style) {
      case TEXT ->
          all.stream().map(finding -> labelled(finding) + "\n").collect(Collectors.joining())
              + summary()
              + "\n";
      case JSON -> JsonText.pretty(json());
      case SARIF -> JsonText.pretty(Sarif.log(all, base));
    };
  }

  private Map<String, Object> json() {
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
    return JsonText.object(
        "version", 1, "files", files, "silenced", silenced, "findings", findings);
  }
}
