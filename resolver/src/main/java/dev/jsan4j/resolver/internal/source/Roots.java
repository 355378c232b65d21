package dev.jsan4j.resolver.internal.source;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.Limits;
import dev.jsan4j.resolver.internal.Settings;
import dev.jsan4j.resolver.internal.report.Code;
import dev.jsan4j.resolver.internal.report.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The roots of a resolver, in the order in which they are searched. */
public final class Roots {
  private final List<Root> all = new ArrayList<>();
  private final List<String> extensions;

  public Roots(Settings settings) {
    for (Path root : settings.roots()) {
      all.add(Root.of(root));
    }
    extensions = settings.extensions();
  }

  public List<Root> all() {
    return Collections.unmodifiableList(all);
  }

  /** An error for each root that cannot be searched. */
  public List<Diagnostic> problems(Survey survey) {
    List<Diagnostic> problems = new ArrayList<>(0);
    for (Root root : all) {
      if (!survey.listing(root.dir()).isReadable()) {
        problems.add(
            Problem.error(
                    Code.BAD_ROOT,
                    "the root "
                        + root
                        + (Files.isDirectory(root.dir()) ? " cannot be read" : " is not a folder"))
                .in(null));
      }
    }
    return problems;
  }

  /**
   * The file at a path, named by the first root that holds it, or else from the working directory.
   */
  public SourceFile file(Path given) {
    Path path = given.toAbsolutePath().normalize();
    for (Root root : all) {
      if (root.contains(path)) {
        return root.file(path);
      }
    }
    Path here = path.getFileSystem().getPath("").toAbsolutePath();
    Path base =
        Objects.equals(here.getRoot(), path.getRoot()) ? here : requireNonNull(path.getRoot());
    Path relative = base.relativize(path);
    return new SourceFile(
        path,
        path.startsWith(here) ? relative : given.normalize(),
        SourceFile.slashed(base, relative),
        null);
  }

  /** Whether a file's name has the extension of a script. */
  public boolean isScript(String name) {
    for (String extension : extensions) {
      if (name.endsWith(extension)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The scripts of every root, by root and then by name. One that an earlier root hides is left
   * out.
   */
  public List<SourceFile> scripts(Survey survey) {
    Map<String, SourceFile> found = new LinkedHashMap<>();
    for (Root root : all) {
      for (SourceFile file : scripts(root, survey)) {
        found.putIfAbsent(file.name(), file);
      }
    }
    return new ArrayList<>(found.values());
  }

  /**
   * The scripts below a folder, by name, outside hidden folders and {@code node_modules}. It stops
   * one past {@link Limits#FILES}.
   */
  public List<SourceFile> scripts(Root root, Survey survey) {
    List<SourceFile> found = new ArrayList<>();
    collect(root, root.dir(), survey, new ArrayList<>(), found);
    return found;
  }

  private void collect(
      Root root, Path dir, Survey survey, List<Path> above, List<SourceFile> found) {
    try {
      Path real = dir.toRealPath();
      if (above.contains(real)) {
        return;
      }
      above.add(real);
    } catch (IOException gone) {
      return;
    }
    for (Path child : survey.listing(dir).children()) {
      String name = Listing.nameOf(child);
      if (name.startsWith(".") || name.equals("node_modules") || found.size() > Limits.FILES) {
        continue;
      }
      if (Files.isDirectory(child)) {
        collect(root, child, survey, above, found);
      } else if (isScript(name)) {
        found.add(root.file(child));
      }
    }
    above.remove(above.size() - 1);
  }

  /**
   * The files that may stand for a path, best first: one that ends in {@code .js} may be compiled
   * from another.
   */
  public List<String> sourcesOf(String path) {
    if (!path.endsWith(".js")) {
      return List.of(path);
    }
    List<String> sources = new ArrayList<>();
    for (String extension : extensions) {
      if (!extension.equals(".mjs")) {
        sources.add(path.substring(0, path.length() - ".js".length()) + extension);
      }
    }
    return sources;
  }
}
