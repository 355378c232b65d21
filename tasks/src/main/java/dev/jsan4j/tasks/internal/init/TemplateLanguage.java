package dev.jsan4j.tasks.internal.init;

import dev.jsan4j.resolver.internal.text.Html;
import dev.jsan4j.tasks.internal.init.PageTag.Kind;
import java.util.regex.Pattern;

/** How each template language asks the servlet helper for an entry's tags. */
enum TemplateLanguage {
  JSP("<%@ taglib prefix=\"jsan\" uri=\"dev.jsan4j\" %>", ""),
  JSP_DOCUMENT("xmlns:jsan=\"dev.jsan4j\"", ""),
  THYMELEAF("", "<th:block th:utext=\"${CALL}\"/>"),
  FREEMARKER("", "<#noautoesc>${CALL}</#noautoesc>"),
  /** A .ftl file has no output format by default, and noautoesc is needless there. */
  PLAIN_FREEMARKER("", "${CALL}"),
  VELOCITY("", "$CALL"),
  GSP("", "${raw(request.CALL)}"),
  PEBBLE("", "{{ CALL | raw }}"),
  /** One that cannot call a method with arguments, such as Mustache. */
  OTHER("", "the unescaped text of Scripts.of(request)CALL"),
  /** HTML that no server renders. */
  STATIC("", "");

  /** What a page must declare once, if anything. */
  final String declaration;

  private final String expression;

  TemplateLanguage(String declaration, String expression) {
    this.declaration = declaration;
    this.expression = expression;
  }

  static TemplateLanguage of(TemplatePage page, String path) {
    return switch (page.extension) {
      case "jsp", "jspf", "tag", "tagf", "inc" -> JSP;
      case "jspx", "tagx" -> JSP_DOCUMENT;
      case "ftlh" -> FREEMARKER;
      case "ftl" -> PLAIN_FREEMARKER;
      case "vm" -> VELOCITY;
      case "gsp" -> GSP;
      case "peb", "twig" -> PEBBLE;
      case "html", "htm", "shtml" -> {
        boolean thymeleaf =
            Pattern.compile("\\s(xmlns:th|th:\\w+|data-th-\\w+)=").matcher(page.text).find();
        boolean template =
            path.startsWith("src/main/resources/templates/") || path.contains("WEB-INF/");
        yield thymeleaf || (template && !page.text.contains("{{"))
            ? THYMELEAF
            : template ? OTHER : STATIC;
      }
      default -> OTHER;
    };
  }

  /** The code that renders an entry's tags of one kind. */
  String code(String entry, Kind kind) {
    // A link's edit adds no name, or the next render would run that entry's scripts too early.
    boolean styles = kind == Kind.STYLESHEET;
    boolean defer = kind == Kind.DEFERRED_SCRIPT;
    if (this == JSP || this == JSP_DOCUMENT) {
      String name = Html.attribute("name", entry);
      return styles
          ? "<jsan:styles" + name + "/>"
          : "<jsan:add" + name + "/><jsan:render" + (defer ? " defer=\"true\"/>" : "/>");
    }
    String quote = this == OTHER ? "\"" : "'";
    String call =
        (this == OTHER ? "" : "jsan")
            + (styles ? ".styles(" : ".add(")
            + quote
            + entry.replace(quote, this == THYMELEAF || this == VELOCITY ? "''" : "\\" + quote)
            + quote
            + ")"
            + (styles ? "" : defer ? ".defer(true).render()" : ".render()");
    return expression.replace("CALL", call);
  }
}
