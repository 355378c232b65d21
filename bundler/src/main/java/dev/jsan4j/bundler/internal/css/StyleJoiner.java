package dev.jsan4j.bundler.internal.css;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.internal.assets.Assets;
import dev.jsan4j.bundler.internal.chunk.Chunk;
import dev.jsan4j.bundler.internal.print.Piece;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.base.Workers;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.dialect.StyleDialect;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Fact;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.ScannedFile;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.syntax.internal.css.CssEscapes;
import dev.jsan4j.syntax.internal.css.CssImport.Conditions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Joins stylesheets, with all that they import, into chunks. */
public final class StyleJoiner {
  private final Map<Vertex, Piece> bodies = new ConcurrentHashMap<>();
  private final List<Diagnostic> diagnostics;
  private final Set<Diagnostic> reported = new HashSet<>();

  /**
   * Compiles every stylesheet of a graph, in parallel.
   *
   * @param trees the files that are parsed already; it removes those that it takes
   */
  public StyleJoiner(
      StyleCompiler compiler,
      Graph graph,
      Map<ScannedFile, ParsedFile> trees,
      Assets assets,
      List<Diagnostic> diagnostics) {
    this.diagnostics = diagnostics;
    Workers workers = new Workers();
    for (Vertex file : graph.all) {
      if (file.format == Format.STYLESHEET) {
        workers.add(
            file.scanned.stamp().size(),
            () ->
                bodies.put(
                    file, compiler.body(file, trees.remove(file.scanned), urls(file, assets))));
      }
    }
    workers.finish();
  }

  private static SortedMap<String, String> urls(Vertex file, Assets assets) {
    SortedMap<String, String> urls = new TreeMap<>();
    for (Edge edge : file.edges) {
      if (edge.to != null && edge.to.format == Format.ASSET) {
        urls.put(edge.request.target(), assets.urlOf(edge));
      }
    }
    return urls;
  }

  /** One stylesheet that applies as these would, each in a {@code <link>} of its own. */
  public Chunk join(String stem, List<Vertex> files) {
    List<String> layerOrder = new ArrayList<>();
    List<String> imports = new ArrayList<>();
    List<Piece> pieces = new ArrayList<>();
    List<Conditions> around = new ArrayList<>();
    Set<Vertex> sources = new LinkedHashSet<>();
    Vertex firstWithRules = null;
    for (Cascade.Part part : Workers.call(() -> Cascade.of(files))) {
      if (part instanceof Cascade.Open open) {
        around.add(open.conditions());
        pieces.add(Piece.of(opening(open.conditions())));
      } else if (part instanceof Cascade.Close close) {
        around.remove(around.size() - 1);
        pieces.add(Piece.of("}".repeat(blocks(close.conditions()).size()) + "\n"));
      } else if (part instanceof Cascade.LayerOrder order) {
        String statement = "@layer " + order.names() + ";\n";
        // Between two imports, the statement would make browsers ignore the second.
        if (firstWithRules == null && imports.isEmpty() && around.isEmpty()) {
          layerOrder.add(statement);
        } else {
          pieces.add(Piece.of(statement));
        }
      } else if (part instanceof Cascade.External external) {
        imports.add(external(external.edge(), around, firstWithRules));
      } else if (part instanceof Cascade.Body body) {
        sources.add(body.file());
        pieces.add(requireNonNull(bodies.get(body.file())));
        if (firstWithRules == null && hasRules(body.file())) {
          firstWithRules = body.file();
        }
      }
    }
    pieces.add(
        0, Piece.of(String.join("", layerOrder) + String.join("", imports) + namespaces(sources)));
    Chunk chunk = new Chunk(stem, FileType.CSS);
    chunk.pieces.addAll(StyleCompiler.withCharset(pieces));
    sources.forEach(file -> chunk.sources.add(file.file));
    return chunk;
  }

  private static boolean hasRules(Vertex file) {
    return file.scanned.scan.fact(StyleDialect.RULES) != null;
  }

