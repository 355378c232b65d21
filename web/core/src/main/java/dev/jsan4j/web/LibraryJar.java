package dev.jsan4j.web;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.util.Collections;
import java.util.function.Predicate;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The jar that holds a resource of the class path, read in the way that its container allows.
 *
 * @param url identifies the jar
 * @param entry the resource's name in the jar
 */
record LibraryJar(String url, String entry, EntryReader reader) {
  private static final Pattern IN_WAR = Pattern.compile("/WEB-INF/lib/[^/]+$");

  /** Passes the wanted entries to a sink, and leaves nothing open. */
  interface EntryReader {
    void read(Predicate<ZipEntry> wanted, EntrySink sink) throws IOException;
  }

  /** Takes an entry's content, without closing it. */
  interface EntrySink {
    void accept(String name, InputStream content) throws IOException;
  }

  /** The jar for the URL that a class loader gave for a name, or null if its kind is unknown. */
  static @Nullable LibraryJar holding(URL resource, String name, Host host) throws IOException {
    if (resource.getProtocol().equals("vfs")) {
      // WildFly mounts a jar as a folder, and the URL of a folder opens as a stream of its entries.
      String path = resource.getPath().replaceFirst("/$", "");
      int depth = name.split("/", 0).length;
      String top = path.replaceFirst("(/[^/]+){" + depth + "}$", "");
      URL jar = new URL(resource, top + "/");
      return new LibraryJar(
          "vfs:" + top, name, (wanted, sink) -> readStream(jar.openStream(), wanted, sink));
    }
    if (!(resource.openConnection() instanceof JarURLConnection jar)) {
      return null;
    }
    return new LibraryJar(
        jar.getJarFileURL().toString(),
        jar.getEntryName(),
        (wanted, sink) -> readConnection(jar, host, wanted, sink));
  }

  private static void readConnection(
      JarURLConnection connection, Host host, Predicate<ZipEntry> wanted, EntrySink sink)
      throws IOException {
    // Opening a nested jar by its URL would leave the WAR open after the application stops.
    Matcher library = IN_WAR.matcher(connection.getJarFileURL().toString());
    InputStream packed = library.find() ? host.openResource(library.group()) : null;
    if (packed != null) {
      readStream(packed, wanted, sink);
      return;
    }
    // A cached jar would stay open for as long as the JVM runs.
    connection.setUseCaches(false);
    try (JarFile jar = connection.getJarFile()) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (wanted.test(entry)) {
          try (InputStream in = jar.getInputStream(entry)) {
            sink.accept(entry.getName(), in);
          }
        }
      }
    }
  }

  private static void readStream(InputStream in, Predicate<ZipEntry> wanted, EntrySink sink)
      throws IOException {
    try (ZipInputStream zip = in instanceof ZipInputStream ready ? ready : new ZipInputStream(in)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (wanted.test(entry)) {
          sink.accept(entry.getName(), zip);
        }
      }
    }
  }
}
