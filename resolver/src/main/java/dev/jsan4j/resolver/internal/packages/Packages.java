package dev.jsan4j.resolver.internal.packages;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.NearMiss;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.options.Settings;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import dev.jsan4j.resolver.internal.source.FolderInfo;
import dev.jsan4j.resolver.internal.source.NodeBuiltins;
import dev.jsan4j.resolver.internal.source.Root;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.resolver.internal.text.Uris;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Finds what the specifier of an import or a {@code require} leads to, for one walk. One thread
 * uses it at a time.
 */
public final class Packages {
  private final Settings settings;
  private final List<Path> roots;
  private final DiskSnapshot snapshot;
  private final JarPackages jars;
  private final PackageLayout layout;
  private final PackageJsons manifests;
  private final FileSearch files;
  private final PathResolver paths;

  /** The files of packages that something requires. */
  private final Map<Path, Target> required = new HashMap<>();

  public Packages(Workspace workspace, DiskSnapshot snapshot) {
    settings = workspace.settings;
    roots = workspace.roots.all().stream().map(Root::dir).toList();
    this.snapshot = snapshot;
    jars = new JarPackages(settings.packages(), snapshot);
    layout = new PackageLayout(workspace.roots, snapshot, jars);
    manifests = new PackageJsons(snapshot, layout, jars);
    files = new FileSearch(settings, snapshot, layout);
    paths = new PathResolver(snapshot, layout, manifests, files, this::externalOrBare);
  }

  public Target locate(Request request, SourceFile from) {
    boolean require = request.kind() == Request.Kind.REQUIRE;
    try {
      Target target =
          configured(new SpecifierSearch(request.target(), "", from.path(), request.kind(), 0));
      if (require && target instanceof Target.Local local && local.packaged() != null) {
        required.put(local.file().path(), local);
      }
      return target;
    } catch (UnresolvedException e) {
      return e.toTarget();
    } catch (JsanException e) {
      Diagnostic cause = e.diagnostics().get(0);
      return new Target.Missing(Code.BAD_PACKAGE, cause.message(), "", cause);
    }
  }

  /**
   * The final target of an import, once every request is known. If the package is also required,
   * the import gets its {@code main} in place of its {@code module}, or the page would run two
   * copies of it.
   */
  public Target shared(Request request, Target target) {
    Path main =
        target instanceof Target.Local local && request.isSpecifier()
            ? paths.mainFor(request.target(), local.file().path())
            : null;
    return main == null ? target : required.getOrDefault(main, target);
  }

  /** Externals and aliases come before all else. */
  private Target configured(SpecifierSearch search) {
    String specifier = search.specifier();
    String replaced = settings.aliased(specifier);
    if (replaced == null || settings.externals().containsKey(specifier)) {
      return specifier(specifier, search.dir(), search);
    }
    boolean path =
        SpecifierSearch.isRelative(replaced)
            || (replaced.startsWith("/") && !Uris.isAbsolute(replaced))
            || replaced.matches("[A-Za-z]:/.*");
    SpecifierSearch aliased =
        new SpecifierSearch(specifier, replaced, search.from(), search.kind(), 0);
    return path ? aliasedPath(replaced, aliased) : specifier(replaced, search.dir(), aliased);
  }

  /**
   * An alias's path starts at the base folder or at the top of the disk, and failing that at the
   * roots.
   */
  private Target aliasedPath(String path, SpecifierSearch search) {
    Path here = settings.baseOn(roots.get(0).getFileSystem());
    boolean drive = path.length() > 1 && path.charAt(1) == ':';
    Set<Path> dirs = new LinkedHashSet<>();
    dirs.add(
        SpecifierSearch.isRelative(path)
            ? here
            : drive ? here.resolve(path.substring(0, 3)) : requireNonNull(here.getRoot()));
    dirs.addAll(roots);
    return path(new ArrayList<>(dirs), drive ? path.substring(2) : path, search);
  }

  private Target specifier(String specifier, Path dir, SpecifierSearch search) {
    String global = settings.externals().get(specifier);
    if (global != null) {
      return new Target.Global(global);
    }
    if (SpecifierSearch.isRelative(specifier)) {
      return relative(specifier, search);
    }
    if (Uris.isAbsolute(specifier)
        || specifier.startsWith("data:")
        || specifier.startsWith("blob:")) {
      if (search.require()) {
        throw new UnresolvedException(
            Code.BAD_IMPORT,
            "require() cannot load the URL " + search.brief(),
            "use import or import()");
      }
      return new Target.Remote(specifier);
    }
    if (specifier.startsWith("/")) {
      return path(roots, specifier, search);
    }
    if (specifier.startsWith("#")) {
      return internal(specifier, dir, search);
    }
    Target replaced = paths.replacedName(specifier, dir, search);
    return replaced != null ? replaced : bare(specifier, dir, search);
  }

