package dev.jsan4j.bundler.internal.lower;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.bundler.EcmaVersion;
import dev.jsan4j.bundler.internal.minify.Minifier;
import dev.jsan4j.bundler.internal.print.Printer;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.base.Workers;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.syntax.internal.parse.Parser;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.SourceText;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Source text in, lowered text out. */
final class Lowered {
  private Lowered() {}

  /** The script as a target has it, with every name kept, or null if the target refuses it. */
  static @Nullable String of(String source, EcmaVersion target, boolean minify) {
    return Workers.call(
            () -> {
              SourceText text = new SourceText(source.toCharArray());
              Program program = Parser.parse(text.chars, Parser.Goal.SCRIPT);
              if (new TargetCheck(target, /* bundled= */ false)
                  .of(new ParsedFile(text, program)).stream()
                      .anyMatch(problem -> problem.severity() == Diagnostic.Severity.ERROR)) {
                return Optional.<String>empty();
              }
              Lowering.apply(program, target, /* alone= */ true);
              if (minify) {
                Minifier.minify(program, /* keepNames= */ true);
              }
              Printer.Style style = minify ? Printer.Style.MINIFIED : Printer.Style.READABLE;
              return Optional.of(
                  new String(Printer.print(program, List.of(), style, false).code(), UTF_8));
            })
        .orElse(null);
  }
}
