package dev.jsan4j.resolver.internal.scan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.base.Limits;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import dev.jsan4j.resolver.internal.source.DiskView;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the files that a Sass or Less file may include. A source map leaves out a file that holds
 * only variables or functions, and a failed run has no map, so an edit there would go unnoticed.
 * This reads raw text, since a file too many only costs a needless run of the compiler.
 */
final class StyleIncludes {
  private static final Pattern RULE =
      Pattern.compile("(?:@(?:use|forward|import|require)\\b|load-css\\()((?:,\\s*+|[^;\\n])*+)");
  private static final Pattern PATH = Pattern.compile("\"([^\"\\n]+)\"|'([^'\\n]+)'|([\\w./-]+)");

  private StyleIncludes() {}

  /**
   * The files that one includes, at any depth.
   *
   * @param command its words that name folders count as load paths
   */
  static Set<Path> of(Path file, List<String> command, Path workingDirectory, DiskView disk) {
    DiskSnapshot snapshot = new DiskSnapshot(disk);
    String name = DisplayText.nameOf(file);
    List<String> extensions =
        List.of("", name.substring(name.lastIndexOf('.')), ".scss", ".sass", ".css");
    List<Path> loadPaths = loadPaths(command, workingDirectory);
    Set<Path> found = new LinkedHashSet<>(List.of(file));
    Deque<Path> open = new ArrayDeque<>(found);
    for (Path from = open.poll();
        from != null && found.size() <= Limits.FILES;
        from = open.poll()) {
      List<Path> dirs = new ArrayList<>(loadPaths);
      dirs.add(requireNonNull(from.getParent()));
      for (String spelling :
          spellings(new String(snapshot.read(from).bytes(), UTF_8), extensions)) {
        for (Path dir : dirs) {
          Path included = snapshot.find(dir, spelling);
          if (included != null && Files.isRegularFile(included) && found.add(included)) {
            open.add(included);
          }
        }
      }
    }
    found.remove(file);
    return found;
  }

  private static List<Path> loadPaths(List<String> command, Path workingDirectory) {
    List<Path> dirs = new ArrayList<>();
    for (String word : command) {
      for (String text : word.replaceFirst("^(--[\\w-]+=|-I)", "").split(File.pathSeparator, -1)) {
        try {
          Path dir = workingDirectory.resolve(text).normalize();
          if (!text.isEmpty() && Files.isDirectory(dir)) {
            dirs.add(dir);
          }
        } catch (InvalidPathException ignored) {
          // The word is no path.
        }
      }
    }
    return dirs;
  }

  /**
   * Each path that a text's rules could mean: with an extension, as a partial, or as a folder's
   * index.
   */
  private static Set<String> spellings(String text, List<String> extensions) {
    Set<String> spellings = new LinkedHashSet<>();
    for (Matcher rule = RULE.matcher(text); rule.find(); ) {
      for (Matcher word = PATH.matcher(rule.group(1)); word.find(); ) {
        String path = word.group().replaceAll("^[\"']|[\"']$", "");
        int name = path.lastIndexOf('/') + 1;
        for (String stem :
            List.of(
                path,
                path.substring(0, name) + "_" + path.substring(name),
                path + "/index",
                path + "/_index")) {
          extensions.forEach(extension -> spellings.add(stem + extension));
        }
      }
    }
    return spellings;
  }
}