  private Target externalOrBare(String specifier, Path dir, SpecifierSearch search) {
    String global = settings.externals().get(specifier);
    return global != null ? new Target.Global(global) : bare(specifier, dir, search);
  }

  /**
   * A relative path starts at the real place of its file, as in Node.js. An import in one of the
   * site's own files starts at the file's URL, as in a browser. Each falls back on the other.
   */
  private Target relative(String specifier, SpecifierSearch search) {
    String path = FileSearch.normalised(specifier);
    int levels = 0;
    while (path.startsWith("../", "../".length() * levels)) {
      levels++;
    }
    Target seen = paths.resolve(search.dir(), specifier, false, search);
    boolean settled =
        seen != null && !search.require() && PackageLayout.isOwn(layout.file(search.from()));
    Path start = settled ? null : layout.realAncestor(search.from(), levels);
    Target real =
        start == null
            ? null
            : paths.resolve(start, path.substring("../".length() * levels), false, search);
    // If both are one file, keep the path as seen, or the file would be loaded under two paths.
    boolean same =
        seen instanceof Target.Local one
            && real instanceof Target.Local other
            && layout.isSameFile(one.file().path(), other.file().path());
    Target found = real == null || same ? seen : real;
    if (found == null) {
      throw files.missing("no file at " + search.brief(), List.of(search.dir()), specifier);
    }
    return found;
  }

  private Target path(List<Path> dirs, String path, SpecifierSearch search) {
    for (Path dir : dirs) {
      Target found = paths.resolve(dir, path, false, search);
      if (found != null) {
        return found;
      }
    }
    throw files.missing("no file at " + search.brief(), dirs, path);
  }

  private Target internal(String name, Path dir, SpecifierSearch search) {
    PackageJson owner = manifests.nearest(dir);
    if (owner == null) {
      throw new UnresolvedException(
          Code.MISSING_MODULE,
          "no package.json defines " + search.brief(),
          "a name that starts with # needs \"imports\" in a package.json above this file");
    }
    Subpaths.Match match = Subpaths.imported(owner, name, search.conditions(settings.defines()));
    String target = match.target();
    if (target.startsWith("#")) {
      throw owner.broken(
          "\"imports\" leads " + Diagnostics.brief(name) + " to another name with #");
    }
    return target.startsWith("./")
        ? mapped(owner, match, false, search)
        : specifier(target, owner.dir(), search);
  }

  /** The file at a target of {@code exports} or {@code imports}. */
  private Target mapped(
      PackageJson owner, Subpaths.Match match, boolean installed, SpecifierSearch search) {
    Path file = files.exact(owner.dir(), Uris.decode(match.target()));
    Target found =
        file != null
            ? paths.file(owner.dir(), file, installed, search)
            : match.exact() ? null : paths.resolve(owner.dir(), match.target(), installed, search);
    if (found == null) {
      throw files.missing(
          owner.shown() + " leads " + search.brief() + " to no file",
          List.of(owner.dir()),
          match.target());
    }
    return found;
  }

  private Target bare(String specifier, Path dir, SpecifierSearch search) {
    if (specifier.startsWith("node:")) {
      throw UnresolvedException.builtin(specifier);
    }
    int slash = specifier.indexOf('/', specifier.startsWith("@") ? specifier.indexOf('/') + 1 : 0);
    String name = slash < 0 ? specifier : specifier.substring(0, slash);
    if (!name.matches("[^/\\\\:]+(/[^/\\\\:]+)?")) {
      throw noName(search);
    }
    String subpath = "." + specifier.substring(name.length());
    PackageJson self = manifests.deciding("exports", dir);
    if (self != null && self.hasExports() && name.equals(self.json().get("name").text())) {
      return mapped(
          self,
          Subpaths.exported(self, subpath, search.conditions(settings.defines())),
          false,
          search);
    }
    Set<Path> moduleDirs =
        layout.moduleDirsFor(
            dir.equals(search.dir()) ? layout.realFolder(search.from()) : dir, dir);
    Path lacking = null;
    for (Path moduleDir : moduleDirs) {
      Path folder = folderIn(moduleDir, name);
      // As in Node.js, node_modules/p.js comes before node_modules/p, unless that has exports.
      Path lone =
          slash >= 0 || search.wantsStylesheet() || hasExports(folder)
              ? null
              : folder == null
                  ? files.file(moduleDir, name)
                  : files.file(moduleDir, name, FileSearch.NODE_EXTENSIONS);
      if (lone != null) {
        return paths.file(moduleDir, lone, true, search);
      }
      Target found = folder == null ? null : within(folder, subpath, search);
      if (found != null) {
        return found;
      }
      lacking = lacking == null ? folder : lacking;
    }
    JarPackages.Packed packed = jars.all().get(name);
    Target found = packed == null ? null : inJar(packed, subpath, search);
    if (found != null) {
      return found;
    }
    lacking = lacking == null && packed != null ? packed.dir() : lacking;
    if (lacking != null) {
      throw notWithin(lacking, name, subpath, search);
    }
    if (!name.matches("(@[^/%]+/)?[^.%@][^%]*")) {
      throw noName(search);
    }
    throw NodeBuiltins.has(name)
        ? UnresolvedException.builtin(specifier)
        : noPackage(name, specifier, moduleDirs, search);
  }

