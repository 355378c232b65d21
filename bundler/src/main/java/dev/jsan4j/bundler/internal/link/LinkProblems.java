package dev.jsan4j.bundler.internal.link;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.model.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The errors and warnings of linking, in a form that can be cached. */
final class LinkProblems {
  /** The problems of each file, by its {@link Vertex#index}. */
  final SortedMap<Integer, List<Problem>> byFile = new TreeMap<>();

  boolean failed;

  void error(ModuleRecord module, int pos, Code code, String message, String hint) {
    add(module.vertex, Problem.error(code, module.parsed.place(pos), message, hint));
  }

  /** Adds a warning, unless the file is third-party code that the user cannot change. */
  void warning(ModuleRecord module, int pos, Code code, String message) {
    if (module.vertex != null && !module.vertex.file.isVendored()) {
      add(module.vertex, Problem.warning(code, module.parsed.place(pos), message, ""));
    }
  }

  synchronized void add(@Nullable Vertex file, Problem problem) {
    failed |= problem.severity() == Diagnostic.Severity.ERROR;
    byFile.computeIfAbsent(requireNonNull(file).index, index -> new ArrayList<>()).add(problem);
  }
}
