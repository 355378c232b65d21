package dev.jsan4j.bundler.internal.link;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.internal.assets.Assets;
import dev.jsan4j.bundler.internal.edit.Positions;
import dev.jsan4j.bundler.internal.edit.Snippets;
import dev.jsan4j.resolver.internal.base.Workers;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.model.CycleGroup;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.ImportUse;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.ScannedFile;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.FileLoader;
import dev.jsan4j.resolver.internal.text.Json;
import dev.jsan4j.syntax.internal.parse.Parser;
import dev.jsan4j.syntax.internal.tree.Expr;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Program;
import dev.jsan4j.syntax.internal.tree.SourceText;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.SyntaxError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Makes one {@link ModuleRecord} for each thing that is imported or required. */
final class ModuleTable {
  /** Every module, in the order in which they were made. */
  final List<ModuleRecord> all = new ArrayList<>();

  /** The classic scripts that run only once they are imported. */
  final Set<Vertex> deferred = new HashSet<>();

  final OutputUrls urls;

  private final FileLoader loader;
  private final LinkProblems problems;
  private final Map<Vertex, ParsedFile> trees = new ConcurrentHashMap<>();
  private final Map<Vertex, CycleGroup> cycles = new HashMap<>();
  private final Map<Object, ModuleRecord> imported = new HashMap<>();
  private final Map<Object, ModuleRecord> bodies = new HashMap<>();

  /** The JSON files that something imports without an attribute. */
  private final Set<Vertex> plainlyImported = new HashSet<>();

  /** The JSON files that something requires. An import of one must give that same value. */
  private final Set<Vertex> requiredData = new HashSet<>();

  /**
   * The body that gives the URL of the output folder, for each file that imports assets. One for
   * all would make unrelated entries share a file.
   */
  private final Map<Vertex, ModuleRecord> outputFolders = new HashMap<>();

  /**
   * Parses, in parallel, the files that {@code parsed} lacks. It removes the trees that it takes
   * from that map.
   */
  ModuleTable(
      FileLoader loader,
      Graph graph,
      Map<ScannedFile, ParsedFile> parsed,
      OutputUrls urls,
      LinkProblems problems) {
    this.urls = urls;
    this.loader = loader;
    this.problems = problems;
    for (CycleGroup cycle : graph.cycles) {
      for (Vertex member : cycle.members()) {
        cycles.put(member, cycle);
      }
    }
    Workers workers = new Workers();
    for (Vertex vertex : graph.withoutStandalone()) {
      for (Edge edge : vertex.edges) {
        if (edge.to == null || edge.to.format != Format.JSON) {
          continue;
        }
        if (edge.request.kind() == Request.Kind.REQUIRE) {
          requiredData.add(edge.to);
        } else if (!ImportUse.JSON.in(edge.request)) {
          plainlyImported.add(edge.to);
        }
      }
      if (vertex.format != Format.MODULE && vertex.format != Format.COMMONJS) {
        continue;
      }
      ParsedFile known = parsed.remove(vertex.scanned);
      if (known != null && known.program().module == (vertex.format == Format.MODULE)) {
        trees.put(vertex, known);
      } else {
        workers.add(vertex.scanned.stamp().size(), () -> trees.put(vertex, parse(vertex)));
      }
    }
    workers.finish();
  }

  private ParsedFile parse(Vertex vertex) {
    SourceText text = loader.text(vertex.scanned);
    try {
      return new ParsedFile(
          text,
          loader.withDefines(
              Parser.parse(
                  text.chars,
                  vertex.format == Format.MODULE ? Parser.Goal.MODULE : Parser.Goal.SCRIPT)));
    } catch (SyntaxError error) {
      problems.add(
          vertex,
          Problem.error(
              Code.SYNTAX,
              SourcePosition.of(text, error.pos),
              error.reason,
              "the file is loaded as an ES module"));
      return new ParsedFile(text, new Program());
    }
  }

  /** Whether an edge leads to something that the bundle holds. Any other is left to the browser. */
  static boolean isLinked(Edge edge) {
    return !(edge.target instanceof Target.Remote || edge.target instanceof Target.Missing);
  }

  private static Object key(Edge edge) {
    if (edge.to != null && edge.to.format == Format.ASSET) {
      return List.of(edge.to, Assets.suffixOf(edge));
    }
    return edge.to != null
        ? edge.to
        : edge.target instanceof Target.Global global ? global.path() : "";
  }

