package dev.jsan4j.gradle;

import dev.jsan4j.gradle.internal.GradleLayout;
import dev.jsan4j.gradle.internal.InputPlace;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.tasks.Wording;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.file.FileCollection;
import org.gradle.api.model.ObjectFactory;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Nested;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;

/**
 * A task that reads scripts. Its inputs are worked out from its options each time that Gradle asks,
 * so they follow the project file, also in a build from the configuration cache.
 */
@DisableCachingByDefault(because = "Each kind of task decides for itself")
public abstract class JsanTask extends DefaultTask implements JsanOptions {
  final GradleLayout layout;
  final ObjectFactory objects;
  private final JsanOptions shared;

  // Gradle has set a task up before it calls the constructor.
  @SuppressWarnings("this-escape")
  JsanTask() {
    layout = GradleLayout.of(getProject());
    objects = getProject().getObjects();
    shared = getProject().getExtensions().getByType(JsanOptions.class);
    // Another task may generate a folder of resources.
    dependsOn(layout.getResources());
    onlyIf("it has work to do", task -> ((JsanTask) task).hasWork());
  }

  /**
   * Does the task's work.
   *
   * @throws JsanException for bad input, which fails the build
   */
  abstract void run(Project options);

  /** Adds the defaults of one kind of task. */
  Project withDefaults(Project defaults) {
    return defaults;
  }

  /** The files and folders that are declared as inputs. */
  List<Path> places(Project options) {
    return InputPlace.searched(options, layout);
  }

  boolean hasWork() {
    return !skipped() && hasScripts();
  }

  final boolean skipped() {
    String property = layout.getGradleProperties().get().getOrDefault("jsan.skip", "false");
    return getSkip().orElse(shared.getSkip()).getOrElse(!property.equalsIgnoreCase("false"));
  }

  /** A build may apply the plugin to all of its projects, of which some have no scripts. */
  final boolean hasScripts() {
    Project options = options();
    return !options.values(Option.ROOTS).isEmpty() || !options.values(Option.ENTRIES).isEmpty();
  }

  final Project options() {
    try {
      return OptionProperties.apply(
          withDefaults(layout.defaults()),
          List.of(this, shared),
          layout.getGradleProperties().get());
    } catch (JsanException e) {
      throw failure(e.diagnostics());
    }
  }

  /** The value of each option, with paths from the project's folder so that checkouts agree. */
  @Input
  Map<String, List<String>> getSettings() {
    Project options = options();
    Map<String, List<String>> settings = new TreeMap<>();
    for (Option option : Option.values()) {
      boolean isPath = option.type() == Option.Type.PATH || option.type() == Option.Type.PATHS;
      if (option.topic() != Option.Topic.CACHING) {
        settings.put(
            option.key(),
            options.values(option).stream()
                .map(text -> isPath && !text.startsWith("classpath:") ? shown(Path.of(text)) : text)
                .toList());
      }
    }
    return settings;
  }

  @Nested
  Map<String, InputPlace> getSources() {
    return InputPlace.of(places(options()), layout, objects);
  }

  @Classpath
  FileCollection getJars() {
    return layout.getJars();
  }

  @TaskAction
  void execute() {
    Project options = options();
    try {
      if (options.values(Option.ROOTS).isEmpty() && hasScripts()) {
        List<String> looked = layout.defaultRoots().stream().map(this::shown).toList();
        throw Wording.badSetting(
            "the project has no folder of scripts",
            (looked.isEmpty() ? "" : "looked for " + String.join(", ", looked) + "; ")
                + "name one in jsan { roots = [...] }");
      }
      run(options);
    } catch (JsanException e) {
      throw failure(e.diagnostics());
    }
  }

  /** Logs the warnings and notes, and fails if there is an error. */
  final void report(List<Diagnostic> diagnostics) {
    for (Diagnostic each : diagnostics) {
      if (!each.isError()) {
        getLogger().warn("{}", text(each));
      }
    }
    if (diagnostics.stream().anyMatch(Diagnostic::isError)) {
      throw failure(diagnostics.stream().filter(Diagnostic::isError).toList());
    }
  }

  /**
   * Fails if a task read a file that is no declared input. Gradle would miss an edit to that file,
   * and ship an outdated bundle from its cache.
   */
  final void requireDeclared(List<Path> files) {
    Set<Path> read = new TreeSet<>();
    files.forEach(file -> read.add(real(file)));
    Iterator<File> declared = getInputs().getFiles().getAsFileTree().iterator();
    while (!read.isEmpty() && declared.hasNext()) {
      read.remove(real(declared.next().toPath()));
    }
    if (!read.isEmpty()) {
      Path first = read.iterator().next();
      Path base = real(layout.base());
      Path folder = first.resolveSibling("");
      throw Wording.badSetting(
          InputPlace.relative(base, first)
              + (read.size() > 1
                  ? " (and " + Wording.count(read.size() - 1, "more file") + ")"
                  : "")
              + " is read, but is no input of "
              + getName(),
          "so Gradle would miss an edit to it; add tasks.named(\"%s\") { inputs.%s(\"%s\") }"
              .formatted(
                  getName(),
                  base.startsWith(folder) ? "file" : "dir",
                  InputPlace.relative(base, base.startsWith(folder) ? first : folder)));
    }
  }

  private static Path real(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file;
    }
  }

  final String shown(Path path) {
    return InputPlace.relative(layout.base(), path);
  }

  private static GradleException failure(List<Diagnostic> diagnostics) {
    return new GradleException(
        diagnostics.stream().map(JsanTask::text).collect(Collectors.joining("\n")));
  }

  /** A file inside a jar is shown as if the jar were a folder. */
  private static String text(Diagnostic diagnostic) {
    Path file = diagnostic.file();
    String text = diagnostic.toString();
    return file == null || file.getFileSystem().equals(FileSystems.getDefault())
        ? text
        : Wording.path(file, Path.of("")) + text.substring(file.toString().length());
  }
}
