package dev.jsan4j.resolver.internal.dialect;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes the declaration by which one file would ask for another, in the dialect that it uses. */
public final class DeclarationWriter {
  /**
   * The dialect to propose for a file that uses none: JSAN if any file uses it, or else the most
   * common one.
   */
  private final Dialect usual;

  public DeclarationWriter(List<Vertex> files) {
    Map<String, Integer> counts = new TreeMap<>();
    for (Vertex file : files) {
      Dialect dialect = dialectOf(file);
      if (dialect != null && dialect.declarationStandsAlone()) {
        counts.merge(dialect.name(), 1, Integer::sum);
      }
    }
    usual =
        counts.isEmpty() || counts.containsKey(Dialects.DEFAULT.name())
            ? Dialects.DEFAULT
            : Dialects.named(
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey());
  }

  private static @Nullable Dialect dialectOf(Vertex file) {
    for (Edge edge : file.edges) {
      if (edge.request.wantsScript()) {
        return Dialects.named(edge.request.dialect());
      }
    }
    return Dialects.ALL.stream().filter(each -> each.isUsedBy(file)).findFirst().orElse(null);
  }

  public String line(Vertex user, Vertex needed) {
    String path = relative(user, needed);
    return user.format == Format.MODULE
        ? "import " + quoted(path) + ";"
        : Objects.requireNonNullElse(dialectOf(user), usual)
            .declaration(needed.file.module(), path);
  }

  private static String relative(Vertex user, Vertex needed) {
    Path dir = requireNonNull(user.file.path().getParent());
    Path file = needed.file.path();
    if (!Objects.equals(user.file.root(), needed.file.root()) && needed.file.root() != null) {
      return "/" + needed.file.name();
    }
    if (!dir.getFileSystem().equals(file.getFileSystem())) {
      return "/" + needed.file.name();
    }
    String path = SourceFile.slashed(dir, dir.relativize(file));
    return path.startsWith("../") ? path : "./" + path;
  }

  static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
