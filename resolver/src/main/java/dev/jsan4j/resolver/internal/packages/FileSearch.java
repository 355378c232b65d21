package dev.jsan4j.resolver.internal.packages;

import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.NearMiss;
import dev.jsan4j.resolver.internal.options.Settings;
import dev.jsan4j.resolver.internal.source.CompiledLanguage;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.source.FileType.Kind;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the file that a path means when it may leave off an extension or name a folder, and says
 * why there is none.
 */
final class FileSearch {
  /** A suggestion costs a pass over a folder, so a run with very many misses stops making them. */
  private static final int SUGGESTIONS = 200;

  static final List<String> NODE_EXTENSIONS =
      List.of(FileType.JS.extension, FileType.JSON.extension);

  /** These are tried last, so that the error says which compiler a file lacks. */
  private static final List<String> UNCOMPILED = List.of(".ts", ".tsx", ".jsx");

  private final Settings settings;
  private final DiskSnapshot snapshot;
  private final PackageLayout layout;
  private final List<String> extensions;

  /** The extensions that Node.js tries, and before them those that the user gave a compiler. */
  private final List<String> preferred;

  private int misses;

  FileSearch(Settings settings, DiskSnapshot snapshot, PackageLayout layout) {
    this.settings = settings;
    this.snapshot = snapshot;
    this.layout = layout;
    extensions = FileType.extensions(settings, Kind.JAVASCRIPT, Kind.COMPILED, Kind.DATA);
    preferred = FileType.extensions(settings);
    preferred.addAll(NODE_EXTENSIONS);
  }

  /** Whether a file's name allows it to be a script or JSON. */
  boolean isLoadable(String name) {
    return name.lastIndexOf('.') <= name.lastIndexOf('/') + 1
        || extensions.stream().anyMatch(name::endsWith);
  }

  /**
   * The extensions to try in each pass of a search. A file such as {@code x.mjs} must not hide the
   * {@code x.json} or {@code x/index.js} that Node.js would find, nor a package's {@code x.ts} the
   * {@code x.js} that was compiled from it.
   */
  List<List<String>> passes(Path dir, boolean installed) {
    boolean compiled =
        preferred.size() > NODE_EXTENSIONS.size()
            && !installed
            && !layout.file(dir.resolve("index")).isVendored();
    List<String> first = compiled ? preferred : NODE_EXTENSIONS;
    return installed ? List.of(first, extensions) : List.of(first, extensions, UNCOMPILED);
  }

  /**
   * Removes {@code .} and inner {@code ..} without looking at the disk, so that {@code gone/../a}
   * is {@code a}. The result is empty or ends in a slash if it can only name a folder.
   */
  static String normalised(String path) {
    Deque<String> kept = new ArrayDeque<>();
    String[] parts = path.split("/", -1);
    for (String part : parts) {
      if (part.equals("..") && !kept.isEmpty() && !kept.getLast().equals("..")) {
        kept.removeLast();
      } else if (!part.isEmpty() && !part.equals(".")) {
        kept.addLast(part);
      }
    }
    if (List.of("", ".", "..").contains(parts[parts.length - 1])) {
      kept.addLast("");
    }
    return String.join("/", kept);
  }

  void checkLoadable(SourceFile file, String specifier) {
    String name = file.name();
    if (!isLoadable(name)
        && !FileType.isStylesheet(name)
        && CompiledLanguage.of(name) == null
        && settings.compilerOf(name) == null
        && FileType.loaderOf(name, settings) == null) {
      String extension = Diagnostics.brief(name.substring(name.lastIndexOf('.') + 1));
      throw new UnresolvedException(
          Code.NOT_JAVASCRIPT,
          "cannot import " + specifier + ": " + file.shown() + " is not JavaScript, JSON or CSS",
          "say how to read it, as with --loader "
              + extension
              + "=text or "
              + extension
              + "=file, or name a --compiler");
    }
  }

