package dev.jsan4j.tasks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.bundler.internal.chunk.Inputs;
import dev.jsan4j.bundler.internal.write.SingleFile;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.scan.Workspace;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a task has to say, as text for a terminal or a file. */
public final class TextReport {
  private final String text;
  private final List<Diagnostic> diagnostics;
  private final @Nullable Workspace workspace;

  /** The report of a task that keeps no scripts in a workspace. */
  TextReport(String text, List<Diagnostic> diagnostics) {
    this(text, diagnostics, null);
  }

  TextReport(String text, List<Diagnostic> diagnostics, @Nullable Workspace workspace) {
    this.text = text;
    this.diagnostics = List.copyOf(diagnostics);
    this.workspace = workspace;
  }

  /** The text, with a line break after its last line. */
  public String text() {
    return text;
  }

  /** What the user should know beside it. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /**
   * Writes the text as UTF-8, whole or not at all.
   *
   * @throws JsanException if it cannot, or if the file is a script that the task has read
   */
  public void writeTo(Path file) {
    if (workspace != null && Inputs.allOf(workspace).contains(file)) {
      throw SingleFile.overwrites(file);
    }
    SingleFile.write(file, text.getBytes(UTF_8));
  }
}
