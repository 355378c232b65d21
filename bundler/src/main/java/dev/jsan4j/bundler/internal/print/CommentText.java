package dev.jsan4j.bundler.internal.print;

import dev.jsan4j.syntax.internal.tree.Comment;
import org.jspecify.annotations.Nullable;

/** Recognises special comments: licences, {@code __PURE__} annotations and source map URLs. */
final class CommentText {
  private static final String MAP_URL = "sourceMappingURL=";

  private CommentText() {}

  static boolean isLicence(char[] text, Comment comment) {
    int start = comment.start();
    if (text[start] != '/' || comment.end() - start < 3) {
      return false;
    }
    if (text[start + 2] == '!') {
      return true;
    }
    for (int i = start + 2, end = comment.end(); i < end; i++) {
      if (text[i] == '@' && (has(text, i, end, "@license") || has(text, i, end, "@preserve"))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the comment must not be copied to the output, where it would apply to other code: a
   * {@code __PURE__} annotation, a hashbang, a {@code sourceMappingURL} or a {@code sourceURL}.
   */
  static boolean isPositionDependent(char[] text, Comment comment) {
    int at = skipSpaces(text, comment.start() + 2, comment.end());
    boolean pure = text[comment.start() + 1] == '*' && has(text, at + 1, comment.end(), "__PURE__");
    return pure
        || text[comment.start()] == '#'
        || valueAt(text, comment, MAP_URL) >= 0
        || valueAt(text, comment, "sourceURL=") >= 0;
  }

  /** The URL of a {@code sourceMappingURL} comment. */
  static @Nullable String mapUrl(char[] text, Comment comment) {
    int at = valueAt(text, comment, MAP_URL);
    if (at < 0) {
      return null;
    }
    int end = comment.end() - (text[comment.start() + 1] == '*' ? 2 : 0);
    String url = new String(text, at, end - at).strip();
    return url.isEmpty() ? null : url;
  }

  private static int valueAt(char[] text, Comment comment, String key) {
    int sign = comment.start() + 2;
    if (sign >= comment.end() || (text[sign] != '#' && text[sign] != '@')) {
      return -1;
    }
    int at = skipSpaces(text, sign + 1, comment.end());
    return has(text, at, comment.end(), key) ? at + key.length() : -1;
  }

  private static int skipSpaces(char[] text, int start, int end) {
    int at = start;
    while (at < end && (text[at] == ' ' || text[at] == '\t')) {
      at++;
    }
    return at;
  }

  private static boolean has(char[] text, int at, int end, String word) {
    if (end - at < word.length()) {
      return false;
    }
    for (int i = 0; i < word.length(); i++) {
      if (text[at + i] != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
