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
import dev.jsan4j.resolver.internal.options.Loader;
import dev.jsan4j.resolver.internal.options.Settings;
import dev.jsan4j.resolver.internal.scan.FileLoader;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.text.Html;
import dev.jsan4j.resolver.internal.text.Uris;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes the stand-ins of one graph. A stand-in is a generated module that is imported in place of
 * what a browser cannot import: a classic script, a global, CommonJS, a stylesheet, an asset, a
 * text, or JSON without its import attribute.
 */
public final class StandIns {
  /** Stands in for a classic script or a stylesheet, which the page has by then. */
  public static final String EMPTY = "export {};\n";

  /** A stand-in, and the files that it imports by their {@link #specifier}s. */
  record Module(String text, List<Vertex> imports) {}

  private static final Memo.Key<String> TEXT = new Memo.Key<>(String.class, "stand-in-text");

  private final FileLoader loader;
  private final Settings settings;
  private final Map<Vertex, String> dataUrls = new HashMap<>();

  /** The names that the graph takes from each {@link #source}. */
  private final Map<Object, Set<String>> wanted = new HashMap<>();

  private final Map<Object, Module> written = new HashMap<>();

  /** The stylesheets that the page links; null if the graph has none, not even lazy ones. */
  private final @Nullable Set<Vertex> linked;

  /**
   * Reads all that the stand-ins need.
   *
   * @throws StaleException if a file has changed since the graph was built
   */
  StandIns(Graph graph, FileLoader loader) {
    this.loader = loader;
    settings = graph.settings;
    linked = graph.has(Format.STYLESHEET) ? Set.copyOf(Graph.stylesOf(graph.entries)) : null;
    for (Vertex vertex : graph.all) {
      if (vertex.format == Format.COMMONJS) {
        ExportNames.of(vertex.scanned, loader);
        text(vertex.scanned);
      } else if (vertex.format == Format.TEXT || isDataUrl(vertex)) {
        literal(vertex);
      }
      for (Edge edge : vertex.edges) {
        if (isImport(edge) && isNeeded(edge) && !exportsNothing(edge)) {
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

  private static boolean exportsNothing(Edge edge) {
    return edge.to != null
        && (edge.to.format == Format.SCRIPT || edge.to.format == Format.STYLESHEET);
  }

  /** The stylesheets that an {@code import()} needs, and that the page's tags do not link. */
  List<Vertex> lazyStyles(Edge edge) {
    Set<Vertex> present = linked;
    return present == null
        ? List.of()
        : Graph.stylesOf(List.of(edge.asEntry())).stream()
            .filter(sheet -> !present.contains(sheet))
            .toList();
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
    if (exportsNothing(edge)) {
      return new Module(EMPTY, List.of());
    }
    return written.computeIfAbsent(
        List.of(source(edge), edge.ignoresEsModuleMark(), fragment(edge)),
        key -> write(edge, StandIns::specifier));
  }

  /** A stand-in for a worker, which needs no tag and no import map, since it names these URLs. */
  String alone(Edge edge, Function<Vertex, String> urls) {
    return exportsNothing(edge) ? EMPTY : definitions(edge) + write(edge, urls).text();
  }

  /** A worker's script that runs the CommonJS file of an edge. */
  String running(Edge edge, Function<Vertex, String> urls) {
    return definitions(edge) + registering(required(edge), urls) + value(edge) + ";\n";
  }

  private String definitions(Edge edge) {
    StringBuilder text = new StringBuilder();
    if (edge.to != null && edge.to.format == Format.COMMONJS) {
      text.append(commonJsRuntime());
      for (Vertex file : Graph.orderOf(List.of(edge.asEntry()))) {
        text.append(file.format == Format.COMMONJS ? definition(file) : "");
      }
    }
    return text.toString();
  }

  /** Statements that import some files, and let CommonJS require them. */
  private String registering(List<Vertex> files, Function<Vertex, String> specifiers) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < files.size(); i++) {
      Vertex file = files.get(i);
      text.append(importOf(file, "jsanFile" + i, specifiers))
          .append(isData(file) ? "jsanCommonJs.data(" : "jsanCommonJs.namespace(")
          .append(Html.quote(file.file.name()) + ", jsanFile" + i + ");\n");
    }
    return text.toString();
  }

  /** Whether a file gives one value, and has no code. */
  private static boolean isData(Vertex file) {
    return file.format == Format.JSON || file.format == Format.TEXT || file.format == Format.ASSET;
  }

  /** Code that adds to an asset's URL the fragment which selects a part of it, if there is one. */
  private static String fragment(Edge edge) {
    int hash = edge.request.target().indexOf('#', 1);
    return hash < 0 || edge.to == null || edge.to.format != Format.ASSET
        ? ""
        : " + " + Html.quote(edge.request.target().substring(hash));
  }

  private Module write(Edge edge, Function<Vertex, String> specifiers) {
    StringBuilder text = new StringBuilder();
    List<Vertex> imports = new ArrayList<>();
    Set<String> names = new TreeSet<>(wanted.getOrDefault(source(edge), Set.of()));
    if (edge.to != null && isData(edge.to)) {
      imports.add(edge.to);
      text.append(importOf(edge.to, "jsanValue", specifiers))
          .append("export default jsanValue" + fragment(edge) + ";\n");
    } else {
      imports.addAll(required(edge));
      text.append(registering(imports, specifiers));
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

  private String importOf(Vertex file, String local, Function<Vertex, String> specifiers) {
    String specifier = Html.quote(specifiers.apply(file));
    if (file.format == Format.TEXT || isDataUrl(file)) {
      return "const " + local + " = " + Html.quote(literal(file)) + ";\n";
    }
    if (file.format == Format.ASSET) {
      return "const " + local + " = import.meta.resolve(" + specifier + ");\n";
    }
    boolean json = file.format == Format.JSON;
    return "import "
        + (json ? "" : "* as ")
        + local
        + " from "
        + specifier
        + (json ? " with { type: \"json\" };\n" : ";\n");
  }

  private boolean isDataUrl(Vertex file) {
    return file.format == Format.ASSET
        && FileType.loaderOf(file.file.name(), settings) == Loader.DATAURL;
  }

  /** The string that a text or an inlined asset gives. */
  private String literal(Vertex file) {
    if (file.format == Format.TEXT) {
      return text(file.scanned);
    }
    return dataUrls.computeIfAbsent(
        file, key -> FileType.dataUrl(file.file.name(), loader.bytes(file.scanned)));
  }

  /**
   * The ES modules and data files that CommonJS may require from this edge on. The stand-in imports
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
        if (vertex.format == Format.MODULE || isData(vertex)) {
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
    return edge.to == null || exportsNothing(edge)
        ? "({})"
        : "jsanCommonJs.load(" + Html.quote(edge.to.file.name()) + ")" + fragment(edge);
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

  /** A statement for {@link #inTurn} that links stylesheets, and waits until they all apply. */
  static String linking(Collection<String> specifiers) {
    StringJoiner list = new StringJoiner(", ", "  await Promise.all([", "].map(link));\n");
    specifiers.forEach(specifier -> list.add(Html.quote(specifier)));
    return list.toString();
  }

  /** A module whose {@code import()} takes these steps, and then gives the target's namespace. */
  static String inTurn(List<String> steps, String target) {
    return Resources.text(StandIns.class, "in-turn.js")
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
