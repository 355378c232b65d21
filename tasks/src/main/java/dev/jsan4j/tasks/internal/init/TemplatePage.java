package dev.jsan4j.tasks.internal.init;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.source.FileContent;
import dev.jsan4j.resolver.internal.text.DecodedText;
import dev.jsan4j.syntax.internal.tree.SourceText;
import dev.jsan4j.tasks.internal.init.PageTag.Kind;
import dev.jsan4j.tasks.internal.init.PageTag.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Range;
import org.jsoup.parser.Parser;
import org.jsoup.parser.Tag;
import org.jspecify.annotations.Nullable;

/** The script and stylesheet tags of one page or fragment, in the order of its text. */
final class TemplatePage {
  private static final Pattern SCRIPT_TYPE =
      Pattern.compile("|module|(text|application)/(x-)?(java|ecma|j)script.*");

  /** Any other attribute may be read by the script or by the page, and a bundle's tag lacks it. */
  private static final Set<String> PLAIN_ATTRIBUTES =
      Set.of(
          "src",
          "href",
          "rel",
          "type",
          "language",
          "charset",
          "media",
          "defer",
          "nonce",
          "integrity",
          "crossorigin",
          "referrerpolicy",
          "data-main");

  private static final Pattern THYMELEAF_CONDITION =
      Pattern.compile("(th:|data-th-)(if|unless|each|case)|sec:authorize.*");

  private static final Pattern SERVER_TAG =
      Pattern.compile(
          "<(asset:javascript|asset:stylesheet|h:outputScript|h:outputStylesheet|g:javascript)\\s(?:[^>\"']++|\"[^\"]*+\"|'[^']*+')*+>(\\s*</\\1>)?");

  private static final Pattern HIDDEN_URL =
      Pattern.compile(
          "(?i)<(?:script|link)\\b[^>]*?\\b(?:src|href)\\s*=\\s*[\"']?([^>]*?\\.(?:js|css))\\b");

  /** Server tags that write nothing, and so do not part the tags around them. */
  private static final Pattern SILENT =
      Pattern.compile(
          "<%@\\s*(?:taglib|page)[^%]*%>|<\\w+:(?:url|set)\\s[^<>]*\\bvar\\s*=[^<>]*/>");

  final Path file;
  final String extension;

  /** The text without the server's comments. */
  final String text;

  final List<PageTag> tags = new ArrayList<>();

  /** The tags in comments for Internet Explorer, which other browsers never see. */
  final List<PageTag> hidden = new ArrayList<>();

  private final SourceText source;
  private final BitSet conditional;

  /** The text with spaces in place of all that a script or stylesheet may move across. */
  private final StringBuilder content;

  TemplatePage(Path file) {
    this.file = file;
    String name = file.toString();
    extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    source = DecodedText.of(FileContent.read(file).orThrow(file), UTF_8).text();
    text = TemplateSyntax.withoutComments(source.toString(), extension);
    conditional = TemplateSyntax.conditional(text);
    content = new StringBuilder(text);
    BitSet commented = new BitSet();
    Parser parser = Parser.htmlParser().setTrackPosition(true);
    if (extension.matches("jspx|tagx|xhtml")) {
      // In XML a script may close itself, where in HTML it would swallow the tags after it.
      parser.tagSet().valueOf("script", Parser.NamespaceHtml).set(Tag.SelfClose);
    }
    parser
        .parseInput(TemplateSyntax.asHtml(text), "")
        .forEachNode(
            node -> {
              if (node instanceof Comment comment && comment.sourceRange().isTracked()) {
                commented.set(comment.sourceRange().startPos(), comment.sourceRange().endPos());
                read(comment);
              } else if (node instanceof Element element && !element.sourceRange().isImplicit()) {
                read(element);
              }
            });
    for (Matcher each = SERVER_TAG.matcher(text); each.find(); ) {
      if (!commented.get(each.start())) {
        readServerTag(each);
      }
    }
    SILENT.matcher(text).results().forEach(each -> clear(each.start(), each.end()));
    tags.sort(Comparator.comparingInt(PageTag::start));
  }

  SourcePosition place(int offset) {
    return new SourcePosition(source.line(offset), source.column(offset), "");
  }

  /** Whether no markup, include or server code stands between two tags. */
  boolean areAdjacent(PageTag first, PageTag second) {
    return first.end() <= second.start()
        && content.substring(first.end(), second.start()).isBlank();
  }

  private void clear(int start, int end) {
    TemplateSyntax.fill(content, start, Math.min(end, content.length()), ' ');
  }