  /** The file at a path, or the index of the folder there. */
  @Nullable Path fileOrIndex(Path dir, String path) {
    for (List<String> tried : passes(dir, false)) {
      Path found = path.endsWith("/") ? null : file(dir, path, tried);
      found = found != null ? found : file(dir, path + "/index", tried);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /**
   * Guesses the entry of a classic WebJar, which declares none, from the package's name: {@code
   * jquery.js} or {@code dist/jquery.js} for {@code jquery}.
   */
  @Nullable Path guessedEntry(Path dir, String name) {
    String stem = name.replaceFirst("[.-]js$", "");
    for (String folder : List.of("", "dist/", "js/", "dist/js/", "lib/", "build/", "min/")) {
      for (String file : List.of(name + ".js", stem + ".js", stem + ".min.js")) {
        Path found = exact(dir, folder + file);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  /** The file at a path, with or without its extension. */
  @Nullable Path file(Path dir, String path) {
    return file(dir, path, extensions);
  }

  /**
   * The file at a path, as written or with one of these extensions. The caller must check that it
   * is loadable.
   */
  @Nullable Path file(Path dir, String path, List<String> tried) {
    Path exact = exact(dir, path);
    if (exact != null && isLoadable(path)) {
      return exact;
    }
    for (String extension : exact == null ? tried : extensions) {
      Path found = exact(dir, path + extension);
      if (found != null) {
        return found;
      }
    }
    return exact != null ? exact : sourceOf(dir, path, tried);
  }

  /** TypeScript has an import name a file's output, so {@code ./a.js} may mean {@code a.ts}. */
  private @Nullable Path sourceOf(Path dir, String path, List<String> tried) {
    String stem = FileType.stem(path, Kind.JAVASCRIPT);
    String typed = path.substring(stem.length()).replace("js", "ts");
    for (String extension : typed.equals(".ts") ? UNCOMPILED : List.of(typed)) {
      Path found = tried.contains(extension) ? exact(dir, stem + extension) : null;
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  @Nullable Path exact(Path dir, String path) {
    Path found = snapshot.find(dir, path);
    return found == null || Files.isDirectory(found) ? null : found;
  }

  /** Whether it is still worth looking for a near miss. */
  boolean maySuggest() {
    return ++misses <= SUGGESTIONS;
  }

  /** The error for a path that none of these folders has. */
  UnresolvedException missing(String message, List<Path> dirs, String path) {
    String advice = "";
    for (int i = 0; i < dirs.size() && advice.isEmpty() && maySuggest(); i++) {
      advice = advice(dirs.get(i), path);
    }
    return new UnresolvedException(
        Code.MISSING_MODULE,
        message,
        "looked for "
            + Diagnostics.brief(path)
            + " in "
            + dirs.stream().map(layout::shown).collect(Collectors.joining(", "))
            + advice);
  }

  private String advice(Path dir, String path) {
    List<String> endings = new ArrayList<>(extensions);
    endings.add(0, "");
    endings.add("/index.js");
    for (String ending : endings) {
      Path found = snapshot.findInAnyCase(dir, path + ending);
      if (found != null && !Files.isDirectory(found)) {
        return "; "
            + layout.shown(found)
            + (exact(dir, path + ending) == null
                ? " differs in letter case"
                : " is there, but needs its whole name");
      }
    }
    Path folder = snapshot.find(dir, path);
    if (folder != null) {
      return "; " + layout.shown(folder) + " is a folder without an index file";
    }
    String near = nearPath(dir, path);
    return near == null ? "" : "; did you mean " + near + "?";
  }

  /** The path with its first wrong part mended, if that makes it lead to something. */
  private @Nullable String nearPath(Path dir, String path) {
    String[] parts = path.split("/", -1);
    Path at = dir;
    for (int i = 0; i < parts.length; i++) {
      Path next = snapshot.find(at, parts[i]);
      if (next == null) {
        Map<String, String> names = new LinkedHashMap<>();
        for (Path child : snapshot.listing(at).children()) {
          String name = DisplayText.nameOf(child);
          if (isLoadable(name) || i < parts.length - 1) {
            names.putIfAbsent(stem(name), name);
          }
        }
        String near =
            names.containsKey(stem(parts[i]))
                ? stem(parts[i])
                : NearMiss.of(stem(parts[i]), names.keySet());
        if (near == null) {
          return null;
        }
        parts[i] = names.get(near);
        String mended = String.join("/", parts);
        return snapshot.find(dir, mended) != null || file(dir, mended) != null ? mended : null;
      }
      at = next;
    }
    return null;
  }

  private static String stem(String name) {
    return FileType.stem(name, Kind.JAVASCRIPT, Kind.DATA);
  }

  /**
   * The stylesheet that a package's {@code style} field names, or the one at a subpath that may
   * leave off {@code .css}. Null if there is none, or if the package's {@code exports} must decide.
   */
  @Nullable Path stylesheet(Path dir, @Nullable PackageJson manifest, String subpath) {
    boolean whole = subpath.equals(".");
    if (manifest != null && manifest.hasExports() && (!whole || manifest.exportsStyle())) {
      return null;
    }
    String style = whole && manifest != null ? manifest.json().get("style").text() : null;
    Path named = style == null ? null : exact(dir, style);
    return named != null ? named : exact(dir, (whole ? "index" : subpath) + FileType.CSS.extension);
  }
}
