package dev.jsan4j.gradle.internal;

import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gradle.api.file.ConfigurableFileTree;
import org.gradle.api.file.FileCollection;
import org.gradle.api.model.ObjectFactory;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;

/**
 * A file or folder that a task may read. Each is an input of its own, since in one collection of
 * relative paths a script could move to another root unseen.
 */
public final class InputPlace {
  private final FileCollection files;

  private InputPlace(FileCollection files) {
    this.files = files;
  }

  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public FileCollection getFiles() {
    return files;
  }

  /** The inputs by their paths from the project's folder. One inside another is left out. */
  public static Map<String, InputPlace> of(
      List<Path> paths, GradleLayout layout, ObjectFactory objects) {
    Map<String, InputPlace> places = new TreeMap<>();
    Path build = layout.build();
    for (Path path : paths) {
      boolean covered =
          paths.stream()
              .anyMatch(
                  outer ->
                      !outer.equals(path)
                          && path.startsWith(outer)
                          && outer.startsWith(build) == path.startsWith(build));
      if (covered || !Files.exists(path)) {
        continue;
      }
      FileCollection files = objects.fileCollection().from(path);
      if (Files.isDirectory(path) && build.startsWith(path)) {
        // A root that is the project's folder holds the output, and Gradle's own changing files.
        ConfigurableFileTree tree = objects.fileTree().from(path);
        tree.exclude(relative(path, build), "**/.gradle", "**/.kotlin");
        files = tree;
      }
      places.put(relative(layout.base(), path), new InputPlace(files));
    }
    return places;
  }

  /** The files and folders that these options name, apart from those on the class path. */
  public static List<Path> named(Project options, Option... which) {
    List<Path> paths = new ArrayList<>();
    for (Option option : which) {
      options.values(option).stream()
          .filter(value -> !value.startsWith("classpath:"))
          .forEach(value -> paths.add(Path.of(value)));
    }
    return paths;
  }

  /**
   * Where resolving is likely to look. The packaged folders count whole, since a script or a
   * stylesheet often asks for a file beside its root.
   */
  public static List<Path> searched(Project options, GradleLayout layout) {
    List<Path> paths = named(options, Option.CONFIG, Option.ROOTS, Option.FIRST, Option.PACKAGES);
    named(options, Option.INSTALL_BASE).forEach(library -> paths.add(library.resolve("lib")));
    paths.addAll(layout.packaged().keySet());
    Set<Path> above = new TreeSet<>();
    for (Path start : paths) {
      for (Path at = start.getParent(); at != null; at = at.getParent()) {
        above.add(at);
      }
    }
    for (Path folder : above) {
      paths.add(folder.resolve("package.json"));
      paths.add(folder.resolve("node_modules"));
    }
    for (Option option : List.of(Option.ENTRIES, Option.ALIASES)) {
      options.values(option).forEach(value -> addFiles(options.base(option), value, paths));
    }
    options.groups().values().stream()
        .flatMap(List::stream)
        .forEach(member -> addFiles(options.base(Option.CONFIG), member, paths));
    return paths;
  }

  /** {@link File} takes any text, where a path would refuse a glob on Windows. */
  private static void addFiles(Path base, String text, List<Path> paths) {
    for (String word : text.split("[=,]", -1)) {
      File file = new File(base.toFile(), word.strip());
      if (file.isFile()) {
        paths.add(file.toPath().normalize());
      }
    }
  }

  /** A path that is the same in each checkout. On Windows, no such path leads to another drive. */
  public static String relative(Path base, Path path) {
    Path way = Objects.equals(base.getRoot(), path.getRoot()) ? base.relativize(path) : path;
    return way.toString().isEmpty() ? "." : way.toString().replace(File.separatorChar, '/');
  }
}
