package dev.jsan4j.tasks;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Order;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.resolver.internal.model.StaleException;
import dev.jsan4j.tasks.internal.check.CheckScope;
import dev.jsan4j.tasks.internal.draw.Diagrams;
import dev.jsan4j.tasks.internal.draw.DrawnGraph;
import dev.jsan4j.tasks.internal.draw.HtmlReport;
import dev.jsan4j.tasks.internal.draw.TreeText;
import java.util.List;

/** Draws the dependencies of a project's entries, or without entries of all its scripts. */
public final class GraphTask extends Task {
  /** How a graph is drawn. */
  public enum Format {
    /** Indented text. */
    TREE("txt"),
    /** Graphviz's language. */
    DOT("dot"),
    /** A Mermaid flowchart. */
    MERMAID("mmd"),
    /** Data. */
    JSON("json"),
    /** A page that needs no other file, and also shows what each script weighs. */
    HTML("html");

    private final String extension;

    Format(String extension) {
      this.extension = extension;
    }

    /** The usual extension of such a file, with no dot. */
    public String extension() {
      return extension;
    }
  }

  /** A task that has read nothing yet. */
  public GraphTask(Project project) {
    super(project);
  }

  /**
   * The drawing. What is wrong with its files comes as warnings, and does not stop it.
   *
   * @throws JsanException if a root or an entry is bad
   */
  public TextReport run(Format format) {
    return StaleException.retrying(
        () -> {
          CheckScope subject = CheckScope.of(resolver(), project.pages(resolver()));
          List<Diagnostic> warnings = subject.warnings();
          // The page has a switch for inferred edges, so it holds them whatever the order.
          DrawnGraph picture =
              new DrawnGraph(
                  subject, format == Format.HTML || workspace().settings.order() == Order.INFERRED);
          String text =
              switch (format) {
                case TREE -> TreeText.of(picture);
                case DOT -> Diagrams.dot(picture);
                case MERMAID -> Diagrams.mermaid(picture);
                case JSON -> Diagrams.json(picture);
                case HTML -> HtmlReport.of(picture);
              };
          return new TextReport(text, warnings, workspace());
        });
  }
}
