package dev.jsan4j.resolver.internal.dialect;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.NearMiss;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.source.CompiledLanguage;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.source.Root;
import dev.jsan4j.resolver.internal.source.Root.Spot;
import dev.jsan4j.resolver.internal.source.Roots;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the files that one directive names. They have the type of the file that holds it. */
final class DirectiveSearch {
  /** Sprockets or asset-pipeline would compile these into a tree's scripts. */
  private static final List<String> COMPILED_ELSEWHERE =
      List.of(".js.erb", ".es6", ".jsx", ".jst", ".ejs", ".eco", ".hbs", ".handlebars");

  private final String directive;
  private final String path;
  private final SourceFile from;
  private final Roots roots;
  private final DiskSnapshot snapshot;
  private final boolean script;

  /** The extension of the output, which a name may leave off. */
  private final String extension;

  DirectiveSearch(Request request, SourceFile from, Roots roots, DiskSnapshot snapshot) {
    directive = request.detail();
    path = request.target();
    this.from = from;
    this.roots = roots;
    this.snapshot = snapshot;
    String name = from.name();
    script = !FileType.isStylesheet(name, roots.settings());
    extension = (script ? FileType.JS : FileType.CSS).extension;
  }

  List<Target> targets() {
    return directive.equals(Directives.REQUIRE) || directive.equals(Directives.STUB)
        ? List.of(file())
        : tree();
  }

  private Target file() {
    List<Spot> spots = new ArrayList<>();
    if (!path.startsWith("/")) {
      spots.add(beside());
    }
    // The roots form one tree, so ./x may be in the same folder of another root.
    spots.addAll(roots.spots(isRelative() ? inOwnFolder() : path));
    Target itself = null;
    for (Spot spot : spots) {
      for (String candidate : candidates(spot.path())) {
        Path found = snapshot.find(spot.dir(), candidate);
        if (found != null && found.equals(from.path())) {
          // In admin/menu.js, "require menu" means the menu.js of a root.
          itself = new Target.Local(from);
        } else if (found != null && !snapshot.isFolder(found)) {
          return isAllowed(found) ? new Target.Local(roots.file(found)) : outside();
        }
      }
    }
    return itself != null ? itself : missing("file", spots);
  }

  private Set<String> candidates(String name) {
    Set<String> candidates = new LinkedHashSet<>();
    String whole = name.endsWith(extension) ? name : name + extension;
    for (String each : List.of(whole, name + extension, name + "/index" + extension)) {
      candidates.addAll(roots.sourcesOf(each));
      // Sprockets also names a source after its output, as in menu.js.coffee.
      candidates.addAll(roots.sourcesOf(each + extension));
    }
    if (hasOwnType(name)) {
      candidates.add(name);
    }
    return candidates;
  }

  private List<Target> tree() {
    List<Spot> spots = new ArrayList<>();
    boolean full = directive.equals(Directives.FULL_TREE);
    Root home = from.root();
    if (path.startsWith("/")) {
      spots.addAll(full || home == null ? roots.spots(path) : home.spots(path));
    } else if (full && home != null) {
      spots.addAll(roots.spots(inOwnFolder()));
    } else {
      spots.add(beside());
    }
    List<Target> targets = new ArrayList<>();
    boolean found = false;
    for (Spot spot : spots) {
      Path folder = snapshot.find(spot.dir(), spot.path());
      if (folder != null && snapshot.isFolder(folder)) {
        if (!isAllowed(folder)) {
          return List.of(outside());
        }
        found = true;
        addFiles(folder, targets);
      }
    }
    return found ? targets : List.of(missing("folder", spots));
  }

  private void addFiles(Path folder, List<Target> targets) {
    boolean deep = !directive.equals(Directives.DIRECTORY);
    for (SourceFile file : roots.filesIn(folder, deep, name -> true, snapshot)) {
      String name = file.name();
      // A Sass partial cannot be compiled alone.
      boolean partial =
          CompiledLanguage.of(name) == CompiledLanguage.SASS && file.baseName().startsWith("_");
      if (file.path().equals(from.path()) || partial || hasPreferredSource(file)) {
        continue;
      }
      if (hasOwnType(name)) {
        targets.add(new Target.Local(file));
      } else if (script && COMPILED_ELSEWHERE.stream().anyMatch(name::endsWith)) {
        targets.add(
            new Target.Missing(
                Code.COMPILER,
                "this folder holds " + file.shown() + ", which has no compiler",
                "name one with --compiler "
                    + name.substring(name.lastIndexOf('.') + 1)
                    + "=COMMAND, or move the file out of the folder"));
      }
    }
  }

  /** Whether another file stands for the same script, as {@code a.js} may for {@code a.coffee}. */
  private boolean hasPreferredSource(SourceFile file) {
    Path folder = requireNonNull(file.path().getParent());
    for (String source : roots.sourcesOf(file.baseName() + extension)) {
      Path found = snapshot.find(folder, source);
      if (found != null && !snapshot.isFolder(found)) {
        return !found.equals(file.path());
      }
    }
    return false;
  }

  private boolean hasOwnType(String name) {
    return script ? roots.isScript(name) : FileType.isStylesheet(name, roots.settings());
  }

  private boolean isRelative() {
    return path.startsWith("./") || path.startsWith("../");
  }

  private Spot beside() {
    return new Spot(requireNonNull(from.path().getParent()), path);
  }

  private String inOwnFolder() {
    return from.name().substring(0, from.name().lastIndexOf('/') + 1) + path;
  }

  /** A file of a root may name only files of the roots, since no other has a URL. */
  private boolean isAllowed(Path found) {
    return from.root() == null || roots.all().stream().anyMatch(root -> root.contains(found));
  }

  private Target outside() {
    return new Target.Missing(
        Code.OUTSIDE_ROOTS,
        "the path " + Diagnostics.brief(path) + " leads out of the roots",
        "add its folder as a root");
  }

  private Target missing(String what, List<Spot> spots) {
    Set<String> looked = new LinkedHashSet<>();
    String advice = null;
    for (Spot spot : spots) {
      String shown = roots.file(spot.dir()).shown().toString();
      looked.add(shown.isEmpty() ? "." : shown);
      advice = advice == null ? nearMiss(spot) : advice;
    }
    return new Target.Missing(
        Code.MISSING_MODULE,
        directive + " finds no " + what + " named " + Diagnostics.brief(path),
        "looked in "
            + String.join(", ", looked)
            + (advice == null ? "" : "; did you mean " + advice + "?"));
  }

  private @Nullable String nearMiss(Spot spot) {
    int cut = spot.path().lastIndexOf('/') + 1;
    Path folder = snapshot.find(spot.dir(), spot.path().substring(0, cut));
    if (folder == null || !isAllowed(folder)) {
      return null;
    }
    List<String> names = new ArrayList<>();
    for (Path child : snapshot.listing(folder).children()) {
      names.add(withoutExtension(DisplayText.nameOf(child)));
    }
    String wanted = withoutExtension(spot.path().substring(cut));
    names.remove(wanted);
    String near = NearMiss.of(wanted, names);
    return near == null ? null : path.substring(0, path.lastIndexOf('/') + 1) + near;
  }

  private String withoutExtension(String name) {
    return name.endsWith(extension) ? name.substring(0, name.length() - extension.length()) : name;
  }
}
