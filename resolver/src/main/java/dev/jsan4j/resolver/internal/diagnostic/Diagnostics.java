package dev.jsan4j.resolver.internal.diagnostic;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Questions about lists of diagnostics, and wording that many of them share. */
public final class Diagnostics {
  private static final int LONGEST_NAME = 200;

  private Diagnostics() {}

  public static boolean failed(List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.isError()) {
        return true;
      }
    }
    return false;
  }

  public static void throwIfFailed(List<Diagnostic> diagnostics) {
    if (failed(diagnostics)) {
      throw new JsanException(diagnostics);
    }
  }

  public static JsanException failure(Code code, @Nullable Path file, String message) {
    return failure(code, file, message, "");
  }

  public static JsanException failure(Code code, @Nullable Path file, String message, String hint) {
    return Problem.error(code, SourcePosition.NONE, message, hint).failureIn(file);
  }

  /**
   * Raises a syntax warning to an error. A file that does not parse can still be listed, but cannot
   * be baked.
   */
  public static Diagnostic strictly(Diagnostic d) {
    return d.code().equals(Code.SYNTAX.id()) ? as(Diagnostic.Severity.ERROR, d) : d;
  }

  public static Diagnostic as(Diagnostic.Severity severity, Diagnostic d) {
    return new Diagnostic(
        severity, d.code(), d.file(), d.line(), d.column(), d.message(), d.excerpt(), d.hint());
  }

  /** A user's text, cut to a length that suits a message. */
  public static String brief(String text) {
    return text.length() > LONGEST_NAME ? text.substring(0, LONGEST_NAME) + "..." : text;
  }

  /** Why a file operation failed, in words and without the path. */
  public static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof NoSuchFileException) {
      return "no such file";
    }
    if (e instanceof FileAlreadyExistsException || e instanceof NotDirectoryException) {
      return "a file stands where a folder is needed";
    }
    String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
    if (reason == null || reason.isEmpty()) {
      return "input or output failed";
    }
    return reason.contains("symbolic link")
        ? "its links form a loop"
        : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }
}
