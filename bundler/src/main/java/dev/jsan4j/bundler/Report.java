package dev.jsan4j.bundler;

import dev.jsan4j.resolver.Diagnostic;
import java.nio.file.Path;
import java.util.List;

/**
 * What was written to disk.
 *
 * @param sources how many source files went into it
 * @param scripts the output scripts, stylesheets and assets, without their maps and compressed
 *     copies
 * @param bytes the size of those files together
 * @param diagnostics the warnings and notes, and the errors of {@link Bundler#minify}
 */
public record Report(int sources, List<Path> scripts, long bytes, List<Diagnostic> diagnostics) {
  /** Copies the lists. */
  public Report {
    scripts = List.copyOf(scripts);
    diagnostics = List.copyOf(diagnostics);
  }
}
