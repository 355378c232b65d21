package dev.jsan4j.maven;

import dev.jsan4j.maven.internal.BuildMessages;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.tasks.CheckTask;
import dev.jsan4j.tasks.Wording;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/**
 * Finds harmful cycles, undeclared dependencies, clashing functions and unused files. Without
 * entries, it checks every script of the roots.
 */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class CheckMojo extends ResolverMojo {
  /** The lowest severity that fails the build: "error" (the default), "warning" or "note". */
  @Parameter(property = "jsan.failOn")
  @Nullable String failOn;

  /**
   * The findings to suppress: PATH for all in a folder or file, or PATH:CODE for those with one
   * code. A path is relative to a root or to the project's folder.
   */
  @Parameter(property = "jsan.ignores")
  List<@Nullable String> ignores = List.of();

  /** Lists the syntax that is newer than this: "es5", or "es2015" to "es2025". */
  @Parameter(property = "jsan.target")
  @Nullable String target;

  /** Also writes the findings to this file, whether or not they fail the build. */
  @Parameter(property = "jsan.findingsFile")
  @Nullable File findingsFile;

  /** The format of findingsFile: "sarif", "json" or "text". */
  @Parameter(property = "jsan.findingsFormat", defaultValue = "sarif")
  String findingsFormat = "sarif";

  @Override
  void run(Project options, BuildMessages messages) {
    CheckTask.Format format =
        Wording.choice(CheckTask.Format.class, findingsFormat, "<findingsFormat>");
    CheckTask.Result result = new CheckTask(options).run();
    messages.addAll(result.diagnostics());
    getLog().info(result.summary());
    if (findingsFile != null) {
      // Code scanning wants paths from the top of the repository, which is where a build starts.
      String top = session.getExecutionRootDirectory();
      result
          .report(format, top != null ? Path.of(top) : options.base())
          .writeTo(findingsFile.toPath());
    }
    if (result.failed() && !messages.failed()) {
      throw Wording.badSetting(
          result.summary() + ", and <failOn> is " + options.value(Option.FAIL_ON), "");
    }
  }
}
