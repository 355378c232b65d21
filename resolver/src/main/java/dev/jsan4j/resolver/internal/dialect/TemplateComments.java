package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.model.Fact;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Scan;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.syntax.internal.tree.Comment;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Warns of comments that a server's template engine or Internet Explorer executes, since printing
 * drops or moves them. Only a comment that is nothing but the construct counts, since libraries
 * quote such syntax in their prose.
 */
public final class TemplateComments implements Dialect {
  private static final String FOUND = "template-comment";

  /** The characters with which the forms start. */
  private static final String OPENERS = "[<#@${";

  private record Form(String reader, Pattern pattern) {
    Form(String reader, String regex) {
      this(reader, Pattern.compile(regex, Pattern.DOTALL));
    }
  }

  /** Holds the patterns, so that a run which meets no such comment never compiles them. */
  private static final class Syntax {
    /** Each matches a comment from its opening mark to the end of its text. */
    static final List<Form> FORMS =
        List.of(
            new Form("Thymeleaf", "/\\*\\s*\\[[\\[(](?=.*[$#@*~]\\{).*[\\])]]"),
            new Form("Thymeleaf", "/\\*\\s*(\\[#\\s*th:.*]|\\[\\+\\s.*\\+]|\\[-)"),
            new Form("JSP", "/\\*\\s*<%(?!--).*%>|//\\s*<%(@.*|[^=-].*[{};]\\s*|\\s*[{}]\\s*)%>"),
            new Form(
                "JSP",
                "/.\\s*<(c:(if|choose|when|otherwise|forEach|forTokens|out|set|import|url)"
                    + "|jsp:include|fmt:message|spring:message|sec:authorize"
                    + "|s:(if|else|elseif|iterator|property|text))\\b.*>"),
            new Form(
                "FreeMarker",
                "/.\\s*[<\\[]#(if|else|elseif|list|include|import|assign|switch)\\b.*[>\\]]"),
            new Form(
                "Velocity",
                "/.\\s*#\\{?((if|elseif|foreach|set)}?\\s*\\([\\s!(]*\\$|parse}?\\s*\\().*\\).*"),
            new Form(
                "a server template", "/\\*\\$!?\\{.+}|/.\\s*\\{%-?\\s*(if|for|include)\\s.*%}"),
            new Form("Internet Explorer", "/.@(cc_on\\b|if\\s*\\(\\s*!?@|set\\s+@).*"));
  }

  @Override
  public void scan(ParsedFile file, Scan scan) {
    char[] chars = file.text().chars;
    for (Comment comment : file.program().comments) {
      int at = comment.start() + 2;
      int end = comment.end() - (chars[comment.start() + 1] == '*' ? 2 : 0);
      while (at < end && Character.isWhitespace(chars[at])) {
        at++;
      }
      if (at >= end || OPENERS.indexOf(chars[at]) < 0) {
        continue;
      }
      String text = file.text().slice(comment.start(), end).stripTrailing();
      for (Form form : Syntax.FORMS) {
        if (form.pattern().matcher(text).matches()) {
          scan.facts.add(new Fact(FOUND, form.reader(), file.place(comment.start())));
          break;
        }
      }
    }
  }

  @Override
  public void checkBundle(Graph graph, List<Diagnostic> diagnostics) {
    for (Vertex vertex : graph.all) {
      for (Problem problem : warnings(vertex.scanned.scan)) {
        diagnostics.add(problem.in(vertex.file.shown()));
      }
    }
  }

  /** A warning for each such comment of a file that is to be printed. */
  public static List<Problem> warnings(Scan scan) {
    List<Problem> warnings = new ArrayList<>(0);
    for (Fact fact : scan.facts) {
      if (fact.key().equals(FOUND)) {
        warnings.add(
            Problem.warning(
                Code.TEMPLATE_COMMENT,
                fact.place(),
                "this comment is code to "
                    + fact.value()
                    + ", and the output does not keep it in its place",
                "if the page depends on it, move that code into the page, or serve this file as it is"));
      }
    }
    return warnings;
  }
}
