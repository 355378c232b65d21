package dev.jsan4j.maven;

import dev.jsan4j.bundler.internal.report.ReportFile;
import dev.jsan4j.maven.internal.Messages;
import dev.jsan4j.maven.internal.Sources;
import dev.jsan4j.maven.internal.Values;
import dev.jsan4j.resolver.Diagnostic.Severity;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.check.Checker;
import dev.jsan4j.resolver.internal.check.Findings;
import dev.jsan4j.resolver.internal.check.Silence;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/**
 * Finds harmful cycles, undeclared dependencies, clashing functions and unused files. Without
 * entries, it checks every script of the roots.
 */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class CheckMojo extends ResolverMojo {
  /** The least finding that fails the build: "error", "warning" or "note". */
  @Parameter(property = "jsan.failOn", defaultValue = "error")
  String failOn = "error";

  /**
   * What to silence: PATH for the findings in a folder or file, or PATH:CODE for those with one
   * code. A path starts at a root or at the project's folder.
   */
  @Parameter(property = "jsan.ignores")
  List<@Nullable String> ignores = List.of();

  /** Also writes the findings to this file, whether or not they fail the build. */
  @Parameter(property = "jsan.findingsFile")
  @Nullable File findingsFile;

  /** The format of findingsFile: "sarif", "json" or "text". */
  @Parameter(property = "jsan.findingsFormat", defaultValue = "sarif")
  String findingsFormat = "sarif";

  @Override
  void run(Sources sources, Messages messages) {
    Severity least = Values.choice("failOn", failOn, Severity.class);
    Findings.Style style = Values.choice("findingsFormat", findingsFormat, Findings.Style.class);
    Resolver resolver = sources.resolver();
    Findings findings =
        Checker.check(
            resolver, Values.words(entries).isEmpty() ? List.of() : pages(resolver), silence());
    messages.addAll(findings.all().stream().map(Findings::labelled).toList());
    getLog().info(findings.summary());
    if (findingsFile != null) {
      // Code scanning wants paths from the top of the repository, which is where a build starts.
      String top = session.getExecutionRootDirectory();
      ReportFile.write(
          findingsFile.toPath(),
          findings.write(style, top != null ? Path.of(top) : layout().base()));
    }
    if (findings.fail(least) && !messages.failed()) {
      throw Values.wrong(findings.summary() + ", and <failOn> is " + failOn.strip(), "");
    }
  }

  private Silence silence() {
    try {
      return new Silence(Values.words(ignores), layout().base());
    } catch (IllegalArgumentException e) {
      throw Values.wrong("<ignores>: " + e.getMessage(), "");
    }
  }
}
