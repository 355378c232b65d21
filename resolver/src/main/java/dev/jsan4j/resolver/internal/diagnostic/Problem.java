package dev.jsan4j.resolver.internal.diagnostic;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.Diagnostic.Severity;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.cache.Packer;
import dev.jsan4j.resolver.internal.cache.Unpacker;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A diagnostic without its file, which is how caches keep it. */
public record Problem(
    Severity severity, Code code, SourcePosition place, String message, String hint) {
  public static Problem error(Code code, SourcePosition place, String message, String hint) {
    return new Problem(Severity.ERROR, code, place, message, hint);
  }

  public static Problem warning(Code code, SourcePosition place, String message, String hint) {
    return new Problem(Severity.WARNING, code, place, message, hint);
  }

  /** An error about a whole file, or about none. */
  public static Problem error(Code code, String message) {
    return error(code, SourcePosition.NONE, message, "");
  }

  public Diagnostic in(@Nullable Path file) {
    return new Diagnostic(
        severity, code.id(), file, place.line(), place.column(), message, place.excerpt(), hint);
  }

  public JsanException failureIn(@Nullable Path file) {
    return new JsanException(List.of(in(file)));
  }

  public static void write(List<Problem> problems, Packer out) {
    out.number(problems.size());
    for (Problem problem : problems) {
      problem.place.write(out.number(problem.severity.ordinal()).number(problem.code.ordinal()));
      out.text(problem.message).text(problem.hint);
    }
  }

  public static List<Problem> read(Unpacker in) {
    List<Problem> problems = new ArrayList<>(0);
    for (int i = in.count(); i > 0; i--) {
      problems.add(
          new Problem(
              Severity.values()[in.count()],
              Code.values()[in.count()],
              SourcePosition.read(in),
              in.text(),
              in.text()));
    }
    return problems;
  }
}
