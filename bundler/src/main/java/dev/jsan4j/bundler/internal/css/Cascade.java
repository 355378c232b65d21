package dev.jsan4j.bundler.internal.css;

import dev.jsan4j.resolver.internal.base.Limits;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.dialect.StyleDialect;
import dev.jsan4j.resolver.internal.model.DepthFirst;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Scan;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.syntax.internal.css.CssImport.Conditions;
import dev.jsan4j.syntax.internal.tree.SyntaxLimits;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Flattens stylesheets and their imports into the order in which a browser applies them.
 *
 * <p>A browser applies a file again for each import of it. The last copy overrides the others, so
 * the walk runs backwards and skips a file that it has seen under the same conditions. A file with
 * layers is repeated instead, since its first copy fixes the order of the layers.
 */
final class Cascade {
  /** One part of the output. */
  sealed interface Part {}

  /** The start of the blocks that stand for an import's conditions. */
  record Open(Conditions conditions) implements Part {}

  /** The end of those blocks. */
  record Close(Conditions conditions) implements Part {}

  /** An {@code @layer} statement that comes before a file's imports. */
  record LayerOrder(String names) implements Part {}

  /** An import that the browser has to follow itself. */
  record External(Edge edge) implements Part {}

  /** A file's own rules. */
  record Body(Vertex file) implements Part {}

  /** One chain of conditions. */
  private static final class Context {
    final Map<String, Context> inner = new HashMap<>(2);
    final Set<Vertex> skippable = new HashSet<>();
  }

  private final Deque<Part> parts = new ArrayDeque<>();
  private final Set<Vertex> open = new HashSet<>();
  private int visits;
  private long repeatedBytes;
  private final Set<Vertex> seen = new HashSet<>();

  private boolean anyLayers;

  private Cascade(List<Vertex> files) {
    DepthFirst search =
        new DepthFirst() {
          @Override
          protected @Nullable Vertex follow(Edge edge) {
            anyLayers |=
                edge.request.kind() == Request.Kind.STYLE
                    && Conditions.unpack(edge.request.detail()).layer() != null;
            return edge.to;
          }

          @Override
          protected void leave(Vertex file) {
            anyLayers |= hasLayers(file);
          }
        };
    for (Vertex file : files) {
      anyLayers |= hasLayers(file);
      search.walk(file.edges);
    }
  }

  private static boolean hasLayers(Vertex file) {
    return file.scanned.scan.fact(StyleDialect.LAYERS) != null;
  }

  /**
   * The parts of these files. Call it on a {@link Workers} thread.
   *
   * @throws dev.jsan4j.resolver.JsanException if the imports exceed a limit
   */
  static List<Part> of(List<Vertex> files) {
    Cascade cascade = new Cascade(files);
    Context top = new Context();
    for (int i = files.size() - 1; i >= 0; i--) {
      cascade.add(files.get(i), top);
    }
    return List.copyOf(cascade.parts);
  }

  /** Adds a file in front of the parts so far, and tells whether it or an import has layers. */
  private boolean add(Vertex file, Context context) {
    if (open.contains(file)) {
      // A copy of the importer that other files lead to may follow this import, and find layers.
      return anyLayers;
    }
    if (context.skippable.contains(file)) {
      return false;
    }
    checkLimits(file);
    open.add(file);
    Scan scan = file.scanned.scan;
    boolean layers = hasLayers(file);
    parts.push(new Body(file));
    for (int i = file.edges.size() - 1; i >= 0; i--) {
      Edge edge = file.edges.get(i);
      if (edge.request.kind() == Request.Kind.STYLE) {
        layers |= follow(edge, edge.to, context);
      }
    }
    List<String> statements = scan.values(StyleDialect.LAYER_ORDER);
    for (int i = statements.size() - 1; i >= 0; i--) {
      parts.push(new LayerOrder(statements.get(i)));
    }
    open.remove(file);
    if (!layers) {
      context.skippable.add(file);
    }
    return layers;
  }

  private boolean follow(Edge edge, @Nullable Vertex to, Context context) {
    String packed = edge.request.detail();
    Conditions conditions = Conditions.unpack(packed);
    if (to == null) {
      parts.push(new External(edge));
      return conditions.layer() != null;
    }
    if (packed.isEmpty()) {
      return add(to, context);
    }
    parts.push(new Close(conditions));
    // Each import into a layer without a name makes a new layer.
    boolean layers =
        add(
            to,
            "".equals(conditions.layer())
                ? new Context()
                : context.inner.computeIfAbsent(packed, key -> new Context()));
    parts.push(new Open(conditions));
    return layers || conditions.layer() != null;
  }

  /** A few files that each import the next twice under conditions would repeat without end. */
  private void checkLimits(Vertex file) {
    repeatedBytes += seen.add(file) ? 0 : file.scanned.stamp().size();
    if (open.size() >= SyntaxLimits.NESTING) {
      throw Diagnostics.failure(
          Code.LIMIT,
          file.file.shown(),
          "imports are nested more deeply than the limit of " + SyntaxLimits.NESTING + " levels");
    }
    if (++visits > Limits.FILES || repeatedBytes > Limits.FILE_BYTES) {
      throw Diagnostics.failure(
          Code.LIMIT,
          file.file.shown(),
          "imports repeat stylesheets beyond the limit of %d copies or %d MB"
              .formatted(Limits.FILES, Limits.FILE_BYTES >> 20));
    }
  }
}
