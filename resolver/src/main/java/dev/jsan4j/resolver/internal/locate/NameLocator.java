package dev.jsan4j.resolver.internal.locate;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.NearMiss;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.source.CompiledLanguage;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.source.Root;
import dev.jsan4j.resolver.internal.source.Roots;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds a module name in the roots: in each, as a literal path, and then with dots as slashes. */
final class NameLocator {
  /** Advice costs a pass over every file's name, so a run with very many misses stops giving it. */
  private static final int SUGGESTIONS = 200;

  private final Roots roots;
  private final List<String> extensions;
  private final DiskSnapshot snapshot;
  private final Map<String, Target> located = new HashMap<>();
  private @Nullable Map<String, SourceFile> modules;
  private int misses;

  NameLocator(Workspace workspace, DiskSnapshot snapshot) {
    roots = workspace.roots;
    extensions = FileType.nameExtensions(workspace.settings);
    this.snapshot = snapshot;
  }

  Target locate(String name) {
    Target target = located.get(name);
    if (target == null) {
      target = search(name);
      located.put(name, target);
    }
    return target;
  }

  private Target search(String name) {
    if (name.isBlank()) {
      return new Target.Missing(Code.MISSING_MODULE, "this module name is empty", "");
    }
    if (name.contains("://")) {
      return new Target.Missing(
          Code.MISSING_MODULE,
          Diagnostics.brief(name) + " is a URL, not a module's name",
          "give it a script tag of its own, or copy the file into a root");
    }
    String path = within(name.replace('\\', '/'));
    if (path == null) {
      return new Target.Missing(
          Code.OUTSIDE_ROOTS,
          "the name " + Diagnostics.brief(name) + " leads out of the roots",
          "add its folder as a root");
    }
    List<String> candidates = candidates(path);
    for (Root root : roots.all()) {
      for (String candidate : candidates) {
        Path found = root.find(candidate, snapshot);
        if (found != null && !snapshot.isFolder(found)) {
          return new Target.Local(root.file(found));
        }
      }
    }
    return missing(name, path, candidates);
  }

