package dev.jsan4j.resolver.internal.packages;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.CyclePolicy;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.access.PageAccess;
import dev.jsan4j.resolver.internal.graph.Graphs;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.text.Html;
import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A project on disk whose root is {@code js}, and short ways to ask what its files lead to. */
public final class PackageSite {
  public final Site site;
  public final Resolver.Builder builder;

  private @Nullable Graphs graphs;

  public PackageSite(Path dir) {
    site = new Site(dir);
    builder = Resolver.builder().root(dir.resolve("js")).cycles(CyclePolicy.IGNORE);
  }

  /** Writes a file. In JSON, a single quote stands for a double one. */
  public PackageSite file(String path, String... lines) {
    String text = String.join("\n", lines);
    site.file(path, path.endsWith(".json") ? text.replace('\'', '"') : text);
    return this;
  }

  /** The graphs of the resolver that the last {@link #graph} made. */
  public Graphs graphs() {
    return requireNonNull(graphs);
  }

  /** Writes files with nothing in them. */
  public PackageSite touch(String... paths) {
    for (String path : paths) {
      site.file(path);
    }
    return this;
  }

  public PackageSite link(String path, String target) throws IOException {
    Files.createDirectories(site.path(path).getParent());
    Files.createSymbolicLink(
        site.path(path), site.path(path).getParent().relativize(site.path(target)));
    return this;
  }

  /** The graph of {@code js/main.js} with this text. */
  public Graph graph(String... main) {
    file("js/main.js", main);
    Page page = builder.build().page().add("main");
    graphs = PageAccess.graphs(page);
    return PageAccess.graph(page);
  }

  /**
   * The names of the files that this text of {@code js/main.js} reaches, which must have no error.
   */
  public List<String> reached(String... main) {
    return sound(main).all.stream()
        .map(vertex -> vertex.file.name())
        .filter(name -> !name.equals("main.js"))
        .toList();
  }

  /** Like {@link #reached}, each with its format. */
  public List<String> formats(String... main) {
    return sound(main).all.stream()
        .filter(vertex -> !vertex.file.name().equals("main.js"))
        .map(vertex -> vertex.file.name() + " " + vertex.format)
        .toList();
  }

  public Target target(String specifier) {
    return requireNonNull(sound(importing(specifier)).entries.get(0).to).edges.get(0).target;
  }

  /** The name of the file that an import of this specifier leads to. */
  public String imported(String specifier) {
    return ((Target.Local) target(specifier)).file().name();
  }

  /** The one diagnostic that an import of this specifier leads to. */
  public String refusal(String specifier) {
    return diagnostic(importing(specifier));
  }

  /**
   * The one diagnostic of this text, with its code in front and with paths from the project's
   * folder.
   */
  public String diagnostic(String... main) {
    List<Diagnostic> diagnostics = graph(main).diagnostics;
    assertThat(diagnostics).hasSize(1);
    return diagnostics.get(0).code()
        + " "
        + diagnostics
            .get(0)
            .toString()
            .replace('\\', '/')
            .replace(site.dir().toString().replace('\\', '/') + "/", "");
  }

  private Graph sound(String... main) {
    Graph graph = graph(main);
    assertThat(graph.diagnostics).isEmpty();
    return graph;
  }

  private static String importing(String specifier) {
    return "import * as all from " + Html.quote(specifier) + ";";
  }
}
