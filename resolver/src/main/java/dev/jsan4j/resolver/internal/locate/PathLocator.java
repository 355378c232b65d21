package dev.jsan4j.resolver.internal.locate;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.NearMiss;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import dev.jsan4j.resolver.internal.source.Root;
import dev.jsan4j.resolver.internal.source.Root.Spot;
import dev.jsan4j.resolver.internal.source.Roots;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.resolver.internal.text.Uris;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Finds the file that a script's URL names: from the file that asks, or with a leading slash from
 * the roots. The roots are served as one tree, so a relative path may also end in another root.
 */
final class PathLocator {
  /** A suggestion costs a pass over a folder, so a run with very many misses stops making them. */
  private static final int SUGGESTIONS = 200;

  /** The server of web-platform-tests answers this path with {@link #IDL_PARSER_FILE}. */
  private static final String IDL_PARSER = "/resources/WebIDLParser.js";

  private static final String IDL_PARSER_FILE = "/resources/webidl2/lib/webidl2.js";

  private final Roots roots;
  private final DiskSnapshot snapshot;
  private int misses;

  PathLocator(Roots roots, DiskSnapshot snapshot) {
    this.roots = roots;
    this.snapshot = snapshot;
  }

  Target locate(String url, SourceFile from) {
    if (Uris.isAbsolute(url)) {
      return new Target.Remote(url);
    }
    String path = pathOf(url);
    List<Spot> spots = spots(path, from);
    if (spots.isEmpty()) {
      return new Target.Missing(
          Code.OUTSIDE_ROOTS,
          "the path " + Diagnostics.brief(url) + " leads out of the roots",
          "add its folder as a root");
    }
    for (Spot spot : spots) {
      for (String candidate : roots.sourcesOf(spot.path())) {
        Path found = snapshot.find(spot.dir(), candidate);
        if (found != null && !snapshot.isFolder(found)) {
          return new Target.Local(roots.file(found));
        }
      }
    }
    if (path.equals(IDL_PARSER) && locate(IDL_PARSER_FILE, from) instanceof Target.Local file) {
      return file;
    }
    misses++;
    StringJoiner looked = new StringJoiner(", ", "looked in ", "");
    for (Spot spot : spots) {
      String shown = roots.file(spot.dir()).shown().toString();
      looked.add(shown.isEmpty() ? "." : shown);
    }
    return new Target.Missing(
        Code.MISSING_MODULE, "no file at " + Diagnostics.brief(url), looked + advice(path, spots));
  }

  /** A URL's path as a server reads it: without the query and fragment, and decoded. */
  static String pathOf(String url) {
    return Uris.decode(url.strip().replaceFirst("(?s)[?#].*", "")).replace('\\', '/');
  }

  private List<Spot> spots(String path, SourceFile from) {
    List<Spot> spots = new ArrayList<>();
    boolean relative = !path.startsWith("/");
    Root home = from.root();
    Path folder = requireNonNull(from.path().getParent());
    if (relative && home == null) {
      return List.of(new Spot(folder, path));
    }
    String inRoots = NameLocator.within(relative ? from.name() + "/../" + path : path);
    if (relative && (inRoots != null || entersRoot(folder, path))) {
      spots.add(new Spot(folder, path));
    }
    for (Root root : roots.all()) {
      // The file's own root was covered above, unless it has a mounted static folder.
      if (inRoots != null && !(relative && root.equals(home) && root.mount() == null)) {
        spots.addAll(root.spots(inRoots));
      }
    }
    return spots;
  }

  /** Whether a path that climbs out of its own root ends in any root. */
  private boolean entersRoot(Path folder, String path) {
    try {
      Path end = folder.resolve(path).normalize();
      return roots.all().stream().anyMatch(root -> root.contains(end));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private String advice(String path, List<Spot> spots) {
    for (Spot spot : spots) {
      Path found = snapshot.findInAnyCase(spot.dir(), spot.path());
      if (found != null) {
        return "; "
            + roots.file(found).shown()
            + (Files.isDirectory(found) ? " is a folder" : " differs in letter case");
      }
    }
    int cut = path.lastIndexOf('/') + 1;
    for (int i = 0; i < spots.size() && misses < SUGGESTIONS; i++) {
      String whole = spots.get(i).path();
      Path folder =
          snapshot.find(spots.get(i).dir(), whole.substring(0, whole.lastIndexOf('/') + 1));
      String near =
          folder == null
              ? null
              : NearMiss.of(
                  path.substring(cut),
                  snapshot.listing(folder).children().stream().map(DisplayText::nameOf).toList());
      if (near != null) {
        return "; did you mean " + path.substring(0, cut) + near + "?";
      }
    }
    return "";
  }
}
