package dev.jsan4j.tasks;

import dev.jsan4j.bundler.Report;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.internal.base.Limits;
import dev.jsan4j.resolver.internal.base.Version;
import dev.jsan4j.resolver.internal.cache.DiskCache;
import dev.jsan4j.tasks.internal.rebuild.BakeOutput;
import dev.jsan4j.tasks.internal.rebuild.LastBake;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A bake as a step of a build. It does nothing while its output is up to date, and removes what an
 * earlier bake wrote and this one did not, so that an archive holds the same with and without a
 * clean build.
 */
public final class IncrementalBake {
  /**
   * The outcome of a run.
   *
   * @param report what was written, or null if the output was up to date
   * @param diagnostics those of the bake that wrote the output, even if that was an earlier one
   */
  public record Result(@Nullable Report report, List<Diagnostic> diagnostics) {}

  private final BakeTask task;
  private final Path buildDirectory;
  private final DiskCache store;
  private final String key;

  /**
   * A step that keeps its record below the build directory, and removes no file outside it.
   *
   * @param id tells this step from the other bakes of the build
   */
  public IncrementalBake(BakeTask task, Path buildDirectory, String id) {
    this.task = task;
    this.buildDirectory = buildDirectory;
    store = new DiskCache(buildDirectory.resolve("jsan-status"), Limits.CACHE_BYTES);
    // A copy of the project must not take the files of the original for its own.
    key = Version.stampOf(IncrementalBake.class) + " " + buildDirectory + " " + id;
  }

  /** An edit to the project file may move the output during a watch. */
  private BakeOutput output() {
    return new BakeOutput(
        task.output(),
        task.project.value(Option.OUTPUT_FILE) != null,
        task.project.isOn(Option.SOURCE_MAP),
        buildDirectory);
  }

  /**
   * Bakes, unless {@link Option#CACHE} is on and nothing has changed since the last bake.
   *
   * @throws JsanException with every error
   */
  public Result run() {
    LastBake last = LastBake.read(store.get(key));
    return task.project.isOn(Option.CACHE) && last.isCurrent(LastBake.optionsOf(task.project))
        ? new Result(null, last.diagnostics())
        : bake();
  }

  /**
   * Bakes in any case, as the job of {@link Task#watch} must.
   *
   * @throws JsanException with every error
   */
  public Result bake() {
    // The options come first, so that a jar which changes during the bake does not count as baked.
    String options = LastBake.optionsOf(task.project);
    List<Path> earlier = LastBake.read(store.get(key)).outputs();
    output().dropDamagedManifest(earlier);
    Report report = task.run();
    List<Path> written = output().files(report);
    output().remove(earlier.stream().filter(file -> !written.contains(file)).toList());
    store.put(key, LastBake.of(options, task.workspace(), written, report.diagnostics()).toBytes());
    return new Result(report, report.diagnostics());
  }

  /** The files of a bake that the output holds now. */
  public List<Path> files() {
    return output().files();
  }

  /** Removes what earlier bakes left in the build directory, and tells whether there was any. */
  public boolean clean() {
    List<Path> earlier = new ArrayList<>(files());
    earlier.addAll(LastBake.read(store.get(key)).outputs());
    return output().remove(earlier);
  }
}
