package dev.jsan4j.servlet.internal;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.packages.Jars;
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
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns locations into folders on disk. What lies in an archive is copied out: that works for every
 * way of nesting archives, and leaves none of them open.
 */
final class Folders {
  private static final String CLASS_PATH = "classpath:";
  private static final String FILE = "file:";

  private static final Pattern WEB_JAR =
      Pattern.compile("(?:classpath:)?/*((?:META-INF/resources/)?webjars/.+)");

  private static final Pattern ARCHIVE = Pattern.compile(".*\\.(tar\\.gz|tgz)");

  /** Published mvnpm jars have no entries for folders, so a class loader finds only their files. */
  private static final List<String> PACKAGE_MARKERS =
      List.of(
          Jars.RESOURCES + "/webjars/", Jars.RESOURCES + "/_static/", "META-INF/importmap.json");

  private static final Pattern LIBRARY = Pattern.compile("/WEB-INF/lib/[^/]+$");

  /** Packages also hold fonts and icons, by the thousand. */
  private static final Pattern IMPORTABLE = Pattern.compile("(?s).*\\.([cm]?js|json|map|coffee)");

  private final ServletContext context;
  private final ClassLoader loader;
  final Copies copies;
  private @Nullable List<Path> packages;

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

  /** A folder with a jar's layout for each WebJar and mvnpm jar on the class path, in its order. */
  synchronized List<Path> packages() {
    if (packages == null) {
      List<Path> tops = new ArrayList<>();
      Set<String> seen = new HashSet<>();
      for (String marker : PACKAGE_MARKERS) {
        try {
          for (URL url : Collections.list(loader.getResources(marker))) {
            if (!seen.add(url.toString().replaceFirst("(.*)META-INF/.*", "$1"))) {
              continue;
            }
            if (url.getProtocol().equals("file")) {
              tops.add(
                  Path.of(
                      url.toURI()
                          .resolve(marker.replaceAll("[^/]+/", "../").replaceFirst("[^/]+$", ""))));
            } else if (url.openConnection() instanceof JarURLConnection jar) {
              String name = jar.getJarFileURL().toString().replaceFirst(".*/(?=.)", "");
              tops.add(unpack(jar, "", name + "/", IMPORTABLE.asMatchPredicate()));
            }
          }
        } catch (IOException e) {
          throw unreadable(CLASS_PATH + marker, Diagnostics.reason(e));
        } catch (URISyntaxException e) {
          throw unreadable(CLASS_PATH + marker, "this is not a valid path");
        }
      }
      packages = tops;
    }
    return packages;
  }

  private static JsanException unreadable(String location, String reason) {
    return Diagnostics.failure(Code.BAD_ROOT, null, "cannot read " + location + ": " + reason);
  }

  private @Nullable Path find(String location, String marker, boolean own)
      throws IOException, URISyntaxException {
    Matcher webJar = WEB_JAR.matcher(location);
    if (marker.isEmpty() && webJar.matches()) {
      try (Jars jars = Jars.open(packages())) {
        Path folder = jars.folder(webJar.group(1));
        if (folder != null) {
          return folder;
        }
      }
    }
    if (marker.isEmpty() && ARCHIVE.matcher(location).matches() && !location.startsWith(FILE)) {
      return distribution(location);
    }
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

  /** A copy of a distribution's archive, which the resolver unpacks. */
  private @Nullable Path distribution(String location) throws IOException {
    String path = location.replaceFirst("^(" + CLASS_PATH + ")?/*", "");
    String name = path.substring(path.lastIndexOf('/') + 1);
    try (InputStream in =
        location.startsWith(CLASS_PATH)
            ? loader.getResourceAsStream(path)
            : context.getResourceAsStream("/" + path)) {
      if (in == null) {
        return null;
      }
      Path copy = copies.folder(location.substring(0, location.length() - name.length()));
      copies.write(copy, name, in);
      return copy.resolve(name);
    }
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
        String entry = jar.getEntryName();
        String base = folder(entry.substring(0, entry.length() - marker.length()));
        return unpack(jar, base, CLASS_PATH + folder, name -> true);
      }
    }
    return null;
  }

  /** Copies the wanted entries below a jar's folder, which messages then call by this location. */
  private Path unpack(
      JarURLConnection connection, String base, String location, Predicate<String> wanted)
      throws IOException {
    Path copy = copies.folder(location);
    Predicate<ZipEntry> taken =
        entry ->
            !entry.isDirectory()
                && entry.getName().startsWith(base)
                && wanted.test(entry.getName());
    // The URL of a jar within a WAR would leave the WAR open.
    Matcher library = LIBRARY.matcher(connection.getJarFileURL().toString());
    InputStream packed = library.find() ? context.getResourceAsStream(library.group()) : null;
    if (packed != null) {
      try (ZipInputStream zip = new ZipInputStream(packed)) {
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
          if (taken.test(entry)) {
            copies.write(copy, entry.getName().substring(base.length()), zip);
          }
        }
      }
      return copy;
    }
    // A cached jar stays open for as long as the JVM runs.
    connection.setUseCaches(false);
    try (JarFile jar = connection.getJarFile()) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (taken.test(entry)) {
          try (InputStream in = jar.getInputStream(entry)) {
            copies.write(copy, entry.getName().substring(base.length()), in);
          }
        }
      }
    }
    return copy;
  }
}
