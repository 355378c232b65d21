package dev.jsan4j.resolver.internal.scan;

import dev.jsan4j.resolver.internal.Json;
import dev.jsan4j.resolver.internal.dialect.Dialect;
import dev.jsan4j.resolver.internal.dialect.Dialects;
import dev.jsan4j.resolver.internal.report.Code;
import dev.jsan4j.resolver.internal.report.Place;
import dev.jsan4j.resolver.internal.report.Problem;
import dev.jsan4j.resolver.internal.source.Decoded;
import dev.jsan4j.resolver.internal.source.SourceText;
import dev.jsan4j.resolver.internal.syntax.Parser;
import dev.jsan4j.resolver.internal.syntax.SyntaxError;
import dev.jsan4j.resolver.internal.tree.Program;
import java.util.Comparator;
import java.util.Locale;

/**
 * Turns the text of a file into its tree and its {@link Scan}. Call it on a {@link Workers} thread.
 */
final class Scanner {
  /** How many characters it takes to tell a page or a binary from a script. */
  private static final int SNIFFED = 1024;

  private Scanner() {}

  /** The tree, which is partial if the scan is broken. */
  static Parsed scan(String fileName, Decoded decoded, Scan scan) {
    SourceText text = decoded.text();
    Program program;
    try {
      program = parse(fileName, text);
      Problem strays = decoded.warning(program.comments);
      if (strays != null) {
        scan.problems.add(strays);
      }
    } catch (SyntaxError error) {
      scan.broken = true;
      scan.problems.add(explain(text, error));
      program = Parser.parseStart(text.chars);
    }
    Problem notJson = fileName.endsWith(".json") ? Json.fault(text, Code.BAD_JSON) : null;
    if (notJson != null) {
      scan.broken = true;
      scan.problems.add(notJson);
    }
    scan.module = program.module;
    Parsed parsed = new Parsed(text, program);
    if (program.topLevelReturn >= 0) {
      scan.facts.add(new Fact(Loader.TOP_LEVEL_RETURN, "", parsed.place(program.topLevelReturn)));
    }
    for (Dialect dialect : Dialects.ALL) {
      dialect.scan(parsed, scan);
    }
    if (scan.requests.size() > 1) {
      scan.requests.sort(
          Comparator.<Request>comparingInt(request -> request.place().line())
              .thenComparingInt(request -> request.place().column()));
    }
    return parsed;
  }

  static Program parse(String fileName, SourceText text) {
    if (fileName.endsWith(".json")) {
      return new Program();
    }
    return Parser.parse(
        text.chars,
        fileName.endsWith(".mjs")
            ? Parser.Goal.MODULE
            : fileName.endsWith(".cjs") ? Parser.Goal.SCRIPT : Parser.Goal.DETECT);
  }

  private static Problem explain(SourceText text, SyntaxError error) {
    String start =
        text.slice(0, Math.min(SNIFFED, text.chars.length)).stripLeading().toLowerCase(Locale.ROOT);
    if (start.startsWith("<!doctype")
        || start.startsWith("<html")
        || start.startsWith("<?xml")
        || start.startsWith("<head")) {
      return Problem.error(
          Code.NOT_JAVASCRIPT,
          Place.of(text, error.pos),
          "this is an HTML page, not JavaScript",
          "a download may have saved an error page under this name");
    }
    if (start.chars().anyMatch(c -> c < '\t' || (c > '\r' && c < 0x1B))) {
      return Problem.error(
          Code.NOT_JAVASCRIPT,
          Place.NONE,
          "this is a binary file, not JavaScript",
          "if it is UTF-16 without a byte-order mark, say so with --encoding");
    }
    return Problem.warning(Code.SYNTAX, Place.of(text, error.pos), error.reason, "");
  }
}
