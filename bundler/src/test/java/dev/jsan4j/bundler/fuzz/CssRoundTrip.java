package dev.jsan4j.bundler.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.bundler.internal.css.CssMinifier;
import dev.jsan4j.bundler.internal.print.CssPrinter;
import dev.jsan4j.bundler.internal.print.Origin;
import dev.jsan4j.bundler.internal.print.Printer;
import dev.jsan4j.syntax.internal.css.CssParser;
import dev.jsan4j.syntax.internal.css.CssRule;
import dev.jsan4j.syntax.internal.css.CssToken;
import dev.jsan4j.syntax.internal.css.CssUrls;
import dev.jsan4j.syntax.internal.css.Stylesheet;
import dev.jsan4j.syntax.internal.tree.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/**
 * The fuzzer's target for stylesheets. Any input parses, its printed rules read back as the same
 * tokens, and nothing that it leaves open reaches the next file of a bundle.
 */
public final class CssRoundTrip {
  private static final String NEXT = ".next{top:1px}";

  private CssRoundTrip() {}

  /** Fills a folder with seeds. */
  public static void main(String[] args) throws IOException {
    Path corpus = Files.createDirectories(Path.of(args[0]));
    for (int seed = 0; seed < 300; seed++) {
      Files.writeString(corpus.resolve("css-" + seed), new RandomCss(new Random(seed)).damaged());
    }
  }

  /** Jazzer's entry. Its inputs are too short to need the stack of a worker. */
  public static void fuzzerTestOneInput(byte[] input) {
    check(new String(input, UTF_8));
  }

  static void check(String source) {
    SourceText text = new SourceText(source.toCharArray());
    Stylesheet sheet = CssParser.parse(text.chars);
    for (Stylesheet.Warning warning : sheet.warnings) {
      if (warning.pos() < 0 || warning.pos() >= source.length()) {
        throw new AssertionError("a warning outside the text: " + warning);
      }
    }
    readsBack(sheet, text, Printer.Style.READABLE);
    for (CssToken url : CssUrls.in(sheet.rules)) {
      String value = url.value();
      CssUrls.replace(url, value);
      if (!(url.children.isEmpty() ? url : url.children.get(0)).value().equals(value)) {
        throw new AssertionError("the URL " + value + " is written as " + url.text);
      }
    }
    CssMinifier.minify(sheet.rules);
    readsBack(sheet, text, Printer.Style.MINIFIED);
  }

  private static void readsBack(Stylesheet sheet, SourceText text, Printer.Style style) {
    Origin origin = new Origin("a.css", text, 0, sheet.comments);
    String code = new String(CssPrinter.print(sheet.rules, origin, style, true).code(), UTF_8);
    String rules = outline(sheet.rules);
    String next = outline(parse(NEXT));
    same(next + rules + next, NEXT + code + NEXT);
    same("@media[IDENT x]{" + rules + "}" + next, "@media x{" + code + "}" + NEXT);
  }

  private static void same(String expected, String code) {
    String found = outline(parse(code));
    if (!found.equals(expected)) {
      throw new AssertionError(code + "\nreads as\n" + found + "\ninstead of\n" + expected);
    }
  }

  private static List<CssRule> parse(String code) {
    return CssParser.parse(code.toCharArray()).rules;
  }

  private static String outline(List<CssRule> rules) {
    StringBuilder out = new StringBuilder();
    for (CssRule rule : rules) {
      if (rule instanceof CssRule.Qualified qualified) {
        out.append(tokens(qualified.prelude())).append('{').append(outline(qualified.body()));
        out.append('}');
      } else if (rule instanceof CssRule.At at) {
        out.append('@').append(at.name()).append(tokens(at.prelude()));
        out.append(at.body() == null ? ";" : "{" + outline(at.body()) + "}");
      } else if (rule instanceof CssRule.Declaration declaration) {
        out.append(tokens(declaration.name())).append(':').append(tokens(declaration.value()));
      } else if (rule instanceof CssRule.Unparsed unparsed) {
        out.append('?').append(tokens(unparsed.tokens()));
      }
    }
    return out.toString();
  }

  private static String tokens(List<CssToken> tokens) {
    StringBuilder out = new StringBuilder("[");
    for (int i = 0; i < tokens.size(); i++) {
      CssToken token = tokens.get(i);
      // The line break that ends a bad token is white space already.
      if (i > 0 && token.gap == CssToken.Gap.SPACE && tokens.get(i - 1).kind != CssToken.Kind.BAD) {
        out.append('_');
      }
      out.append(token.kind)
          .append(' ')
          .append(token.kind == CssToken.Kind.BAD ? "" : token.value());
      out.append(token.children.isEmpty() ? "" : tokens(token.children));
    }
    return out.append(']').toString();
  }
}
