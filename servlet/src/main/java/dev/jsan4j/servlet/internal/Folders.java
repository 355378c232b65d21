package dev.jsan4j.servlet.internal;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.report.Code;
import dev.jsan4j.resolver.internal.report.Diagnostics;
import jakarta.servlet.ServletContext;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;

/**
 * Turns locations into folders on disk. What lies in an archive is copied out: that works for every
 * way of nesting archives, and leaves none of them open.
 */
final class Folders {
  private static final String CLASS_PATH = "classpath:";
  private static final String FILE = "file:";

  private final ServletContext context;
  private final ClassLoader loader;
  final Copies copies;

  Folders(ServletContext context) {
    this.context = context;
    loader = Objects.requireNonNullElse(context.getClassLoader(), Folders.class.getClassLoader());
    copies =
        new Copies(
            context.getAttribute(ServletContext.TEMPDIR) instanceof File dir
                ? dir.toPath()
                : Path.of(System.getProperty("java.io.tmpdir")));
  }

  /**
   * The first of these folders that exists and has this file, or any if that is empty. The
   * application's own come before those in its libraries.
   */
  @Nullable Path first(List<String> locations, String marker) {
    for (boolean own : new boolean[] {true, false}) {
      for (String location : locations) {
        try {
          Path found = find(location, marker, own);
          if (found != null) {
            return found;
          }
        } catch (IOException e) {
          throw unreadable(location, Diagnostics.reason(e));
        } catch (URISyntaxException | IllegalArgumentException e) {
          throw unreadable(location, "this is not a valid path");
        }
      }
    }
    return null;
  }

  private static JsanException unreadable(String location, String reason) {
    return Diagnostics.failure(Code.BAD_ROOT, null, "cannot read " + location + ": " + reason);
  }

  private @Nullable Path find(String location, String marker, boolean own)
      throws IOException, URISyntaxException {
    if (location.startsWith(CLASS_PATH)) {
      return onClassPath(folder(location.substring(CLASS_PATH.length())), marker, own);
    }
    if (location.startsWith(FILE)) {
      Path path =
          location.startsWith("file:///")
              ? Path.of(new URI(location.replace(" ", "%20")))
              : Path.of(location.substring(FILE.length()));
      return Files.exists(path.resolve(marker)) ? path : null;
    }
    return inApplication("/" + folder(location), marker);
  }

  /** A path with no slash before it, and one after it unless it is empty. */
  private static String folder(String path) {
    return (path + "/").replaceAll("/+", "/").replaceFirst("^/", "");
  }

  private @Nullable Path inApplication(String folder, String marker) throws IOException {
    String real = context.getRealPath(folder);
    if (real != null && Files.exists(Path.of(real, marker))) {
      return Path.of(real);
    }
    Set<String> children = context.getResourcePaths(folder);
    if (children == null
        || children.isEmpty()
        || (!marker.isEmpty() && !children.contains(folder + marker))) {
      return null;
    }
    Path copy = copies.folder(folder);
    Deque<String> waiting = new ArrayDeque<>(children);
    for (String path = waiting.poll(); path != null; path = waiting.poll()) {
      if (path.endsWith("/")) {
        if (!SourceFiles.isPrivate(path.substring(folder.length()))) {
          waiting.addAll(Objects.requireNonNullElse(context.getResourcePaths(path), Set.of()));
        }
        continue;
      }
      try (InputStream in = context.getResourceAsStream(path)) {
        if (in != null) {
          copies.write(copy, path.substring(folder.length()), in);
        }
      }
    }
    return copy;
  }

  private @Nullable Path onClassPath(String folder, String marker, boolean own)
      throws IOException, URISyntaxException {
    Path packed = inApplication("/WEB-INF/classes/" + folder, marker);
    if (packed != null) {
      return packed;
    }
    for (URL url : Collections.list(loader.getResources(folder + marker))) {
      if (url.getProtocol().equals("file")) {
        Path path = Path.of(url.toURI());
        return marker.isEmpty() ? path : path.getParent();
      }
      if ((!own || url.toString().contains("-INF/classes"))
          && url.openConnection() instanceof JarURLConnection jar) {
        return unpack(jar, folder, marker);
      }
    }
    return null;
  }

  private Path unpack(JarURLConnection connection, String folder, String marker)
      throws IOException {
    // A cached jar stays open for as long as the JVM runs.
    connection.setUseCaches(false);
    String entryName = connection.getEntryName();
    String base = folder(entryName.substring(0, entryName.length() - marker.length()));
    Path copy = copies.folder(CLASS_PATH + folder);
    try (JarFile jar = connection.getJarFile()) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (!entry.isDirectory() && entry.getName().startsWith(base)) {
          try (InputStream in = jar.getInputStream(entry)) {
            copies.write(copy, entry.getName().substring(base.length()), in);
          }
        }
      }
    }
    return copy;
  }
}
