package dev.jsan4j.gradle;

import dev.jsan4j.gradle.internal.InputPlace;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.tasks.PackTask;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.work.DisableCachingByDefault;

/** Writes the roots, groups and other settings that the servlet helper needs among the classes. */
@DisableCachingByDefault(because = "It only copies files")
public abstract class JsanPack extends JsanTask {
  /** Gradle calls this. */
  public JsanPack() {}

  /** Without bundles the application runs in source mode, which needs these settings most. */
  @Override
  boolean hasWork() {
    return true;
  }

  /** Whether the roots that no archive holds are copied too. */
  @Input
  boolean isWithSources() {
    return skipped() || "source".equals(options().value(Option.MODE));
  }

  @Input
  List<String> getLocations() {
    return layout.packaged().entrySet().stream()
        .map(folder -> shown(folder.getKey()) + "=" + folder.getValue())
        .toList();
  }

  @Override
  List<Path> places(Project options) {
    return isWithSources()
        ? InputPlace.named(options, Option.CONFIG, Option.ROOTS)
        : InputPlace.named(options, Option.CONFIG);
  }

  @OutputDirectory
  File getFolder() {
    return layout.build().resolve("jsan").resolve(getName()).toFile();
  }

  @Override
  void run(Project options) {
    if (hasScripts()) {
      new PackTask(options, layout.packaged()).run(getFolder().toPath(), isWithSources());
    }
  }
}
