package dev.jsan4j.tasks.internal.init;

import dev.jsan4j.resolver.ClassPath;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.options.OptionValues;
import dev.jsan4j.resolver.internal.packages.Jars;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The project file as it grows: its roots, its entries, and what was left out of them. */
final class ProjectDraft {
  /** Why a file cannot be a member, in words that follow "since". */
  static final class LeftOut extends Exception {
    private static final long serialVersionUID = 1L;

    LeftOut(String reason) {
      super(reason, null, false, false);
    }
  }

  private static final Pattern WEB_JAR =
      Pattern.compile("/*(?:META-INF/resources/)?webjars/([^/]+)/(.+)");

  /** Each root as the file spells it, and its folder. */
  final Map<String, Path> roots = new LinkedHashMap<>();

  final Map<String, List<String>> entries = new LinkedHashMap<>();
  final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
  private final Map<String, List<String>> globs = new LinkedHashMap<>();
  final Path base;
  final ClassPath classPath;

  ProjectDraft(Path base, ClassPath classPath) {
    this.base = base;
    this.classPath = classPath;
  }

  /** Adds an empty entry, with a number after its name if that is taken, and returns the name. */
  String newEntry(String wanted) {
    String name = wanted;
    for (int i = 2; entries.containsKey(name); i++) {
      name = wanted + "-" + i;
    }
    entries.put(name, new ArrayList<>());
    return name;
  }

  void add(String entry, String member) {
    List<String> members = entries.computeIfAbsent(entry, key -> new ArrayList<>());
    if (!members.contains(member)) {
      members.add(member);
    }
  }

  /** The members for a glob that matches these files: the glob, unless it stands for others too. */
  List<String> glob(String glob, List<String> files) {
    return globs.computeIfAbsent(glob, key -> files).equals(files) ? List.of(glob) : files;
  }

  /** A glob is matched in every root, so it gives way to its files if two roots have its folder. */
  void expandAmbiguousGlobs() {
    globs.forEach(
        (glob, files) -> {
          String folder = glob.replaceFirst("[^/]*[*?].*", "");
          if (roots.values().stream()
                  .filter(root -> Files.isDirectory(root.resolve(folder)))
                  .count()
              > 1) {
            entries.replaceAll(
                (name, members) ->
                    members.stream()
                        .flatMap(member -> member.equals(glob) ? files.stream() : Stream.of(member))
                        .distinct()
                        .toList());
          }
        });
  }

  void leaveOut(Path file, SourcePosition place, String what, @Nullable String reason) {
    diagnostics.add(
        Problem.warning(
                Code.LEFT_OUT,
                place,
                "left out " + Diagnostics.brief(what.replaceAll("\\s+", " ")) + ", since " + reason,
                "")
            .in(file));
  }

  /** A path from the project's folder, with slashes. */
  String shown(Path path) {
    String text = OptionValues.relative(base, path);
    return text.isEmpty() ? "." : text;
  }

  void addRoot(Path folder) {
    roots.putIfAbsent(shown(folder), folder);
  }

  /** The member for a path below the first of these folders that has it, or null if none has. */
  @Nullable String find(List<Path> folders, String path) {
    for (Path folder : folders) {
      Path file = resolve(folder, path);
      if (file != null && Files.isRegularFile(file)) {
        return member(folder, file);
      }
    }
    return null;
  }

  /** A path below a folder, or null if it leads out of the folder or cannot be a file's name. */
  static @Nullable Path resolve(Path folder, String path) {
    try {
      Path top = folder.toAbsolutePath().normalize();
      Path file = top.resolve(path.replaceFirst("^/+", "")).normalize();
      return file.startsWith(top) ? file : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  /** The name of a file or folder in a root, which is added to the roots. */
  String member(Path folder, Path file) {
    Path root = folder.toAbsolutePath().normalize();
    Path below = root.relativize(file);
    // The servlet helper serves nothing from WEB-INF unless a root lies there.
    if (below.startsWith("WEB-INF")) {
      root = root.resolve(below.subpath(0, below.getNameCount() > 2 ? 2 : 1));
    }
    addRoot(root);
    String name = SourceFile.slashed(root, root.relativize(file));
    return Files.isRegularFile(file) && isHidden(shown(root), name) ? shown(file) : name;
  }

  /** Whether a root before this one has a file of the same name. */
  private boolean isHidden(String root, String name) {
    return roots.entrySet().stream()
        .takeWhile(earlier -> !earlier.getKey().equals(root))
        .anyMatch(earlier -> Files.isRegularFile(earlier.getValue().resolve(name)));
  }

  /** The member for a path such as {@code /webjars/jquery/jquery.js}; null for any other path. */
  @Nullable String findInWebJar(String path) throws LeftOut {
    Matcher parts = WEB_JAR.matcher(path);
    if (!parts.matches()) {
      return null;
    }
    String root = "webjars/" + parts.group(1);
    Path top = Jars.find(classPath.dependencies(), root);
    if (top == null) {
      throw new LeftOut(
          "the WebJar "
              + parts.group(1)
              + " is not among the dependencies, or the build has not downloaded it yet");
    }
    String name = parts.group(2).replaceFirst("^" + Pattern.quote(top.getFileName() + "/"), "");
    Path file = resolve(top, name);
    if (file == null || !Files.isRegularFile(file)) {
      throw new LeftOut(
          "version " + top.getFileName() + " of the WebJar " + parts.group(1) + " has no " + name);
    }
    return inJar(root, top, name);
  }

  /** The member for a file below a folder of a jar, which is added to the roots. */
  String inJar(String resource, Path folder, String name) throws LeftOut {
    if (isHidden("classpath:" + resource, name)) {
      throw new LeftOut("an earlier root has another file named " + name);
    }
    roots.putIfAbsent("classpath:" + resource, folder);
    return name;
  }
}
