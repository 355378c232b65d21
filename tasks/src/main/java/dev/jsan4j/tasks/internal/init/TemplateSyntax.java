package dev.jsan4j.tasks.internal.init;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What template languages add to HTML. Each method keeps the text's length, so that an offset means
 * the same before and after.
 */
final class TemplateSyntax {
  /** Those of JSP, GSP, FreeMarker, Velocity, Mustache, Pebble and Thymeleaf. */
  private static final String[][] COMMENTS = {
    {"<%--", "--%>", ".*"},
    {"%{--", "--}%", "gsp"},
    {"<#--", "-->", "ftlh?|html"},
    {"#*", "*#", "vm"},
    {"##", "\n", "vm"},
    {"{{!--", "--}}", "mustache|hbs|html"},
    {"{{!", "}}", "mustache|hbs"},
    {"{#", "#}", "peb|twig"},
    {"<!--/*-->", "<!--*/-->", "html"},
  };

  /**
   * An expression or an empty server tag, whose quotes and brackets would mislead an HTML parser.
   */
  private static final Pattern EXPRESSION =
      Pattern.compile(
          "<%(?:[^%]++|%(?!>))*+%>|[$#]\\{[^{}\\n]*+}|\\{\\{[^{}\\n]*+}}|\\$!?\\w[\\w.]*+\\([^()<>\\n]*+\\)"
              + "|<(?:[\\w-]++:|@)(?:[^<>\"'/]++|\"(?:[^\"<]++|<%[^%]*+%>)*+\"|'[^'<]*+'|/(?!>))*+/>");

  private static final String CONDITIONAL_TAGS =
      "[\\w-]+:(?:if|elseif|else|choose|unless|forEach|forTokens|each|iterator|iterate|authorize"
          + "|(?:not)?(?:present|equal|empty)|(?:has|lacks)(?:Role|Permission)|if\\w+)";

  /** Group 1 opens a condition or a loop, group 2 closes one, and group 3 is a scriptlet's code. */
  private static final Pattern BLOCK =
      Pattern.compile(
          "(?i)(<"
              + CONDITIONAL_TAGS
              + "(?=[\\s>])(?:[^>\"']++|\"[^\"]*+\"|'[^']*+')*+(?<!/)>|<#(?:if|list|switch)\\b"
              + "|\\{\\{[#^]|\\{%-?\\s*(?:if|for)\\b|(?<![<\\w])[#@](?:if|foreach|for)\\s*\\()"
              + "|(</"
              + CONDITIONAL_TAGS
              + "\\s*>|</#(?:if|list|switch)>|\\{\\{/|\\{%-?\\s*end(?:if|for)\\b|#end\\b|@end(?:if|for)\\b)"
              + "|<%(?![=@!])((?:[^%]++|%(?!>))*+)%>");

  private TemplateSyntax() {}

  /** The text with spaces in place of the comments that the server removes. */
  static String withoutComments(String text, String extension) {
    StringBuilder result = new StringBuilder(text);
    for (String[] comment : COMMENTS) {
      int start = extension.matches(comment[2]) ? result.indexOf(comment[0]) : -1;
      while (start >= 0) {
        int end = result.indexOf(comment[1], start + comment[0].length());
        if (end < 0) {
          break;
        }
        fill(result, start, end + comment[1].length(), ' ');
        start = result.indexOf(comment[0], end);
      }
    }
    // Thymeleaf removes just these marks, and so sends what stands between them.
    return result.toString().replace("<!--/*/", "       ").replace("/*/-->", "      ");
  }

  /** The text with underscores in place of expressions, which leaves plain HTML. */
  static String asHtml(String text) {
    StringBuilder result = new StringBuilder(text);
    for (Matcher each = EXPRESSION.matcher(text); each.find(); ) {
      fill(result, each.start(), each.end(), '_');
    }
    return result.toString();
  }

  /** The offsets that stand within a condition or a loop. */
  static BitSet conditional(String text) {
    BitSet inside = new BitSet();
    int depth = 0;
    int from = 0;
    for (Matcher each = BLOCK.matcher(text); each.find(); ) {
      inside.set(from, each.start(), depth > 0);
      from = each.start();
      String code = each.group(3);
      int change = code != null ? depthChange(code) : each.group(1) != null ? 1 : -1;
      depth = Math.max(0, depth + change);
    }
    inside.set(from, text.length(), depth > 0);
    return inside;
  }

  /** A {@code try} around a whole page is no condition. */
  private static int depthChange(String code) {
    return code.replaceAll("\\btry\\s*\\{", "")
        .chars()
        .map(c -> c == '{' ? 1 : c == '}' ? -1 : 0)
        .sum();
  }

  static void fill(StringBuilder text, int start, int end, char filler) {
    for (int i = start; i < end; i++) {
      text.setCharAt(i, filler);
    }
  }
}
