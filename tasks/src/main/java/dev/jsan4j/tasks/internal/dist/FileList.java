package dev.jsan4j.tasks.internal.dist;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.syntax.internal.tree.SourceText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** A distribution's {@code MANIFEST}, and the files that {@code MANIFEST.SKIP} lets into it. */
final class FileList {
  static final String NAME = "MANIFEST";

  /** What version control, editors and file managers leave in any folder. */
  static final Pattern LITTER =
      Pattern.compile(
          "(^|/)(RCS|CVS|SCCS|_darcs|\\.(git|svn|hg|bzr))(/|$)"
              + "|(^|/)\\.(git\\w+|cvsignore|hgignore|DS_Store)$|(^|/)\\.[#_]"
              + "|(~|#|,v|\\.(bak|old|tmp|rej|orig|sw[op]))$");

  private static final Pattern BUILD_FILES =
      Pattern.compile(
          "^(blib|_build|tests/lib)/|^Build(\\.PL|\\.bat)?$|^MYMETA\\.|^MANIFEST\\.SKIP$|\\.tar\\.gz$");
  private static final Pattern LINE =
      Pattern.compile("'((?:[^'\\\\]|\\\\.)++)'(?!\\S)(.*)|([^#\\s]\\S*)(.*)");

  private final Path folder;
  private final Path file;
  private final List<Pattern> skips = new ArrayList<>();

  /** Each listed path, with the rest of its line. */
  private final Map<String, String> listed = new LinkedHashMap<>();

  FileList(Path folder, String distribution) {
    this.folder = folder;
    file = folder.resolve(NAME);
    String release = "^" + Pattern.quote(distribution) + "-v?\\d[^/]*";
    // Whatever MANIFEST.SKIP says, an archive that held the last one would differ at every run.
    skips.add(Pattern.compile(release + "\\.(tar\\.gz|jar|pom)$"));
    if (readSkips(folder.resolve(NAME + ".SKIP"))) {
      skips.addAll(List.of(LITTER, BUILD_FILES, Pattern.compile(release + "/")));
    }
    String text = Files.exists(file) ? FolderFiles.text(file).toString() : "";
    for (String line : text.lines().toList()) {
      Matcher parts = LINE.matcher(line.strip());
      if (parts.matches() && parts.group(1) != null) {
        listed.put(parts.group(1).replaceAll("\\\\(['\\\\])", "$1"), parts.group(2));
      } else if (parts.matches()) {
        listed.put(parts.group(3), parts.group(4));
      }
    }
  }

  /** Returns whether the default patterns apply. */
  private boolean readSkips(Path skipFile) {
    if (!Files.exists(skipFile)) {
      return true;
    }
    SourceText text = FolderFiles.text(skipFile);
    Matcher line =
        Pattern.compile("(?m)^[ \\t]*(?:'(.+?)'(?!\\S)|([^#\\s]\\S*))").matcher(text.toString());
    while (line.find()) {
      try {
        skips.add(Pattern.compile(line.group(line.group(1) != null ? 1 : 2)));
      } catch (PatternSyntaxException e) {
        throw Problem.error(
                Code.BAD_DISTRIBUTION,
                SourcePosition.of(text, line.start()),
                "this is not a regular expression: " + e.getDescription(),
                "")
            .failureIn(skipFile);
      }
    }
    return text.toString().lines().anyMatch(each -> each.strip().equals("#!include_default"));
  }

  boolean skips(String path) {
    for (Pattern skip : skips) {
      Matcher match = skip.matcher(path);
      // A match that looked past a folder's name, as ^doc/(?!pod) does, may fail for its files.
      if (match.find() && !(path.endsWith("/") && match.hitEnd())) {
        return true;
      }
    }
    return false;
  }

  /** The files on disk that belong in the list. */
  SortedSet<String> wanted() {
    return FolderFiles.list(folder, this::skips);
  }

  /** The text that lists these paths and itself. It warns of each listed file that is gone. */
  byte[] textOf(Set<String> paths, List<Diagnostic> warnings) {
    SortedSet<String> sorted =
        new TreeSet<>(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()));
    sorted.addAll(paths);
    sorted.add(NAME);
    for (String path : missing()) {
      if (!sorted.contains(path)) {
        warnings.add(
            Diagnostics.as(Diagnostic.Severity.WARNING, fault(path, " is gone, and was dropped")));
      }
    }
    StringBuilder text = new StringBuilder();
    for (String path : sorted) {
      if (path.lines().count() > 1 || path.contains("\\")) {
        throw new JsanException(List.of(fault(path, " has a name that an archive cannot hold")));
      }
      text.append(path.matches("['#].*|.*\\s.*") ? "'" + path.replace("'", "\\'") + "'" : path);
      text.append(listed.getOrDefault(path, "")).append('\n');
    }
    return text.toString().getBytes(UTF_8);
  }

  private List<String> missing() {
    return listed.keySet().stream()
        .filter(path -> !Files.isRegularFile(FolderFiles.at(folder, path)))
        .toList();
  }

  /** An error for each difference between the list and the folder. */
  List<Diagnostic> differences() {
    if (!Files.exists(file)) {
      throw Diagnostics.failure(Code.BAD_DISTRIBUTION, file, "no such file", "run jsan manifest");
    }
    List<Diagnostic> errors = new ArrayList<>();
    missing().forEach(path -> errors.add(fault(path, " is listed, but missing")));
    wanted().stream()
        .filter(path -> !listed.containsKey(path))
        .forEach(path -> errors.add(fault(path, " is neither listed nor skipped")));
    return errors;
  }

  private Diagnostic fault(String path, String what) {
    return Problem.error(Code.BAD_DISTRIBUTION, DisplayText.printable(path) + what).in(file);
  }
}
