package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Scan;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.syntax.internal.tree.Comment;
import dev.jsan4j.syntax.internal.tree.SourceText;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code // META: script=helper.js} comments that web-platform tests start with. */
public final class MetaDialect implements Dialect {
  private static final String MARK = "META:";

  /** Holds the pattern, so that a run which meets no such comment never compiles it. */
  private static final class Syntax {
    static final Pattern SCRIPT = Pattern.compile("//\\s*META:\\s*script=\\s*(\\S.*)");
  }

  @Override
  public String declaration(String module, String path) {
    return "// META: script=" + path;
  }

  @Override
  public boolean isUsedBy(Vertex file) {
    return isPlatformTest(file);
  }

  /** Whether a file is named like a web-platform test, which its server wraps in a page. */
  public static boolean isPlatformTest(Vertex file) {
    return file.file.name().endsWith(".any.js") || file.file.name().endsWith(".window.js");
  }

  @Override
  public void scan(ParsedFile file, Scan scan) {
    char[] chars = file.text().chars;
    int at = 0;
    if (chars.length > 1 && chars[0] == '#' && chars[1] == '!') {
      while (at < chars.length && !SourceText.endsLine(chars[at])) {
        at++;
      }
    }
    for (Comment comment : file.program().comments) {
      while (at < comment.start() && Character.isWhitespace(chars[at])) {
        at++;
      }
      if (at < comment.start()) {
        return;
      }
      at = comment.end();
      String text = chars[comment.start() + 1] == '/' ? file.text().slice(comment.start(), at) : "";
      if (text.contains(MARK)) {
        Matcher script = Syntax.SCRIPT.matcher(text);
        if (script.matches()) {
          scan.requests.add(
              new Request(
                  Request.Kind.PATH,
                  script.group(1).strip(),
                  file.place(comment.start() + script.start(1)),
                  name(),
                  ""));
        }
      }
    }
  }
}
