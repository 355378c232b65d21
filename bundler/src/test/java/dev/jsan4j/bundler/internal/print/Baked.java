package dev.jsan4j.bundler.internal.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.bundler.internal.minify.Code;
import dev.jsan4j.bundler.internal.minify.Minifier;
import dev.jsan4j.resolver.internal.base.Workers;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Files printed one after another, with their map. */
record Baked(String code, byte[] map) {
  static SourceMap.Source source(String url, String text) {
    return new SourceMap.Source(url, new SourceText(text.toCharArray()));
  }

  static Baked of(Printer.Style style, SourceMap.Source... sources) {
    List<Piece> pieces = new ArrayList<>(List.of(Piece.of("/* two\nlines */\n")));
    for (SourceMap.Source source : sources) {
      Program program = Code.parse(source.text().toString());
      pieces.add(
          Workers.call(
              () -> {
                if (style == Printer.Style.MINIFIED) {
                  Minifier.minify(program, false);
                }
                return Printer.print(
                    program,
                    List.of(new Origin(source.url(), source.text(), 0, program.comments)),
                    style,
                    true);
              }));
    }
    return of(pieces, sources);
  }

  static Baked of(List<Piece> pieces, SourceMap.Source... sources) {
    Map<String, SourceMap.Source> byUrl =
        Stream.of(sources).collect(Collectors.toMap(SourceMap.Source::url, source -> source));
    return new Baked(
        pieces.stream().map(piece -> new String(piece.code(), UTF_8)).collect(Collectors.joining()),
        SourceMap.write("bundle.js", pieces, byUrl::get));
  }
}
