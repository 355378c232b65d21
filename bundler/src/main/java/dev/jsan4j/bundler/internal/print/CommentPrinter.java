package dev.jsan4j.bundler.internal.print;

import dev.jsan4j.syntax.internal.tree.Comment;
import dev.jsan4j.syntax.internal.tree.SourceText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Writes each comment once. The tree holds none, so they are placed by position, and only where a
 * line break changes nothing: between statements, members and elements.
 */
final class CommentPrinter {
  private final CodeWriter out;
  private final LiteralPrinter literals;
  private final List<Origin> origins;

  /** For each origin, which of its comments are written. Empty for minified code. */
  private final List<BitSet> written = new ArrayList<>();

  CommentPrinter(CodeWriter out, LiteralPrinter literals, List<Origin> origins) {
    this.out = out;
    this.literals = literals;
    this.origins = origins;
    for (int i = 0; out.readable && i < origins.size(); i++) {
      written.add(new BitSet());
    }
  }

  /** Writes each distinct licence comment, with a line break after it. */
  void licences() {
    Set<String> seen = new HashSet<>();
    for (Origin origin : origins) {
      for (Comment comment : origin.comments()) {
        if (CommentText.isLicence(origin.text().chars, comment)) {
          String text = unindented(origin, comment);
          if (seen.add(text)) {
            write(text);
            out.put('\n');
          }
        }
      }
    }
  }

  /** Writes the comments that stand directly before a position. */
  void before(int pos) {
    int file = fileOf(pos);
    if (file < 0) {
      return;
    }
    Origin origin = origins.get(file);
    int end = indexAt(origin, pos);
    int first = end;
    while (first > 0 && origin.comments().get(first - 1).next() == pos - origin.base()) {
      first--;
    }
    write(file, first, end);
  }

  /**
   * Writes the comments from {@code start} up to the node at {@code pos}, if that is its list's
   * first node from its file. A file's header comment is written this way.
   */
  void opening(int start, int previous, int pos) {
    int file = fileOf(pos);
    if (file >= 0 && !Origins.holds(origins.get(file), previous)) {
      write(file, indexAt(origins.get(file), start), indexAt(origins.get(file), pos));
    }
  }

  /**
   * Writes the comments within a node that are not yet written, and those after it on the same
   * line.
   */
  void after(int pos, int next) {
    int file = fileOf(pos);
    if (file < 0 || next < pos) {
      return;
    }
    Origin origin = origins.get(file);
    int first = indexAt(origin, pos);
    int end = indexAt(origin, next);
    int stop = end;
    for (int i = end - 1;
        i >= first && origin.comments().get(i).next() == next - origin.base();
        i--) {
      stop = startsLine(origin, origin.comments().get(i)) ? i : stop;
    }
    write(file, first, stop);
  }

  /** Whether a comment that is not yet written stands between two positions. */
  boolean anyBetween(int start, int end) {
    int file = fileOf(start);
    return file >= 0
        && written.get(file).nextClearBit(indexAt(origins.get(file), start))
            < indexAt(origins.get(file), end);
  }

  void rest() {
    for (int file = 0; file < written.size(); file++) {
      write(file, 0, origins.get(file).comments().size());
    }
  }

  private int fileOf(int pos) {
    return out.readable ? Origins.find(origins, pos) : -1;
  }

  /** The index of the first comment that starts at or after a position. */
  private static int indexAt(Origin origin, int pos) {
    int low = 0;
    for (int high = origin.comments().size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (origin.comments().get(middle).start() + origin.base() >= pos) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private void write(int file, int first, int end) {
    Origin origin = origins.get(file);
    BitSet done = written.get(file);
    for (int i = done.nextClearBit(first); i < end; i = done.nextClearBit(i)) {
      done.set(i);
      Comment comment = origin.comments().get(i);
      if (CommentText.isPositionDependent(origin.text().chars, comment)) {
        continue;
      }
      if (out.last() == '\n' || startsLine(origin, comment)) {
        out.line();
      } else {
        out.space();
      }
      String text = unindented(origin, comment);
      int from = 0;
      for (int to = text.indexOf('\n'); to >= 0; to = text.indexOf('\n', from)) {
        write(text.substring(from, to + 1));
        from = to + 1;
        if (!text.startsWith("\n", from)) {
          out.line();
        }
      }
      write(text.substring(from));
      out.put('\n');
    }
  }

  /** How many blanks stand directly before a comment. */
  private static int blanks(Origin origin, Comment comment) {
    char[] text = origin.text().chars;
    int at = comment.start();
    while (at > 0 && (text[at - 1] == ' ' || text[at - 1] == '\t')) {
      at--;
    }
    return comment.start() - at;
  }

  private static boolean startsLine(Origin origin, Comment comment) {
    int at = comment.start() - blanks(origin, comment);
    return at == 0 || SourceText.endsLine(origin.text().chars[at - 1]);
  }

  /** The text, with plain line breaks and without the indentation of the place where it stands. */
  private static String unindented(Origin origin, Comment comment) {
    char[] text = origin.text().chars;
    int indent = blanks(origin, comment);
    StringBuilder result = new StringBuilder();
    int skip = 0;
    for (int i = comment.start(); i < comment.end(); i++) {
      char c = text[i];
      if (SourceText.endsLine(c)) {
        if (c != '\n' || text[i - 1] != '\r') {
          result.append('\n');
        }
        skip = indent;
      } else if (skip > 0 && (c == ' ' || c == '\t')) {
        skip--;
      } else {
        skip = 0;
        result.append(c);
      }
    }
    return result.toString();
  }

  private void write(String text) {
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      if (c < 0x80) {
        out.put((char) c);
      } else if (out.readable) {
        out.utf8(Character.toString(c));
      } else {
        literals.unicodeEscape(c);
      }
      if (c == '<' && LiteralPrinter.opensMarkup(text, i)) {
        out.put('\\');
      }
    }
  }
}
