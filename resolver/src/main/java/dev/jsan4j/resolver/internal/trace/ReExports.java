package dev.jsan4j.resolver.internal.trace;

import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.ExportWalk;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.Workspace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Follows an imported name through re-exports to the module that declares it. */
final class ReExports {
  /** A path from the top of a module, such as {@code shapes.Circle}. */
  record Source(Vertex file, String path) {}

  private record Query(Vertex file, String name, String rest) {}

  private static final String NAMESPACE = "*";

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
    Vertex to = target(file, binding.specifier());
    return to == null
        ? null
        : answers.computeIfAbsent(new Query(to, binding.name(), rest), this::search).orElse(null);
  }

  private Optional<Source> search(Query query) {
    Source found = new Source(query.file, NAMESPACE);
    String rest = query.rest;
    if (!query.name.equals(NAMESPACE)) {
      found = new Walk().find(query.file, query.name);
    }
    while (found != null && found.path.equals(NAMESPACE)) {
      found = rest.isEmpty() ? null : new Walk().find(found.file, DottedPaths.first(rest));
      rest = DottedPaths.rest(rest);
    }
    return Optional.ofNullable(
        found == null || rest.isEmpty() ? found : new Source(found.file, found.path + "." + rest));
  }

  /**
   * One search over traces, which are loaded as it reaches their files. A walk is not reused, since
   * it would keep every name for every module of a long {@code export *} chain.
   */
  private final class Walk extends ExportWalk<Vertex, Source> {
    @Override
    protected Source namespaceOf(Vertex file) {
      return new Source(file, NAMESPACE);
    }

    @Override
    protected @Nullable Source ownExport(Vertex file, String name) {
      Traces.load(workspace, List.of(file));
      Trace.Binding binding = exported(file, name);
      return binding != null && binding.specifier().isEmpty()
          ? new Source(file, binding.name())
          : null;
    }

    @Override
    protected @Nullable ReExport<Vertex> reExport(Vertex file, String name) {
      Trace.Binding binding = exported(file, name);
      return binding == null
          ? null
          : new ReExport<>(
              target(file, binding.specifier()),
              binding.name().equals(NAMESPACE) ? null : binding.name());
    }

    /** The first answer will do, since an ambiguous import does not link at all. */
    @Override
    protected @Nullable Source amongStars(Vertex file, String name) {
      List<Vertex> stars =
          Traces.of(file).stars.stream()
              .map(s -> target(file, s))
              .filter(Objects::nonNull)
              .toList();
      Traces.load(workspace, stars);
      Source found = null;
      for (int i = 0; found == null && i < stars.size(); i++) {
        found = resolve(stars.get(i), name);
      }
      return found;
    }
  }

  /** A file's export. For {@code import {a} from "m"; export {a}}, it is that import. */
  private static Trace.@Nullable Binding exported(Vertex file, String name) {
    Trace trace = Traces.of(file);
    Trace.Binding binding = trace.exports.get(name);
    return binding != null && binding.specifier().isEmpty()
        ? trace.imports.getOrDefault(binding.name(), binding)
        : binding;
  }
}
