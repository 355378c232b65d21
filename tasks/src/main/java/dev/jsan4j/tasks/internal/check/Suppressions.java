package dev.jsan4j.tasks.internal.check;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.NearMiss;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.options.OptionValues;
import dev.jsan4j.resolver.internal.scan.FileLoader;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.resolver.internal.trace.IgnoreComment;
import dev.jsan4j.resolver.internal.trace.Traces;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides which findings the user has suppressed, by {@code jsan-ignore} comments or by path
 * patterns.
 */
public final class Suppressions {
  private static final List<String> CODES = Arrays.stream(Code.values()).map(Code::id).toList();

  private record Folder(String path, @Nullable String code) {}

  private final List<Folder> folders = new ArrayList<>();
  private final Path base;

  /**
   * Reads patterns of the form {@code PATH} or {@code PATH:CODE}.
   *
   * @param base the folder that a path is relative to, if it is not relative to a root
   * @throws JsanException if there is no such code
   */
  public Suppressions(List<String> patterns, Path base) {
    this.base = base.toAbsolutePath();
    for (String pattern : patterns) {
      String code = OptionValues.ignoredCode(pattern);
      String path = code == null ? pattern : pattern.substring(0, pattern.lastIndexOf(':'));
      folders.add(new Folder(Path.of(path).normalize().toString().replace('\\', '/'), code));
    }
  }

  /** A warning for each comment of a file that names a code which does not exist. */
  static List<Diagnostic> mistakes(Vertex file, FileLoader loader) {
    List<Diagnostic> found = new ArrayList<>(0);
    for (IgnoreComment comment : Traces.of(file).ignoreComments) {
      for (String code : comment.codes()) {
        if (!CODES.contains(code)) {
          String near = NearMiss.of(code, CODES);
          found.add(
              Problem.warning(
                      Code.BAD_SETTING,
                      SourcePosition.of(loader.text(file.scanned), comment.pos()),
                      "there is no code named " + Diagnostics.brief(code),
                      near == null ? "a reason goes after --" : "did you mean " + near + "?")
                  .in(file.file.shown()));
          break;
        }
      }
    }
    return found;
  }

  /** Whether a code is suppressed at a line of a file. The file's trace must be loaded. */
  boolean covers(Vertex file, int line, String code) {
    for (IgnoreComment comment : Traces.of(file).ignoreComments) {
      if ((comment.line() == 0 || comment.line() == line)
          && (comment.codes().isEmpty() || comment.codes().contains(code))) {
        return true;
      }
    }
    for (Folder folder : folders) {
      if ((folder.code == null || folder.code.equals(code)) && holds(folder.path, file.file)) {
        return true;
      }
    }
    return false;
  }

  private boolean holds(String folder, SourceFile file) {
    return folder.isEmpty()
        || (file.name() + "/").startsWith(folder + "/")
        || file.path().startsWith(base.resolve(folder).normalize());
  }
}
