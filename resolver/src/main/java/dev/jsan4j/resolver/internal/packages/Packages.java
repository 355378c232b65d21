package dev.jsan4j.resolver.internal.packages;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.Settings;
import dev.jsan4j.resolver.internal.Workspace;
import dev.jsan4j.resolver.internal.graph.Target;
import dev.jsan4j.resolver.internal.report.Code;
import dev.jsan4j.resolver.internal.report.Diagnostics;
import dev.jsan4j.resolver.internal.report.NearMiss;
import dev.jsan4j.resolver.internal.scan.Request;
import dev.jsan4j.resolver.internal.source.Listing;
import dev.jsan4j.resolver.internal.source.Probe;
import dev.jsan4j.resolver.internal.source.Root;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.resolver.internal.source.Survey;
import dev.jsan4j.resolver.internal.tags.Uris;
import java.nio.file.InvalidPathException;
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
  /**
   * One search.
   *
   * @param specifier as written, for messages
   * @param from the file that asks
   * @param detours how many {@code browser} maps have sent it on to another package
   */
  private record Search(String specifier, Path from, boolean require, int detours) {
    Path dir() {
      return requireNonNull(from.getParent());
    }

    String brief() {
      return Diagnostics.brief(specifier);
    }
  }

  /** The maps of two packages may lead to each other. */
  private static final int DETOURS = 4;

  private final Settings settings;
  private final List<Path> roots;
  private final Survey survey;
  private final JarPackages jars;
  private final Layout layout;
  private final PackageJsons manifests;
  private final FileSearch files;

  /** From the {@code module} of each package that something requires, to its {@code main}. */
  private final Map<Path, Target> required = new HashMap<>();

  public Packages(Workspace workspace, Survey survey) {
    settings = workspace.settings;
    roots = workspace.roots.all().stream().map(Root::dir).toList();
    this.survey = survey;
    jars = new JarPackages(settings.packages(), survey);
    layout = new Layout(workspace.roots, survey, jars);
    manifests = new PackageJsons(survey, layout, jars);
    files = new FileSearch(settings, survey, layout, manifests);
  }

  public Target locate(Request request, SourceFile from) {
    try {
      return configured(
          new Search(request.target(), from.path(), request.kind() == Request.Kind.REQUIRE, 0));
    } catch (Unresolved e) {
      return e.toTarget();
    } catch (JsanException e) {
      Diagnostic cause = e.diagnostics().get(0);
      return new Target.Missing(Code.BAD_PACKAGE, cause.message(), "", cause);
    }
  }

  /**
   * What an import of a package leads to once the walk is over: its {@code main} in place of its
   * {@code module} if something requires it too, so that it has one instance.
   */
  public Target shared(Request request, Target target) {
    return target instanceof Target.Local local
            && !request.wantsScript()
            && !isRelative(request.target())
        ? required.getOrDefault(local.file().path(), target)
        : target;
  }

  private static boolean isRelative(String specifier) {
    return specifier.equals(".")
        || specifier.equals("..")
        || specifier.startsWith("./")
        || specifier.startsWith("../");
  }

  /** Externals and aliases come before all else. */
  private Target configured(Search search) {
    String specifier = search.specifier;
    String alias = null;
    for (String key : settings.aliases().keySet()) {
      if ((specifier + "/").startsWith(key.endsWith("/") ? key : key + "/")
          && specifier.startsWith(key)
          && (alias == null || key.length() > alias.length())) {
        alias = key;
      }
    }
    if (alias == null || settings.externals().containsKey(specifier)) {
      return specifier(specifier, search.dir(), search);
    }
    String replaced =
        settings.aliases().get(alias)
            + (alias.endsWith("/") ? "/" : "")
            + specifier.substring(alias.length());
    replaced = replaced.replace('\\', '/').replaceAll("(?<=[^:/])//", "/");
    boolean path =
        isRelative(replaced)
            || (replaced.startsWith("/") && !Uris.isAbsolute(replaced))
            || replaced.matches("[A-Za-z]:/.*");
    Search aliased =
        new Search(specifier + " (an alias for " + replaced + ")", search.from, search.require, 0);
    return path ? aliasedPath(replaced, aliased) : specifier(replaced, search.dir(), aliased);
  }

  /**
   * An alias's path starts at the base folder or at the top of the disk, and failing that at the
   * roots.
   */
  private Target aliasedPath(String path, Search search) {
    Path here = settings.baseOn(roots.get(0).getFileSystem());
    boolean drive = path.length() > 1 && path.charAt(1) == ':';
    Set<Path> dirs = new LinkedHashSet<>();
    dirs.add(
        isRelative(path)
            ? here
            : drive ? here.resolve(path.substring(0, 3)) : requireNonNull(here.getRoot()));
    dirs.addAll(roots);
    return path(new ArrayList<>(dirs), drive ? path.substring(2) : path, search);
  }

  private Target specifier(String specifier, Path dir, Search search) {
    String global = settings.externals().get(specifier);
    if (global != null) {
      return new Target.Global(global);
    }
    if (isRelative(specifier)) {
      return path(List.of(dir), specifier, search);
    }
    if (Uris.isAbsolute(specifier)
        || specifier.startsWith("data:")
        || specifier.startsWith("blob:")) {
      if (search.require) {
        throw new Unresolved(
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
    PackageJson owner = manifests.deciding("browser", dir);
    Object replacement = owner == null ? null : owner.json().get("browser").get(specifier).value();
    Target replaced = owner == null ? null : replaced(replacement, owner, search);
    return replaced != null ? replaced : bare(specifier, dir, search);
  }

  /** What a value in a {@code browser} map leads to; null if it changes nothing. */
  private @Nullable Target replaced(
      @Nullable Object replacement, PackageJson owner, Search search) {
    if (!(replacement instanceof String other)) {
      return Boolean.FALSE.equals(replacement) ? new Target.Nothing() : null;
    }
    Path found =
        isRelative(other) || other.indexOf('.') > 0
            ? files.find(owner.dir(), other, search.require)
            : null;
    if (found != null) {
      // A replacement may build on the file that it replaces.
      return found.equals(search.from)
          ? null
          : local(layout.canonical(owner.dir(), found), false, search);
    }
    if (isRelative(other)) {
      throw files.missing(
          "the \"browser\" field of " + owner.shown() + " leads " + search.brief() + " to no file",
          List.of(owner.dir()),
          other);
    }
    String global = settings.externals().get(other);
    return global != null
        ? new Target.Global(global)
        : bare(
            other,
            owner.dir(),
            new Search(search.specifier, search.from, search.require, search.detours + 1));
  }

  private Target path(List<Path> dirs, String path, Search search) {
    for (Path dir : dirs) {
      Path found = files.find(dir, path, search.require);
      if (found != null) {
        return file(layout.canonical(dir, found), false, search);
      }
    }
    Target replaced = isRelative(path) ? replacedUnshipped(dirs.get(0), path, search) : null;
    if (replaced != null) {
      return replaced;
    }
    throw files.missing("no file at " + search.brief(), dirs, path);
  }

  /** A package need not ship a file that its {@code browser} map replaces. */
  private @Nullable Target replacedUnshipped(Path dir, String path, Search search) {
    PackageJson owner = manifests.deciding("browser", dir);
    try {
      for (String ending : List.of("", ".js")) {
        Object replacement =
            owner == null ? null : owner.inPlaceOf(dir.resolve(path + ending).normalize());
        if (owner != null && replacement != null) {
          return replaced(replacement, owner, search);
        }
      }
    } catch (InvalidPathException e) {
      // No key of a map can name it either.
    }
    return null;
  }

  private Target internal(String name, Path dir, Search search) {
    PackageJson owner = manifests.nearest(dir);
    if (owner == null) {
      throw new Unresolved(
          Code.MISSING_MODULE,
          "no package.json defines " + search.brief(),
          "a name that starts with # needs \"imports\" in a package.json above this file");
    }
    String target = Subpaths.imported(owner, name, search.require);
    if (target.startsWith("#")) {
      throw owner.broken(
          "\"imports\" leads " + Diagnostics.brief(name) + " to another name with #");
    }
    return target.startsWith("./")
        ? mapped(owner, target, false, search)
        : specifier(target, owner.dir(), search);
  }

  /** The file at a target of {@code exports} or {@code imports}, which must be spelled in full. */
  private Target mapped(PackageJson owner, String target, boolean installed, Search search) {
    Path found = files.exact(owner.dir(), FileSearch.decoded(target));
    if (found == null) {
      throw files.missing(
          owner.shown() + " leads " + search.brief() + " to no file", List.of(owner.dir()), target);
    }
    return file(layout.canonical(owner.dir(), found), installed, search);
  }

  private Target bare(String specifier, Path dir, Search search) {
    if (specifier.startsWith("node:")) {
      throw Builtins.error(specifier);
    }
    int slash = specifier.indexOf('/', specifier.startsWith("@") ? specifier.indexOf('/') + 1 : 0);
    String name = slash < 0 ? specifier : specifier.substring(0, slash);
    if (!name.matches("(@[^/\\\\:%]+/)?[^./\\\\:%@][^/\\\\:%]*")) {
      throw new Unresolved(
          Code.BAD_IMPORT,
          "\"" + search.brief() + "\" is neither a path nor the name of a package",
          "a path starts with ./, ../ or /");
    }
    String subpath = "." + specifier.substring(name.length());
    PackageJson self = manifests.deciding("exports", dir);
    if (self != null && self.hasExports() && name.equals(self.json().get("name").text())) {
      return mapped(self, Subpaths.exported(self, subpath, search.require), false, search);
    }
    List<Path> shelves = layout.shelvesFor(dir);
    for (Path shelf : shelves) {
      Path found = survey.find(shelf, name);
      Probe probe = found == null ? null : survey.probe(found);
      if (probe != null && !probe.failure.isEmpty()) {
        throw new Unresolved(
            Code.UNREADABLE,
            "cannot read the package at " + layout.shown(probe.path) + ": " + probe.failure,
            "");
      }
      if (probe != null && probe.isFolder) {
        return within(layout.canonical(probe.path), name, subpath, search);
      }
      Path lone = slash < 0 ? files.file(shelf, name) : null;
      if (lone != null) {
        return file(lone, true, search);
      }
    }
    JarPackages.Packed packed = jars.all().get(name);
    if (packed != null) {
      return within(packed.dir(), name, subpath, search);
    }
    throw Builtins.has(name)
        ? Builtins.error(specifier)
        : noPackage(name, specifier, shelves, search);
  }

  private Unresolved noPackage(String name, String specifier, List<Path> shelves, Search search) {
    StringJoiner looked =
        new StringJoiner(", ", "looked in ", "")
            .setEmptyValue("there is no node_modules in or above " + layout.shown(search.dir()));
    shelves.forEach(shelf -> looked.add(layout.shown(shelf)));
    int count = settings.packages().size();
    if (count > 0) {
      looked.add(count == 1 ? settings.packages().get(0).toString() : count + " jars");
    }
    String near = null;
    if (files.maySuggest()) {
      Set<String> names = new LinkedHashSet<>();
      shelves.forEach(shelf -> names.addAll(layout.installed(shelf).keySet()));
      names.addAll(jars.all().keySet());
      near =
          files.file(search.dir(), specifier) != null
              ? "./" + specifier
              : roots.stream().anyMatch(root -> files.file(root, specifier) != null)
                  ? "/" + specifier
                  : NearMiss.of(name, names);
    }
    String asked = search.specifier.equals(specifier) ? "" : " for " + search.brief();
    return new Unresolved(
        Code.MISSING_PACKAGE,
        "no package named " + Diagnostics.brief(name) + asked,
        looked
            + (near == null
                ? ""
                : near.equalsIgnoreCase(name)
                    ? "; " + near + " differs in letter case"
                    : "; did you mean " + near + "?"));
  }

  private Target within(Path dir, String name, String subpath, Search search) {
    PackageJson manifest = manifests.in(dir);
    if (manifest != null && manifest.hasExports()) {
      return mapped(manifest, Subpaths.exported(manifest, subpath, search.require), true, search);
    }
    Path found =
        subpath.equals(".")
            ? main(dir, name, search.require)
            : files.find(dir, subpath, search.require);
    if (found == null) {
      List<String> mains = manifest == null ? List.of() : manifest.mains(search.require);
      throw subpath.equals(".")
          ? files.missing(
              "the package " + Diagnostics.brief(name) + " has no main file",
              List.of(dir),
              mains.isEmpty() ? "index.js" : mains.get(0))
          : files.missing("no file at " + search.brief(), List.of(dir), subpath);
    }
    Target target = file(layout.canonical(dir, found), true, search);
    Path module = search.require && subpath.equals(".") ? main(dir, name, false) : null;
    if (module != null
        && !module.equals(found)
        && target instanceof Target.Local main
        && main.packaged() != null
        && files.isLoadable(Listing.nameOf(module))
        && file(layout.canonical(dir, module), true, search) instanceof Target.Local twin) {
      required.put(twin.file().path(), main);
    }
    return target;
  }

  private @Nullable Path main(Path dir, String name, boolean require) {
    Path found = files.main(dir, require);
    return found != null || jars.holding(dir) == null ? found : files.namesake(dir, name);
  }

  /** A file that was found, or what its package's {@code browser} map puts in its place. */
  private Target file(Path path, boolean installed, Search search) {
    PackageJson owner = manifests.deciding("browser", requireNonNull(path.getParent()));
    Target replaced =
        owner != null && search.detours < DETOURS
            ? replaced(owner.inPlaceOf(path), owner, search)
            : null;
    return replaced != null ? replaced : local(path, installed, search);
  }

  private Target local(Path path, boolean installed, Search search) {
    SourceFile file = layout.file(path);
    files.checkLoadable(file, search.brief());
    return manifests.describe(file, installed);
  }
}
