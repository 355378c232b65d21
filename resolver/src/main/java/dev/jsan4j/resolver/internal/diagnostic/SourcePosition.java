package dev.jsan4j.resolver.internal.diagnostic;

import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.cache.Packer;
import dev.jsan4j.resolver.internal.cache.Unpacker;
import dev.jsan4j.syntax.internal.tree.SourceText;

/**
 * A point in a file, with enough of its line to show.
 *
 * @param excerpt the line, or a short part of it, and then a line with a caret
 */
public record SourcePosition(int line, int column, String excerpt) {
  /** The position of a problem that concerns a whole file. */
  public static final SourcePosition NONE = new SourcePosition(0, 0, "");

  private static final int BEFORE = 60;
  private static final int WIDTH = 120;

  public static SourcePosition of(SourceText text, int offset) {
    if (offset < 0) {
      return NONE;
    }
    char[] chars = text.chars;
    int pos = Math.min(offset, chars.length);
    int column = text.column(pos);
    int lineStart = pos - column + 1;
    int start = Math.max(lineStart, pos - BEFORE);
    int end = pos;
    while (end < chars.length && end < start + WIDTH && !SourceText.endsLine(chars[end])) {
      end++;
    }
    boolean cut = end < chars.length && !SourceText.endsLine(chars[end]);
    String before =
        DisplayText.printable((start > lineStart ? "..." : "") + text.slice(start, pos))
            .stripLeading();
    String line = before + DisplayText.printable(text.slice(pos, end)) + (cut ? "..." : "");
    String caret = " ".repeat(before.codePointCount(0, before.length())) + "^";
    return new SourcePosition(
        text.line(pos), column, line.isBlank() ? "" : line.stripTrailing() + "\n" + caret);
  }

  public void write(Packer out) {
    out.number(line).number(column).text(excerpt);
  }

  public static SourcePosition read(Unpacker in) {
    return new SourcePosition(in.count(), in.count(), in.text());
  }
}
