package dev.jsan4j.maven;

import dev.jsan4j.maven.internal.BuildMessages;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.tasks.GraphTask;
import dev.jsan4j.tasks.TextReport;
import dev.jsan4j.tasks.Wording;
import java.io.File;
import java.nio.file.Path;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/**
 * Writes a page that draws the dependencies and shows what each file weighs. Without entries, it
 * shows every script of the roots.
 */
@Mojo(
    name = "report",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class ReportMojo extends ResolverMojo {
  /** What to write: "html", "tree", "dot", "mermaid" or "json". */
  @Parameter(property = "jsan.reportFormat", defaultValue = "html")
  String reportFormat = "html";

  /**
   * Where to write it. The default is jsan-report.html, or the format's own extension, in the build
   * directory.
   */
  @Parameter(property = "jsan.reportFile")
  @Nullable File reportFile;

  @Override
  void run(Project options, BuildMessages messages) {
    GraphTask.Format format =
        Wording.choice(GraphTask.Format.class, reportFormat, "<reportFormat>");
    Path file =
        reportFile != null
            ? reportFile.toPath()
            : layout().buildDirectory().resolve("jsan-report." + format.extension());
    TextReport report = new GraphTask(options).run(format);
    messages.addAll(report.diagnostics());
    report.writeTo(file);
    getLog().info("Wrote " + layout().shown(file));
  }
}
