package dev.jsan4j.web;

import dev.jsan4j.resolver.internal.source.FileType;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * Extracts files from a packed application and its jars. Unlike a zip file system, that works for
 * nested archives and keeps none of them open. The archive's layout is kept, or a relative import
 * from one root to another would break.
 */
final class ArchiveExtractor {
  private static final Pattern LIBRARY = Pattern.compile("/WEB-INF/lib/[^/]+$");

  /**
   * A package.json or a file of node_modules, which the resolver seeks above a root. Group 1 is the
   * folder that has it.
   */
  private static final Pattern ABOVE =
      Pattern.compile("(?s)(|.*?/)(?:package\\.json|node_modules/.*)");

  private final Host host;
  private final ExtractedFiles copies;

  ArchiveExtractor(Host host, ExtractedFiles copies) {
    this.host = host;
    this.copies = copies;
  }

  /**
   * Extracts a folder of the application. For a root, the packages above it come too.
   *
   * @param folder a path with no slash before it
   */
  Path ofApplication(String folder, boolean root) throws IOException {
    Path top = copies.top("", "/");
    Deque<String> waiting = new ArrayDeque<>(List.of(root ? "/" : "/" + folder));
    for (String path = waiting.poll(); path != null; path = waiting.poll()) {
      String name = path.substring(1);
      if (path.endsWith("/")) {
        boolean entered =
            name.startsWith(folder)
                ? !SourceAllowlist.isPrivate(name.substring(folder.length()))
                : folder.startsWith(name) || isAbove(name, folder);
        if (entered) {
          waiting.addAll(host.listResources(path));
        }
      } else if (isNeeded(name, folder, root)) {
        try (InputStream in = host.openResource(path)) {
          if (in != null) {
            copies.write(top, name, in);
          }
        }
      }
    }
    return copies.folder(top, folder);
  }

  /** Extracts a folder of a jar on the class path. */
  Path ofJar(JarURLConnection jar, String folder, boolean root) throws IOException {
    Path top = copies.top(jar.getJarFileURL().toString(), LocationResolver.CLASS_PATH);
    unpack(jar, top, name -> isNeeded(name, folder, root));
    return copies.folder(top, folder);
  }

  /** Extracts all that can be imported from a WebJar or mvnpm jar. */
  Path ofPackage(JarURLConnection jar) throws IOException {
    String url = jar.getJarFileURL().toString();
    Path top = copies.top(url, url.replaceFirst(".*/(?=.)", "") + "/");
    // A package may also hold thousands of files of other types, which no page can load.
    unpack(jar, top, name -> FileType.of(name) != null);
    return top;
  }

  private static boolean isNeeded(String name, String folder, boolean root) {
    return name.startsWith(folder) || (root && isAbove(name, folder) && FileType.of(name) != null);
  }

  private static boolean isAbove(String name, String folder) {
    Matcher above = ABOVE.matcher(name);
    return above.matches() && folder.startsWith(above.group(1));
  }

  private void unpack(JarURLConnection connection, Path top, Predicate<String> wanted)
      throws IOException {
    Predicate<ZipEntry> taken = entry -> !entry.isDirectory() && wanted.test(entry.getName());
    // Opening a nested jar by its URL would leave the WAR open after the application stops.
    Matcher library = LIBRARY.matcher(connection.getJarFileURL().toString());
    InputStream packed = library.find() ? host.openResource(library.group()) : null;
    if (packed != null) {
      try (ZipInputStream zip = new ZipInputStream(packed)) {
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
          if (taken.test(entry)) {
            copies.write(top, entry.getName(), zip);
          }
        }
      }
      return;
    }
    // A cached jar would stay open for as long as the JVM runs.
    connection.setUseCaches(false);
    try (JarFile jar = connection.getJarFile()) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (taken.test(entry)) {
          try (InputStream in = jar.getInputStream(entry)) {
            copies.write(top, entry.getName(), in);
          }
        }
      }
    }
  }
}
