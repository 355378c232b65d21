package dev.jsan4j.resolver.internal.source;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.base.Limits;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.options.Settings;
import dev.jsan4j.resolver.internal.text.DecodedText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The roots of a resolver, in the order in which they are searched. */
public final class Roots {
  private final List<Root> all = new ArrayList<>();
  private final List<String> extensions;
  private final Settings settings;
  private final IdentityHashMap<Root, Archive> archives = new IdentityHashMap<>();

  /**
   * The roots that are the {@code lib} of a distribution, and the folder or archive of each as
   * messages name it.
   */
  private final IdentityHashMap<Root, Path> distributions = new IdentityHashMap<>();

  private @Nullable Root library;

  public Roots(Settings settings) {
    this.settings = settings;
    for (Path given : settings.roots()) {
      Archive archive = Archive.isOne(given) ? new Archive(given, settings) : null;
      Path top = archive == null ? given : archive.folder;
      Path meta = metaIn(top);
      boolean distribution =
          archive != null || (meta != null && Files.isDirectory(top.resolve(Distribution.LIB)));
      Root root = distribution ? libOf(top, meta) : Root.of(given);
      all.add(root);
      if (distribution) {
        distributions.put(root, given);
      }
      if (archive != null) {
        archives.put(root, archive);
      }
    }
    Path base = settings.installBase();
    if (base != null) {
      library = Root.of(base.resolve(Distribution.LIB));
      all.add(library);
    }
    extensions = FileType.nameExtensions(settings);
  }

