package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.internal.base.Resources;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Vertex;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The scripts of our own that pages need before their files. */
public final class Runtimes {
  /** Exports as JSAN.js does, and loads nothing. */
  public static final String JSAN = "jsan.js";

  /** Has JSAN's functions, which do nothing. */
  public static final String JSAN_MOCK = "jsan-mock.js";

  /** cc.loader's {@code cc}. */
  public static final String CC = "cc.js";

  /** Keeps Joose's loader from fetching or refusing what the page has loaded. */
  public static final String JOOSE = "joose.js";

  /** The name of every runtime, in the order in which they load. */
  public static final List<String> ALL = List.of(JSAN, JSAN_MOCK, CC, JOOSE);

  private Runtimes() {}

  /** The names of the runtimes that these files call, in the order in which they load. */
  public static List<String> neededBy(Collection<Vertex> files) {
    Set<String> needed = new HashSet<>();
    for (Vertex file : files) {
      if (JsanDialect.needsRuntime(file)) {
        needed.add(JSAN);
      }
      if (file.unit.scan.fact(CcDialect.MENTIONED) != null) {
        needed.add(CC);
      }
      if (JooseDialect.needsRuntime(file)) {
        needed.add(JOOSE);
      }
    }
    List<String> names = new ArrayList<>(ALL);
    names.retainAll(needed);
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
