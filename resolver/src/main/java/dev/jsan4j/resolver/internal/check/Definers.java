package dev.jsan4j.resolver.internal.check;

import dev.jsan4j.resolver.internal.graph.Format;
import dev.jsan4j.resolver.internal.graph.Vertex;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The files that define each global path. */
final class Definers {
  record Definer(Vertex file, Trace.Definition definition) {
    String where() {
      return file + ":" + definition.line();
    }
  }

  final Map<String, List<Definer>> byPath = new HashMap<>();

  /** Adds files whose traces are loaded. */
  void add(Collection<Vertex> files) {
    for (Vertex file : files) {
      // A script cannot ask for a CommonJS file, so the globals that one sets are of no use to it.
      if (file.format == Format.COMMONJS) {
        continue;
      }
      for (Trace.Definition definition : Traces.of(file).definitions.values()) {
        if (Names.isGlobal(definition.path()) && definition.kind() != Trace.Kind.PATCH) {
          byPath
              .computeIfAbsent(definition.path(), path -> new ArrayList<>(1))
              .add(new Definer(file, definition));
        }
      }
    }
  }

  List<Definer> of(String path) {
    return byPath.getOrDefault(path, List.of());
  }
}
