package dev.jsan4j.tasks;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.resolver.internal.access.PageAccess;
import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.Vertex;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Lists the files that a project's entries need, in the order in which they load. */
public final class ListTask extends Task {
  /** A task that has read nothing yet. */
  public ListTask(Project project) {
    super(project);
  }

  /** One page of all entries, which gives their URIs and tags. */
  public Page page() {
    return project.page(resolver());
  }

  /**
   * The path of each file of {@link #page}, one a line.
   *
   * @throws JsanException if the page has an error, or a path would not outlast the process
   */
  public TextReport files() {
    Page page = page();
    StringBuilder text = new StringBuilder();
    for (Path file : page.files()) {
      if (!project.isOn(Option.CACHE) && workspace().roots.isUnpacked(file)) {
        throw Diagnostics.failure(
            Code.BAD_SETTING,
            null,
            "the files of an archive last only in the cache, so leave out --no-cache");
      }
      text.append(DisplayText.textOf(file)).append('\n');
    }
    return new TextReport(text.toString(), page.diagnostics(), workspace());
  }

  /** Each entry's name with its files below it. An entry with an error has only its diagnostics. */
  public TextReport byEntry() {
    StringBuilder text = new StringBuilder();
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Page page : project.pages(resolver())) {
      Graph graph = PageAccess.graph(page);
      diagnostics.addAll(graph.diagnostics);
      if (!Diagnostics.failed(graph.diagnostics)) {
        String name = PageAccess.name(page);
        text.append(name != null ? name : graph.entries.get(0).entryName()).append(":\n");
        for (Vertex vertex : graph.orderWithStyles()) {
          text.append("  ").append(Wording.path(vertex.file.shown(), project.base())).append('\n');
        }
      }
    }
    return new TextReport(text.toString(), diagnostics, workspace());
  }
}
