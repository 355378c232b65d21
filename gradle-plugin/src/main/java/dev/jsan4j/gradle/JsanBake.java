package dev.jsan4j.gradle;

import dev.jsan4j.gradle.internal.InputPlace;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.tasks.BakeTask;
import dev.jsan4j.tasks.IncrementalBake;
import dev.jsan4j.tasks.Wording;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.gradle.api.GradleException;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.SourceSet;

/** Bundles and minifies each entry with all that it needs. */
@CacheableTask
public abstract class JsanBake extends JsanTask {
  /** Gradle calls this. */
  @SuppressWarnings("this-escape")
  public JsanBake() {
    layout.addDependencies(getProject(), SourceSet.MAIN_SOURCE_SET_NAME);
    getOutputs()
        .doNotCacheIf(
            "a compiler's program, or the files of earlier builds, are no inputs",
            task -> {
              Project options = ((JsanBake) task).options();
              return !options.values(Option.COMPILERS).isEmpty()
                  || (options.value(Option.KEEP_BUILDS) != null
                      && options.value(Option.PREVIOUS) == null);
            });
  }

  @Override
  Project withDefaults(Project defaults) {
    return defaults.with(
        Option.OUTPUT_DIRECTORY, layout.build().resolve("jsan").resolve(getName()).toString());
  }

  @Override
  List<Path> places(Project options) {
    List<Path> places = super.places(options);
    places.addAll(InputPlace.named(options, Option.PREVIOUS));
    return places;
  }

  /** A single bundle has its map, styles and assets beside it, so its whole folder is output. */
  @OutputDirectory
  File getFolder() {
    Project options = options();
    Path output = new BakeTask(options).output();
    Path folder = options.value(Option.OUTPUT_FILE) == null ? output : output.resolveSibling("");
    if (layout.build().startsWith(folder)
        || places(options).stream().anyMatch(input -> overlap(input, folder))) {
      throw new GradleException(
          "the output of %s needs a folder of its own, such as build/jsan/%s, and not %s"
              .formatted(getName(), getName(), shown(folder)));
    }
    return folder.toFile();
  }

  private boolean overlap(Path input, Path folder) {
    Path build = layout.build();
    return input.startsWith(folder)
        || (folder.startsWith(input) && folder.startsWith(build) == input.startsWith(build));
  }

  /** The folder that an archive takes in, if this task writes a manifest. */
  List<File> packaged() {
    return hasWork() && options().value(Option.OUTPUT_FILE) == null
        ? List.of(getFolder())
        : List.of();
  }

  @Override
  void run(Project options) {
    if (options.values(Option.ENTRIES).isEmpty()) {
      throw Wording.badSetting(
          "there are no entries", "add jsan { entries = [\"My.Module\"] }, or a jsan.json");
    }
    if (options.value(Option.OUTPUT_FILE) != null && !options.values(Option.SEPARATE).isEmpty()) {
      throw Wording.badSetting("outputFile is one bundle, and does not go with separate", "");
    }
    BakeTask task = new BakeTask(options);
    IncrementalBake bake = new IncrementalBake(task, layout.build(), getName());
    if (options.value(Option.KEEP_BUILDS) == null) {
      // Files that came from the build cache are in no record of an earlier bake.
      bake.clean();
    }
    report(bake.bake().diagnostics());
    requireDeclared(task.inputs());
  }
}
