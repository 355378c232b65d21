package dev.jsan4j.bundler.internal.minify;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.bundler.internal.print.Origin;
import dev.jsan4j.bundler.internal.print.Printer;
import dev.jsan4j.resolver.internal.base.Workers;
import dev.jsan4j.syntax.internal.parse.Parser;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.SourceText;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import java.util.function.Consumer;

/** Source text in, source text out. */
public final class Code {
  private Code() {}

  /** The text of a resource, named from this package. */
  public static String resource(String name) {
    String path = URI.create("/dev/jsan4j/bundler/internal/minify/").resolve(name).getPath();
    try (InputStream in = Code.class.getResourceAsStream(path)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A script that makes a function of {@code a} and {@code b} from a body. */
  public static String script(String body) {
    return "subject=function(a,b){" + body + "\n};";
  }

  public static String minify(String source) {
    return minify(source, false);
  }

  public static String minify(String source, boolean keepNames) {
    return print(source, Printer.Style.MINIFIED, program -> Minifier.minify(program, keepNames));
  }

  /** Applies the rewrites, and leaves the names of variables as they are. */
  static String simplify(String source) {
    return print(
        source,
        Printer.Style.MINIFIED,
        program -> new Simplifier(program, false, new Alphabet()).simplify(program));
  }

  public static String print(String source, Printer.Style style) {
    return print(source, style, program -> {});
  }

  private static String print(String source, Printer.Style style, Consumer<Program> change) {
    return Workers.call(
        () -> {
          SourceText text = new SourceText(source.toCharArray());
          Program program = Parser.parse(text.chars, Parser.Goal.DETECT);
          change.accept(program);
          return new String(
              Printer.print(
                      program, List.of(new Origin("a.js", text, 0, program.comments)), style, false)
                  .code(),
              UTF_8);
        });
  }

  public static Program parse(String source) {
    return Workers.call(() -> Parser.parse(source.toCharArray(), Parser.Goal.DETECT));
  }
}
