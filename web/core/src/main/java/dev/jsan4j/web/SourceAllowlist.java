package dev.jsan4j.web;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.base.Limits;
import dev.jsan4j.resolver.internal.graph.Graphs;
import dev.jsan4j.resolver.internal.model.Entry;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.source.Root;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decides which source files browsers may have, and finds each by the name in its URL. Thread-safe.
 */
final class SourceAllowlist {
  private static final Pattern PRIVATE = Pattern.compile("(?i)(^|/)(WEB|META)-INF(/|$)");
  private static final Pattern HIDDEN = Pattern.compile("(^|/)(\\.|node_modules/)");

  private final Workspace workspace;

  /** The files that are served only because a page needs them, by name. */
  private final Map<String, SourceFile> reached = new ConcurrentHashMap<>();

  private @Nullable Graph everything;

  SourceAllowlist(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Whether a path below a root leads into a folder that containers keep from browsers. */
  static boolean isPrivate(String path) {
    return PRIVATE.matcher(path).find();
  }

  /** Whether a file of the roots is served even if no page has needed it. */
  private boolean isOpen(String name) {
    return workspace.roots.isScript(name) && !HIDDEN.matcher(name).find();
  }

  /** Allows a file that a page needs to be served. Returns null, or the reason for refusing it. */
  @Nullable String admit(SourceFile file) {
    String refusal = refusal(file);
    if (refusal == null && !isOpen(file.name())) {
      if (reached.size() > Limits.FILES) {
        reached.clear();
      }
      reached.put(file.name(), file);
    }
    return refusal;
  }

  /** Why a file may not be served even if a page needs it, or null if it may. */
  @Nullable String refusal(SourceFile file) {
    Path served = isOpen(file.name()) ? inRoots(file.name()) : locate(file);
    if (served != null && served.equals(real(file.path()))) {
      return null;
    }
    if (isPrivate(file.name())) {
      return "it lies in WEB-INF or META-INF";
    }
    if (file.root() == null) {
      return "it lies outside the roots";
    }
    return served == null
        ? "a link leads from it out of the roots"
        : "an earlier root has a file of the same name";
  }

  /** The real path of a script in the roots, or of a file that a page on this node has needed. */
  @Nullable Path known(String name) {
    if (isOpen(name)) {
      return inRoots(name);
    }
    SourceFile file = reached.get(name);
    return file == null ? null : locate(file);
  }

  /**
   * The file that a page on another node may have needed under this name: one that a script in the
   * roots reaches, or a script of a package in the roots, which a page may add by name.
   */
  @Nullable SourceFile reachable(String name) {
    if (isOpen(name)) {
      return null;
    }
    Path inRoots =
        workspace.roots.isScript(name) && ("/" + name).contains("/node_modules/")
            ? inRoots(name)
            : null;
    if (inRoots != null) {
      return new SourceFile(inRoots, inRoots, name, null);
    }
    return everything().all.stream()
        .filter(vertex -> vertex.format.runs())
        .map(vertex -> vertex.file)
        .filter(file -> file.name().equals(name))
        .findFirst()
        .orElse(null);
  }

  /** The graph of all that the scripts and stylesheets in the roots reach. It may have errors. */
  synchronized Graph everything() {
    List<Entry> entries =
        workspace
            .roots
            .files(
                name ->
                    workspace.roots.isScript(name)
                        || FileType.isStylesheet(name, workspace.settings),
                new DiskSnapshot(workspace.disk))
            .stream()
            .filter(file -> !isPrivate(file.name()))
            .map(file -> new Entry(file.name(), file.path()))
            .toList();
    // The graph is cached here since the workspace caches none with errors. Otherwise one broken
    // script would make each such request walk the whole site.
    Graph graph = everything;
    if (graph == null || graph.entries.size() != entries.size() || !graph.isCurrent()) {
      graph = Graphs.walkFiles(workspace, entries);
      everything = graph;
    }
    return graph;
  }

  /**
   * The real path of a file that may be served. A package's file may lie outside the roots, since
   * package managers such as pnpm link their folders.
   */
  @Nullable Path locate(SourceFile file) {
    return file.isVendored() && !isPrivate(file.name()) ? real(file.path()) : inRoots(file.name());
  }

  /** A regular file beside another. A link is refused, since it could lead out of the roots. */
  @Nullable Path beside(Path file, String name) {
    Path dir = requireNonNull(file.getParent());
    Path child = workspace.disk.listing(dir).child(name);
    return child != null && Files.isRegularFile(child, LinkOption.NOFOLLOW_LINKS) ? child : null;
  }

  private @Nullable Path inRoots(String name) {
    if (isPrivate(name)) {
      return null;
    }
    for (Root.Spot spot : workspace.roots.spots(name)) {
      Path at = real(spot.dir());
      // Only real folders are listed, since links that form a loop give a folder endless names.
      for (String part : spot.path().split("/", -1)) {
        Path child =
            at == null || !Files.isDirectory(at) ? null : workspace.disk.listing(at).child(part);
        at = child == null ? null : real(child);
        if (at != null && !isInside(at)) {
          return null;
        }
      }
      if (at != null && Files.isRegularFile(at)) {
        return at;
      }
    }
    return null;
  }

  private boolean isInside(Path real) {
    for (Path folder : workspace.roots.folders()) {
      Path top = real(folder);
      if (top != null
          && top.getFileSystem().equals(real.getFileSystem())
          && real.startsWith(top)
          && !isPrivate(SourceFile.slashed(top, top.relativize(real)))) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException gone) {
      return null;
    }
  }
}
