package dev.jsan4j.tasks.internal.draw;

import dev.jsan4j.resolver.Order;
import dev.jsan4j.resolver.internal.base.Resources;
import dev.jsan4j.resolver.internal.text.JsonText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One page that needs no network: the graph's data, D3, and the scripts that draw with it. */
public final class HtmlReport {
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";
  private static final List<String> SCRIPTS =
      List.of("layout.js", "packages.js", "graph.js", "treemap.js", "page.js");

  private HtmlReport() {}

  public static String of(DrawnGraph drawing) {
    Map<String, Object> json = new LinkedHashMap<>(Diagrams.json(drawing, FileWeights.of(drawing)));
    json.put("showInferred", drawing.graph.settings.order() == Order.INFERRED);
    // Escaping "<" keeps a file name that contains </script> from ending the element.
    String data = JsonText.compact(json).replace("<", "\\u003c");
    StringBuilder page =
        new StringBuilder(
            resource("report.html").replace("/* report.css */", resource("report.css")));
    page.append("<script type=\"application/json\" id=\"data\">")
        .append(data)
        .append("</script>\n");
    page.append("<script>\n/* D3: ")
        .append(resource(D3 + "LICENSE"))
        .append("*/\n")
        .append(resource(D3 + "dist/d3.min.js"))
        .append("</script>\n");
    page.append("<script>\n\"use strict\";\n");
    for (String script : SCRIPTS) {
      page.append(resource(script));
    }
    return page.append("</script>\n</html>\n").toString();
  }

  private static String resource(String name) {
    return Resources.text(HtmlReport.class, name);
  }
}
