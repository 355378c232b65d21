package dev.jsan4j.resolver.internal.trace;

import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.syntax.internal.tree.Comment;
import dev.jsan4j.syntax.internal.tree.SourceText;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A {@code jsan-ignore} or {@code jsan-ignore-file} comment. It is stored in the file's trace, so
 * that a check of a cached file need not parse it again.
 *
 * @param pos where it starts
 * @param line the line that it applies to, or 0 for the whole file
 * @param codes empty for every code
 */
public record IgnoreComment(int pos, int line, List<String> codes) {
  private static final Pattern COMMENT =
      Pattern.compile("[/*!\\s]*+jsan-ignore(-file)?(?![\\w-])([-a-z, \\t]*+)");

  /** A comment applies to its own line, or to the next line of code if it stands alone. */
  static List<IgnoreComment> findIn(ParsedFile file) {
    SourceText text = file.text();
    List<IgnoreComment> found = new ArrayList<>(0);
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
      found.add(
          new IgnoreComment(
              comment.start(),
              matcher.group(1) != null ? 0 : text.line(alone ? comment.next() : comment.start()),
              codes));
    }
    return found;
  }
}
