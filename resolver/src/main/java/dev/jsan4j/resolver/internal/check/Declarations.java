package dev.jsan4j.resolver.internal.check;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.graph.Format;
import dev.jsan4j.resolver.internal.graph.Vertex;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.nio.file.Path;
import java.util.Objects;

/** Writes the declaration by which one file would ask for another, in the dialect that it uses. */
final class Declarations {
  private Declarations() {}

  static String line(Vertex user, Vertex needed) {
    if (user.format == Format.MODULE) {
      return "import " + quoted(relative(user, needed)) + ";";
    }
    String dialect =
        user.edges.stream()
            .filter(edge -> edge.request.wantsScript())
            .map(edge -> edge.request.dialect())
            .findFirst()
            .orElse("jsan");
    String name = quoted(needed.file.module());
    return switch (dialect) {
      case "cc" -> ".requires(" + name + ")";
      case "joose" -> "use: " + name;
      case "worker" -> "importScripts(" + quoted(relative(user, needed)) + ");";
      case "meta" -> "// META: script=" + relative(user, needed);
      default -> "JSAN.use(" + name + ");";
    };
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

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
