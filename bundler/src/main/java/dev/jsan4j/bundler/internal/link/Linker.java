package dev.jsan4j.bundler.internal.link;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.internal.chunk.BakeOptions;
import dev.jsan4j.bundler.internal.chunk.Chunk;
import dev.jsan4j.bundler.internal.chunk.Inputs;
import dev.jsan4j.bundler.internal.chunk.NamedEntry;
import dev.jsan4j.bundler.internal.chunk.OutputPlan;
import dev.jsan4j.bundler.internal.chunk.RenderedChunk;
import dev.jsan4j.bundler.internal.print.Piece;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.base.Workers;
import dev.jsan4j.resolver.internal.cache.DiskCache;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.ImportUse;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.ScannedFile;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.Workspace;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Links the ES modules, CommonJS and JSON files of a graph into chunks, unless the disk cache has
 * the result.
 */
public final class Linker {
  private static final Pattern PLACEHOLDER = Pattern.compile("@(name|integrity):(-?\\d+)@");

  private final Workspace workspace;
  private final Graph graph;
  private final BakeOptions options;
  private final Map<ScannedFile, ParsedFile> trees;
  private final Map<Edge, String> urls;
  private final List<Diagnostic> diagnostics;

  /**
   * A linker that modifies the given trees, and parses any other files that it needs.
   *
   * @param urls the URL of each asset and standalone file that the modules name, in a stable order
   */
  public Linker(
      Workspace workspace,
      Graph graph,
      BakeOptions options,
      Map<ScannedFile, ParsedFile> trees,
      Map<Edge, String> urls,
      List<Diagnostic> diagnostics) {
    this.urls = urls;
    this.workspace = workspace;
    this.graph = graph;
    this.options = options;
    this.trees = trees;
    this.diagnostics = diagnostics;
  }

  public static boolean hasWork(Graph graph) {
    for (Vertex vertex : graph.all) {
      if (vertex.format.isModular() || !ScriptImports.edgesOf(vertex).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Appends all of one entry's modules to a chunk. */
  public void appendTo(Chunk chunk, NamedEntry entry) {
    LinkResult result = link(List.of(entry), false);
    for (int place : result.entries().getOrDefault(entry.name(), List.of())) {
      LinkResult.Output file = result.files().get(place);
      fill(chunk, file);
      chunk.pieces.add(Piece.of(file.tail()));
    }
  }

  /** Adds the modules' files to a plan, after each entry's classic scripts. */
  public void addTo(OutputPlan plan, List<NamedEntry> entries, Map<Vertex, Chunk> styles) {
    LinkResult result = link(entries, true);
    List<Chunk> chunks = new ArrayList<>();
    for (LinkResult.Output file : result.files()) {
      Chunk chunk = new Chunk(file.stem(), options);
      fill(chunk, file);
      if (!file.tail().isEmpty()) {
        chunk.tail =
            others ->
                Piece.of(
                    PLACEHOLDER
                        .matcher(file.tail())
                        .replaceAll(
                            match -> {
                              int index = Integer.parseInt(match.group(2));
                              RenderedChunk other =
                                  requireNonNull(
                                      others.get(
                                          index < 0
                                              ? styles.get(graph.all.get(~index))
                                              : chunks.get(index)));
                              return match.group(1).equals("name")
                                  ? other.name()
                                  : other.integrity();
                            }));
      }
      chunks.add(chunk);
    }
    plan.chunks.addAll(chunks);
    result
        .entries()
        .forEach(
            (name, places) ->
                places.stream()
                    .map(chunks::get)
                    .forEach(requireNonNull(plan.entries.get(name))::add));
  }

  private void fill(Chunk chunk, LinkResult.Output file) {
    chunk.pieces.addAll(file.pieces());
    file.sources().stream()
        .map(index -> graph.all.get(index).file)
        .distinct()
        .forEach(chunk.sources::add);
  }

  private LinkResult link(List<NamedEntry> entries, boolean split) {
    DiskCache cache = workspace.cache;
    String key = cache.isOn() ? key(entries, split) : "";
    byte[] stored = cache.get(key);
    LinkResult result =
        stored != null
            ? LinkResult.unpack(stored)
            : Workers.call(
                () ->
                    new LinkSteps(workspace.loader, graph, trees, urls, options)
                        .link(entries, split));
    if (stored == null && cache.isOn()) {
      cache.put(key, result.pack());
    }
    // A module imported under several query strings has an instance for each. Report its problems
    // once.
    Set<Diagnostic> found = new LinkedHashSet<>();
    result
        .problems()
        .forEach(
            (index, problems) ->
                problems.forEach(
                    problem -> found.add(problem.in(graph.all.get(index).file.shown()))));
    diagnostics.addAll(found);
    return result;
  }

  /**
   * The cache key: everything that linking depends on. It omits the content of classic scripts, so
   * that editing one does not relink the modules.
   */
  private String key(List<NamedEntry> entries, boolean split) {
    StringBuilder key =
        new StringBuilder("linked ")
            .append(options.key())
            .append(options.globalName())
            .append(split)
            .append(graph.settings.textKey())
            .append(urls.values());
    for (NamedEntry entry : entries) {
      key.append('\n').append(entry.name()).append(entry.named());
      entry.late().keySet().forEach(script -> key.append(' ').append(script.index));
      for (Edge edge : entry.edges()) {
        describe(edge, key.append(edge.entryName()));
      }
    }
    for (Vertex vertex : graph.all) {
      key.append('\n').append(Inputs.id(vertex.file)).append(vertex).append(vertex.format);
      key.append(vertex.identity);
      key.append(
          vertex.format == Format.SCRIPT
              ? ScriptImports.idsOf(vertex)
              : vertex.format == Format.STYLESHEET ? "" : vertex.scanned.version);
      for (Edge edge : vertex.edges) {
        describe(edge, key);
      }
    }
    return key.toString();
  }

  private static void describe(Edge edge, StringBuilder key) {
    key.append(' ')
        .append(edge.to == null ? edge.target : edge.to.index)
        .append(ImportUse.MEMBER.in(edge.request) ? edge.request.target() : "")
        .append(edge.ignoresEsModuleMark())
        .append(edge.target instanceof Target.Local local && local.effectFree());
  }
}
