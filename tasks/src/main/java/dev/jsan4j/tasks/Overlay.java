package dev.jsan4j.tasks;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.resolver.internal.options.OptionValues;
import dev.jsan4j.resolver.internal.options.ProjectFile;
import dev.jsan4j.resolver.internal.source.FileContent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An unpacked WAR that a project lays its own files over. The project bakes the overlay's entries
 * again with its own, so that they share one manifest and get the scripts that it replaces.
 */
public final class Overlay {
  private static final String CLASSES = "WEB-INF/classes/";

  private final Path folder;
  private final @Nullable ProjectFile packed;

  /**
   * Reads the settings that the WAR in this folder was packed with, if any.
   *
   * @throws JsanException if they are damaged
   */
  public Overlay(Path folder) {
    this.folder = folder;
    Path file = folder.resolve(CLASSES + ProjectFile.PACKED);
    packed =
        Files.exists(file) ? new ProjectFile(FileContent.read(file).orThrow(file), file) : null;
  }

  /** The overlay's own manifest, unless it was not baked. */
  public @Nullable Path manifest() {
    Path file = folder.resolve("jsan").resolve(Manifest.FILE_NAME);
    return Files.exists(file) ? file : null;
  }

  private List<String> packed(Option option) {
    return packed == null ? List.of() : packed.texts(option);
  }

  /**
   * Adds the overlay's roots after the project's, and the settings with which its scripts are read
   * where the project has none. Compilers are left out, since a dependency must not run commands.
   */
  public Project addRoots(Project project) {
    Set<String> roots = new LinkedHashSet<>(project.values(Option.ROOTS));
    roots.addAll(roots());
    Project result = project.with(Option.ROOTS, List.copyOf(roots), "an overlay");
    for (Option option :
        List.of(Option.ALIASES, Option.EXTERNALS, Option.DEFINES, Option.LOADERS)) {
      Map<String, String> own = OptionValues.pairs(project.values(option));
      List<String> added = new ArrayList<>();
      OptionValues.pairs(packed(option))
          .forEach(
              (name, value) ->
                  added.addAll(own.containsKey(name) ? List.of() : List.of(name + "=" + value)));
      if (!added.isEmpty()) {
        added.addAll(0, project.values(option));
        result = result.with(option, added, "an overlay");
      }
    }
    Project defaults = Project.in(folder);
    for (Option option : List.of(Option.ORDER, Option.GLOBAL_NAME)) {
      if (!packed(option).isEmpty() && project.values(option).equals(defaults.values(option))) {
        result = result.with(option, packed(option), "an overlay");
      }
    }
    return packed == null ? result : result.withGroupsOf(packed.path);
  }

  private List<String> roots() {
    if (packed == null) {
      return List.of("js", CLASSES + "js", CLASSES + "static/js").stream()
          .map(folder::resolve)
          .filter(Files::isDirectory)
          .limit(1)
          .map(Path::toString)
          .toList();
    }
    List<String> roots = new ArrayList<>();
    for (String location : packed(Option.ROOTS)) {
      String name = OptionValues.resourceName(Option.ROOTS, location);
      if (!location.startsWith("file:")) {
        Path path = folder.resolve(name != null ? CLASSES + name : "./" + location).normalize();
        if (path.startsWith(folder) && Files.exists(path)) {
          roots.add(path.toString());
        } else if (name != null) {
          roots.add(location);
        }
      }
    }
    return roots;
  }

  /**
   * Adds the overlay's groups and baked entries, apart from names that the project has. It follows
   * {@link #addRoots}.
   *
   * @throws JsanException if the overlay was baked from sources that it does not hold
   */
  public Project addEntries(Project project) {
    Set<String> entries = new LinkedHashSet<>(project.values(Option.ENTRIES));
    Set<String> names = entries.stream().map(Overlay::nameOf).collect(Collectors.toSet());
    List<String> theirs = new ArrayList<>(packed(Option.ENTRIES));
    Path manifest = manifest();
    if (manifest != null) {
      requireSources();
      Manifest baked = Manifest.parse(FileContent.read(manifest).orThrow(manifest), manifest);
      theirs.addAll(baked.entries().keySet());
      theirs.addAll(baked.styles().keySet());
    }
    for (String entry : theirs) {
      if (names.add(nameOf(entry))) {
        entries.add(entry);
      }
    }
    return entries.size() == project.values(Option.ENTRIES).size()
        ? project
        : project.with(Option.ENTRIES, List.copyOf(entries), "an overlay");
  }

  private void requireSources() {
    for (String root : packed(Option.ROOTS)) {
      if (root.startsWith("file:")) {
        throw Diagnostics.failure(
            Code.BAD_ROOT,
            null,
            "the overlay "
                + folder.getFileName()
                + " does not hold its root "
                + root.substring("file:".length()),
            "its entries are baked again here; add the goal pack to its build, which ships that root");
      }
    }
  }

  private static String nameOf(String entry) {
    return entry.split("=", 2)[0].strip();
  }
}
