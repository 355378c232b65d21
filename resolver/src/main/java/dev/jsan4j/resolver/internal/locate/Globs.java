package dev.jsan4j.resolver.internal.locate;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.model.Entry;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.source.FolderListing;
import dev.jsan4j.resolver.internal.source.Root;
import dev.jsan4j.resolver.internal.source.Roots;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Expands entries such as {@code Shop.*} and {@code pages/*.js}. A pattern with a slash or a
 * script's extension is matched against paths, and any other against module names. {@code *} and
 * {@code ?} stay within one part of the name, and {@code **} crosses parts.
 */
public final class Globs {
  private static final Pattern TOKEN = Pattern.compile("\\*\\*+[./]?|.", Pattern.DOTALL);

  private final Roots roots;
  private final DiskSnapshot snapshot;
  private final Path base;

  /**
   * Globs over a resolver's roots. A path pattern that matches nothing there is tried from {@code
   * base}.
   */
  public Globs(Workspace workspace, Path base) {
    roots = workspace.roots;
    snapshot = new DiskSnapshot(workspace.disk);
    this.base = base;
  }

  public static boolean isPattern(String entry) {
    return firstWildcard(entry) >= 0;
  }

  /**
   * The entries that a pattern stands for, sorted by their characters' codes.
   *
   * @throws JsanException if a pattern matches nothing
   */
  public List<String> expand(String entry) {
    return matches(entry).values().stream().distinct().sorted().toList();
  }

  /**
   * The files that a pattern stands for, sorted by path. That is not the order of {@link #expand},
   * in which the module {@code a} precedes {@code a-b}.
   *
   * @throws JsanException if a pattern matches nothing
   */
  public List<Entry> inPathOrder(String entry) {
    return List.copyOf(matches(entry).keySet());
  }

  /** Each matching file, and its name for {@link #expand}. */
  private Map<Entry, String> matches(String entry) {
    List<Diagnostic> problems = roots.problems(snapshot);
    // An unmet requirement is left to the graph, since a --first script may still meet it.
    problems.removeIf(problem -> problem.code().equals(Code.VERSION.id()));
    Diagnostics.throwIfFailed(problems);
    String glob = FolderListing.composed(entry.replace('\\', '/'));
    boolean styles = FileType.isStylesheet(glob);
    boolean path = glob.contains("/") || styles || roots.isScript(glob);
    Pattern pattern = compile(glob.replaceFirst("^(\\./)+", ""), path ? '/' : '.');
    Map<Entry, String> found = new TreeMap<>(Comparator.comparing(Entry::text));
    for (SourceFile file : roots.files(wantedBy(glob), snapshot)) {
      if (pattern
          .matcher(FolderListing.composed(path ? file.name() : file.module().replace('/', '.')))
          .matches()) {
        found.put(new Entry(file.name(), null), styles ? file.name() : file.module());
      }
    }
    if (found.isEmpty() && path) {
      addFiles(glob, found);
    }
    if (found.isEmpty()) {
      String looked =
          "looked in " + roots.all().stream().map(Root::toString).collect(Collectors.joining(", "));
      throw Diagnostics.failure(
          Code.BAD_ENTRY,
          null,
          (styles ? "no stylesheet matches " : "no script matches ") + Diagnostics.brief(entry),
          looked + (glob.contains("**") ? "" : "; * stays within one folder, and ** goes deeper"));
    }
    return found;
  }

  /** Only a pattern that ends in a stylesheet's extension matches stylesheets. */
  private Predicate<String> wantedBy(String glob) {
    return FileType.isStylesheet(glob) ? FileType::isStylesheet : roots::isScript;
  }

  private void addFiles(String glob, Map<Entry, String> found) {
    String folder = glob.substring(0, glob.lastIndexOf('/', firstWildcard(glob)) + 1);
    Pattern rest = compile(glob.substring(folder.length()), '/');
    try {
      for (SourceFile file : roots.files(Root.of(base.resolve(folder)), wantedBy(glob), snapshot)) {
        if (rest.matcher(FolderListing.composed(file.name())).matches()) {
          found.put(new Entry(folder + file.name(), file.path()), folder + file.name());
        }
      }
    } catch (InvalidPathException e) {
      // No folder has such a name, so nothing matches.
    }
  }

  private static int firstWildcard(String text) {
    return text.replace('?', '*').indexOf('*');
  }

  private static Pattern compile(String glob, char separator) {
    StringBuilder regex = new StringBuilder();
    for (Matcher tokens = TOKEN.matcher(glob); tokens.find(); ) {
      String token = tokens.group();
      if (token.startsWith("**")) {
        String after = token.replace("*", "");
        // Between separators, ** may match no part at all: a/**/b matches a/b.
        boolean whole =
            after.equals(String.valueOf(separator))
                && (tokens.start() == 0 || glob.charAt(tokens.start() - 1) == separator);
        regex.append("(?:.*").append(Pattern.quote(after)).append(whole ? ")?" : ")");
      } else if (token.equals("*") || token.equals("?")) {
        regex.append("[^").append(separator).append(token.equals("*") ? "]*" : "]");
      } else {
        regex.append(Pattern.quote(token));
      }
    }
    return Pattern.compile(regex.toString(), Pattern.DOTALL);
  }
}
