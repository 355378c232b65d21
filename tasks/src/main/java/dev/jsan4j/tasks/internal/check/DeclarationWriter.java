package dev.jsan4j.tasks.internal.check;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.dialect.CcDialect;
import dev.jsan4j.resolver.internal.dialect.JooseDialect;
import dev.jsan4j.resolver.internal.dialect.WorkerDialect;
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
  /** For a file that shows no dialect: JSAN if any file uses it, or else that of most files. */
  private final String usual;

  public DeclarationWriter(List<Vertex> files) {
    Map<String, Integer> counts = new TreeMap<>();
    for (Vertex file : files) {
      String dialect = dialectOf(file);
      // The lines of cc.loader and Joose only make sense within a module or a class.
      if (dialect != null && !dialect.equals("cc") && !dialect.equals("joose")) {
        counts.merge(dialect, 1, Integer::sum);
      }
    }
    usual =
        counts.isEmpty() || counts.containsKey("jsan")
            ? "jsan"
            : Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** Whether a file is named as the web-platform tests are that their server wraps in a page. */
  static boolean isPlatformTest(Vertex file) {
    return file.file.name().endsWith(".any.js") || file.file.name().endsWith(".window.js");
  }

  private static @Nullable String dialectOf(Vertex file) {
    for (Edge edge : file.edges) {
      if (edge.request.wantsScript()) {
        return edge.request.dialect();
      }
    }
    if (file.unit.scan.fact(CcDialect.MODULE) != null) {
      return "cc";
    }
    if (file.unit.scan.fact(JooseDialect.DECLARES) != null) {
      return "joose";
    }
    if (isPlatformTest(file)) {
      return "meta";
    }
    return WorkerDialect.named(file).isEmpty() ? null : "worker";
  }

  public String line(Vertex user, Vertex needed) {
    if (user.format == Format.MODULE) {
      return "import " + quoted(relative(user, needed)) + ";";
    }
    String dialect = Objects.requireNonNullElse(dialectOf(user), usual);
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
