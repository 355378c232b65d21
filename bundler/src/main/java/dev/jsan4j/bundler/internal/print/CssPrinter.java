package dev.jsan4j.bundler.internal.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.syntax.internal.css.CssRule;
import dev.jsan4j.syntax.internal.css.CssToken.Gap;
import dev.jsan4j.syntax.internal.css.CssWriter;
import dev.jsan4j.syntax.internal.tree.Comment;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Prints the rules of a stylesheet. Characters outside ASCII become escapes, so that the output
 * means the same whatever encoding a server claims for it. Comments cannot hold escapes, and
 * scripts read the text of custom properties, so those two keep their characters.
 */
public final class CssPrinter {
  /** Indentation stops growing here, or deep nesting would make the output quadratic in size. */
  private static final int DEEPEST_INDENT = 40;

  private final Origin origin;
  private final boolean readable;
  private final @Nullable TokenPositions positions;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final CssWriter out = new CssWriter(this::append);
  private int nextComment;

  private CssPrinter(Origin origin, Printer.Style style, boolean sourceMap) {
    this.origin = origin;
    readable = style == Printer.Style.READABLE;
    positions = sourceMap ? new TokenPositions(List.of(origin)) : null;
  }

  /** Prints rules, with the origin's licence comments, or with all its comments if readable. */
  public static Piece print(
      List<CssRule> rules, Origin origin, Printer.Style style, boolean sourceMap) {
    CssPrinter printer = new CssPrinter(origin, style, sourceMap);
    printer.items(rules, 0);
    printer.comments(Integer.MAX_VALUE, 0);
    if (printer.bytes.size() > 0) {
      printer.put("\n");
    }
    byte[] code = printer.bytes.toByteArray();
    return printer.positions != null
        ? printer.positions.finish(code)
        : new Piece(code, List.of(), List.of(), new byte[0]);
  }

  private void append(String text, int pos) {
    if (positions != null && pos >= 0) {
      positions.add(bytes.size(), pos, null);
    }
    bytes.writeBytes(text.getBytes(UTF_8));
  }

  private void put(String text) {
    out.put(text, -1);
  }

  private void newLine(int depth) {
    if (readable && bytes.size() > 0) {
      put("\n" + "  ".repeat(Math.min(depth, DEEPEST_INDENT)));
    }
  }

  private void comments(int before, int depth) {
    char[] text = origin.text().chars;
    List<Comment> comments = origin.comments();
    for (; nextComment < comments.size(); nextComment++) {
      Comment comment = comments.get(nextComment);
      if (comment.start() > before) {
        return;
      }
      if ((readable || CommentText.isLicence(text, comment))
          && !CommentText.isPositionDependent(text, comment)) {
        newLine(depth);
        put(
            origin
                .text()
                .slice(comment.start(), comment.end())
                .replace("\r\n", "\n")
                .replace('\r', '\n'));
      }
    }
  }

  private void items(List<CssRule> items, int depth) {
    for (int i = 0; i < items.size(); i++) {
      CssRule item = items.get(i);
      comments(item.pos(), depth);
      newLine(depth);
      boolean terminated = true;
      if (item instanceof CssRule.Declaration declaration) {
        declaration(declaration);
      } else if (item instanceof CssRule.Qualified rule) {
        out.write(rule.prelude(), true);
        block(rule.body(), depth);
        terminated = false;
      } else if (item instanceof CssRule.At rule) {
        atRule(rule, depth);
        terminated = false;
      } else if (item instanceof CssRule.Unparsed unparsed) {
        out.write(unparsed.tokens(), true);
        terminated = unparsed.terminated();
      }
      if (terminated && (readable || i + 1 < items.size())) {
        put(";");
      }
    }
  }

  private void declaration(CssRule.Declaration declaration) {
    out.write(declaration.name(), true);
    put(":");
    // Older browsers reject a custom property whose value has not even a space.
    if (readable || (declaration.value().isEmpty() && declaration.isCustom())) {
      put(" ");
    }
    out.write(declaration.value(), !declaration.isCustom());
  }

  private void atRule(CssRule.At rule, int depth) {
    out.write(List.of(rule.keyword()), true);
    if (!rule.prelude().isEmpty()) {
      out.gap(rule.prelude().get(0).gap == Gap.NONE ? Gap.NONE : Gap.SPACE);
      out.write(rule.prelude(), true);
    }
    if (rule.body() == null) {
      put(";");
    } else {
      block(rule.body(), depth);
    }
  }

  private void block(List<CssRule> body, int depth) {
    put(readable ? " {" : "{");
    items(body, depth + 1);
    newLine(depth);
    put("}");
  }
}
