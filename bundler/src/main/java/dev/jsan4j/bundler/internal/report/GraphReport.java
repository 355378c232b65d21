package dev.jsan4j.bundler.internal.report;

import dev.jsan4j.bundler.internal.Inputs;
import dev.jsan4j.bundler.internal.write.SingleFile;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.check.JsonText;
import dev.jsan4j.resolver.internal.check.Subject;
import dev.jsan4j.resolver.internal.graph.Vertex;
import dev.jsan4j.resolver.internal.scan.StaleException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A drawing of a graph.
 *
 * @param warnings what is wrong with its files, none of which stops the drawing
 */
public record GraphReport(String text, List<Diagnostic> warnings, Subject subject) {
  /** How a graph is drawn. */
  public enum Style {
    TREE("txt"),
    DOT("dot"),
    MERMAID("mmd"),
    JSON("json"),
    HTML("html");

    public final String extension;

    Style(String extension) {
      this.extension = extension;
    }
  }

  /**
   * Draws some pages of a resolver, or all its scripts if there are none.
   *
   * @throws JsanException if a root or an entry is bad
   */
  public static GraphReport of(Resolver resolver, List<Page> pages, Style style) {
    return StaleException.retrying(
        () -> {
          Subject subject = Subject.of(resolver, pages);
          List<Diagnostic> warnings = subject.warnings();
          Picture picture = new Picture(subject);
          String text =
              switch (style) {
                case TREE -> TreeText.of(picture);
                case DOT -> Diagrams.dot(picture);
                case MERMAID -> Diagrams.mermaid(picture);
                case JSON -> JsonText.pretty(Diagrams.json(picture, Map.of()));
                case HTML -> HtmlReport.of(picture);
              };
          return new GraphReport(text, warnings, subject);
        });
  }

  /** Writes it whole or not at all, and never over one of the files that it shows. */
  public void writeTo(Path file) {
    Inputs inputs = new Inputs(subject.graph().workspace, false);
    for (Vertex vertex : subject.graph().all) {
      inputs.add(vertex.file, vertex.unit);
    }
    if (inputs.contains(file)) {
      throw SingleFile.overwrites(file);
    }
    ReportFile.write(file, text);
  }
}
