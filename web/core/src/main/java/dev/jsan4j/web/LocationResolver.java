package dev.jsan4j.web;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.packages.Jars;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the folder on disk for a location such as {@code /js}, extracting it if it is in an
 * archive.
 */
final class LocationResolver {
  static final String CLASS_PATH = "classpath:";
  static final String FILE = "file:";

  private static final Pattern WEB_JAR =
      Pattern.compile("(?:classpath:)?/*((?:META-INF/resources/)?(?:webjars|_static)/.+)");

  private static final Pattern ARCHIVE = Pattern.compile(".*\\.(tar\\.gz|tgz)");

  /**
   * The resources that show a jar to be a WebJar or an mvnpm jar. Published mvnpm jars have no
   * entries for folders, so a class loader finds them only by their importmap.json.
   */
  private static final List<String> PACKAGE_MARKERS =
      List.of(
          Jars.RESOURCES + "/webjars/", Jars.RESOURCES + "/_static/", "META-INF/importmap.json");

  private final Host host;
  private final ClassLoader loader;
  private final ArchiveExtractor archives;
  private final ExtractedFiles copies;
  private @Nullable List<Path> packages;

  LocationResolver(Host host, ExtractedFiles copies) {
    this.host = host;
    this.copies = copies;
    loader = host.classLoader();
    archives = new ArchiveExtractor(host, copies);
  }

  /**
   * The first of these locations that exists. The application's own folders come before those of
   * its libraries, or a library's {@code js} could hide the application's.
   *
   * @param marker a file that the folder must have, or empty for a root
   */
  @Nullable Path first(List<String> locations, String marker) {
    for (Predicate<String> owner : owners()) {
      for (String location : locations) {
        try {
          Path found = find(location, marker, owner);
          if (found != null) {
            return marker.isEmpty() && !location.startsWith(FILE)
                ? Checkout.sourceOf(found)
                : found;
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

  /**
   * Tests for a resource's URL, in order of preference: the application's own classes, each folder
   * on the class path (the modules of a build that is not packed), then anything.
   */
  private List<Predicate<String>> owners() {
    List<Predicate<String>> owners = new ArrayList<>();
    owners.add(url -> url.contains("-INF/classes"));
    loader
        .resources("")
        .filter(top -> top.getProtocol().equals("file"))
        .forEach(top -> owners.add(url -> url.startsWith(top.toString())));
    owners.add(url -> true);
    return owners;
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
              continue;
            }
            LibraryJar jar = LibraryJar.holding(url, marker, host);
            if (jar != null) {
              tops.add(archives.ofPackage(jar));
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

  private @Nullable Path find(String location, String marker, Predicate<String> owner)
      throws IOException, URISyntaxException {
    Matcher webJar = WEB_JAR.matcher(location);
    if (marker.isEmpty() && webJar.matches()) {
      Path folder = inJars(packages(), webJar.group(1));
      if (folder != null) {
        return folder;
      }
    }
    if (marker.isEmpty() && ARCHIVE.matcher(location).matches() && !location.startsWith(FILE)) {
      return distribution(location);
    }
    if (location.startsWith(CLASS_PATH)) {
      return onClassPath(folder(location.substring(CLASS_PATH.length())), marker, owner);
    }
    if (location.startsWith(FILE)) {
      Path path =
          location.startsWith("file:///")
              ? Path.of(new URI(location.replace(" ", "%20")))
              : Path.of(location.substring(FILE.length()));
      return Files.exists(path.resolve(marker)) ? path : null;
    }
    return inApplication(folder(location), marker, owner);
  }

  /** A copy on disk of a JSAN distribution's archive, since the resolver unpacks only files. */
  private @Nullable Path distribution(String location) throws IOException {
    String path = location.replaceFirst("^(" + CLASS_PATH + ")?/*", "");
    try (InputStream in =
        location.startsWith(CLASS_PATH)
            ? loader.getResourceAsStream(path)
            : host.openResource("/" + path)) {
      String origin = location.startsWith(CLASS_PATH) ? CLASS_PATH : "/";
      return in == null ? null : copies.write(copies.top("", origin), path, in);
    }
  }

  /** A path with no slash before it, and one after it unless it is empty. */
  private static String folder(String path) {
    return (path + "/").replaceAll("/+", "/").replaceFirst("^/", "");
  }

  private @Nullable Path inApplication(String folder, String marker, Predicate<String> owner)
      throws IOException {
    String path = "/" + folder;
    // A container also lists its libraries' META-INF/resources here, which must not win yet.
    String url = String.valueOf(host.resourceUrl(path + marker));
    if (url.contains(Jars.RESOURCES) && !owner.test(url)) {
      return null;
    }
    Path real = host.resourceOnDisk(path);
    if (real != null && Files.exists(real.resolve(marker))) {
      return real;
    }
    Set<String> children = host.listResources(path);
    boolean found = marker.isEmpty() ? !children.isEmpty() : children.contains(path + marker);
    return found ? archives.ofApplication(folder, marker.isEmpty()) : null;
  }

  private @Nullable Path onClassPath(String folder, String marker, Predicate<String> owner)
      throws IOException, URISyntaxException {
    Path packed = inApplication("WEB-INF/classes/" + folder, marker, owner);
    if (packed != null) {
      return packed;
    }
    for (String name : List.of(folder + marker, Jars.RESOURCES + "/" + folder + marker)) {
      for (URL url : Collections.list(loader.getResources(name))) {
        Path found = owner.test(url.toString()) ? folderOf(url, name, marker) : null;
        if (found != null) {
          return found;
        }
      }
    }
    return folder.startsWith("META-INF/") ? besideBootClasses(folder, marker, owner) : null;
  }

  /** The folder for the URL of a resource whose name ends with the marker. */
  private @Nullable Path folderOf(URL url, String name, String marker)
      throws IOException, URISyntaxException {
    if (url.getProtocol().equals("file")) {
      Path path = Path.of(url.toURI());
      return marker.isEmpty() ? path : path.getParent();
    }
    LibraryJar jar = LibraryJar.holding(url, name, host);
    if (jar == null) {
      return null;
    }
    String base = folder(jar.entry().substring(0, jar.entry().length() - marker.length()));
    return inJars(List.of(archives.ofJar(jar, base, marker.isEmpty())), "");
  }

  /**
   * Spring Boot packs an application's META-INF outside BOOT-INF/classes. So it is not on the class
   * path when the jar is unpacked and started with {@code -cp}.
   */
  private @Nullable Path besideBootClasses(String folder, String marker, Predicate<String> owner)
      throws IOException, URISyntaxException {
    for (URL top : Collections.list(loader.getResources(""))) {
      if (top.toString().matches("file:.*/BOOT-INF/classes/") && owner.test(top.toString())) {
        Path found = Path.of(top.toURI().resolve("../../")).resolve(folder);
        if (Files.exists(found.resolve(marker))) {
          return found;
        }
      }
    }
    return null;
  }

  /** A folder of these jars, by a path that may leave out a WebJar's version. */
  private static @Nullable Path inJars(List<Path> tops, String path) {
    return Jars.find(tops, path);
  }
}
