package dev.jsan4j.maven;

import dev.jsan4j.bundler.internal.report.GraphReport;
import dev.jsan4j.maven.internal.Messages;
import dev.jsan4j.maven.internal.Sources;
import dev.jsan4j.maven.internal.Values;
import dev.jsan4j.resolver.Resolver;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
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
  void run(Sources sources, Messages messages) {
    GraphReport.Style style = Values.choice("reportFormat", reportFormat, GraphReport.Style.class);
    Path file =
        reportFile != null
            ? reportFile.toPath()
            : layout().buildDirectory().resolve("jsan-report." + style.extension);
    Resolver resolver = sources.resolver();
    GraphReport report =
        GraphReport.of(
            resolver, Values.words(entries).isEmpty() ? List.of() : pages(resolver), style);
    messages.addAll(report.warnings());
    report.writeTo(file);
    getLog().info("Wrote " + layout().shown(file));
  }
}
