package dev.jsan4j.tasks;

import dev.jsan4j.bundler.Bundle;
import dev.jsan4j.bundler.Bundler;
import dev.jsan4j.bundler.Report;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import java.nio.file.Path;

/** Bundles and minifies a project's entries, with all that they need. */
public final class BakeTask extends Task {
  /** A task that has read nothing yet. */
  public BakeTask(Project project) {
    super(project);
  }

  /**
   * One bundle of all entries, which is written nowhere.
   *
   * @throws JsanException with every error
   */
  public Bundle bundle() {
    return Bundler.builder(project).build().bake(project.page(resolver()));
  }

  /**
   * Writes one bundle to {@link Option#OUTPUT_FILE}, or hashed bundles and their manifest into
   * {@link Option#OUTPUT_DIRECTORY}.
   *
   * @throws JsanException with every error; the output then holds what it held before
   */
  public Report run() {
    return project.value(Option.OUTPUT_FILE) != null
        ? bundle().writeTo(output())
        : Bundler.builder(project).build().bake(project.pages(resolver()), output());
  }

  /**
   * The file or folder that {@link #run} writes.
   *
   * @throws JsanException if the project names neither
   */
  public Path output() {
    Path file = project.path(Option.OUTPUT_FILE);
    Path output = file != null ? file : project.path(Option.OUTPUT_DIRECTORY);
    if (output == null) {
      throw Diagnostics.failure(Code.BAD_SETTING, null, "set outputDirectory or outputFile");
    }
    return output;
  }
}
