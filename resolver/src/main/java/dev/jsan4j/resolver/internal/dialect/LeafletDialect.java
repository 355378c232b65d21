package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Fact;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Scan;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.syntax.internal.tree.Program;
import java.util.List;

/**
 * Leaflet finds its default marker by taking {@code marker-icon.png} off the end of a URL in its
 * stylesheet, and adding the names of its other images. Hashed names defeat that, so each marker of
 * a baked page would be a 404.
 */
final class LeafletDialect implements Dialect {
  private static final String LIBRARY = "leaflet.library";
  private static final String OWN_ICONS = "leaflet.own-icons";

  @Override
  public void scan(ParsedFile file, Scan scan) {
    Program program = file.program();
    if (!program.words.test("imagePath") && !program.words.test("iconUrl")) {
      return;
    }
    scan.facts.add(
        new Fact(
            program.words.test("_detectIconPath") ? LIBRARY : OWN_ICONS, "", SourcePosition.NONE));
  }

  @Override
  public void checkBundle(Graph graph, List<Diagnostic> diagnostics) {
    if (!graph.has(Format.ASSET) || !has(graph, LIBRARY) || has(graph, OWN_ICONS)) {
      return;
    }
    for (Vertex file : graph.all) {
      for (Edge edge : file.format == Format.STYLESHEET ? file.edges : List.<Edge>of()) {
        if (edge.to != null && edge.request.target().endsWith("images/marker-icon.png")) {
          diagnostics.add(
              Problem.warning(
                      Code.MISSING_ASSET,
                      edge.request.place(),
                      "Leaflet looks for its default marker beside this image, and will not find it under a hashed name",
                      "if a map has markers, set L.Icon.Default.imagePath to where the application serves that folder,"
                          + " or import the images and pass them to L.Icon.Default.mergeOptions")
                  .in(file.file.shown()));
        }
      }
    }
  }

  private static boolean has(Graph graph, String key) {
    return graph.all.stream().anyMatch(file -> file.scanned.scan.fact(key) != null);
  }
}
