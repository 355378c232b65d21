package dev.jsan4j.resolver.internal.tags;

import dev.jsan4j.resolver.internal.base.Resources;
import dev.jsan4j.resolver.internal.dialect.CommonJsDialect;
import dev.jsan4j.resolver.internal.model.DepthFirst;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.ImportUse;
import dev.jsan4j.resolver.internal.model.Memo;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.ScannedFile;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.FileLoader;
import dev.jsan4j.resolver.internal.text.Html;
import dev.jsan4j.resolver.internal.text.Uris;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Writes the stand-ins of one graph. A stand-in is a generated module that is imported in place of
 * what a browser cannot import: a classic script, a global, CommonJS, or JSON without its import
 * attribute.
 */
public final class StandIns {
  /** Stands in for a classic script, which has run by then. */
  public static final String EMPTY = "export {};\n";

  /** A stand-in, and the files that it imports by their {@link #specifier}s. */
  record Module(String text, List<Vertex> imports) {}

  private static final Memo.Key<String> TEXT = new Memo.Key<>(String.class, "stand-in-text");

  private final FileLoader loader;

  /** The names that the graph takes from each {@link #source}. */
  private final Map<Object, Set<String>> wanted = new HashMap<>();

  private final Map<Object, Module> written = new HashMap<>();

  /**
   * Reads all that the stand-ins need.
   *
   * @throws StaleException if a file has changed since the graph was built
   */
  StandIns(Graph graph, FileLoader loader) {
    this.loader = loader;
    for (Vertex vertex : graph.all) {
      if (vertex.format == Format.COMMONJS) {
        ExportNames.of(vertex.scanned, loader);
        text(vertex.scanned);
      }
      for (Edge edge : vertex.edges) {
        if (isImport(edge)
            && isNeeded(edge)
            && (edge.to == null || edge.to.format != Format.SCRIPT)) {
          wanted
              .computeIfAbsent(source(edge), key -> new HashSet<>())
              .addAll(
                  ExportNames.of(vertex.scanned, loader)
                      .wanted()
                      .getOrDefault(edge.request.target(), Set.of()));
        }
      }
    }
  }

  static boolean isImport(Edge edge) {
    return edge.request.kind() == Request.Kind.IMPORT
        || edge.request.kind() == Request.Kind.DYNAMIC_IMPORT;
  }

  /** Whether a browser cannot import what the edge leads to as it is. */
  static boolean isNeeded(Edge edge) {
    return edge.to == null
        ? !(edge.target instanceof Target.Remote)
        : edge.to.format != Format.MODULE && !ImportUse.JSON.in(edge.request);
  }

  /** What an edge takes its exports from: a vertex, or else an expression. */
  private static Object source(Edge edge) {
    return edge.to != null ? edge.to : value(edge);
  }

  /** The bare name by which stand-ins import a file, so that their text holds no URL. */
  static String specifier(Vertex vertex) {
    return "jsan4j/" + vertex.file.name() + vertex.query;
  }

  /** The stand-in for an edge that {@linkplain #isNeeded needs} one. */
  Module of(Edge edge) {
    if (edge.to != null && edge.to.format == Format.SCRIPT) {
      return new Module(EMPTY, List.of());
    }
    return written.computeIfAbsent(
        List.of(source(edge), edge.ignoresEsModuleMark()), key -> write(edge));
  }

  private Module write(Edge edge) {
    StringBuilder text = new StringBuilder();
    List<Vertex> imports = new ArrayList<>();
    Set<String> names = new TreeSet<>(wanted.getOrDefault(source(edge), Set.of()));
    if (edge.to != null && edge.to.format == Format.JSON) {
      imports.add(edge.to);
      text.append(importOf(edge.to, "jsanValue")).append("export default jsanValue;\n");
    } else {
      for (Vertex file : required(edge)) {
        String local = "jsanFile" + imports.size();
        imports.add(file);
        text.append(importOf(file, local))
            .append("jsanCommonJs.")
            .append(file.format == Format.JSON ? "data(" : "namespace(")
            .append(Html.quote(file.file.name()))
            .append(", ")
            .append(local)
            .append(");\n");
      }
      text.append("const jsanValue = ")
          .append(value(edge))
          .append(
              edge.ignoresEsModuleMark()
                  ? ";\nexport default jsanValue;\n"
                  : ";\nexport default jsanValue?.__esModule && 'default' in jsanValue ? jsanValue.default : jsanValue;\n");
      offered(edge, names);
    }
    names.removeAll(List.of("default", "__esModule"));
    int count = 0;
    for (String name : names) {
      String local = "jsanName" + count++;
      text.append(
          "const "
              + local
              + " = jsanValue?.["
              + Html.quote(name)
              + "]; export { "
              + local
              + " as "
              + Html.quote(name)
              + " };\n");
    }
    return new Module(text.toString(), imports);
  }