  private static @Nullable Path metaIn(Path top) {
    for (String name : Distribution.METAS) {
      if (Files.exists(top.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        return top.resolve(name);
      }
    }
    return null;
  }

  private static Root libOf(Path top, @Nullable Path meta) {
    Root lib = Root.of(top.resolve(Distribution.LIB));
    try {
      return meta == null
          ? lib
          : new Root(
              lib.dir(), lib.shown(), Distribution.read(FileContent.read(meta), meta).mount(top));
    } catch (JsanException reportedByProblems) {
      return lib;
    }
  }

  /**
   * Whether a root holds other people's code: the JSAN library, an archive or a folder in a jar.
   */
  public boolean isInstalled(Root root) {
    return root.equals(library)
        || archives.containsKey(root)
        || root.dir().getFileSystem().provider().getScheme().equals("jar");
  }

  public List<Root> all() {
    return Collections.unmodifiableList(all);
  }

  public Settings settings() {
    return settings;
  }

  /** The folders that hold the files of all roots. */
  public List<Path> folders() {
    return all.stream().flatMap(root -> root.folders().stream()).toList();
  }

  /** Where the file of this name may be, best first. */
  public List<Root.Spot> spots(String name) {
    return all.stream().flatMap(root -> root.spots(name).stream()).toList();
  }

  /**
   * Unpacks the archives that have changed, and reports each root that cannot be searched, and what
   * distributions lack.
   */
  public List<Diagnostic> problems(DiskSnapshot snapshot) {
    return problems(snapshot, name -> hasModule(name, snapshot));
  }

  /**
   * The {@link #problems} that are solved by running these scripts first. A script meets a
   * requirement if its text holds the required name as a whole word; libraries define themselves in
   * too many ways for a stricter test.
   */
  public List<Diagnostic> solvedBy(List<Path> scripts, DiskSnapshot snapshot) {
    List<Diagnostic> solved = problems(snapshot);
    solved.removeAll(
        problems(snapshot, name -> hasModule(name, snapshot) || isNamedIn(scripts, name)));
    return solved;
  }

  private boolean isNamedIn(List<Path> scripts, String name) {
    Pattern word = Pattern.compile("(?<![\\w$])" + Pattern.quote(name) + "(?![\\w$])");
    return scripts.stream()
        .map(
            script ->
                DecodedText.of(FileContent.read(script).bytes(), settings.encoding())
                    .text()
                    .toString())
        .anyMatch(text -> word.matcher(text).find());
  }

  private List<Diagnostic> problems(DiskSnapshot snapshot, Predicate<String> isModule) {
    List<Diagnostic> problems = new ArrayList<>(0);
    List<Distribution> described = new ArrayList<>(0);
    for (Root root : all) {
      Archive archive = archives.get(root);
      Archive.Reading reading = archive == null ? null : snapshot.note(archive.current());
      Path given = distributions.get(root);
      if (reading != null && !reading.problems.isEmpty()) {
        problems.addAll(reading.problems);
      } else if (given != null) {
        try {
          described.add(describe(root, given, snapshot));
        } catch (JsanException e) {
          problems.addAll(e.diagnostics());
        }
      } else if (root.equals(library)) {
        // A library in which nothing is installed yet has no lib.
        if (!snapshot.listing(root.dir()).isReadable()
            && !Files.isDirectory(root.dir().resolveSibling(""))) {
          problems.add(
              Problem.warning(
                      Code.BAD_ROOT,
                      SourcePosition.NONE,
                      "the JSAN library " + root.shown().resolveSibling("") + " is not a folder",
                      "")
                  .in(null));
        }
      } else if (!snapshot.listing(root.dir()).isReadable()) {
        problems.add(
            Problem.error(
                    Code.BAD_ROOT,
                    "the root "
                        + root
                        + (Files.isDirectory(root.dir()) ? " cannot be read" : " is not a folder"))
                .in(null));
      }
    }
    if (described.size() == distributions.size()) {
      for (Distribution distribution : described) {
        distribution.check(described, isModule, problems);
      }
    }
    return problems;
  }

  private static Distribution describe(Root lib, Path given, DiskSnapshot snapshot) {
    Path top = requireNonNull(lib.dir().getParent());
    String name =
        Distribution.METAS.stream()
            .filter(each -> snapshot.listing(top).child(each) != null)
            .findFirst()
            .orElse(Distribution.METAS.get(0));
    return Distribution.read(snapshot.read(top.resolve(name)), given.resolve(name).normalize());
  }

  /**
   * Whether these {@link #problems} leave the roots' content unknown, as a broken archive does. A
   * search would then report modules as missing that are not.
   */
  public static boolean areFatal(List<Diagnostic> problems) {
    for (Diagnostic problem : problems) {
      if (problem.isError()
          && !problem.code().equals(Code.BAD_ROOT.id())
          && !problem.code().equals(Code.VERSION.id())) {
        return true;
      }
    }
    return false;
  }

  private boolean hasModule(String name, DiskSnapshot snapshot) {
    for (Root root : all) {
      for (String path : sourcesOf(name.replace('.', '/') + FileType.JS.extension)) {
        if (root.find(path, snapshot) != null) {
          return true;
        }
      }
    }
    return false;
  }

  /** Unpacks the archives that have changed, and tells whether any had. */
  public boolean sweep() {
    boolean changed = false;
    for (Archive archive : archives.values()) {
      changed |= archive.sweep();
    }
    return changed;
  }

  /** The file at a path, named by the first root that holds it, or else from the base folder. */
  public SourceFile file(Path given) {
    Path path = given.toAbsolutePath().normalize();
    for (Root root : all) {
      if (root.contains(path)) {
        return root.file(path);
      }
    }
    Path here = path.getFileSystem().getPath("").toAbsolutePath();
    Path base = settings.baseOn(path.getFileSystem());
    if (!Objects.equals(base.getRoot(), path.getRoot())) {
      base = requireNonNull(path.getRoot());
    }
    return new SourceFile(
        path,
        path.startsWith(here) ? here.relativize(path) : given.normalize(),
        SourceFile.slashed(base, base.relativize(path)),
        null);
  }

  /** Whether a file is a copy of one in an archive. */
  public boolean isUnpacked(Path path) {
    return archives.keySet().stream().anyMatch(root -> root.contains(path));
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
  public List<SourceFile> scripts(DiskSnapshot snapshot) {
    return files(this::isScript, snapshot);
  }

  /** Like {@link #scripts}, for the files whose names pass a test. */
  public List<SourceFile> files(Predicate<String> wanted, DiskSnapshot snapshot) {
    Map<String, SourceFile> found = new LinkedHashMap<>();
    for (Root root : all) {
      for (SourceFile file : files(root, wanted, snapshot)) {
        found.putIfAbsent(file.name(), file);
      }
    }
    return new ArrayList<>(found.values());
  }

  /**
   * The scripts below a folder, by name, outside hidden folders and {@code node_modules}. It stops
   * one past {@link Limits#FILES}.
   */
  public List<SourceFile> scripts(Root root, DiskSnapshot snapshot) {
    return files(root, this::isScript, snapshot);
  }

  /** Like {@link #scripts(Root, DiskSnapshot)}, for the files whose names pass a test. */
  public List<SourceFile> files(Root root, Predicate<String> wanted, DiskSnapshot snapshot) {
    Collector collector = new Collector(root::file, true, wanted, snapshot);
    root.folders().forEach(collector::collect);
    return collector.found;
  }

  /**
   * The files in a folder whose base names pass a test, by name within each folder. Hidden files
   * and {@code node_modules} are left out, and it stops one past {@link Limits#FILES}.
   *
   * @param deep whether to search subfolders too
   */
  public List<SourceFile> filesIn(
      Path folder, boolean deep, Predicate<String> wanted, DiskSnapshot snapshot) {
    Collector collector = new Collector(this::file, deep, wanted, snapshot);
    collector.collect(folder);
    return collector.found;
  }

  private static final class Collector {
    /** Folders that link to each other have any number of paths; only so many are listed. */
    private static final int REVISITS = 1_000;

    final List<SourceFile> found = new ArrayList<>();
    private final Function<Path, SourceFile> naming;
    private final boolean deep;
    private final Predicate<String> wanted;
    private final DiskSnapshot snapshot;
    private final Set<Path> above = new HashSet<>();
    private final Set<Path> seen = new HashSet<>();
    private int revisits;

    Collector(
        Function<Path, SourceFile> naming,
        boolean deep,
        Predicate<String> wanted,
        DiskSnapshot snapshot) {
      this.naming = naming;
      this.deep = deep;
      this.wanted = wanted;
      this.snapshot = snapshot;
    }

    void collect(Path dir) {
      Path real;
      try {
        real = dir.toRealPath();
      } catch (IOException gone) {
        return;
      }
      if (above.contains(real)
          || (!seen.add(real) && Files.isSymbolicLink(dir) && ++revisits > REVISITS)) {
        return;
      }
      above.add(real);
      for (Path child : snapshot.listing(dir).children()) {
        String name = DisplayText.nameOf(child);
        if (name.startsWith(".") || name.equals("node_modules") || found.size() > Limits.FILES) {
          continue;
        }
        if (Files.isDirectory(child)) {
          if (deep) {
            collect(child);
          }
        } else if (wanted.test(name)) {
          found.add(naming.apply(child));
        }
      }
      above.remove(real);
    }
  }

  /**
   * The files that may stand for a path, best first: one that ends in {@code .js} or {@code .css}
   * may be compiled from another.
   */
  public List<String> sourcesOf(String path) {
    if (FileType.CSS.matches(path)) {
      List<String> sheets = new ArrayList<>();
      for (String extension : settings.compilers().keySet()) {
        if (FileType.isStylesheet("." + extension, settings)) {
          sheets.add(FileType.stem(path, FileType.Kind.STYLESHEET) + "." + extension);
        }
      }
      sheets.add(path);
      return sheets;
    }
    if (!FileType.JS.matches(path)) {
      return List.of(path);
    }
    List<String> sources = new ArrayList<>();
    for (String extension : extensions) {
      if (!extension.equals(FileType.MJS.extension)) {
        sources.add(FileType.stem(path, FileType.Kind.JAVASCRIPT) + extension);
      }
    }
    return sources;
  }
}
