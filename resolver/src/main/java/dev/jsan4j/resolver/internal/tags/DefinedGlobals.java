package dev.jsan4j.resolver.internal.tags;

import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.dialect.DefinedNames;
import dev.jsan4j.resolver.internal.model.Fact;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.options.Defines;
import dev.jsan4j.resolver.internal.options.Settings;
import dev.jsan4j.resolver.internal.text.Html;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Writes the scripts that give an unbundled page, as globals, the values that a bundle has built
 * in.
 */
final class DefinedGlobals {
  /** Yields to a value that the page or the user's definitions have set. */
  static final String NODE_ENV =
      "((self.process ??= {}).env ??= {}).NODE_ENV ??= \"" + Defines.PRODUCTION + "\";\n";

  private DefinedGlobals() {}

  /** Fails if a file reads a definition, since a list of files has no place for the script. */
  static void rejectAny(Graph graph) {
    for (Vertex vertex : graph.all) {
      Fact read = vertex.scanned.scan.fact(DefinedNames.READ);
      if (read != null) {
        throw Problem.error(
                Code.NEEDS_BUNDLE,
                read.place(),
                "a list of URIs cannot give this file the value of " + read.value(),
                "use tags, or bake the page")
            .failureIn(vertex.file.shown());
      }
    }
  }

  /**
   * The script for the user's definitions, or null if no file reads one.
   *
   * @throws JsanException if a file reads a definition below {@code import.meta}
   */
  static @Nullable String script(List<Vertex> files, Settings settings) {
    Set<String> read = new TreeSet<>();
    for (Vertex vertex : files) {
      for (Fact fact : vertex.scanned.scan.facts) {
        if (!fact.key().equals(DefinedNames.READ)) {
          continue;
        }
        if (fact.value().startsWith(Defines.IMPORT_META + ".")) {
          throw Problem.error(
                  Code.NEEDS_BUNDLE,
                  fact.place(),
                  "unbundled, a browser cannot be given " + fact.value(),
                  "define a global name in its place, or bake the page")
              .failureIn(vertex.file.shown());
        }
        read.add(fact.value());
      }
    }
    StringBuilder script = new StringBuilder();
    for (Map.Entry<String, String> pair : settings.defines().texts().entrySet()) {
      if (read.contains(pair.getKey())) {
        String target = "self";
        for (String part : pair.getKey().split("\\.", -1)) {
          target =
              (target.equals("self") ? target : "(" + target + " ??= {})")
                  + "["
                  + Html.quote(part)
                  + "]";
        }
        script
            .append(';')
            .append(target)
            .append(" = JSON.parse(")
            .append(Html.quote(pair.getValue()))
            .append(")\n");
      }
    }
    return script.isEmpty() ? null : script.toString();
  }
}
