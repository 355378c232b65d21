package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.model.Vertex;
import java.util.ArrayList;
import java.util.List;

/** The list of dialects, and the look-up of the one that made a request. */
public final class Dialects {
  /** The dialect of a file, or of a name given as an entry, that shows no other. */
  static final Dialect DEFAULT = new JsanDialect();

  private static final Dialect STYLES = new StyleDialect();

  /** In the order in which they scan a file, and in which their runtimes load. */
  public static final List<Dialect> ALL =
      List.of(
          DEFAULT,
          new MochiKitDialect(),
          new ModuleDialect(),
          new CommonJsDialect(),
          new SetDialect(),
          new AssetDialect(),
          new DefinedNames(),
          new CcDialect(),
          new JooseDialect(),
          new WorkerDialect(),
          new MetaDialect(),
          new DirectiveDialect(),
          new AngularDialect(),
          new LeafletDialect(),
          new AmdDialect(),
          new TemplateComments(),
          STYLES);

  /** Those that scan a stylesheet. */
  public static final List<Dialect> OF_STYLESHEETS = List.of(new DirectiveDialect(), STYLES);

  private Dialects() {}

  /** The dialect that a request names. An entry's request names none, and gets the default. */
  public static Dialect named(String name) {
    for (Dialect dialect : ALL) {
      if (dialect.name().equals(name)) {
        return dialect;
      }
    }
    return DEFAULT;
  }

  /** Whether a request's CommonJS module must run although no code calls {@code require} for it. */
  public static boolean isPreloaded(Request request) {
    return request.kind() == Request.Kind.REQUIRE && named(request.dialect()).preloadsRequires();
  }

  /** A dialect's edges that lead to no file. */
  static List<Edge> missing(Graph graph, String dialect) {
    List<Edge> missing = new ArrayList<>(0);
    for (Vertex vertex : graph.all) {
      for (Edge edge : vertex.edges) {
        if (edge.target instanceof Target.Missing && edge.request.dialect().equals(dialect)) {
          missing.add(edge);
        }
      }
    }
    return missing;
  }
}
