package dev.jsan4j.tasks;

import dev.jsan4j.bundler.Bundler;
import dev.jsan4j.bundler.Report;
import dev.jsan4j.resolver.Project;
import java.nio.file.Path;
import java.util.List;

/** Minifies each file alone, without what it depends on. */
public final class MinifyTask extends Task {
  /** A task that has read nothing yet. */
  public MinifyTask(Project project) {
    super(project);
  }

  /** See {@link Bundler#minify}. The report may hold errors. */
  public Report run(List<Path> filesAndFolders, Path outDir) {
    return Bundler.builder(project).build().minify(resolver(), filesAndFolders, outDir);
  }
}
