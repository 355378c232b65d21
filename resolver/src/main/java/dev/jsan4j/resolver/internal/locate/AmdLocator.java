package dev.jsan4j.resolver.internal.locate;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.dialect.AmdConfig;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.source.Roots;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.resolver.internal.text.Uris;
import java.io.File;
import java.nio.file.Path;
import java.util.Objects;

/** Finds the file of an AMD id under one page's config. */
public final class AmdLocator {
  /** How many folders above its root the page may lie, from which {@code baseUrl} starts. */
  private static final int ABOVE_ROOT = 3;

  public final AmdConfig config = new AmdConfig();

  private final DiskSnapshot snapshot;
  private final PathLocator paths;
  private final SourceFile main;

  /** A locator whose {@code baseUrl} is the folder of {@code main}, until a config sets another. */
  public AmdLocator(Roots roots, DiskSnapshot snapshot, SourceFile main) {
    this.snapshot = snapshot;
    this.main = main;
    paths = new PathLocator(roots, snapshot);
  }

  /** The script of a normalised id. */
  public Target script(String id) {
    if (id.startsWith("/") || id.endsWith(".js") || id.contains(":") || id.contains("?")) {
      return url(id.startsWith("/") || Uris.hasScheme(id) ? id : "/" + id);
    }
    return first(id, FileType.JS.extension);
  }

  /** The file of a plugin's resource. Its extension takes no part in {@code paths}. */
  public Target resource(String id) {
    int dot = id.lastIndexOf('.');
    return dot > id.lastIndexOf('/')
        ? first(id.substring(0, dot), id.substring(dot))
        : first(id, "");
  }

  /** The first of an id's paths that is a file, since a bundle is better off without the CDN. */
  private Target first(String id, String extension) {
    Target best = null;
    for (String path : config.pathsOf(id)) {
      Target target = url(path.contains("?") ? path : path + extension);
      if (target instanceof Target.Local) {
        return target;
      }
      best = best == null || best instanceof Target.Missing ? target : best;
    }
    return requireNonNull(best);
  }

  private Target url(String url) {
    if (url.startsWith("empty:")) {
      return new Target.Nothing();
    }
    if (Uris.hasScheme(url) || url.startsWith("//")) {
      return new Target.Remote(url);
    }
    if (url.startsWith("/")) {
      return paths.locate(url, main);
    }
    AmdConfig.Setting baseUrl = config.baseUrl();
    Target target = paths.locate(base() + url, baseUrl == null ? main : baseUrl.file());
    // With no baseUrl, the entry may be a module deep in the tree whose ids start at a root.
    return target instanceof Target.Missing
            && baseUrl == null
            && paths.locate("/" + url, main) instanceof Target.Local inRoots
        ? inRoots
        : target;
  }

  /**
   * The {@code baseUrl} as a path from the file that sets it. It is relative to the page, whose
   * place is not known: the root is tried first, and then each folder above the file.
   */
  private String base() {
    AmdConfig.Setting baseUrl = config.baseUrl();
    if (baseUrl == null) {
      return "";
    }
    String path = baseUrl.text().replaceAll("^/+|/+$", "");
    path = path.isEmpty() ? "" : path + "/";
    int depth = baseUrl.file().name().split("/", -1).length - 1;
    String fromRoot = "../".repeat(depth) + path;
    for (int up = -1; up <= depth + ABOVE_ROOT; up++) {
      String base = up < 0 ? fromRoot : "../".repeat(up) + path;
      Path found = snapshot.find(folderOf(baseUrl.file()), base);
      if (found != null && snapshot.isFolder(found)) {
        return base;
      }
    }
    return fromRoot;
  }

  /** The id that a file has when a page names it: its path from {@code baseUrl}. */
  public String idOf(SourceFile file) {
    AmdConfig.Setting baseUrl = config.baseUrl();
    Path found = snapshot.find(folderOf(baseUrl == null ? main : baseUrl.file()), base());
    Path base = found == null ? folderOf(main) : found.normalize();
    String path =
        Objects.equals(base.getRoot(), file.path().getRoot())
            ? base.relativize(file.path()).toString().replace(File.separatorChar, '/')
            : file.name();
    return FileType.stem(path, FileType.Kind.JAVASCRIPT, FileType.Kind.COMPILED);
  }

  private static Path folderOf(SourceFile file) {
    return requireNonNull(file.path().getParent());
  }
}
