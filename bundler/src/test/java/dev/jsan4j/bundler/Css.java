package dev.jsan4j.bundler;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.bundler.internal.css.CssMinifier;
import dev.jsan4j.bundler.internal.print.CssPrinter;
import dev.jsan4j.bundler.internal.print.Origin;
import dev.jsan4j.bundler.internal.print.Printer;
import dev.jsan4j.syntax.internal.css.CssParser;
import dev.jsan4j.syntax.internal.css.Stylesheet;
import dev.jsan4j.syntax.internal.tree.SourceText;

/** A stylesheet's text in, its minified rules out. */
final class Css {
  private Css() {}

  static String minify(String source) {
    SourceText text = new SourceText(source.toCharArray());
    Stylesheet sheet = CssParser.parse(text.chars);
    sheet.rules.addAll(0, sheet.layers);
    CssMinifier.minify(sheet.rules);
    Origin origin = new Origin("a.css", text, 0, sheet.comments);
    return new String(
        CssPrinter.print(sheet.rules, origin, Printer.Style.MINIFIED, false).code(), UTF_8);
  }
}
