package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.internal.base.Resources;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Vertex;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The runtimes: small scripts that stand in for a dialect's loader, and run before a page's files.
 */
public final class Runtimes {
  /** Defines a {@code JSAN} that copies a module's exports as JSAN.js does, but fetches nothing. */
  public static final String JSAN = "jsan.js";

  /** Defines a {@code JSAN} whose functions do nothing. */
  public static final String JSAN_MOCK = "jsan-mock.js";

  private Runtimes() {}

  /** Whether a name, which may come from a URL, is that of a runtime. */
  public static boolean exists(String name) {
    return name.equals(JSAN_MOCK)
        || Dialects.ALL.stream().anyMatch(dialect -> name.equals(dialect.runtime()));
  }

  /** The names of the runtimes that these files call, in the order in which they load. */
  public static List<String> neededBy(Collection<Vertex> files) {
    List<String> names = new ArrayList<>();
    for (Dialect dialect : Dialects.ALL) {
      String runtime = dialect.runtime();
      for (Vertex file : files) {
        if (runtime != null && dialect.needsRuntime(file)) {
          names.add(runtime);
          break;
        }
      }
    }
    return names;
  }

  /**
   * For each entry that is given by name and has exports, a script to run after its file. It does
   * what {@code JSAN.use(name)} would, but adds no {@code JSAN} for other files to find.
   */
  public static Map<Vertex, String> exporters(List<Edge> entries) {
    Map<Vertex, String> scripts = new LinkedHashMap<>();
    for (Edge entry : entries) {
      if (entry.request.kind() == Request.Kind.NAME
          && entry.to != null
          && entry.to.format == Format.SCRIPT
          && JsanDialect.hasExports(entry.to)
          && isNamespace(entry.entryName())) {
        scripts.put(entry.to, source("export.js").replace("$NAME", entry.entryName()));
      }
    }
    return scripts;
  }

  private static boolean isNamespace(String name) {
    return name.chars()
        .allMatch(c -> c == '.' || c == '$' || c == '_' || Character.isLetterOrDigit(c));
  }

  public static String source(String name) {
    return Resources.text(Runtimes.class, name);
  }
}
