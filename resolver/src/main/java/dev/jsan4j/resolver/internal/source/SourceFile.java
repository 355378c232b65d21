package dev.jsan4j.resolver.internal.source;

import dev.jsan4j.resolver.internal.base.DisplayText;
import java.io.File;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A file, and the names that it goes by.
 *
 * @param path absolute and normalised; this is the file's identity
 * @param shown the path for messages
 * @param name its path with slashes, below its root or else from the working directory, as URIs and
 *     manifests have it
 * @param root the root that holds it, if any
 */
public record SourceFile(Path path, Path shown, String name, @Nullable Root root) {
  /** The dotted name, such as {@code DOM.Ready}; the path if dots would lead elsewhere. */
  public String module() {
    String stem = withoutExtension(name);
    return stem.indexOf('.') < 0 ? stem.replace('/', '.') : stem;
  }

  /** The last part of its name, without the extension. */
  public String baseName() {
    return withoutExtension(name.substring(name.lastIndexOf('/') + 1));
  }

  /** Whether it belongs to an installed package, which its user cannot edit. */
  public boolean isVendored() {
    return ("/" + name).contains("/node_modules/");
  }

  private static String withoutExtension(String path) {
    int dot = path.lastIndexOf('.');
    return dot > path.lastIndexOf('/') + 1 ? path.substring(0, dot) : path;
  }

  /** A path that outlasts the jar that it may lie in, named as if the jar were a folder. */
  public static Path withJar(Path path) {
    if (!path.getFileSystem().provider().getScheme().equals("jar")) {
      return path;
    }
    String jar = path.getFileSystem().toString();
    return Path.of(jar.substring(jar.lastIndexOf(File.separatorChar) + 1) + "!" + path);
  }

  /** A path that is relative to a folder, with slashes on every platform. */
  public static String slashed(Path dir, Path relative) {
    StringJoiner name = new StringJoiner("/");
    Path at = dir;
    for (Path part : relative) {
      at = at.resolve(part);
      name.add(DisplayText.nameOf(at));
    }
    return name.toString();
  }
}
