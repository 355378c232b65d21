package dev.jsan4j.tester.internal.page;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.access.PageAccess;
import dev.jsan4j.resolver.internal.model.StaleException;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.source.Distribution;
import dev.jsan4j.tester.internal.find.TestFile;
import dev.jsan4j.tester.internal.find.TestFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Makes the pages of one project's tests, and shares what they have in common. Thread-safe. */
public final class PageFactory {
  /** The package name by which a generated module imports a file below the project's folder. */
  static final String BASE_ALIAS = "jsan-test-base";

  public final Workspace workspace;
  final Project project;
  final Path base;
  final Scratch scratch;
  final Frameworks frameworks;
  final Resolver resolver;
  final List<Path> first;

  public PageFactory(Project project, Scratch scratch) {
    this.project = project;
    this.scratch = scratch;
    base = absolute(project.base());
    first = project.paths(Option.FIRST).stream().map(PageFactory::absolute).toList();
    frameworks = new Frameworks(project, scratch);
    Resolver.Builder builder = Frameworks.withImports(project.resolver()).alias(BASE_ALIAS, ".");
    if (project.values(Option.ROOTS).isEmpty() && project.value(Option.CONFIG) == null) {
      // A folder with a META file already stands for its lib, but dist has yet to write that file.
      if (Files.exists(base.resolve("Build.PL"))
          && Files.isDirectory(base.resolve(Distribution.LIB))
          && Distribution.METAS.stream().noneMatch(meta -> Files.exists(base.resolve(meta)))) {
        builder.root(project.resolve(Distribution.LIB));
      }
      builder.root(project.base());
    }
    resolver = builder.root(frameworks.root).build();
    workspace = PageAccess.workspace(resolver.page());
  }

  public static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  /** A finder that sees the files as these pages do. */
  public TestFinder finder() {
    return new TestFinder(PageAccess.graphs(resolver.page()), base, first);
  }

  /**
   * The page of a test.
   *
   * @param byHand whether it is for the user's own browser
   * @throws JsanException if a file or the framework is missing or broken
   */
  public TestPage page(TestFile test, TestMode mode, boolean byHand) {
    return StaleException.retrying(() -> new PageBuilder(this, test, mode, byHand).build());
  }

  /**
   * Why a page could not be made, with paths from the project's folder and none of the runner's.
   */
  public String explain(JsanException failure) {
    return String.valueOf(failure.getMessage())
        .replaceFirst("^jsan: error: ", "")
        .replace(", " + frameworks.root, "")
        .replace(base + base.getFileSystem().getSeparator(), "");
  }

  /** Finds the places in the user's sources that a page's stack traces name. */
  public StackMapper stackMapper(TestPage page) {
    return new StackMapper(page, workspace.roots, base, scratch);
  }
}
