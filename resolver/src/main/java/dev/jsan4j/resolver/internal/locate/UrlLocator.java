package dev.jsan4j.resolver.internal.locate;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.packages.Jars;
import dev.jsan4j.resolver.internal.packages.Packages;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.source.Root;
import dev.jsan4j.resolver.internal.source.Roots;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.resolver.internal.text.Uris;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the stylesheet, asset or worker that a URL names: where a browser would, and failing that
 * through an alias or in a package.
 */
final class UrlLocator {
  private static final String NODE_MODULES = "node_modules";

  private final Roots roots;
  private final DiskSnapshot snapshot;
  private final PathLocator paths;
  private final Supplier<Packages> packages;

  UrlLocator(Roots roots, DiskSnapshot snapshot, PathLocator paths, Supplier<Packages> packages) {
    this.roots = roots;
    this.snapshot = snapshot;
    this.paths = paths;
    this.packages = packages;
  }

  Target locate(Request request, SourceFile from) {
    String url = request.target();
    if (Uris.hasScheme(url) || url.startsWith("//")) {
      return new Target.Remote(url);
    }
    Target target = paths.locate(url, from);
    if (target instanceof Target.Local local) {
      if (local.file().root() == null || local.file().isVendored()) {
        target = new Target.Local(packages.get().file(from.path(), local.file().path()));
      }
    } else if (url.startsWith("/")) {
      // The application may serve this path itself.
      return new Target.Remote(url);
    } else {
      target = inPackage(request, from, target);
    }
    return request.wantsUrl() && target instanceof Target.Local local
        ? confined(local, request, from)
        : target;
  }

  /** A leading {@code ~} is how stylesheets that were written for webpack name a package. */
  private Target inPackage(Request request, SourceFile from, Target missing) {
    boolean marked = request.target().startsWith("~");
    String specifier = request.target().substring(marked ? 1 : 0);
    if (Uris.endOfPath(specifier) == 0) {
      return missing;
    }
    boolean script =
        request.kind() == Request.Kind.STANDALONE
            && !FileType.isStylesheet(PathLocator.pathOf(specifier));
    Target found =
        packages
            .get()
            .locate(
                new Request(
                    script ? Request.Kind.IMPORT : request.kind(),
                    specifier,
                    request.place(),
                    request.dialect(),
                    ""),
                from);
    if (found instanceof Target.Missing failure) {
      boolean noPackage = failure.code() == Code.MISSING_PACKAGE || specifier.startsWith(".");
      return marked || (request.kind() == Request.Kind.STYLE && !noPackage) ? found : missing;
    }
    if (missing instanceof Target.Missing first
        && first.code() == Code.OUTSIDE_ROOTS
        && !(found instanceof Target.Local packaged && packaged.file().isVendored())) {
      return missing;
    }
    if (script && found instanceof Target.Local) {
      return found;
    }
    // A search for scripts also tries extensions and index files, which a URL does not mean.
    return found instanceof Target.Local local
            && (request.kind() == Request.Kind.STYLE
                ? FileType.isStylesheet(local.file().name(), roots.settings())
                : PathLocator.pathOf("/" + specifier)
                    .endsWith("/" + DisplayText.nameOf(local.file().path())))
        ? new Target.Local(local.file())
        : missing;
  }

  /** An asset is published, so a path or link must not fetch it from just anywhere on the disk. */
  Target confined(Target.Local asset, Request request, SourceFile from) {
    Path path = asset.file().path();
    Path real = real(path);
    Path home = packageOf(path);
    boolean inside =
        (home != null && isWithin(real, home))
            || (from.root() == null && isWithin(real, requireNonNull(from.path().getParent())))
            || (asset.file().isVendored()
                && path.getFileSystem().provider().getScheme().equals("jar"));
    for (Root root : roots.all()) {
      for (Path folder : root.folders()) {
        inside |= isWithin(real, folder);
      }
    }
    return inside
        ? asset
        : new Target.Missing(
            Code.OUTSIDE_ROOTS,
            Diagnostics.brief(request.target())
                + " leads out of the roots and packages, to "
                + roots.file(real).shown(),
            "add its folder as a root");
  }

  /** The folder of the installed package that a path lies in. */
  private static @Nullable Path packageOf(Path file) {
    for (Path dir = file.getParent(); dir != null; dir = dir.getParent()) {
      Path shelf = dir.getParent();
      if (shelf != null && DisplayText.nameOf(shelf).startsWith("@")) {
        shelf = shelf.getParent();
      }
      // The servlet helper extracts the WebJars of an application into folders.
      if (shelf != null && (shelf.endsWith(NODE_MODULES) || shelf.endsWith(Jars.RESOURCES))) {
        return dir;
      }
    }
    return null;
  }

  private boolean isWithin(Path real, Path folder) {
    return real.getFileSystem().equals(folder.getFileSystem()) && real.startsWith(real(folder));
  }

  private Path real(Path path) {
    return snapshot.folderInfo(path).real;
  }
}