  private void read(Comment comment) {
    Range range = comment.sourceRange();
    String inner = text.substring(range.startPos(), range.endPos());
    // A server-side include is written as a comment.
    if (!inner.startsWith("<!--#")) {
      clear(range.startPos(), range.endPos());
    }
    if (comment.getData().startsWith("[if")) {
      for (Matcher each = HIDDEN_URL.matcher(inner); each.find(); ) {
        int start = range.startPos() + each.start();
        hidden.add(
            new PageTag(
                Kind.SCRIPT,
                Source.URL,
                start,
                start,
                each.group(1),
                "only Internet Explorer loads it"));
      }
    }
  }

  private void read(Element element) {
    int start = element.sourceRange().startPos();
    int end = Math.max(element.sourceRange().endPos(), element.endSourceRange().endPos());
    String type = element.attr("type").strip().toLowerCase(Locale.ROOT);
    switch (element.normalName()) {
      case "script" -> {
        if (!SCRIPT_TYPE.matcher(type).matches()) {
          String url = urlOf(element, "src");
          if (url != null) {
            tags.add(new PageTag(Kind.SCRIPT, Source.URL, start, end, url, "its type is " + type));
          }
          return;
        }
        String main = urlOf(element, "data-main");
        boolean deferred = type.equals("module") || element.hasAttr("defer") || main != null;
        tags.add(
            new PageTag(
                deferred ? Kind.DEFERRED_SCRIPT : Kind.SCRIPT,
                main != null ? Source.AMD_MAIN : Source.URL,
                start,
                end,
                main != null ? main : urlOf(element, "src"),
                obstacle(element)));
      }
      case "link" -> {
        if (element.attr("rel").toLowerCase(Locale.ROOT).contains("stylesheet")) {
          tags.add(
              new PageTag(
                  Kind.STYLESHEET,
                  Source.URL,
                  start,
                  end,
                  urlOf(element, "href"),
                  obstacle(element)));
        }
      }
      case "style" -> tags.add(new PageTag(Kind.STYLESHEET, Source.URL, start, end, null, null));
      case "meta", "title" -> {}
      default -> {
        return;
      }
    }
    clear(start, end);
  }

  /** An attribute as the template spells it. Thymeleaf's replaces the plain one. */
  private @Nullable String urlOf(Element element, String name) {
    for (String key : List.of("th:" + name, "data-th-" + name, name)) {
      Attribute attribute = element.attribute(key);
      if (attribute != null) {
        Range value = attribute.sourceRange().valueRange();
        return value.isTracked()
            ? text.substring(value.startPos(), value.endPos()).strip()
            : attribute.getValue();
      }
    }
    return null;
  }

  private @Nullable String obstacle(Element element) {
    boolean underCondition = conditional.get(element.sourceRange().startPos());
    for (Element at = element; at != null; at = at.parent()) {
      underCondition |=
          at.attributes().asList().stream()
              .anyMatch(each -> THYMELEAF_CONDITION.matcher(each.getKey()).matches());
      if (at.nameIs("noscript") || at.nameIs("template")) {
        return "it stands in <" + at.normalName() + ">";
      }
    }
    if (element.nameIs("link") && !element.attr("rel").strip().equalsIgnoreCase("stylesheet")) {
      return "its rel is " + element.attr("rel");
    }
    if (!element.attr("media").matches("(?i)\\s*(all|screen,(\\s*projection,)?\\s*print)?\\s*")) {
      return "it is only for the media " + element.attr("media");
    }
    for (Attribute attribute : element.attributes()) {
      String key = attribute.getKey().replaceFirst("^(th:|data-th-)", "");
      if (!PLAIN_ATTRIBUTES.contains(key)
          && !key.equals("/")
          && !(key.equals("async") && element.hasAttr("data-main"))) {
        return key.startsWith("_")
            ? "its attributes are computed"
            : "a bundle's tag would lack its attribute " + key;
      }
    }
    return underCondition ? PageTag.CONDITIONAL : null;
  }

  private void readServerTag(Matcher tag) {
    Matcher src =
        Pattern.compile("\\b(?:src|href|name)\\s*=\\s*([\"'])(.*?)\\1").matcher(tag.group());
    if (!src.find()) {
      return;
    }
    String name = tag.group(1);
    Kind kind =
        name.endsWith("tylesheet")
            ? Kind.STYLESHEET
            : tag.group().matches("(?s).*\\sdefer\\b.*") ? Kind.DEFERRED_SCRIPT : Kind.SCRIPT;
    String obstacle =
        !name.startsWith("asset:")
            ? "the framework decides where <" + name + "> loads it"
            : conditional.get(tag.start())
                ? PageTag.CONDITIONAL
                : tag.group().matches("(?s).*\\s(async|media\\s*=\\s*[\"'](?!all)).*")
                    ? "it is asynchronous, or only for some media"
                    : null;
    tags.add(new PageTag(kind, Source.ASSET, tag.start(), tag.end(), src.group(2), obstacle));
    clear(tag.start(), tag.end());
  }
}
