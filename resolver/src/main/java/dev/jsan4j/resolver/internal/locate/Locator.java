package dev.jsan4j.resolver.internal.locate;

import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Entry;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.options.Loader;
import dev.jsan4j.resolver.internal.packages.Packages;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Finds the target of each request during one walk of a graph. One thread uses it at a time. */
public final class Locator {
  private final Workspace workspace;
  private final NameLocator names;
  private final PathLocator paths;
  private final DiskSnapshot snapshot;
  private @Nullable Packages packages;

  public Locator(Workspace workspace, DiskSnapshot snapshot) {
    this.workspace = workspace;
    this.snapshot = snapshot;
    names = new NameLocator(workspace, snapshot);
    paths = new PathLocator(workspace.roots, snapshot);
  }

  public Target locate(Entry entry) {
    return entry.file() == null ? names.locate(entry.text()) : locate(entry.file());
  }

  /**
   * Requires the exact letter case even where the file system ignores it, so that a build that
   * passes on Windows also passes on Linux.
   */
  private Target locate(Path given) {
    SourceFile file = workspace.roots.file(given);
    Path dir = file.root() != null ? file.root().dir() : file.path().getParent();
    if (dir == null) {
      return new Target.Local(file);
    }
    String name = file.root() != null ? file.name() : DisplayText.nameOf(file.path());
    Path exact = snapshot.find(dir, name);
    if (exact != null) {
      boolean same = exact.toString().equals(file.path().toString());
      return new Target.Local(same ? file : workspace.roots.file(exact));
    }
    Path near = snapshot.findInAnyCase(dir, name);
    return near == null
        ? new Target.Local(file)
        : new Target.Missing(
            Code.MISSING_MODULE,
            "no file at " + file.shown(),
            workspace.roots.file(near).shown() + " differs in letter case");
  }

  public Target locate(Request request, SourceFile from) {
    return switch (request.kind()) {
      case NAME -> names.locate(request.target());
      case AMD -> throw new IllegalArgumentException("an AMD id needs an AmdLocator");
      case PATH, FOLLOWER, STUB -> paths.locate(request.target(), from);
      case IMPORT, DYNAMIC_IMPORT, REQUIRE -> imported(request, from);
      case STYLE, ASSET, STANDALONE -> urls().locate(request, from);
    };
  }

  private Target imported(Request request, SourceFile from) {
    Target target = packages().locate(request, from);
    if (target instanceof Target.Local local) {
      Loader loader = FileType.loaderOf(local.file().name(), workspace.settings);
      if (loader == Loader.FILE || loader == Loader.DATAURL || loader == Loader.TEXT) {
        return urls().confined(local, request, from);
      }
    }
    return target;
  }

  private UrlLocator urls() {
    return new UrlLocator(workspace.roots, snapshot, paths, this::packages);
  }

  /** The final target of an edge, once every request is known. See {@link Packages#shared}. */
  public Target shared(Edge edge) {
    return packages == null ? edge.target : packages.shared(edge.request, edge.target);
  }

  /**
   * Created on first use, so that a site of classic scripts never loads the classes that resolve
   * packages.
   */
  private Packages packages() {
    if (packages == null) {
      packages = new Packages(workspace, snapshot);
    }
    return packages;
  }
}
