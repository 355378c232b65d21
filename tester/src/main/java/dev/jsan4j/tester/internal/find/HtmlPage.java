package dev.jsan4j.tester.internal.find;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.jsan4j.resolver.internal.source.FileContent;
import dev.jsan4j.resolver.internal.text.DecodedText;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.DocumentType;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Range;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * A page's text, and where its scripts stand in it.
 *
 * @param top the offset before which only the doctype may stand
 * @param variants the URL suffixes that its {@code <meta name="variant">} tags give
 */
public record HtmlPage(String text, int top, List<Script> scripts, List<String> variants) {
  private static final Pattern CHARSET =
      Pattern.compile("(?i)<meta\\s[^>]*charset\\s*=\\s*[\"']?([a-z\\d][\\w-]*)");
  private static final Pattern RUNS =
      Pattern.compile("(?i)|module|(text|application)/(x-)?(java|ecma)script[\\d.]*");

  /**
   * One script element.
   *
   * @param src its URL, or null if its code is inline
   * @param timing its {@code defer} or {@code async} attribute with a space before it, or nothing
   * @param plain whether it has no attribute that code might read, or that runs code
   * @param codeStart the offset of its inline code
   */
  public record Script(
      int start,
      int end,
      @Nullable String src,
      boolean module,
      String timing,
      boolean plain,
      int codeStart,
      String code) {}

  static HtmlPage read(Path file, Charset fallback) {
    byte[] bytes = FileContent.read(file).bytes();
    Matcher meta = CHARSET.matcher(new String(bytes, 0, Math.min(1024, bytes.length), ISO_8859_1));
    boolean declared = meta.find() && Charset.isSupported(meta.group(1));
    String text =
        DecodedText.of(bytes, declared ? Charset.forName(meta.group(1)) : fallback)
            .text()
            .toString();
    Document document = Jsoup.parse(text, Parser.htmlParser().setTrackPosition(true));
    List<Script> scripts = new ArrayList<>();
    for (Element script :
        document.select("script:not([nomodule], :is(template, noscript, svg) *)")) {
      Range open = script.sourceRange();
      String type = script.attr("type").strip();
      if (RUNS.matcher(type).matches()) {
        scripts.add(
            new Script(
                open.startPos(),
                Math.max(open.endPos(), script.endSourceRange().endPos()),
                script.hasAttr("src") ? script.attr("src").strip() : null,
                type.equalsIgnoreCase("module"),
                script.hasAttr("async") ? " async" : script.hasAttr("defer") ? " defer" : "",
                script.attributes().asList().stream()
                    .noneMatch(attribute -> attribute.getKey().matches("id|data-.*|on.*")),
                open.endPos(),
                script.data()));
      }
    }
    DocumentType doctype = document.documentType();
    return new HtmlPage(
        text,
        doctype == null ? 0 : doctype.sourceRange().endPos(),
        scripts,
        document.select("meta[name=variant]").eachAttr("content"));
  }

  /** The inline scripts as one, with each at its own line and column. */
  String inlineCode() {
    StringBuilder code = new StringBuilder(text.replaceAll("[^\\r\\n]", " "));
    for (Script script : scripts) {
      if (script.src() == null && script.codeStart() + script.code().length() < code.length()) {
        code.replace(
            script.codeStart(), script.codeStart() + script.code().length(), script.code());
        code.setCharAt(script.start(), ';');
      }
    }
    return code.toString();
  }
}
