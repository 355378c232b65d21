package dev.jsan4j.resolver.internal.packages;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.resolver.internal.text.Uris;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a path from a folder leads to: a file, the entry of a folder, or what a {@code
 * browser} map puts in their place.
 */
final class PathResolver {
  /** Finds a package that a {@code browser} map names. */
  interface Names {
    Target resolve(String specifier, Path dir, SpecifierSearch search);
  }

  /**
   * One pass of a search.
   *
   * @param installed whether the path is in a package that was asked for by name
   */
  private record Pass(SpecifierSearch search, boolean installed, List<String> extensions) {}

  /** An import, and the file that it led to. */
  private record Imported(String specifier, Path file) {}

  private final DiskSnapshot snapshot;
  private final PackageLayout layout;
  private final PackageJsons manifests;
  private final FileSearch files;
  private final Names names;

  /** For each import that led to a folder's {@code module}, the file that a require would get. */
  private final Map<Imported, Path> mains = new HashMap<>();

  PathResolver(
      DiskSnapshot snapshot,
      PackageLayout layout,
      PackageJsons manifests,
      FileSearch files,
      Names names) {
    this.snapshot = snapshot;
    this.layout = layout;
    this.manifests = manifests;
    this.files = files;
    this.names = names;
  }

  /** The {@code main} of the folder whose {@code module} an import led to, if it did. */
  @Nullable Path mainFor(String specifier, Path file) {
    return mains.get(new Imported(specifier, file));
  }

  /** What a path leads to as written or, failing that, when it is read as a URL. */
  @Nullable Target resolve(Path dir, String path, boolean installed, SpecifierSearch search) {
    Target found = literal(dir, path, installed, search);
    if (found != null) {
      return found;
    }
    String plain = Uris.decode(path.substring(0, Uris.endOfPath(path))).replace('\\', '/');
    return plain.equals(path) ? null : literal(dir, plain, installed, search);
  }

  private @Nullable Target literal(
      Path dir, String written, boolean installed, SpecifierSearch search) {
    String path = FileSearch.normalised(written);
    Target replaced = replacedPath(dir, path, search);
    if (replaced != null) {
      return replaced;
    }
    for (List<String> extensions : files.passes(dir, installed)) {
      Pass pass = new Pass(search, installed, extensions);
      Path file = path.isEmpty() || path.endsWith("/") ? null : files.file(dir, path, extensions);
      if (file != null) {
        return file(dir, file, installed, search);
      }
      Path folder = snapshot.find(dir, path);
      Target entry = folder == null ? null : entry(dir, folder, pass);
      if (entry != null) {
        return entry;
      }
    }
    return null;
  }

  private @Nullable Target entry(Path start, Path folder, Pass pass) {
    PackageJson manifest = manifests.in(folder);
    Target entry = entry(start, folder, manifest, pass);
    if (!pass.search.require()
        && entry instanceof Target.Local module
        && manifest != null
        && manifest.json().get("module").text() != null) {
      try {
        Pass required = new Pass(pass.search.asRequire(), pass.installed, pass.extensions);
        if (entry(start, folder, manifest, required) instanceof Target.Local main) {
          mains.put(
              new Imported(pass.search.specifier(), module.file().path()), main.file().path());
        }
      } catch (UnresolvedException | JsanException e) {
        // A main that cannot be loaded is an error only for a file that requires it.
      }
    }
    return entry;
  }

  /** What the {@code package.json} of a folder names, or else its index. */
  private @Nullable Target entry(
      Path start, Path folder, @Nullable PackageJson manifest, Pass pass) {
    for (String written :
        manifest == null ? List.<String>of() : manifest.mains(pass.search.require())) {
      String main = FileSearch.normalised(written.replace('\\', '/')).replaceFirst("/$", "");
      Target found = main.isEmpty() ? null : fileAt(start, folder, main, pass);
      found = found != null ? found : fileAt(start, folder, "./" + main + "/index", pass);
      if (found != null) {
        return found;
      }
    }
    return fileAt(start, folder, "index", pass);
  }

  private @Nullable Target fileAt(Path start, Path folder, String path, Pass pass) {
    Target replaced = replacedPath(folder, path, pass.search);
    if (replaced != null) {
      return replaced;
    }
    Path found = files.file(folder, path, pass.extensions);
    return found == null ? null : file(start, found, pass.installed, pass.search);
  }

  /** A file that was found from a folder, or what a {@code browser} map puts in its place. */
  Target file(Path start, Path found, boolean installed, SpecifierSearch search) {
    Path path = layout.canonical(start, found);
    BrowserMap map = browserMap(requireNonNull(path.getParent()), search);
    Target replaced = map == null ? null : replaced(replacementOf(path, map), map, search);
    if (replaced != null) {
      return replaced;
    }
    SourceFile file = layout.file(path);
    if (search.kind() != Request.Kind.ASSET) {
      files.checkLoadable(file, search.brief());
    }
    return manifests.describe(file, installed);
  }

  /**
   * The replacement for a file. A key without an extension applies only if it would resolve to this
   * very file.
   */
  private @Nullable Object replacementOf(Path file, BrowserMap map) {
    String path = map.owner().relative(file);
    Object exact = map.forExactPath(path);
    if (exact != null) {
      return exact;
    }
    String stem = path.replaceFirst("\\.[^./]+$", "");
    String folder = stem.replaceFirst("/index$", "");
    for (String key : List.of(stem, folder, folder + "/")) {
      Object replacement = map.forExactPath(key);
      if (replacement != null && file.equals(files.fileOrIndex(map.owner().dir(), key))) {
        return replacement;
      }
    }
    return null;
  }

  /** What a {@code browser} map puts in the place of a bare specifier, if anything. */
  @Nullable Target replacedName(String specifier, Path dir, SpecifierSearch search) {
    BrowserMap map = manifests.browserMap(dir);
    return map == null ? null : replaced(map.forName(specifier, dir), map, search);
  }

  private @Nullable Target replacedPath(Path dir, String path, SpecifierSearch search) {
    Path parent = snapshot.find(dir, path.substring(0, path.lastIndexOf('/') + 1));
    BrowserMap map = browserMap(parent == null ? dir : parent, search);
    return map == null ? null : replaced(map.forPath(dir, path), map, search);
  }

  private @Nullable BrowserMap browserMap(Path dir, SpecifierSearch search) {
    return search.usesBrowserMaps() ? manifests.browserMap(dir) : null;
  }

  /** What a value of a {@code browser} map leads to; null if it changes nothing. */
  private @Nullable Target replaced(
      @Nullable Object replacement, BrowserMap map, SpecifierSearch search) {
    if (!(replacement instanceof String other)) {
      return replacement == null ? null : new Target.Nothing();
    }
    Path dir = map.owner().dir();
    UnresolvedException noPackage = null;
    if (other.indexOf('.') < 0) {
      try {
        return names.resolve(other, dir, search.redirected());
      } catch (UnresolvedException e) {
        noPackage = e;
      }
    }
    Target found = resolve(dir, other, false, search.withoutBrowserMaps());
    if (found != null) {
      // A replacement that imports the file it replaces gets the original, not itself.
      return found instanceof Target.Local local && local.file().path().equals(search.from())
          ? null
          : found;
    }
    if (noPackage != null) {
      throw noPackage;
    }
    if (SpecifierSearch.isRelative(other)) {
      throw files.missing(
          "the \"browser\" field of "
              + map.owner().shown()
              + " leads "
              + search.brief()
              + " to no file",
          List.of(dir),
          other);
    }
    return names.resolve(other, dir, search.redirected());
  }
}
