package dev.jsan4j.resolver;

import dev.jsan4j.resolver.internal.base.DisplayText;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Something that a user should know about their files. {@link #toString} gives the form that the
 * command line prints.
 *
 * @param severity how much it matters
 * @param code its kind, such as {@code missing-module}; codes do not change between releases
 * @param file the file that it is about, if any
 * @param line the line, from 1, or 0 if it is about no one line
 * @param column the column, from 1, or 0
 * @param message what is wrong, on one line
 * @param excerpt the source around the place, with a caret on a second line; may be empty
 * @param hint further lines, such as where the resolver looked; may be empty
 */
public record Diagnostic(
    Severity severity,
    String code,
    @Nullable Path file,
    int line,
    int column,
    String message,
    String excerpt,
    String hint) {
  /** How much a diagnostic matters. Only an error stops the work. */
  public enum Severity {
    /** Worth knowing, and may be intended. */
    NOTE,
    /** Likely to be a mistake. */
    WARNING,
    /** There is no result. */
    ERROR
  }

  /** Whether its severity is {@link Severity#ERROR}. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(file == null ? "jsan" : DisplayText.textOf(file));
    if (line > 0) {
      text.append(':').append(line).append(':').append(column);
    }
    text.append(": ").append(severity.name().toLowerCase(Locale.ROOT)).append(": ").append(message);
    StringBuilder printed = new StringBuilder(DisplayText.printable(text.toString()));
    for (String more : (excerpt + "\n" + hint).split("\n", -1)) {
      if (!more.isEmpty()) {
        printed.append("\n  ").append(DisplayText.printable(more));
      }
    }
    return printed.toString();
  }
}
