package dev.jsan4j.resolver.internal.tags;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.dialect.AssetDialect;
import dev.jsan4j.resolver.internal.dialect.DefinedNames;
import dev.jsan4j.resolver.internal.dialect.Runtimes;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.FileLoader;
import dev.jsan4j.resolver.internal.text.Html;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes what an unbundled worker loads. A worker has no tags and no import map, so its files are
 * served with URLs in place of their specifiers. Each text is a named part of one file, from which
 * any node of a cluster can write it again.
 */
public final class WorkerScripts {
  // A number is a part too: the stand-in for the file's edge of that index.
  private static final String FILE = "file";
  private static final String START = "start";
  private static final String GLOBALS = "globals";

  private final Graph graph;
  private final FileLoader loader;
  private final Function<Vertex, String> files;
  private final BiFunction<Vertex, String, String> parts;

  /**
   * A writer for one graph.
   *
   * @param files gives the URL that a file has on a page
   * @param parts gives the URL of a file's part
   */
  public WorkerScripts(
      Graph graph,
      FileLoader loader,
      Function<Vertex, String> files,
      BiFunction<Vertex, String, String> parts) {
    this.graph = graph;
    this.loader = loader;
    this.files = files;
    this.parts = parts;
  }

  /** The URL to write for an edge that {@link WrittenUrls#isUrl}, and null for any other. */
  public @Nullable String urlOf(Edge edge) {
    if (!WrittenUrls.isUrl(edge)) {
      return null;
    }
    Vertex to = requireNonNull(edge.to);
    String url =
        edge.isStandalone() && to.format.runs()
            ? parts.apply(to, needsStart(edge, graph) ? START : FILE)
            : files.apply(to);
    return WrittenUrls.withSuffix(url, edge);
  }

  /** The JavaScript of a part, or null if the file has no such part. */
  public @Nullable String text(Vertex file, String part) {
    if (part.equals(FILE) && file.format.runs()) {
      return WrittenUrls.rewrite(file, loader, this::addressOf);
    }
    if (part.matches("\\d{1,9}") && Integer.parseInt(part) < file.edges.size()) {
      Edge edge = file.edges.get(Integer.parseInt(part));
      return needsStandIn(edge) ? standIns().alone(edge, this::urlInWorker) : null;
    }
    for (Edge start : starts(graph)) {
      if (start.to == file && file.format.runs() && List.of(START, GLOBALS).contains(part)) {
        return part.equals(START) ? start(start) : globals(file, graph);
      }
    }
    return null;
  }

  /**
   * Whether a part stays the same while its file and all that this reaches do. A stand-in does not,
   * since it also has the names that other files import from it.
   */
  public static boolean dependsOnlyOnNeeds(String part) {
    return part.equals(FILE);
  }

  private StandIns standIns() {
    return new StandIns(graph, loader);
  }

  private @Nullable String addressOf(Edge edge) {
    if (needsStandIn(edge)) {
      Vertex from = requireNonNull(edge.from);
      return parts.apply(from, String.valueOf(from.edges.indexOf(edge)));
    }
    return edge.to == null || WrittenUrls.isUrl(edge) ? urlOf(edge) : urlInWorker(edge.to);
  }

  private String urlInWorker(Vertex file) {
    return file.format == Format.MODULE || file.format == Format.SCRIPT
        ? parts.apply(file, FILE)
        : files.apply(file);
  }

  /** A module worker cannot run a classic script, so one that it imports runs as a module. */
  private static boolean needsStandIn(Edge edge) {
    return StandIns.isImport(edge)
        && StandIns.isNeeded(edge)
        && (edge.to == null || edge.to.format != Format.SCRIPT);
  }

  /** Whether a worker needs something that its own file does not load. */
  private static boolean needsStart(Edge worker, Graph graph) {
    Vertex file = requireNonNull(worker.to);
    return file.format == Format.COMMONJS
        || !globals(file, graph).isEmpty()
        || (file.format == Format.SCRIPT && scriptsOf(worker).size() > 1);
  }

