package dev.jsan4j.resolver.internal.packages;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import dev.jsan4j.resolver.internal.source.DiskView;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.List;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Finds files and folders in jars by paths without versions. */
public final class Jars {
  /** Where a jar keeps what a servlet container serves. */
  public static final String RESOURCES = "META-INF/resources";

  private Jars() {}

  /**
   * The first file or folder at a path such as {@code webjars/jquery/dist}, from a jar's top or
   * from its {@code META-INF/resources}. The path may leave out the folder that is named for a
   * version, at its end too. A folder with a jar's layout serves as a jar, on any file system.
   *
   * @throws JsanException if a jar cannot be read
   */
  public static @Nullable Path find(List<Path> jars, String path) {
    for (Path jar : jars) {
      Path found =
          Files.isDirectory(jar) ? find(jar.toAbsolutePath().normalize(), path) : inZip(jar, path);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /**
   * The folder that a WebJar stands for when it is given as a root. Any other path is unchanged.
   *
   * @throws JsanException if the jar cannot be read
   */
  public static Path asRoot(Path jar) {
    Path webJars = Files.isRegularFile(jar) ? find(List.of(jar), RESOURCES + "/webjars") : null;
    if (webJars == null) {
      return jar;
    }
    DiskSnapshot snapshot = new DiskSnapshot(new DiskView(false));
    List<Path> libraries = snapshot.listing(webJars).children();
    return libraries.size() == 1 ? pastVersion(snapshot, libraries.get(0)) : jar;
  }

  /** Searches a jar and closes it. It is opened again for lasting use only if it has the path. */
  private static @Nullable Path inZip(Path jar, String path) {
    FileSystem zip = unzip(jar);
    try {
      Path found = find(zip.getPath("/"), path);
      return found == null ? null : requireNonNull(OpenJars.top(jar, "")).resolve(found.toString());
    } finally {
      close(zip);
    }
  }

  static FileSystem unzip(Path jar) {
    String reason;
    try {
      return FileSystems.newFileSystem(jar);
    } catch (ZipException | ProviderNotFoundException e) {
      reason = "it is damaged, or not a jar";
    } catch (FileSystemNotFoundException e) {
      reason = "no such file";
    } catch (IOException e) {
      reason = Diagnostics.reason(e);
    }
    throw Diagnostics.failure(Code.UNREADABLE, jar, "cannot read the jar: " + reason);
  }

  private static @Nullable Path find(Path top, String path) {
    DiskSnapshot snapshot = new DiskSnapshot(new DiskView(false));
    Path found = find(snapshot, top, path);
    return found != null ? found : find(snapshot, top, RESOURCES + "/" + path);
  }

  private static @Nullable Path find(DiskSnapshot snapshot, Path top, String path) {
    Path at = top;
    for (String name : path.split("[/\\\\]+", 0)) {
      if (name.isEmpty() || name.equals(".")) {
        continue;
      }
      Path next = snapshot.listing(at).child(name);
      at = next != null ? next : snapshot.listing(pastVersion(snapshot, at)).child(name);
      if (at == null) {
        return null;
      }
    }
    return Files.isDirectory(at) ? pastVersion(snapshot, at) : at;
  }

  /**
   * The folder's only child if that is named for a version, such as {@code jquery/3.7.1}; otherwise
   * the folder itself.
   */
  static Path pastVersion(DiskSnapshot snapshot, Path dir) {
    List<Path> children = snapshot.listing(dir).children();
    boolean versioned =
        children.size() == 1
            && Files.isDirectory(children.get(0))
            && isVersion(dir, DisplayText.nameOf(children.get(0)));
    return versioned ? children.get(0) : dir;
  }

  /**
   * Directly below a WebJar's folder, a version may also be {@code r128} or a commit hash.
   * Elsewhere it must start like {@code 1.2}, or an ordinary folder would be skipped.
   */
  private static boolean isVersion(Path dir, String name) {
    Path parent = dir.getParent();
    return name.matches("v?\\d+\\.\\d.*")
        || (parent != null
            && parent.endsWith("webjars")
            && name.matches("[rv]?\\d.*|\\p{XDigit}{7,}"));
  }

  static void close(FileSystem zip) {
    try {
      zip.close();
    } catch (IOException e) {
      // Nothing was written, so nothing is lost.
    }
  }
}
