package dev.jsan4j.resolver;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Bad input stopped the work. The message holds every error, as the command line prints it. */
public final class JsanException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private final transient @Nullable List<Diagnostic> diagnostics;

  /** An exception for diagnostics of which at least one is an error. */
  public JsanException(List<Diagnostic> diagnostics) {
    super(
        diagnostics.stream()
            .filter(Diagnostic::isError)
            .map(Diagnostic::toString)
            .collect(Collectors.joining("\n")));
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** The errors, with the warnings and notes that were found beside them. */
  public List<Diagnostic> diagnostics() {
    return diagnostics == null ? List.of() : diagnostics;
  }
}
