package dev.jsan4j.tasks;

import dev.jsan4j.bundler.Bundle;
import dev.jsan4j.bundler.Bundler;
import dev.jsan4j.bundler.Report;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.cache.Stamp;
import dev.jsan4j.tasks.internal.cc.CcProject;
import java.nio.file.Path;
import java.util.List;

/**
 * cc.loader's baker. The first file's module name and path give the root, and {@link Option#FIRST}
 * holds the raw files.
 */
public final class CcBakerTask extends Task {
  private final CcProject modules;

  /**
   * A task for files that each define the module of their path.
   *
   * @throws JsanException if one does not, or two imply different roots
   */
  public CcBakerTask(Project project, List<Path> files) {
    super(project);
    modules = new CcProject(project::resolver, files, project.paths(Option.FIRST));
  }

  @Override
  Resolver newResolver() {
    return modules.resolver;
  }

  /** A watch sees changes only once the task has asked for its resolver. */
  private Page page() {
    resolver();
    return modules.page();
  }

  /** The root that the files imply. */
  public Path root() {
    return modules.root;
  }

  /**
   * One bundle of the files.
   *
   * @throws JsanException with every error
   */
  public Bundle bundle() {
    return Bundler.builder(project).build().bake(page());
  }

  /**
   * Writes the JavaScript of each compiled file beside it. The report leaves out what was there
   * already.
   *
   * @throws JsanException with every error
   */
  public Report compile() {
    Page page = page();
    int sources = page.files().size();
    List<Path> written = modules.writeCompiled();
    long bytes = written.stream().mapToLong(file -> Stamp.of(file).size()).sum();
    return new Report(sources, written, bytes, page.diagnostics());
  }
}