  /** The folder of a package in one {@code node_modules}, by its canonical path. */
  private @Nullable Path folderIn(Path moduleDir, String name) {
    Path found = snapshot.find(moduleDir, name);
    FolderInfo info = found == null ? null : snapshot.folderInfo(found);
    if (info != null && !info.failure.isEmpty()) {
      throw new UnresolvedException(
          Code.UNREADABLE,
          "cannot read the package at " + layout.shown(info.path) + ": " + info.failure,
          "");
    }
    return info != null && info.isFolder ? layout.canonical(info.path) : null;
  }

  private boolean hasExports(@Nullable Path folder) {
    PackageJson manifest = folder == null ? null : manifests.in(folder);
    return manifest != null && manifest.hasExports();
  }

  /**
   * Resolves a subpath within a package. It gives null if the package lacks the file and has no
   * {@code exports}, so that the search goes on in the next {@code node_modules}.
   */
  private @Nullable Target within(Path dir, String subpath, SpecifierSearch search) {
    PackageJson manifest = manifests.in(dir);
    Path style = search.wantsStylesheet() ? files.stylesheet(dir, manifest, subpath) : null;
    if (style != null) {
      return paths.file(dir, style, true, search);
    }
    return manifest != null && manifest.hasExports()
        ? mapped(
            manifest,
            Subpaths.exported(manifest, subpath, search.conditions(settings.defines())),
            true,
            search)
        : paths.resolve(dir, subpath, true, search);
  }

  private @Nullable Target inJar(
      JarPackages.Packed packed, String subpath, SpecifierSearch search) {
    Target found = within(packed.dir(), subpath, search);
    Path guessedEntry =
        found == null && subpath.equals(".")
            ? files.guessedEntry(packed.dir(), packed.name())
            : null;
    return guessedEntry == null ? found : paths.file(packed.dir(), guessedEntry, true, search);
  }

  /** The one path and name of a file that a URL in another file leads to. */
  public SourceFile file(Path from, Path found) {
    return layout.file(layout.canonical(requireNonNull(from.getParent()), found));
  }

  private static UnresolvedException noName(SpecifierSearch search) {
    return new UnresolvedException(
        Code.BAD_IMPORT,
        "\"" + search.brief() + "\" is neither a path nor the name of a package",
        "a path starts with ./, ../ or /");
  }

  private UnresolvedException notWithin(
      Path dir, String name, String subpath, SpecifierSearch search) {
    if (!subpath.equals(".")) {
      return files.missing("no file at " + search.brief(), List.of(dir), subpath);
    }
    PackageJson manifest = manifests.in(dir);
    return files.missing(
        "the package " + Diagnostics.brief(name) + " has no main file",
        List.of(dir),
        manifest == null ? "index" : manifest.mains(search.require()).get(0));
  }

  private UnresolvedException noPackage(
      String name, String specifier, Set<Path> moduleDirs, SpecifierSearch search) {
    StringJoiner looked =
        new StringJoiner(", ", "looked in ", "")
            .setEmptyValue("there is no node_modules in or above " + layout.shown(search.dir()));
    moduleDirs.forEach(moduleDir -> looked.add(layout.shown(moduleDir)));
    int count = settings.packages().size();
    if (count > 0) {
      looked.add(count == 1 ? settings.packages().get(0).toString() : count + " jars");
    }
    String near = null;
    if (files.maySuggest()) {
      Set<String> names = new LinkedHashSet<>();
      moduleDirs.forEach(moduleDir -> names.addAll(layout.installed(moduleDir).keySet()));
      names.addAll(jars.all().keySet());
      near =
          files.file(search.dir(), specifier) != null
              ? "./" + specifier
              : roots.stream().anyMatch(root -> files.file(root, specifier) != null)
                  ? "/" + specifier
                  : NearMiss.of(name, names);
    }
    String asked =
        search.specifier().equals(specifier) && search.alias().isEmpty()
            ? ""
            : " for " + search.brief();
    return new UnresolvedException(
        Code.MISSING_PACKAGE,
        "no package named " + Diagnostics.brief(name) + asked,
        looked
            + (near == null
                ? ""
                : near.equalsIgnoreCase(name)
                    ? "; " + near + " differs in letter case"
                    : "; did you mean " + near + "?"));
  }
}