  /** The module that an {@code import} of this edge resolves to. */
  ModuleRecord imported(Edge edge) {
    Object key = edge.ignoresEsModuleMark() ? List.of(key(edge)) : key(edge);
    ModuleRecord module = imported.get(key);
    if (module == null) {
      Vertex to = edge.to;
      module =
          switch (to == null ? Format.COMMONJS : to.format) {
            case MODULE -> file(requireNonNull(to));
            case JSON -> data(edge, requireNonNull(to));
            case SCRIPT ->
                standIn(edge, ScriptImports.runDeferred(edge, deferred), Parser.Goal.MODULE);
            case COMMONJS -> facade(edge);
            case STYLESHEET -> standIn(edge, "", Parser.Goal.MODULE);
            case ASSET, TEXT -> string(edge);
          };
      module.importedFile = to;
      module.classic = to != null && to.format == Format.SCRIPT;
      module.effectFree =
          module.classic
              ? !deferred.contains(to)
              : isString(edge) || (edge.target instanceof Target.Local local && local.effectFree());
      imported.put(key, module);
    }
    return module;
  }

  /** What a {@code require} of this edge runs, unless it leads to an ES module. */
  ModuleRecord body(Edge edge) {
    ModuleRecord module = bodies.get(key(edge));
    if (module == null && isString(edge)) {
      module = standIn(edge, "", Parser.Goal.SCRIPT);
      TopLevelStatement part = declareLoader(module);
      part.initialise(Snippets.expression("function () { return $1 }", stringOf(edge, part)));
      bodies.put(key(edge), module);
    } else if (module == null) {
      Vertex to = edge.to;
      String value =
          to != null && to.format == Format.JSON
              ? json(to)
              : edge.target instanceof Target.Global global ? global.expression() : "{}";
      module =
          to != null && to.format == Format.COMMONJS
              ? file(to)
              : standIn(edge, "module.exports = " + value, Parser.Goal.SCRIPT);
      module.commonJs = true;
      module.loader = module.make("require");
      bodies.put(key(edge), module);
    }
    return module;
  }

  private static boolean isString(Edge edge) {
    return edge.to != null && (edge.to.format == Format.ASSET || edge.to.format == Format.TEXT);
  }

  /** A file's text or an asset's URL, to stand in the given statement. */
  private Expr stringOf(Edge edge, TopLevelStatement part) {
    Vertex file = requireNonNull(edge.to);
    String value =
        file.format == Format.TEXT ? loader.text(file.scanned).toString() : urls.of(edge);
    Expr literal = new Expr.Str(Node.NOWHERE, value);
    if (file.format == Format.TEXT || value.startsWith("data:")) {
      return literal;
    }
    Vertex importer = requireNonNull(edge.from);
    ModuleRecord outputFolder = outputFolders.get(importer);
    if (outputFolder == null) {
      outputFolder =
          new ModuleRecord(
              "the output folder",
              "folder for " + identity(importer),
              null,
              new ParsedFile(new SourceText(new char[0]), Snippets.parse("")));
      all.add(outputFolder);
      outputFolders.put(importer, outputFolder);
      declareLoader(outputFolder).initialise(Snippets.expression(OutputUrls.FOLDER));
    }
    part.module.required.add(outputFolder);
    return Snippets.expression(
        "$1() + $2", part.use(requireNonNull(outputFolder.loader), Node.NOWHERE), literal);
  }

  /** Makes a module a CommonJS body whose loader is the value of the returned statement. */
  private static TopLevelStatement declareLoader(ModuleRecord module) {
    module.commonJs = true;
    module.loader = module.make("require");
    return TopLevelStatement.declaring(module.loader, Stmt.Keyword.VAR, Node.NOWHERE);
  }

  /** A module whose default export is a file's text or URL. */
  private ModuleRecord string(Edge edge) {
    ModuleRecord module = standIn(edge, "", Parser.Goal.MODULE);
    Binding value = module.make("default");
    TopLevelStatement part = TopLevelStatement.declaring(value, Stmt.Keyword.VAR, Node.NOWHERE);
    part.initialise(stringOf(edge, part));
    module.localExports.put("default", value);
    return module;
  }