  private String start(Edge worker) {
    Vertex file = requireNonNull(worker.to);
    if (file.format == Format.MODULE) {
      return "import %s;\nexport * from %s;\n"
          .formatted(Html.quote(parts.apply(file, GLOBALS)), Html.quote(urlInWorker(file)));
    }
    if (file.format == Format.COMMONJS) {
      return globals(file, graph) + standIns().running(worker, this::urlInWorker);
    }
    return globals(file, graph)
        + scriptsOf(worker).stream()
            .map(step -> Html.quote(step.to == null ? step.request.target() : urlInWorker(step.to)))
            .collect(Collectors.joining(", ", ";importScripts(", ");\n"));
  }

  /** The scripts of a classic worker, but for those that its own importScripts calls load. */
  private static List<Edge> scriptsOf(Edge worker) {
    return Graph.stepsOf(List.of(worker.asEntry())).stream()
        .filter(step -> !step.request.dialect().equals("worker"))
        .toList();
  }

  /** The definitions and runtimes that a page would get as tags. */
  private static String globals(Vertex worker, Graph graph) {
    List<Vertex> all = Graph.reachedFrom(worker);
    StringBuilder text =
        new StringBuilder(
            Objects.requireNonNullElse(DefinedGlobals.script(all, graph.settings), ""));
    if (all.stream()
        .anyMatch(
            file ->
                file.format.isModular() && file.scanned.scan.fact(DefinedNames.NODE_ENV) != null)) {
      text.append(';').append(DefinedGlobals.NODE_ENV);
    }
    Runtimes.neededBy(all).forEach(name -> text.append(';').append(Runtimes.source(name) + "\n"));
    return text.toString();
  }

  /** The edges to the workers and other standalone files of a graph. */
  static List<Edge> starts(Graph graph) {
    return graph.all.stream()
        .flatMap(file -> file.edges.stream())
        .filter(Edge::isStandalone)
        .toList();
  }

  /** Throws at the first thing that keeps a worker from running unbundled. */
  static void check(Edge worker, Graph graph, SourceUrls urls) {
    Vertex file = requireNonNull(worker.to);
    if (!file.format.runs()) {
      return;
    }
    boolean classic =
        AssetDialect.isOnlyWorker(worker.request) && !AssetDialect.isModuleWorker(worker.request);
    for (Vertex each : Graph.orderOf(List.of(worker.asEntry()))) {
      if (classic && (each.format == Format.MODULE || each.format == Format.JSON)) {
        throw unbundled(worker, "a classic worker cannot load " + each, "add { type: \"module\" }");
      }
    }
    if (!urls.rewritesUrls() && needsStart(worker, graph)) {
      throw unbundled(worker, "nothing loads what this worker needs", "use the servlet helper");
    }
    for (Vertex each : Graph.reachedFrom(file)) {
      for (Edge edge : each.edges) {
        boolean declared = edge.request.wantsScript() && edge.to != null && edge.to.format.runs();
        if (declared && file.format != Format.SCRIPT && !edge.request.dialect().equals("worker")) {
          throw unbundled(edge, "a module worker cannot load " + edge.to, "import it");
        }
        if (!urls.rewritesUrls() && StandIns.isImport(edge)) {
          requireAsWritten(edge, urls);
        }
      }
    }
  }

  private static void requireAsWritten(Edge edge, SourceUrls urls) {
    if (needsStandIn(edge)) {
      throw unbundled(edge, "a worker can import only ES modules", "use the servlet helper");
    }
    if (edge.to != null) {
      WrittenUrls.requireFollowable(edge, urls);
    }
  }

  private static JsanException unbundled(Edge edge, String message, String hint) {
    return Problem.error(
            Code.NEEDS_BUNDLE,
            edge.request.place(),
            "unbundled, " + message,
            hint + ", or bake the page")
        .failureIn(requireNonNull(edge.from).file.shown());
  }
}
