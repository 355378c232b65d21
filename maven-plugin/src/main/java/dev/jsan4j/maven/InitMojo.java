package dev.jsan4j.maven;

import dev.jsan4j.maven.internal.BuildMessages;
import dev.jsan4j.maven.internal.MavenLayout;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.tasks.InitTask;
import dev.jsan4j.tasks.TextReport;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.sonatype.plexus.build.incremental.BuildContext;

/**
 * Writes jsan.json from the project's pages and wro.xml, and prints the edits that they and the POM
 * need. It changes no other file, and does not overwrite.
 */
@Mojo(
    name = "init",
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class InitMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  @Inject BuildContext buildContext;

  @Override
  public void execute() throws MojoFailureException {
    MavenLayout layout = new MavenLayout(project);
    BuildMessages messages =
        new BuildMessages(
            getLog(),
            buildContext,
            project.getFile(),
            layout.buildDirectory().resolve("jsan-markers/init"));
    try {
      TextReport result = new InitTask(layout.base(), layout).run();
      result.text().lines().forEach(getLog()::info);
      messages.addAll(result.diagnostics());
    } catch (JsanException e) {
      // Most modules of a large build have no pages, and must not stop it before those that do.
      boolean hasNoPages =
          e.diagnostics().stream().allMatch(each -> each.file() == null || !each.isError());
      if (hasNoPages && session.getProjects().size() > 1) {
        messages.addAll(e.diagnostics().stream().filter(each -> !each.isError()).toList());
        getLog().info("Skipped, since this project has nothing to bake");
      } else {
        messages.addAll(e.diagnostics());
      }
    }
    messages.finish();
  }
}
