package dev.jsan4j.resolver.internal.base;

import dev.jsan4j.syntax.internal.tree.SourceText;
import java.nio.file.Path;

/** Turns paths and users' text into strings that are correct and safe to print. */
public final class DisplayText {
  private DisplayText() {}

  /** The text without the characters that could move a terminal's cursor or start a log line. */
  public static String printable(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (Character.isISOControl(chars[i]) || SourceText.endsLine(chars[i])) {
        chars[i] = chars[i] == '\t' ? ' ' : '?';
      }
    }
    return new String(chars);
  }

  /**
   * The last name of a path. Under a POSIX locale {@code toString} loses the characters that are
   * not ASCII, so they are taken from the path's URI.
   */
  public static String nameOf(Path path) {
    String name = String.valueOf(path.getFileName());
    if (name.indexOf('\uFFFD') < 0 || path.toUri().getPath() == null) {
      return name;
    }
    String[] segments = path.toUri().getPath().split("/", 0);
    return segments[segments.length - 1];
  }

  /** A whole path as text, with the accents that a POSIX locale would lose. */
  public static String textOf(Path path) {
    Path parent = path.getParent();
    if (path.toString().indexOf('\uFFFD') < 0) {
      return path.toString();
    }
    String separator = path.getFileSystem().getSeparator();
    String above = parent == null ? "" : textOf(parent);
    return above + (above.isEmpty() || above.endsWith(separator) ? "" : separator) + nameOf(path);
  }
}
