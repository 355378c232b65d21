package dev.jsan4j.resolver.internal.trace;

import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.Workspace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows an imported name through re-exports to the module that declares it. */
final class ReExports {
  /** A path from the top of a module, such as {@code shapes.Circle}. */
  record Source(Vertex file, String path) {}

  private record Query(Vertex file, String name, String rest) {}

  private final Workspace workspace;
  private final Map<Vertex, Map<String, Vertex>> targets = new HashMap<>();
  private final Map<Query, Optional<Source>> answers = new HashMap<>();

  ReExports(Workspace workspace) {
    this.workspace = workspace;
  }

  /** The module that a specifier in a file leads to. */
  @Nullable Vertex target(Vertex file, String specifier) {
    Map<String, Vertex> bySpecifier = targets.get(file);
    if (bySpecifier == null) {
      bySpecifier = new HashMap<>();
      for (Edge edge : file.edges) {
        if (edge.request.kind() == Request.Kind.IMPORT
            && edge.to != null
            && edge.to.format == Format.MODULE) {
          bySpecifier.put(edge.request.target(), edge.to);
        }
      }
      targets.put(file, bySpecifier);
    }
    return bySpecifier.get(specifier);
  }

  /** What a file's import stands for, with the members that are read below it. */
  @Nullable Source find(Vertex file, Trace.Binding binding, String rest) {
    Query query = ask(file, binding, rest);
    return query == null ? null : answers.computeIfAbsent(query, this::search).orElse(null);
  }

  private @Nullable Query ask(Vertex file, Trace.Binding binding, String rest) {
    Vertex to = target(file, binding.specifier());
    if (to == null) {
      return null;
    }
    if (!binding.name().equals("*")) {
      return new Query(to, binding.name(), rest);
    }
    return rest.isEmpty() ? null : new Query(to, DottedPaths.first(rest), DottedPaths.rest(rest));
  }

  private Optional<Source> search(Query start) {
    Set<Query> seen = new HashSet<>(List.of(start));
    List<Query> level = List.of(start);
    while (!level.isEmpty()) {
      Traces.load(workspace, level.stream().map(Query::file).toList());
      List<Query> deeper = new ArrayList<>();
      for (Query query : level) {
        Trace trace = Traces.of(query.file);
        Trace.Binding binding = trace.exports.get(query.name);
        if (binding != null && binding.specifier().isEmpty()) {
          String local = binding.name();
          binding = trace.imports.get(local);
          if (binding == null) {
            return Optional.of(
                new Source(query.file, query.rest.isEmpty() ? local : local + "." + query.rest));
          }
        }
        List<Trace.Binding> onwards =
            binding != null
                ? List.of(binding)
                : query.name.equals("default")
                    ? List.of()
                    : trace.stars.stream()
                        .map(star -> new Trace.Binding(star, query.name))
                        .toList();
        for (Trace.Binding each : onwards) {
          Query next = ask(query.file, each, query.rest);
          if (next != null && seen.add(next)) {
            deeper.add(next);
          }
        }
      }
      level = deeper;
    }
    return Optional.empty();
  }
}
