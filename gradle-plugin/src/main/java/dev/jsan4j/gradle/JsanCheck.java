package dev.jsan4j.gradle;

import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.tasks.CheckTask;
import dev.jsan4j.tasks.Wording;
import java.nio.file.Path;
import java.util.Locale;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.SourceSet;

/**
 * Finds harmful cycles, undeclared dependencies, clashing functions and unused files. Without
 * entries, it checks every script of the roots.
 */
@CacheableTask
public abstract class JsanCheck extends JsanTask {
  /** Code scanning wants paths from the top of the repository, which is where a build starts. */
  private final String top;

  /** Gradle calls this. */
  @SuppressWarnings("this-escape")
  public JsanCheck() {
    layout.addDependencies(getProject(), SourceSet.MAIN_SOURCE_SET_NAME);
    top = getProject().getRootDir().getPath();
    getInputs().property("pathFromTop", shown(Path.of(top)) + " " + getPath());
    getFindingsFormat().convention("sarif");
    String stem = "reports/jsan/" + getName() + ".";
    getFindingsFile()
        .convention(
            layout
                .getBuildDirectory()
                .file(getFindingsFormat().map(format -> stem + format.toLowerCase(Locale.ROOT))));
    getOutputs()
        .cacheIf(
            "the findings are SARIF, which has no absolute paths, and no compiler runs",
            task ->
                ((JsanCheck) task).getFindingsFormat().get().equalsIgnoreCase("sarif")
                    && ((JsanCheck) task).options().values(Option.COMPILERS).isEmpty());
  }

  /** Where the findings are written, whether or not they fail the build. */
  @OutputFile
  public abstract RegularFileProperty getFindingsFile();

  /** The format of that file: "sarif" (the default), "json" or "text". */
  @Input
  public abstract Property<String> getFindingsFormat();

  @Override
  void run(Project options) {
    CheckTask.Format format =
        Wording.choice(CheckTask.Format.class, getFindingsFormat().get(), "findingsFormat");
    CheckTask task = new CheckTask(options);
    CheckTask.Result result = task.run();
    result.report(format, Path.of(top)).writeTo(getFindingsFile().get().getAsFile().toPath());
    report(result.diagnostics());
    if (result.failed()) {
      throw Wording.badSetting(
          result.summary() + ", and failOn is " + options.value(Option.FAIL_ON), "");
    }
    // Under a root that is the project's folder, a check also reads what the build has written.
    Path build = layout.build();
    requireDeclared(task.inputs().stream().filter(file -> !file.startsWith(build)).toList());
    getLogger().lifecycle(result.summary());
  }
}
