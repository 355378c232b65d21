package dev.jsan4j.bundler.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.bundler.internal.minify.Minifier;
import dev.jsan4j.bundler.internal.print.Origin;
import dev.jsan4j.bundler.internal.print.Printer;
import dev.jsan4j.syntax.internal.parse.Parser;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.SourceText;
import dev.jsan4j.syntax.internal.tree.SyntaxError;
import dev.jsan4j.testdata.SyntaxTables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The fuzzer's target: any input gives a tree or an error, and whatever a tree prints parses again.
 */
public final class RoundTrip {
  private static final Pattern CLOSING = Pattern.compile("(?i)</script");

  private RoundTrip() {}

  /**
   * Fills the first folder with seeds: the rows of the syntax tables, and the scripts below the
   * second.
   */
  public static void main(String[] args) throws IOException {
    Path corpus = Files.createDirectories(Path.of(args[0]));
    for (String table : SyntaxTables.ALL) {
      int count = 0;
      for (SyntaxTables.Row row : SyntaxTables.rows(table)) {
        Files.writeString(corpus.resolve(table + "-" + count++), row.source());
      }
    }
    try (Stream<Path> files = Files.walk(Path.of(args[1]))) {
      int count = 0;
      for (Path file :
          files
              .filter(path -> path.toString().endsWith(".js") && Files.isRegularFile(path))
              .toList()) {
        Files.write(corpus.resolve("script-" + count++), Files.readAllBytes(file));
      }
    }
  }

  /** Jazzer's entry. Its inputs are too short to need the stack of a worker. */
  public static void fuzzerTestOneInput(byte[] input) {
    check(new String(input, UTF_8));
  }

  /** Returns whether the source is valid, and throws if the round trip fails. */
  static boolean check(String source) {
    SourceText text = new SourceText(source.toCharArray());
    Program program;
    try {
      program = Parser.parse(text.chars, Parser.Goal.DETECT);
    } catch (SyntaxError e) {
      if (e.pos < 0 || e.pos > source.length() || e.reason.lines().count() != 1) {
        throw new AssertionError("a malformed error at " + e.pos, e);
      }
      Parser.parseStart(text.chars);
      return false;
    }
    List<String> outline = Outline.of(program);
    for (Printer.Style style : Printer.Style.values()) {
      List<String> again = Outline.of(reparse(program, text, style));
      // A tagged template that closes a script is printed as a call.
      if (!again.equals(outline)
          && !(outline.contains("TAGGED") && CLOSING.matcher(source).find())) {
        throw new AssertionError(style + " printing turns " + outline + " into " + again);
      }
    }
    Minifier.minify(program, /* keepNames= */ source.length() % 2 == 0);
    reparse(program, text, Printer.Style.MINIFIED);
    return true;
  }

  private static Program reparse(Program program, SourceText text, Printer.Style style) {
    List<Origin> origins = List.of(new Origin("input.js", text, 0, program.comments));
    String code = new String(Printer.print(program, origins, style, true).code(), UTF_8);
    try {
      return Parser.parse(
          code.toCharArray(), program.module ? Parser.Goal.MODULE : Parser.Goal.SCRIPT);
    } catch (SyntaxError e) {
      throw new AssertionError(style + " output does not parse at " + e.pos + ":\n" + code, e);
    }
  }
}
