package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Scan;
import dev.jsan4j.syntax.internal.tree.Comment;
import dev.jsan4j.syntax.internal.tree.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the directives of Sprockets and asset-pipeline, such as {@code //= require menu}, from the
 * comments of a file in any language. Each request has the directive's name as its detail.
 */
public final class Directives {
  static final String DIALECT = "directives";

  static final String REQUIRE = "require";
  static final String TREE = "require_tree";
  static final String DIRECTORY = "require_directory";
  static final String FULL_TREE = "require_full_tree";
  static final String STUB = "stub";
  private static final String SELF = "require_self";

  /** Holds the patterns, so that a run which meets no directive never compiles them. */
  private static final class Syntax {
    static final Set<String> NAMES = Set.of(REQUIRE, TREE, DIRECTORY, FULL_TREE, STUB, SELF);

    static final Pattern LINE =
        Pattern.compile(
            "\\s*+(?://|/?\\*++|#)?\\s*+=\\s*+(require\\w*+|stub|include)(?![^\\s*\"'])");

    static final Pattern ARGUMENT =
        Pattern.compile("\\s*+(?:\"([^\"]++)\"|'([^']++)'|(?!//)([^\\s,\"']++))(\\s*+,)?");

    static final Pattern REMARK = Pattern.compile("\\s*+((//|#|/\\*).*)?");
  }

  private final SourceText text;
  private final Scan scan;
  private boolean afterSelf;

  private Directives(SourceText text, Scan scan) {
    this.text = text;
    this.scan = scan;
  }

  /**
   * Adds a request for each directive in the comments that open a text, and a warning for each
   * directive in a later comment.
   *
   * @param comments in source order, each with its opening and closing marks
   */
  public static void read(SourceText text, List<Comment> comments, Scan scan) {
    Directives reader = new Directives(text, scan);
    char[] chars = text.chars;
    int at = 0;
    if (chars.length > 1 && chars[0] == '#' && chars[1] == '!') {
      at = endOfLine(chars, 0, chars.length);
    }
    boolean opening = true;
    for (Comment comment : comments) {
      while (opening && at < comment.start()) {
        opening = Character.isWhitespace(chars[at]) || Character.isSpaceChar(chars[at]);
        at++;
      }
      at = comment.end();
      boolean block = at - comment.start() >= 4 && chars[comment.start() + 1] == '*';
      int end = block ? at - 2 : at;
      for (int line = comment.start(); line < end; ) {
        int lineEnd = endOfLine(chars, line, end);
        if (mayBeDirective(chars, line, lineEnd)) {
          reader.line(line, lineEnd, opening);
        }
        line = lineEnd + 1;
      }
    }
  }

  /**
   * Reads the directives in the line comments of a compiled file's source, since CoffeeScript and
   * Sass drop or move those. They replace any that were read from the compiler's output.
   */
  public static void readSource(SourceText source, String lineComment, Scan scan) {
    char[] chars = source.chars;
    List<Comment> comments = new ArrayList<>();
    for (int at = 0; at < chars.length; at++) {
      if (!Character.isWhitespace(chars[at])) {
        int end = endOfLine(chars, at, chars.length);
        if (source.slice(at, end).startsWith(lineComment)) {
          comments.add(new Comment(at, end, end));
        }
        at = end;
      }
    }
    Scan own = new Scan();
    read(source, comments, own);
    if (!own.requests.isEmpty() || !own.problems.isEmpty()) {
      scan.requests.removeIf(request -> request.dialect().equals(DIALECT));
      scan.problems.removeIf(problem -> problem.code() == Code.BAD_DIRECTIVE);
      scan.requests.addAll(0, own.requests);
      scan.problems.addAll(own.problems);
    }
  }

  private static int endOfLine(char[] chars, int from, int limit) {
    int at = from;
    while (at < limit && !SourceText.endsLine(chars[at])) {
      at++;
    }
    return at;
  }

  /** Whether a line's first mark is one equals sign, which rules out prose and banners. */
  private static boolean mayBeDirective(char[] chars, int start, int end) {
    int at = start;
    while (at < end && (chars[at] <= ' ' || "/*#".indexOf(chars[at]) >= 0)) {
      at++;
    }
    return at + 1 < end && chars[at] == '=' && chars[at + 1] != '=';
  }

  private void line(int start, int end, boolean opening) {
    String line = text.slice(start, end);
    Matcher directive = Syntax.LINE.matcher(line);
    if (!directive.lookingAt()) {
      return;
    }
    String name = directive.group(1);
    SourcePosition place = SourcePosition.of(text, start + directive.start(1));
    if (!Syntax.NAMES.contains(name)) {
      if (opening) {
        warn(
            place,
            Diagnostics.brief(name) + " is not a directive that jsan4j follows",
            "use require, require_self, require_tree, require_directory, require_full_tree or stub");
      }
    } else if (!opening) {
      warn(
          place,
          "this directive comes after code, so it is not followed",
          "move it into the comments that open the file");
    } else if (name.equals(SELF)) {
      if (afterSelf) {
        scan.problems.add(
            Problem.error(
                Code.BAD_DIRECTIVE, place, "require_self is given twice", "a file runs once"));
      }
      afterSelf = true;
    } else {
      arguments(name, place, line.substring(directive.end()), start + directive.end());
    }
  }

  private void arguments(String name, SourcePosition place, String rest, int offset) {
    Matcher argument = Syntax.ARGUMENT.matcher(rest);
    int at = 0;
    for (boolean more = true; more && argument.region(at, rest.length()).lookingAt(); ) {
      int group = argument.start(1) >= 0 ? 1 : argument.start(2) >= 0 ? 2 : 3;
      add(name, argument.group(group), SourcePosition.of(text, offset + argument.start(group)));
      more = argument.start(4) >= 0;
      at = argument.end();
    }
    if (!Syntax.REMARK.matcher(rest.substring(at)).matches()) {
      warn(
          SourcePosition.of(
              text, offset + rest.length() - rest.substring(at).stripLeading().length()),
          "the rest of this directive is not followed",
          "put commas between files, and quotes around a name that has spaces");
    } else if (at == 0 && (name.equals(REQUIRE) || name.equals(STUB))) {
      scan.problems.add(Problem.error(Code.BAD_DIRECTIVE, place, name + " names no file", ""));
    } else if (at == 0) {
      add(name, ".", place);
    }
  }

  private void add(String name, String target, SourcePosition place) {
    Request.Kind kind =
        name.equals(STUB)
            ? Request.Kind.STUB
            : afterSelf ? Request.Kind.FOLLOWER : Request.Kind.PATH;
    scan.requests.add(new Request(kind, target, place, DIALECT, name));
  }

  private void warn(SourcePosition place, String message, String hint) {
    scan.problems.add(Problem.warning(Code.BAD_DIRECTIVE, place, message, hint));
  }
}
