package dev.jsan4j.resolver.internal.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.dialect.Dialect;
import dev.jsan4j.resolver.internal.dialect.Dialects;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Scan;
import dev.jsan4j.resolver.internal.text.DecodedText;
import dev.jsan4j.syntax.internal.css.CssParser;
import dev.jsan4j.syntax.internal.css.Stylesheet;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.SourceText;
import dev.jsan4j.syntax.internal.tree.SyntaxError;
import java.nio.charset.Charset;

/** Decodes and parses a stylesheet. Call it on a {@link Workers} thread. */
final class StyleScanner {
  /** Browsers take only this very spelling, at the very start of the file. */
  private static final String CHARSET = "@charset \"";

  private static final int CHARSET_BYTES = 1024;

  private StyleScanner() {}

  /** Decodes by the byte-order mark, or else by {@code @charset}, or else by the given encoding. */
  static DecodedText decode(byte[] bytes, Charset encoding) {
    String start = new String(bytes, 0, Math.min(CHARSET_BYTES, bytes.length), ISO_8859_1);
    int end = start.startsWith(CHARSET) ? start.indexOf("\";", CHARSET.length()) : -1;
    return DecodedText.of(
        bytes, end < 0 ? encoding : labelled(start.substring(CHARSET.length(), end), encoding));
  }

  /** The encoding that browsers use for a label, which is often wider than the one it names. */
  private static Charset labelled(String label, Charset fallback) {
    try {
      Charset named = Charset.forName(label.strip());
      if (named.equals(ISO_8859_1) || named.equals(US_ASCII)) {
        return Charset.forName("windows-1252");
      }
      return switch (named.name()) {
        // The rule was just read as ASCII, so the file cannot be UTF-16.
        case "UTF-16", "UTF-16LE", "UTF-16BE" -> UTF_8;
        case "Shift_JIS" -> Charset.forName("windows-31j");
        case "GB2312", "GBK" -> Charset.forName("GB18030");
        case "EUC-KR" -> Charset.forName("x-windows-949");
        case "ISO-8859-9" -> Charset.forName("windows-1254");
        default -> new String(CHARSET.getBytes(US_ASCII), named).equals(CHARSET) ? named : fallback;
      };
    } catch (IllegalArgumentException unknown) {
      return fallback;
    }
  }

  /** The tree, which is empty if the scan is broken. */
  static ParsedFile scan(DecodedText decoded, Scan scan) {
    SourceText text = decoded.text();
    Stylesheet sheet = new Stylesheet();
    Problem fault = FileScanner.otherContent(text, 0, Code.NOT_CSS, "CSS");
    try {
      sheet = fault == null ? CssParser.parse(text.chars) : sheet;
    } catch (SyntaxError limit) {
      fault = Problem.error(Code.LIMIT, SourcePosition.of(text, limit.pos), limit.reason, "");
    }
    if (fault != null) {
      scan.broken = true;
      scan.problems.add(fault);
    }
    // Dialects find the opening comment, and its directives, where they find a script's.
    Program program = new Program();
    program.comments.addAll(sheet.comments);
    ParsedFile parsed = new ParsedFile(text, program, sheet);
    Problem strays = scan.broken ? null : decoded.warning(program);
    if (strays != null) {
      scan.problems.add(strays);
    }
    for (Stylesheet.Warning warning : sheet.warnings) {
      scan.problems.add(
          Problem.warning(Code.CSS_SYNTAX, parsed.place(warning.pos()), warning.message(), ""));
    }
    for (Dialect dialect : Dialects.OF_STYLESHEETS) {
      dialect.scan(parsed, scan);
    }
    return parsed;
  }
}
