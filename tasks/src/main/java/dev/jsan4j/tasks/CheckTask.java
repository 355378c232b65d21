package dev.jsan4j.tasks;

import dev.jsan4j.bundler.EcmaVersion;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.tasks.internal.check.Checker;
import dev.jsan4j.tasks.internal.check.Findings;
import dev.jsan4j.tasks.internal.check.Suppressions;
import java.nio.file.Path;
import java.util.List;

/**
 * Finds harmful cycles, undeclared dependencies, clashing functions and unused files. Without
 * entries, it checks every script of the roots.
 */
public final class CheckTask extends Task {
  /** How findings are written. */
  public enum Format {
    /** As the command line prints diagnostics, and then the summary. */
    TEXT,
    /** Data. */
    JSON,
    /** SARIF 2.1.0, for code scanning. */
    SARIF
  }

  private final Suppressions silence;

  /**
   * A task that has read nothing yet.
   *
   * @throws JsanException if {@link Option#IGNORES} names no path or an unknown code
   */
  public CheckTask(Project project) {
    super(project);
    silence = new Suppressions(project.values(Option.IGNORES), project.base(Option.IGNORES));
  }

  /** Checks. A fault in the files is a finding, and throws nothing. */
  public Result run() {
    return new Result(
        Checker.check(
            resolver(),
            project.pages(resolver()),
            silence,
            project.choice(Option.TARGET, EcmaVersion.class)));
  }

  /** What one check found. */
  public final class Result {
    private final Findings findings;

    private Result(Findings findings) {
      this.findings = findings;
    }

    /** The findings by file and line, each with its code after its message. */
    public List<Diagnostic> diagnostics() {
      return findings.all().stream().map(Findings::labelled).toList();
    }

    /** One line that counts the files and the findings. */
    public String summary() {
      return findings.summary();
    }

    /** Whether a finding is at least as severe as {@link Option#FAIL_ON}. */
    public boolean failed() {
      return findings.fail(project.choice(Option.FAIL_ON, Diagnostic.Severity.class));
    }

    /** All of it as text. SARIF's paths start at {@code base}, which is the repository's top. */
    public TextReport report(Format format, Path base) {
      String text =
          switch (format) {
            case TEXT -> findings.text();
            case JSON -> findings.json();
            case SARIF -> findings.sarif(base);
          };
      return new TextReport(text, List.of(), workspace());
    }
  }
}