  /** A path without {@code .} and {@code ..}, or null if it climbs out of where it starts. */
  static @Nullable String within(String path) {
    Deque<String> parts = new ArrayDeque<>();
    for (String part : path.split("/", -1)) {
      if (part.equals("..")) {
        if (parts.pollLast() == null) {
          return null;
        }
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return String.join("/", parts);
  }

  private List<String> candidates(String path) {
    Set<String> candidates = new LinkedHashSet<>();
    if (roots.isScript(path) || FileType.CJS.matches(path)) {
      int dot = path.lastIndexOf('.');
      candidates.addAll(roots.sourcesOf(path));
      candidates.addAll(
          roots.sourcesOf(path.substring(0, dot).replace('.', '/') + path.substring(dot)));
    }
    for (String extension : extensions) {
      candidates.add(path + extension);
    }
    for (String extension : extensions) {
      candidates.add(path.replace('.', '/') + extension);
    }
    if (FileType.isStylesheet(path, roots.settings()) || CompiledLanguage.of(path) != null) {
      candidates.addAll(roots.sourcesOf(path));
    }
    return new ArrayList<>(candidates);
  }

  private Target missing(String name, String path, List<String> candidates) {
    String stem =
        roots.isScript(path) || FileType.isStylesheet(path)
            ? path.substring(0, path.lastIndexOf('.'))
            : path;
    String expected =
        (stem.indexOf('/') < 0 ? stem.replace('.', '/') : stem)
            + (stem.equals(path) ? FileType.JS.extension : path.substring(stem.length()));
    String looked =
        "looked for "
            + Diagnostics.brief(expected)
            + " in "
            + roots.all().stream().map(Root::toString).collect(Collectors.joining(", "));
    return new Target.Missing(
        Code.MISSING_MODULE,
        "no module named " + Diagnostics.brief(name),
        looked + (misses++ < SUGGESTIONS ? advice(stem, candidates) : ""));
  }

  private String advice(String stem, List<String> candidates) {
    for (Root root : roots.all()) {
      for (String candidate : candidates) {
        String obstacle = obstacle(root, candidate);
        if (obstacle != null) {
          return "; " + obstacle;
        }
      }
    }
    if (stem.contains("::") && locate(stem.replace("::", ".")) instanceof Target.Local perl) {
      return "; did you mean " + perl.file().module() + "?";
    }
    SourceFile near = nearMiss(stem.replace('/', '.'));
    if (near != null) {
      return "; did you mean " + near.module() + "?" + forgottenRoot(stem, near);
    }
    for (Root root : roots.all()) {
      Path found = stem.isEmpty() ? null : snapshot.find(root.dir(), stem.replace('.', '/'));
      if (found != null && Files.isDirectory(found)) {
        return "; " + root.file(found).shown() + " is a folder";
      }
    }
    return "";
  }

  /**
   * Suggests a missing root. If {@code DOM.Ready} is found only as {@code lib/DOM/Ready.js}, then
   * {@code lib} was probably meant to be a root.
   */
  private static String forgottenRoot(String stem, SourceFile near) {
    String tail = "/" + stem.replace('.', '/');
    String path = near.name().substring(0, near.name().lastIndexOf('.'));
    if (tail.lastIndexOf('/') == 0 || !path.endsWith(tail)) {
      return "";
    }
    Path folder = near.shown();
    for (int i = 0; i >= 0; i = tail.indexOf('/', i + 1)) {
      folder = requireNonNull(folder.getParent());
    }
    return " Or should " + folder + " be a root?";
  }

  /**
   * Why a candidate was not found, if the root shows a reason: a folder of that name, another
   * letter case, or an unreadable folder on the way.
   */
  private @Nullable String obstacle(Root root, String candidate) {
    Path found = snapshot.findInAnyCase(root.dir(), candidate);
    // A mistyped path on the command line arrives here as a name.
    String home = root.toString().replace('\\', '/') + "/";
    if (found == null && candidate.startsWith(home)) {
      found = snapshot.findInAnyCase(root.dir(), candidate.substring(home.length()));
    }
    if (found != null) {
      SourceFile file = root.file(found);
      if (Files.isDirectory(found)) {
        return file.shown() + " is a folder";
      }
      if (!roots.isScript(file.name()) && !FileType.CJS.matches(file.name())) {
        return file.shown() + " differs in letter case: give it a lower-case extension";
      }
      return (candidate.equals(home + file.name())
              ? ""
              : file.shown() + " differs in letter case: ")
          + "did you mean "
          + file.module()
          + "?";
    }
    for (int end = candidate.indexOf('/'); end > 0; end = candidate.indexOf('/', end + 1)) {
      Path folder = snapshot.find(root.dir(), candidate.substring(0, end));
      if (folder == null) {
        break;
      }
      if (!snapshot.listing(folder).isReadable() && !Files.isRegularFile(folder)) {
        String failure = snapshot.folderInfo(folder).failure;
        return root.file(folder).shown()
            + " cannot be read"
            + (failure.isEmpty() ? "" : ": " + failure);
      }
    }
    return null;
  }

  private @Nullable SourceFile nearMiss(String dotted) {
    if (modules == null) {
      modules = new LinkedHashMap<>();
      for (SourceFile file : roots.scripts(snapshot)) {
        modules.putIfAbsent(file.module().replace('/', '.'), file);
      }
    }
    String near = NearMiss.of(dotted, modules.keySet());
    if (near == null) {
      // The file may have moved to another folder.
      String last = "." + dotted.substring(dotted.lastIndexOf('.') + 1);
      near =
          modules.keySet().stream()
              .filter(module -> ("." + module).endsWith(last))
              .findFirst()
              .orElse(null);
    }
    return near == null ? null : modules.get(near);
  }
}