  /** The layer is innermost, since an import whose conditions fail does not declare it. */
  private static List<String> blocks(Conditions conditions) {
    List<String> blocks = new ArrayList<>();
    if (!conditions.media().isEmpty()) {
      blocks.add("@media " + conditions.media());
    }
    if (!conditions.supports().isEmpty()) {
      blocks.add("@supports (" + conditions.supports() + ")");
    }
    if (conditions.layer() != null) {
      blocks.add(conditions.layer().isEmpty() ? "@layer" : "@layer " + conditions.layer());
    }
    return blocks;
  }

  private static String opening(Conditions conditions) {
    return String.join("{", blocks(conditions)) + "{\n";
  }

  /** The rule for an import that moves to the top, with the conditions that it stood under. */
  private String external(Edge edge, List<Conditions> around, @Nullable Vertex overtaken) {
    List<Conditions> chain = new ArrayList<>(around);
    chain.add(Conditions.unpack(edge.request.detail()));
    List<String> layers = new ArrayList<>();
    List<String> supports = new ArrayList<>();
    Set<String> media = new LinkedHashSet<>();
    for (Conditions each : chain) {
      if (each.layer() != null) {
        layers.add(each.layer());
      }
      if (!each.supports().isEmpty()) {
        supports.add("(" + each.supports() + ")");
      }
      if (!each.media().isEmpty()) {
        media.add(each.media());
      }
    }
    String url = edge.request.target();
    Vertex from = requireNonNull(edge.from);
    if (media.size() > 1
        || (layers.contains("")
            && (layers.size() > 1 || chain.get(chain.size() - 1).layer() == null))) {
      report(
          from,
          Problem.error(
              Code.BAD_IMPORT,
              edge.request.place(),
              "one @import cannot state all the conditions under which this one applies",
              "move it to the outermost stylesheet, or copy its file into a root"));
    } else if (overtaken != null) {
      report(
          from,
          Problem.warning(
              Code.REMOTE_URL,
              edge.request.place(),
              Diagnostics.brief(url) + " is not in the bundle, and moves ahead of " + overtaken,
              "if its rules must override that file's, copy it into a root; otherwise import it first"));
    }
    return "@import "
        + CssEscapes.quote(url)
        + (layers.isEmpty()
            ? ""
            : layers.contains("") ? " layer" : " layer(" + String.join(".", layers) + ")")
        + (supports.isEmpty() ? "" : " supports(" + String.join(" and ", supports) + ")")
        + (media.isEmpty() ? "" : " " + String.join("", media))
        + ";\n";
  }

  /** A namespace holds for a whole stylesheet, so the files in one must agree on it. */
  private String namespaces(Set<Vertex> sources) {
    Map<String, String> rules = new LinkedHashMap<>();
    Map<String, Vertex> declarers = new HashMap<>();
    for (Vertex file : sources) {
      for (Fact fact : file.scanned.scan.facts) {
        if (!fact.key().equals(StyleDialect.NAMESPACE)) {
          continue;
        }
        String prefix = fact.value().substring(0, fact.value().indexOf(' '));
        String earlier = rules.put(prefix, fact.value());
        Vertex declarer = declarers.put(prefix, file);
        Vertex other =
            prefix.isEmpty()
                ? sources.stream()
                    .filter(
                        each ->
                            each != file
                                && hasRules(each)
                                && !each.scanned.scan.values(fact.key()).contains(fact.value()))
                    .findFirst()
                    .orElse(null)
                : declarer != file && !fact.value().equals(earlier) ? declarer : null;
        if (other != null) {
          report(
              file,
              Problem.error(
                  Code.CSS_NAMESPACE,
                  fact.place(),
                  "in one stylesheet, this namespace would also apply to " + other,
                  "give it a prefix that no other file uses, or make this file an entry of its own"));
          break;
        }
      }
    }
    StringBuilder text = new StringBuilder();
    rules.values().forEach(rule -> text.append("@namespace ").append(rule.strip()).append(";\n"));
    return text.toString();
  }

  /** A file may stand in several chunks, and would be reported for each. */
  private void report(Vertex file, Problem problem) {
    Diagnostic diagnostic = problem.in(file.file.shown());
    if (reported.add(diagnostic)) {
      diagnostics.add(diagnostic);
    }
  }
}
