package dev.jsan4j.tasks.internal.init;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.tasks.internal.init.ProjectDraft.LeftOut;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out the path that a template's URL stands for, where no request can change it. */
final class TemplateUrls {
  private static final String QUOTED = "(?:\"([^\"]*)\"|'([^']*)')";

  /** Stands for a value that is not known. */
  private static final String COMPUTED = "${}";

  private static final Pattern CONTEXT_PATH =
      Pattern.compile(
          "[$#]!?\\{\\s*[\\w.]*[cC]ontextPath\\s*}|\\$!?[\\w.]+\\.contextPath|<%=[\\w.()\\s]*\\.getContextPath\\(\\)\\s*%>"
              + "|\\$\\{[\\w.]*\\.getContextPath\\(\\)}|\\{\\{[\\w.\\s]*contextPath\\s*}}");

  /** A tag or call whose one literal is a URL below the application's top. */
  private static final List<Pattern> WRAPPERS =
      List.of(
          Pattern.compile(
              "<\\w+:url\\s[^<>]*?\\bvalue\\s*=\\s*" + QUOTED + "[^<>]*>(?:.*</\\w+:url>)?"),
          Pattern.compile("<html:rewrite\\s+page\\s*=\\s*" + QUOTED + "\\s*/>"),
          Pattern.compile("<@\\w+\\.url\\s+(?:value\\s*=\\s*)?" + QUOTED + "\\s*/>"),
          Pattern.compile("#springUrl\\(" + QUOTED + "\\)"),
          Pattern.compile("^@\\{\\s*(?:'([^']*)'|([^('{}]*))\\s*(?:\\(.*\\))?\\s*}$"));

  private static final Pattern GRAILS_RESOURCE =
      Pattern.compile(
          "\\$\\{resource\\(\\s*dir\\s*:\\s*['\"]/?([^'\"]*)['\"]\\s*,\\s*file\\s*:\\s*['\"]([^'\"]*)['\"]\\s*\\)}");

  private static final Pattern VARIABLE =
      Pattern.compile("\\$\\{\\s*(\\w+)\\s*}|<%=\\s*(\\w+)\\s*%>");
  private static final Pattern SETTER =
      Pattern.compile(
          "<\\w+:(?:set|url)\\s((?:[^>\"']++|\"[^\"]*+\"|'[^']*+')*+)>(?:([^<]*)</\\w+:set>)?");
  private static final Pattern ASSIGNMENT =
      Pattern.compile("\\bString\\s+(\\w+)\\s*=\\s*request\\.getContextPath\\(\\)\\s*;");

  /** The variables of all pages, since an included file often sets them for the rest. */
  private final Map<String, String> shared = new HashMap<>();

  private final Map<TemplatePage, Map<String, String>> own = new HashMap<>();

  TemplateUrls(List<TemplatePage> pages) {
    for (TemplatePage page : pages) {
      Map<String, String> variables = variablesOf(page.text);
      own.put(page, variables);
      variables.forEach((name, value) -> set(shared, name, value));
    }
  }

  private static Map<String, String> variablesOf(String text) {
    Map<String, String> variables = new HashMap<>();
    for (Matcher tag = SETTER.matcher(text); tag.find(); ) {
      Matcher name = Pattern.compile("\\bvar\\s*=\\s*" + QUOTED).matcher(tag.group(1));
      Matcher value = Pattern.compile("\\bvalue\\s*=\\s*" + QUOTED).matcher(tag.group(1));
      if (name.find()) {
        set(
            variables,
            either(name),
            value.find() ? either(value) : tag.group(2) != null ? tag.group(2).strip() : COMPUTED);
      }
    }
    ASSIGNMENT.matcher(text).results().forEach(each -> set(variables, each.group(1), ""));
    return variables;
  }

  private static void set(Map<String, String> variables, String name, String value) {
    variables.merge(
        name, CONTEXT_PATH.matcher(value).replaceAll(""), (a, b) -> a.equals(b) ? a : COMPUTED);
  }

  private static String either(MatchResult match) {
    return match.group(1) != null ? match.group(1) : match.group(2);
  }

  /**
   * A URL's decoded path, without its query. It starts with a slash if it is from the application's
   * top.
   */
  String pathOf(String url, TemplatePage page) throws LeftOut {
    Map<String, String> variables = own.getOrDefault(page, Map.of());
    String path = url;
    // Twice, since one variable is often made from another, such as ${js} from ${ctx}.
    for (int i = 0; i < 2; i++) {
      path =
          VARIABLE
              .matcher(path)
              .replaceAll(
                  use ->
                      Matcher.quoteReplacement(
                          variables.getOrDefault(
                              either(use), shared.getOrDefault(either(use), use.group()))));
    }
    path = GRAILS_RESOURCE.matcher(CONTEXT_PATH.matcher(path).replaceAll("")).replaceAll("/$1/$2");
    for (Pattern wrapper : WRAPPERS) {
      path = wrapper.matcher(path).replaceAll(use -> Matcher.quoteReplacement(either(use).strip()));
    }
    if (path.matches("(?is)([a-z][\\w+.-]*:|//).*")) {
      throw new LeftOut("it is on another host");
    }
    path = path.replaceFirst("(?s)(\\?|#(?![{\\w]+[({])(?!\\{)).*", "");
    if (path.matches("(?s).*(\\$[{!\\w]|[{}<>|]|#).*")) {
      throw new LeftOut("its URL is computed");
    }
    try {
      return URLDecoder.decode(path.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      return path;
    }
  }
}
