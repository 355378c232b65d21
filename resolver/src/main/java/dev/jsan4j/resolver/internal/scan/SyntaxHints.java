package dev.jsan4j.resolver.internal.scan;

import dev.jsan4j.syntax.internal.tree.SourceText;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises common causes of syntax errors in legacy code, which the parser cannot name. */
final class SyntaxHints {
  /** How far from the error a cause is looked for, in characters. */
  private static final int NEAR = 200;

  /** A cause, which counts if the error lies within a match. */
  private record Cause(String regex, String hint) {}

  private static final List<Cause> ALL =
      List.of(
          new Cause(
              "(?m)^(?:<{7}|={7}|>{7})(?: .*)?$", "this line is left over from a merge conflict"),
          new Cause(
              "<%|<\\?(?:php|=)|<#\\w|\\[%|\\{%|\\{\\{ *[\\w.]+[^{}\\r\\n]*}}|\\$\\{[\\w.]+}",
              "if this is a server-side template, only the declarations above this place count,"
                  + " and it cannot be baked"),
          new Cause("\\A[45]\\d\\d:? [A-Z].*", FileScanner.DOWNLOADED),
          new Cause("\\A\\s*\\{\\s*\"[^\"]*\"\\s*:", "this looks like JSON, which is no script"),
          new Cause("\\Aversion \\S+git-lfs.*", "this is a Git LFS pointer; run git lfs pull"),
          new Cause("\\x1A", "this is the Ctrl-Z with which DOS ends a file; delete it"),
          new Cause(
              "(?s)<!--[^\\r\\n]*+[\\r\\n].*?(?<!//)(?<!// )-->",
              "in a script, <!-- hides only the rest of its own line"),
          new Cause(
              "\\bfor\\s+each\\s*\\(|\\bdefault\\s+xml\\s+namespace\\b|\\bcatch\\s*\\(\\s*\\w+\\s+if\\b",
              "only old versions of Firefox took this syntax"),
          new Cause("[\u2018\u2019\u201C\u201D]", "this is a typographic quote; type ' or \""));

  private SyntaxHints() {}

  /** A hint for the error at this offset, or nothing. */
  static String hint(SourceText text, int pos) {
    int end = Math.min(text.chars.length, pos + NEAR);
    int start = Math.min(end, Math.max(0, pos - NEAR));
    String near = text.slice(start, end);
    for (Cause cause : ALL) {
      for (Matcher match = Pattern.compile(cause.regex).matcher(near); match.find(); ) {
        if (start + match.start() <= pos && pos < start + match.end()) {
          return cause.hint;
        }
      }
    }
    return "";
  }
}
