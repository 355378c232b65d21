package dev.jsan4j.tasks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.bundler.internal.write.SingleFile;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.options.OptionValues;
import dev.jsan4j.resolver.internal.options.ProjectFile;
import dev.jsan4j.resolver.internal.options.ProjectJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/**
 * Writes what the servlet helper needs of a project among an application's classes, so that source
 * mode has the roots and groups that a bake has.
 */
public final class PackTask {
  private final Project project;
  private final Map<Path, String> packaged;

  /**
   * A task for a build that packages these folders.
   *
   * @param packaged each such folder and its location in the application, such as {@code /} or
   *     {@code classpath:}
   */
  public PackTask(Project project, Map<Path, String> packaged) {
    this.project = project;
    this.packaged = new LinkedHashMap<>(packaged);
  }

  /**
   * Writes {@code JSAN-INF/jsan.json} below a folder of classes, unless it is up to date.
   *
   * @param withSources whether to copy the roots that the build does not package. Without a copy,
   *     only a server that runs in the project's folder finds them.
   * @throws JsanException if a file cannot be written
   */
  public void run(Path classes, boolean withSources) {
    Path file = classes.resolve(ProjectFile.PACKED);
    Path copies = file.resolveSibling("roots");
    try {
      if (Files.exists(copies)) {
        PathUtils.deleteDirectory(copies);
      }
      Map<Option, List<String>> values = settings();
      List<String> locations = new ArrayList<>();
      for (String root : project.values(Option.ROOTS)) {
        String location = locationOf(root);
        if (withSources && location.startsWith("file:") && Files.exists(pathOf(root))) {
          Path copy = copy(pathOf(root), copies.resolve(String.valueOf(locations.size() + 1)));
          location = "classpath:" + OptionValues.relative(classes, copy);
        }
        locations.add(location);
      }
      // An overlay's /js and the project's own are one folder in the archive.
      values.put(Option.ROOTS, locations.stream().distinct().toList());
      byte[] bytes = ProjectJson.text(values, groups()).getBytes(UTF_8);
      // An IDE or Spring Boot's DevTools restarts the application when a class path file is new.
      if (!Files.isRegularFile(file) || !Arrays.equals(bytes, Files.readAllBytes(file))) {
        SingleFile.write(file, bytes);
      }
    } catch (IOException e) {
      throw Diagnostics.failure(
          Code.UNWRITABLE, copies, "cannot pack the roots: " + Diagnostics.reason(e));
    }
  }

  private static Path copy(Path root, Path folder) throws IOException {
    Files.createDirectories(folder);
    if (!Files.isDirectory(root)) {
      return Files.copy(root, folder.resolve(String.valueOf(root.getFileName())));
    }
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = OptionValues.relative(root, file);
        if (!("/" + name).contains("/.")) {
          Files.createDirectories(folder.resolve(name).getParent());
          Files.copy(file, folder.resolve(name));
        }
      }
    }
    return folder;
  }

  /**
   * Options that name files of the build's machine stay out, as they would mean nothing on a
   * server.
   */
  private Map<Option, List<String>> settings() {
    Project defaults = Project.in(project.base());
    Map<Option, List<String>> values = new EnumMap<>(Option.class);
    for (Option option : ProjectFile.options()) {
      if (ProjectFile.isServed(option)
          && option.type() != Option.Type.PATH
          && option.type() != Option.Type.PATHS
          && !project.values(option).equals(defaults.values(option))) {
        values.put(option, project.values(option));
      }
    }
    List<String> aliases = new ArrayList<>();
    OptionValues.pairs(project.values(Option.ALIASES))
        .forEach(
            (name, other) -> {
              String inRoot = other.startsWith(".") ? fromRoot(other, Option.ALIASES) : other;
              aliases.add(name + "=" + (inRoot.equals(other) ? other : "./" + inRoot));
            });
    values.put(Option.ALIASES, aliases);
    List<String> entries = new ArrayList<>();
    inlineGroups().forEach((name, members) -> entries.add(name + "=" + String.join(",", members)));
    values.put(Option.ENTRIES, entries);
    return values;
  }

  /** The groups that are written as {@code name=A,B}. */
  private Map<String, List<String>> inlineGroups() {
    Map<String, List<String>> groups = new LinkedHashMap<>();
    for (String entry : project.values(Option.ENTRIES)) {
      String[] parts = entry.split("=", 2);
      if (parts.length == 2 && !project.groups().containsKey(entry)) {
        groups.put(
            parts[0].strip(),
            Stream.of(parts[1].split(",", -1))
                .map(String::strip)
                .filter(member -> !member.isEmpty())
                .flatMap(member -> project.groups().getOrDefault(member, List.of(member)).stream())
                .map(member -> fromRoot(member, Option.ENTRIES))
                .toList());
      }
    }
    return groups;
  }

  /** None without named entries in a project file, since inline groups then keep their own form. */
  private Map<String, List<String>> groups() {
    Map<String, List<String>> groups = project.groups();
    groups.replaceAll(
        (name, members) ->
            members.stream()
                .map(member -> fromRoot(member, Option.CONFIG))
                .collect(Collectors.toList()));
    if (!groups.isEmpty()) {
      groups.putAll(inlineGroups());
    }
    return groups;
  }

  /**
   * A path or glob from the project's folder as one from its root, since a server has only roots.
   */
  private String fromRoot(String path, Option option) {
    Path base = project.base(option).toAbsolutePath().normalize();
    String plain = path.replaceFirst("^(\\./)+", "");
    for (String root : project.values(Option.ROOTS)) {
      if (OptionValues.resourceName(Option.ROOTS, root) == null) {
        String folder = OptionValues.relative(base, pathOf(root)) + "/";
        if (plain.startsWith(folder)) {
          return plain.substring(folder.length());
        }
      }
    }
    return path;
  }

  private Path pathOf(String root) {
    return project.base().getFileSystem().getPath(root).toAbsolutePath().normalize();
  }

  private String locationOf(String root) {
    if (OptionValues.resourceName(Option.ROOTS, root) != null) {
      return root;
    }
    Path path = pathOf(root);
    for (Map.Entry<Path, String> folder : packaged.entrySet()) {
      if (path.startsWith(folder.getKey())) {
        return folder.getValue() + OptionValues.relative(folder.getKey(), path);
      }
    }
    return "file:./" + OptionValues.relative(project.base(), path);
  }
}
