package dev.jsan4j.resolver;

import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.graph.Graphs;
import dev.jsan4j.resolver.internal.model.CycleGroup;
import dev.jsan4j.resolver.internal.model.Entry;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.StaleException;
import dev.jsan4j.resolver.internal.options.GlobalName;
import dev.jsan4j.resolver.internal.tags.FolderUrls;
import dev.jsan4j.resolver.internal.tags.PageTags;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The modules that one page needs. A page belongs to one thread, and sees the files as they are
 * when it is first asked for a result after the last {@code add}.
 */
public final class Page {
  final Graphs graphs;
  final List<Entry> entries = new ArrayList<>();
  @Nullable String name;
  private @Nullable Graph graph;

  Page(Graphs graphs) {
    this.graphs = graphs;
  }

  /**
   * Adds a module by any spelling of its name, such as {@code DOM.Ready} or {@code DOM/Ready.js}.
   */
  public Page add(String module) {
    return add(new Entry(module, null));
  }

  /** Adds a file, which may lie outside the roots. */
  public Page add(Path file) {
    return add(new Entry(file.toString(), file));
  }

  Page add(Entry entry) {
    entries.add(entry);
    graph = null;
    return this;
  }

  /** Names the page's entry in a manifest. Without this it is named for what was added first. */
  public Page named(String entryName) {
    name = entryName;
    return this;
  }

  /**
   * The percent-encoded URI of each file, dependencies first.
   *
   * @param prefix where the roots are served, with or without a closing slash
   * @throws JsanException if {@link #diagnostics} has an error
   */
  public List<String> uris(String prefix) {
    return FolderUrls.uris(graphs.workspace.roots, checked(), prefix);
  }

  /**
   * The HTML that loads the files, a tag in each string.
   *
   * @param prefix where the roots are served, with or without a closing slash
   * @throws JsanException if {@link #diagnostics} has an error
   */
  public List<String> tags(String prefix) {
    return tags(prefix, null);
  }

  /**
   * Like {@link #tags(String)}, and each entry that is a module shows its exports as {@code
   * globalName[entry]}, as it does in a bundle.
   *
   * @throws JsanException if {@link #diagnostics} has an error, or the name is not identifiers
   *     joined by dots
   */
  public List<String> tags(String prefix, @Nullable String globalName) {
    return tags(prefix, globalName, null);
  }

  /**
   * Like {@link #tags(String, String)}, with files in place of {@code data:} URLs. What a browser
   * cannot import, such as a CommonJS package, needs a generated script that stands in for it.
   *
   * @param standIns the folder to write those scripts into, which must be served as the page's
   *     other files are; null for {@code data:} URLs
   * @throws JsanException if {@link #diagnostics} has an error, or the folder cannot be written to
   */
  public List<String> tags(String prefix, @Nullable String globalName, @Nullable Path standIns) {
    String name = globalName == null ? null : GlobalName.checked(globalName);
    return StaleException.retrying(
        () -> {
          try {
            return PageTags.of(graphs.workspace, checked(), prefix, name, standIns);
          } catch (StaleException e) {
            graph = graphs.walkPage(entries);
            throw e;
          }
        });
  }

  /**
   * Tags for the runtimes that the files call, such as {@code JSAN}, with {@code data:} URLs. They
   * go before {@link #tags} on a page that has no such script of its own.
   *
   * @throws JsanException if {@link #diagnostics} has an error
   */
  public List<String> runtimeTags() {
    return PageTags.runtimes(checked());
  }

  /**
   * Tags that make globals of the {@code EXPORT} list of each entry that was added by name, as
   * {@code JSAN.use} would. They have {@code data:} URLs, and go after {@link #tags}.
   *
   * @throws JsanException if {@link #diagnostics} has an error
   */
  public List<String> exportTags() {
    return PageTags.exporters(checked());
  }

  /**
   * Each script, dependencies first, and then each stylesheet that the page links.
   *
   * @throws JsanException if {@link #diagnostics} has an error
   */
  public List<Path> files() {
    return checked().orderWithStyles().stream()
        .map(vertex -> vertex.file.shown())
        .distinct()
        .toList();
  }

  /** The cycles among the page's files, whatever the {@link CyclePolicy}. */
  public List<Cycle> cycles() {
    return graph().cycles.stream().map(CycleGroup::toCycle).toList();
  }

  /** Every error, warning and note about the page's files. */
  public List<Diagnostic> diagnostics() {
    return List.copyOf(graph().diagnostics);
  }

  private Graph checked() {
    Diagnostics.throwIfFailed(graph().diagnostics);
    return graph();
  }

  private Graph graph() {
    if (graph == null) {
      graph = graphs.of(entries);
    }
    return graph;
  }
}
