package dev.jsan4j.tester.internal.find;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.source.Root;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.resolver.internal.text.Uris;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which file a test's URL stands for. The top of the site is the project's folder, and the roots
 * lie beneath it as further layers.
 */
public final class SiteLayout {
  private final List<Path> layers = new ArrayList<>();

  /** The site of a test. One outside the project gets the folder above its own as the top. */
  public SiteLayout(Path base, Path test, List<Root> roots) {
    Path folder = requireNonNull(test.getParent());
    layers.add(
        test.startsWith(base) ? base : folder.getNameCount() > 2 ? folder.getParent() : folder);
    roots.forEach(root -> layers.add(root.dir()));
  }

  /** The URL path of a file, unless it lies outside the top folder. */
  public @Nullable String urlOf(Path file) {
    Path top = layers.get(0);
    return file.getFileSystem().equals(top.getFileSystem()) && file.startsWith(top)
        ? "/" + Uris.encode(SourceFile.slashed(top, top.relativize(file)))
        : null;
  }

  /** The file at a decoded URL path. Hidden files, such as {@code .env}, are not served. */
  public @Nullable Path find(String path) {
    if (path.replace("/node_modules/.pnpm/", "/").matches("(?s).*([/\\\\]\\.|:).*")) {
      return null;
    }
    for (Path layer : layers) {
      Path file = resolve(layer, path.replaceFirst("^[/\\\\]+", ""));
      if (file != null && file.startsWith(layer) && Files.isRegularFile(file)) {
        return file;
      }
    }
    return null;
  }

  /** Where a URL that is written in a folder's file leads, unless it is to another origin. */
  public @Nullable Path follow(Path folder, String url) {
    if (Uris.isAbsolute(url) || Uris.hasScheme(url)) {
      return null;
    }
    String path = Uris.decode(url.substring(0, Uris.endOfPath(url)));
    Path near = resolve(path.startsWith("/") ? layers.get(0) : folder, path.replaceFirst("^/", ""));
    String nearUrl = near == null || Files.exists(near) ? null : urlOf(near);
    Path layered = nearUrl == null ? null : find(Uris.decode(nearUrl));
    return layered != null ? layered : near;
  }

  private static @Nullable Path resolve(Path folder, String path) {
    try {
      return folder.resolve(path).normalize();
    } catch (InvalidPathException e) {
      return null;
    }
  }
}
