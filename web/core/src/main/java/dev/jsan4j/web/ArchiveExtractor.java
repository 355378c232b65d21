package dev.jsan4j.web;

import dev.jsan4j.resolver.internal.source.FileType;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Extracts files from a packed application and its jars. Unlike a zip file system, that works for
 * nested archives and keeps none of them open. The archive's layout is kept, or a relative import
 * from one root to another would break.
 */
final class ArchiveExtractor {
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
  Path ofJar(LibraryJar jar, String folder, boolean root) throws IOException {
    Path top = copies.top(jar.url(), LocationResolver.CLASS_PATH);
    unpack(jar, top, name -> isNeeded(name, folder, root));
    return copies.folder(top, folder);
  }

  /** Extracts all that can be imported from a WebJar or mvnpm jar. */
  Path ofPackage(LibraryJar jar) throws IOException {
    Path top = copies.top(jar.url(), jar.url().replaceFirst(".*/(?=.)", "") + "/");
    // A package may also hold thousands of files of other types, which no page can load.
    unpack(jar, top, name -> isLoadable(name));
    return top;
  }

  private static boolean isNeeded(String name, String folder, boolean root) {
    return name.startsWith(folder) || (root && isAbove(name, folder) && isLoadable(name));
  }

  private static boolean isLoadable(String name) {
    return FileType.of(name.toLowerCase(Locale.ROOT)) != null;
  }

  private static boolean isAbove(String name, String folder) {
    Matcher above = ABOVE.matcher(name);
    return above.matches() && folder.startsWith(above.group(1));
  }

  private void unpack(LibraryJar jar, Path top, Predicate<String> wanted) throws IOException {
    jar.reader()
        .read(
            entry -> !entry.isDirectory() && wanted.test(entry.getName()),
            (name, in) -> copies.write(top, name, in));
  }
}