  private static String importOf(Vertex file, String local) {
    boolean json = file.format == Format.JSON;
    return "import "
        + (json ? "" : "* as ")
        + local
        + " from "
        + Html.quote(specifier(file))
        + (json ? " with { type: \"json\" };\n" : ";\n");
  }

  /**
   * The ES modules and JSON files that CommonJS may require from this edge on. The stand-in imports
   * them first, since {@code require} is synchronous.
   */
  private static List<Vertex> required(Edge start) {
    List<Vertex> files = new ArrayList<>();
    new DepthFirst() {
      @Override
      protected @Nullable Vertex follow(Edge edge) {
        return edge.from == null || edge.request.kind() == Request.Kind.REQUIRE ? edge.to : null;
      }

      @Override
      protected void leave(Vertex vertex) {
        if (vertex.format == Format.MODULE || vertex.format == Format.JSON) {
          files.add(vertex);
        }
      }
    }.walk(List.of(start.asEntry()));
    return files;
  }

  private void offered(Edge start, Set<String> names) {
    new DepthFirst() {
      @Override
      protected @Nullable Vertex follow(Edge edge) {
        boolean forwarded =
            edge.from == null
                || ExportNames.of(edge.from.scanned, loader)
                    .forwarded()
                    .contains(edge.request.target());
        return forwarded && edge.to != null && edge.to.format == Format.COMMONJS ? edge.to : null;
      }

      @Override
      protected void leave(Vertex vertex) {
        names.addAll(ExportNames.of(vertex.scanned, loader).offered());
      }
    }.walk(List.of(start.asEntry()));
  }

  /** An expression for what {@code require} would give. */
  private static String value(Edge edge) {
    if (edge.target instanceof Target.Global global) {
      return global.expression();
    }
    return edge.to == null || edge.to.format == Format.SCRIPT
        ? "({})"
        : "jsanCommonJs.load(" + Html.quote(edge.to.file.name()) + ")";
  }

  /** The classic script that comes before every {@link #definition}. */
  static String commonJsRuntime() {
    return Resources.text(StandIns.class, "commonjs.js");
  }

  /**
   * A classic script that defines a CommonJS file without running it. Its lines keep their numbers.
   */
  String definition(Vertex vertex) {
    StringJoiner needs = new StringJoiner(", ", "[", "]");
    for (Edge edge : vertex.edges) {
      if (edge.request.kind() == Request.Kind.REQUIRE) {
        needs.add("[" + Html.quote(edge.request.target()) + ", () => " + value(edge) + "]");
      }
    }
    String text = text(vertex.scanned);
    return "jsanCommonJs.define("
        + Html.quote(vertex.file.name())
        + ", "
        + needs
        + ", (global, define) => function (exports, require, module) {"
        + (text.startsWith("#!") ? "//" : "")
        + text
        + "\n}"
        + (vertex.scanned.scan.fact(CommonJsDialect.BY_METHOD) != null ? ", true" : "")
        + ");\n//# sourceURL="
        + Uris.encode(vertex.file.name())
        + "\n";
  }

  private String text(ScannedFile scanned) {
    String text = scanned.memo.get(TEXT);
    if (text == null) {
      text = loader.text(scanned).toString();
      scanned.memo.put(TEXT, text);
    }
    return text;
  }

  /** A statement for {@link #inTurn} that runs a classic script or a module. */
  static String step(String specifier, boolean script) {
    return "  await " + (script ? "run(" : "import(") + Html.quote(specifier) + ");\n";
  }

  /** A module whose {@code import()} takes these steps, and then gives the target's namespace. */
  static String inTurn(List<String> steps, String target) {
    return Resources.text(StandIns.class, "late-scripts.js")
        + "\nasync function load() {\n"
        + String.join("", steps)
        + "  return import("
        + Html.quote(target)
        + ");\n}\n";
  }

  /**
   * A module that puts the exports of the one that it imports by a specifier under a global name.
   */
  static String exposing(String specifier, String globalName, String entry) {
    StringBuilder text =
        new StringBuilder(
            "import * as entry from " + Html.quote(specifier) + ";\nlet holder = self;\n");
    for (String part : globalName.split("\\.", -1)) {
      text.append("holder = holder[").append(Html.quote(part)).append("] ??= {};\n");
    }
    return text + "holder[" + Html.quote(entry) + "] = entry;\n";
  }
}
