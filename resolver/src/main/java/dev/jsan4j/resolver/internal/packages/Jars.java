package dev.jsan4j.resolver.internal.packages;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.report.Code;
import dev.jsan4j.resolver.internal.report.Diagnostics;
import dev.jsan4j.resolver.internal.source.Disk;
import dev.jsan4j.resolver.internal.source.Listing;
import dev.jsan4j.resolver.internal.source.Survey;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Opened jars, in which folders are found by paths without versions. Paths into them work until
 * {@link #close}.
 *
 * <pre>{@code
 * try (Jars jars = Jars.open(dependencies)) {
 *   builder.root(jars.folder("webjars/jquery"));
 *   jars.tops().forEach(builder::packages);
 * }
 * }</pre>
 */
public final class Jars implements AutoCloseable {
  /** Where a jar keeps what a servlet container serves. */
  public static final String RESOURCES = "META-INF/resources";

  private final List<Path> tops = new ArrayList<>();
  private final List<FileSystem> opened = new ArrayList<>();

  private Jars() {}

  /**
   * Opens jars. A folder with a jar's layout serves as one, on any file system.
   *
   * @throws JsanException if one cannot be read
   */
  public static Jars open(List<Path> jars) {
    Jars result = new Jars();
    try {
      for (Path jar : jars) {
        if (Files.isDirectory(jar)) {
          result.tops.add(jar.toAbsolutePath().normalize());
        } else {
          FileSystem zip = unzip(jar);
          result.opened.add(zip);
          result.tops.add(zip.getPath("/"));
        }
      }
    } catch (JsanException e) {
      result.close();
      throw e;
    }
    return result;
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

  /** The top folder of each jar, in order. Each serves as one of a resolver's packages. */
  public List<Path> tops() {
    return List.copyOf(tops);
  }

  /**
   * The first folder at a path such as {@code webjars/jquery/dist}, from a jar's top or from its
   * {@code META-INF/resources}. The path may leave out the folder that is named for a version, at
   * its end too.
   */
  public @Nullable Path folder(String path) {
    Survey survey = new Survey(new Disk(false));
    for (Path top : tops) {
      Path found = folder(survey, top, path);
      found = found != null ? found : folder(survey, top, RESOURCES + "/" + path);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static @Nullable Path folder(Survey survey, Path top, String path) {
    Path at = top;
    for (String name : path.split("[/\\\\]+", 0)) {
      if (name.isEmpty() || name.equals(".")) {
        continue;
      }
      Path next = survey.listing(at).child(name);
      at = next != null ? next : survey.listing(pastVersion(survey, at)).child(name);
      if (at == null) {
        return null;
      }
    }
    return Files.isDirectory(at) ? pastVersion(survey, at) : null;
  }

  /**
   * The folder within this one that is named for a version, if it holds no other; or else this one.
   */
  static Path pastVersion(Survey survey, Path dir) {
    List<Path> children = survey.listing(dir).children();
    boolean versioned =
        children.size() == 1
            && Files.isDirectory(children.get(0))
            && isVersion(dir, Listing.nameOf(children.get(0)));
    return versioned ? children.get(0) : dir;
  }

  /**
   * Below a WebJar's own folder stands its version, in whatever form. Elsewhere only numbers tell.
   */
  private static boolean isVersion(Path dir, String name) {
    Path parent = dir.getParent();
    return name.matches("v?\\d+\\.\\d.*")
        || (parent != null
            && parent.endsWith("webjars")
            && name.matches("[rv]?\\d.*|\\p{XDigit}{7,}"));
  }

  @Override
  public void close() {
    opened.forEach(Jars::close);
  }

  static void close(FileSystem zip) {
    try {
      zip.close();
    } catch (IOException e) {
      // Nothing was written, so nothing is lost.
    }
  }
}
