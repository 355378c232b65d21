package dev.jsan4j.resolver.internal.scan;

import dev.jsan4j.syntax.internal.parse.Parser;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.SourceText;
import dev.jsan4j.syntax.internal.tree.SyntaxError;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Makes a tree of the start of a file that does not parse, such as a server-side template, so that
 * its leading declarations still count. Offsets in the tree are those of the file.
 */
final class PartialParser {
  /**
   * A comment, or a directive of JSP, ERB, PHP, FreeMarker, Jinja, Template Toolkit or Mustache.
   */
  private static final Pattern PREAMBLE =
      Pattern.compile(
          "\\G\\s*+(?://[^\\r\\n]*+|/\\*.*?\\*/"
              + "|(<%.*?%>|<\\?.*?\\?>|<#.*?>|\\{%.*?%}|\\{#.*?#}|\\[%.*?%]|\\{\\{.*?}}))",
          Pattern.DOTALL);

  private static final List<String> CLOSERS = List.of("}", ")", "]", "finally{}");

  /**
   * Each closing bracket that is tried costs a parse, so the depth and the length of the text are
   * limited.
   */
  private static final int DEEPEST = 12;

  private static final int LONGEST = 1 << 16;

  private PartialParser() {}

  static Program of(String fileName, SourceText text, SyntaxError error) {
    char[] chars = withoutPreamble(text);
    int fault = error.pos;
    if (chars != text.chars) {
      try {
        return FileScanner.parse(fileName, new SourceText(chars));
      } catch (SyntaxError later) {
        fault = later.pos;
      }
    }
    int end = Math.min(fault, chars.length);
    while (end > 0 && ";}\r\n".indexOf(chars[end - 1]) < 0) {
      end--;
    }
    Program closed = end <= LONGEST ? closed(fileName, new String(chars, 0, end)) : null;
    return closed != null ? closed : Parser.parseStart(chars);
  }

  /** The text with spaces for the directives that stand before all code. */
  private static char[] withoutPreamble(SourceText text) {
    char[] chars = text.chars;
    Matcher matcher = PREAMBLE.matcher(text.slice(0, Math.min(LONGEST, chars.length)));
    while (matcher.find()) {
      for (int i = matcher.start(1); i < matcher.end(1); i++) {
        chars = chars == text.chars ? chars.clone() : chars;
        chars[i] = ' ';
      }
    }
    return chars;
  }

  /**
   * Parses a cut-off text after adding the closing brackets that it lacks. A bracket is kept unless
   * the syntax error is at that bracket.
   */
  private static @Nullable Program closed(String fileName, String start) {
    String code = start + "\n";
    for (int depth = 0; depth < DEEPEST; depth++) {
      String longer = null;
      for (String closer : depth == 0 ? List.of("") : CLOSERS) {
        try {
          return FileScanner.parse(fileName, new SourceText((code + closer).toCharArray()));
        } catch (SyntaxError error) {
          if (closer.isEmpty() || error.pos != code.length()) {
            longer = code + closer;
            break;
          }
        }
      }
      if (longer == null) {
        return null;
      }
      code = longer;
    }
    return null;
  }
}
