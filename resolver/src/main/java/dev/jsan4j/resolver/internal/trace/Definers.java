package dev.jsan4j.resolver.internal.trace;

import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Vertex;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The files that define each global path. */
public final class Definers {
  /** One definition, with the file that holds it. */
  public record Definer(Vertex file, Trace.Definition definition) {
    public String where() {
      return file + ":" + definition.line();
    }
  }

  private final Map<String, List<Definer>> byPath = new HashMap<>();

  /** Adds files whose traces are loaded. */
  public void add(Collection<Vertex> files) {
    for (Vertex file : files) {
      // A classic script cannot depend on a CommonJS file, so it cannot rely on that file's
      // globals.
      if (file.format == Format.COMMONJS) {
        continue;
      }
      for (Trace.Definition definition : Traces.of(file).definitions.values()) {
        if (DottedPaths.isGlobal(definition.path()) && definition.kind() != Trace.Kind.PATCH) {
          byPath
              .computeIfAbsent(definition.path(), path -> new ArrayList<>(1))
              .add(new Definer(file, definition));
        }
      }
    }
  }

  public List<Definer> of(String path) {
    return byPath.getOrDefault(path, List.of());
  }
}
