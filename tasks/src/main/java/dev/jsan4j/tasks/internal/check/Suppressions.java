package dev.jsan4j.tasks.internal.check;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.NearMiss;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.FileLoader;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.resolver.internal.trace.Traces;
import dev.jsan4j.syntax.internal.tree.Comment;
import dev.jsan4j.syntax.internal.tree.SourceText;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps findings out of a report, as comments in the files or patterns of the user's say. */
public final class Suppressions {
  private static final List<String> CODES = Arrays.stream(Code.values()).map(Code::id).toList();
  private static final String WORD = "jsan-ignore";
  private static final Pattern COMMENT =
      Pattern.compile("[/*!\\s]*+" + WORD + "(-file)?(?![\\w-])([-a-z, \\t]*+)");

  /**
   * One comment.
   *
   * @param pos where it starts
   * @param line the line that it is about, or 0 for its whole file
   * @param codes empty for every code
   */
  public record Mark(int pos, int line, List<String> codes) {}

  private record Folder(String path, @Nullable String code) {}

  private final List<Folder> folders = new ArrayList<>();
  private final Path base;

  /**
   * Reads patterns of the form {@code PATH} or {@code PATH:CODE}.
   *
   * @param base where a path starts, other than at the roots
   * @throws IllegalArgumentException if there is no such code
   */
  public Suppressions(List<String> patterns, Path base) {
    this.base = base.toAbsolutePath();
    for (String pattern : patterns) {
      int colon = pattern.lastIndexOf(':');
      String code =
          colon < 0 || !pattern.substring(colon + 1).matches("[\\w-]+")
              ? null
              : pattern.substring(colon + 1);
      if (code != null && !CODES.contains(code)) {
        String near = NearMiss.of(code, CODES);
        throw new IllegalArgumentException(
            "there is no code named "
                + code
                + (near == null ? "" : "; did you mean " + near + "?"));
      }
      String path = code == null ? pattern : pattern.substring(0, colon);
      folders.add(new Folder(Path.of(path).normalize().toString().replace('\\', '/'), code));
    }
  }

  /** A comment is about its own line, or the next line of code if it stands alone. */
  public static List<Mark> marks(ParsedFile file) {
    SourceText text = file.text();
    List<Mark> marks = new ArrayList<>(0);
    for (Comment comment : file.program().comments) {
      Matcher matcher =
          COMMENT.matcher(
              CharBuffer.wrap(text.chars, comment.start(), comment.end() - comment.start()));
      if (!matcher.lookingAt()) {
        continue;
      }
      List<String> codes = new ArrayList<>();
      for (String code : matcher.group(2).split("--", -1)[0].split("[, \\t]+", -1)) {
        if (!code.isEmpty()) {
          codes.add(code);
        }
      }
      boolean alone =
          text.slice(comment.start() - text.column(comment.start()) + 1, comment.start()).isBlank();
      marks.add(
          new Mark(
              comment.start(),
              matcher.group(1) != null ? 0 : text.line(alone ? comment.next() : comment.start()),
              codes));
    }
    return marks;
  }

  /** A warning for each comment of a file that names a code which does not exist. */
  static List<Diagnostic> mistakes(Vertex file, FileLoader loader) {
    List<Diagnostic> found = new ArrayList<>(0);
    for (Mark mark : Traces.of(file).marks) {
      for (String code : mark.codes) {
        if (!CODES.contains(code)) {
          String near = NearMiss.of(code, CODES);
          found.add(
              Problem.warning(
                      Code.BAD_SETTING,
                      SourcePosition.of(loader.text(file.unit), mark.pos),
                      "there is no code named " + Diagnostics.brief(code),
                      near == null ? "a reason goes after --" : "did you mean " + near + "?")
                  .in(file.file.shown()));
          break;
        }
      }
    }
    return found;
  }

  /** Whether a code is silenced at a line of a file whose trace is loaded. */
  boolean covers(Vertex file, int line, String code) {
    for (Mark mark : Traces.of(file).marks) {
      if ((mark.line == 0 || mark.line == line)
          && (mark.codes.isEmpty() || mark.codes.contains(code))) {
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
