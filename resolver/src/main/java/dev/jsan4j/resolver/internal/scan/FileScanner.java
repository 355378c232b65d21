package dev.jsan4j.resolver.internal.scan;

import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.dialect.DefinedNames;
import dev.jsan4j.resolver.internal.dialect.Dialect;
import dev.jsan4j.resolver.internal.dialect.Dialects;
import dev.jsan4j.resolver.internal.model.Fact;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Scan;
import dev.jsan4j.resolver.internal.options.Defines;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.text.DecodedText;
import dev.jsan4j.resolver.internal.text.Json;
import dev.jsan4j.syntax.internal.parse.Parser;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.SourceText;
import dev.jsan4j.syntax.internal.tree.SyntaxError;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns the text of a file into its tree and its {@link Scan}. Call it on a {@link Workers} thread.
 */
final class FileScanner {
  /** How many characters it takes to tell a page or a binary from a script. */
  private static final int SNIFFED = 1024;

  /**
   * Matches the start of an HTML page, after any comments. A template's own tags, such as JSP
   * directives, do not match.
   */
  private static final String PAGE =
      "(?is)\\s*+(?><!--.*?-->\\s*+)*+"
          + "<(?:!doctype|\\?xml|html|head|body|title|meta|h1|div|p|br|center|script)[\\s/>].*";

  static final String DOWNLOADED = "a download may have saved an error page under this name";

  private FileScanner() {}

  /** The tree, which is partial if the scan is broken. */
  static ParsedFile scan(
      String fileName, DecodedText decoded, Defines defines, List<Dialect> dialects, Scan scan) {
    SourceText text = decoded.text();
    Program program;
    try {
      program = parse(fileName, text);
      Problem strays = decoded.warning(program);
      if (strays != null) {
        scan.problems.add(strays);
      }
    } catch (SyntaxError error) {
      scan.broken = true;
      scan.problems.add(explain(decoded, error));
      program = PartialParser.of(fileName, text, error);
    }
    Problem notJson = FileType.JSON.matches(fileName) ? Json.fault(text, Code.BAD_JSON) : null;
    if (notJson != null) {
      scan.broken = true;
      scan.problems.add(notJson);
    }
    scan.module = program.module;
    ParsedFile parsed = new ParsedFile(text, program);
    if (program.topLevelReturn >= 0) {
      scan.facts.add(
          new Fact(FileLoader.TOP_LEVEL_RETURN, "", parsed.place(program.topLevelReturn)));
    }
    if (program.module && !scan.broken && namesGlobalObject(program)) {
      scan.facts.add(new Fact(FileLoader.NAMES_GLOBAL_OBJECT, "", SourcePosition.NONE));
    }
    if (!defines.texts().isEmpty() && !scan.broken) {
      DefinedNames.substitute(parsed, defines, scan);
    }
    for (Dialect dialect : dialects) {
      dialect.scan(parsed, scan);
    }
    if (scan.requests.size() > 1) {
      scan.requests.sort(
          Comparator.<Request, Boolean>comparing(
                  request -> !Dialects.named(request.dialect()).loadsFirst(request))
              .thenComparingInt(request -> request.place().line())
              .thenComparingInt(request -> request.place().column()));
    }
    return parsed;
  }

  private static boolean namesGlobalObject(Program program) {
    return program.bindings.mentions("window")
        || program.bindings.mentions("self")
        || program.bindings.mentions("globalThis");
  }

  static Program parse(String fileName, SourceText text) {
    if (FileType.JSON.matches(fileName)) {
      return new Program();
    }
    return Parser.parse(
        text.chars,
        FileType.MJS.matches(fileName)
            ? Parser.Goal.MODULE
            : FileType.CJS.matches(fileName) ? Parser.Goal.SCRIPT : Parser.Goal.DETECT);
  }

  /** The error for a page or a binary that stands where a file in some language should be. */
  static @Nullable Problem otherContent(SourceText text, int pos, Code code, String language) {
    String start = text.slice(0, Math.min(SNIFFED, text.chars.length));
    if (start.matches(PAGE)) {
      return Problem.error(
          code,
          SourcePosition.of(text, pos),
          "this is an HTML page, not " + language,
          start.matches("(?is)\\s*+<script.*")
              ? "a script file holds only the code, without <script> tags"
              : DOWNLOADED);
    }
    // One control character does not make a file binary: DOS ends text files with Ctrl-Z.
    if (start.chars().filter(c -> c < '\t' || (c > '\r' && c < 0x1B)).count() > 1) {
      return Problem.error(
          code,
          SourcePosition.NONE,
          "this is a binary file, not " + language,
          "if it is UTF-16 without a byte-order mark, say so with --encoding");
    }
    return null;
  }

  private static Problem explain(DecodedText decoded, SyntaxError error) {
    SourceText text = decoded.text();
    Problem other = otherContent(text, error.pos, Code.NOT_JAVASCRIPT, "JavaScript");
    if (other != null) {
      return other;
    }
    // In Shift_JIS, Big5 and GBK, a character's second byte may be a backslash or a backtick.
    int stray = decoded.strays().nextSetBit(0);
    return Problem.warning(
        Code.SYNTAX,
        SourcePosition.of(text, error.pos),
        error.reason,
        stray >= 0 && text.line(stray) <= text.line(error.pos)
            ? "line "
                + text.line(stray)
                + " has bytes that are not "
                + decoded.charset().name()
                + "; name the file's encoding with --encoding"
            : SyntaxHints.hint(text, error.pos));
  }
}