  /** A call, to stand in the given statement, that requires the target of an edge. */
  private Expr load(Edge edge, TopLevelStatement part) {
    ModuleRecord body = body(edge);
    part.module.required.add(body);
    return Snippets.expression("$1()", part.use(requireNonNull(body.loader), Node.NOWHERE));
  }

  /**
   * An ES module that wraps a CommonJS file: it runs the body in import order, and exports the
   * resulting {@code module.exports}.
   */
  private ModuleRecord facade(Edge edge) {
    ModuleRecord facade = standIn(edge, "", Parser.Goal.MODULE);
    Binding exports = facade.make("exports");
    TopLevelStatement load = TopLevelStatement.declaring(exports, Stmt.Keyword.VAR, Node.NOWHERE);
    load.initialise(load(edge, load));
    load.effect = true;
    Binding main = facade.make("main");
    TopLevelStatement pick = TopLevelStatement.declaring(main, Stmt.Keyword.VAR, Node.NOWHERE);
    pick.initialise(
        Snippets.expression(
            edge.ignoresEsModuleMark()
                ? "$1"
                : "(m => m && m.__esModule && 'default' in m ? m.default : m)($1)",
            pick.use(exports, Node.NOWHERE)));
    facade.exportsObject = exports;
    facade.localExports.put("default", main);
    return facade;
  }

  /**
   * A JSON file. The specification gives it a default export alone; imported without {@code type:
   * "json"}, as packages do, it exports the keys of its object too.
   */
  private ModuleRecord data(Edge edge, Vertex file) {
    ModuleRecord module = standIn(edge, "", Parser.Goal.MODULE);
    Binding value = module.make("default");
    TopLevelStatement part = TopLevelStatement.declaring(value, Stmt.Keyword.VAR, Node.NOWHERE);
    Expr.Call parse =
        (Expr.Call)
            (requiredData.contains(file) ? load(edge, part) : Snippets.expression(json(file)));
    parse.pure = true;
    part.initialise(parse);
    module.localExports.put("default", value);
    if (plainlyImported.contains(file)) {
      byte[] text = loader.text(file.scanned).toString().getBytes(UTF_8);
      module.keys = Json.parse(text, file.file.shown(), Code.SYNTAX).members().keySet();
      module.exportsObject = module.keys.isEmpty() ? null : value;
    }
    return module;
  }

  private String json(Vertex file) {
    return "JSON.parse(" + Snippets.quote(compact(loader.text(file.scanned).toString())) + ")";
  }

  /** JSON without the white space between its tokens. */
  private static String compact(String json) {
    StringBuilder kept = new StringBuilder();
    boolean inString = false;
    for (int i = 0; i < json.length(); i++) {
      char c = json.charAt(i);
      if (c == '\\') {
        kept.append(c).append(json.charAt(++i));
        continue;
      }
      inString ^= c == '"';
      if (inString || c > ' ') {
        kept.append(c);
      }
    }
    return kept.toString();
  }

  private ModuleRecord file(Vertex vertex) {
    ModuleRecord module =
        new ModuleRecord(
            vertex.toString(), identity(vertex), vertex, requireNonNull(trees.get(vertex)));
    module.cycle = cycles.get(vertex);
    for (Edge edge : vertex.edges) {
      module.edges.put(edge.request.kind() + edge.request.target(), edge);
    }
    all.add(module);
    return module;
  }

  private static String identity(Vertex vertex) {
    return vertex.format + " " + vertex.identity;
  }

  private ModuleRecord standIn(Edge edge, String source, Parser.Goal goal) {
    SourceText text = new SourceText(source.toCharArray());
    Program program = Parser.parse(text.chars, goal);
    Positions.erase(program.body);
    program.comments.clear();
    Vertex to = edge.to;
    String identity =
        goal
            + (edge.ignoresEsModuleMark() ? " in Node.js for " : " for ")
            + (to == null ? key(edge) : identity(to))
            + (to != null && to.format == Format.ASSET ? Assets.suffixOf(edge) : "");
    ModuleRecord module =
        new ModuleRecord(
            to == null ? edge.request.target() : to.toString(),
            identity,
            to != null && (to.format == Format.JSON || to.format == Format.TEXT) ? to : null,
            new ParsedFile(text, program));
    all.add(module);
    return module;
  }
}
