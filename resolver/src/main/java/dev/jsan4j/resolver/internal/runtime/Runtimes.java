package dev.jsan4j.resolver.internal.runtime;

import dev.jsan4j.resolver.internal.Resources;
import dev.jsan4j.resolver.internal.dialect.JsanDialect;
import dev.jsan4j.resolver.internal.graph.Vertex;
import java.util.Collection;
import java.util.List;

/** The scripts of our own that pages need before their files. */
public final class Runtimes {
  /** Exports as JSAN.js does, and loads nothing. */
  public static final String JSAN = "jsan.js";

  /** Has JSAN's functions, which do nothing. */
  public static final String JSAN_MOCK = "jsan-mock.js";

  private Runtimes() {}

  /** The names of the runtimes that these files call, in the order in which they load. */
  public static List<String> neededBy(Collection<Vertex> files) {
    for (Vertex file : files) {
      if (file.unit.scan.fact(JsanDialect.MENTIONED) != null) {
        return List.of(JSAN);
      }
    }
    return List.of();
  }

  public static String source(String name) {
    return Resources.text(Runtimes.class, name);
  }
}
