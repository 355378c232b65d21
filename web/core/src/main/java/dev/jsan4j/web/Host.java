package dev.jsan4j.web;

import dev.jsan4j.resolver.Resolver;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link WebApp} needs of its server: settings, resources and a log. An adapter implements
 * it, and must be thread-safe.
 *
 * <p>A <i>resource</i> is a file or folder of the web application. Its path starts with a slash,
 * and a folder's path also ends with one. The defaults suit a server that has no such resources,
 * where every location starts with {@code classpath:} or {@code file:}.
 */
public interface Host {
  /** The text of a setting such as {@code jsan.mode}, or null if it is not set. */
  @Nullable String parameter(String name);

  /** Locations of roots that replace {@code jsan.roots}, if any. They may contain commas. */
  default List<String> roots() {
    return List.of();
  }

  /** Changes the resolver after every setting has been applied. */
  default void configure(Resolver.Builder resolver) {}

  /** The path of the application's URLs, such as {@code /shop}; empty at the server's top. */
  default String contextPath() {
    return "";
  }

  /** The loader that finds {@code classpath:} locations and WebJars. */
  ClassLoader classLoader();

  /** The folder below which files are extracted from archives. */
  default Path tempFolder() {
    return Path.of(System.getProperty("java.io.tmpdir"));
  }

  /** The URL of a resource, which shows whether it lies in a library; null if there is none. */
  default @Nullable URL resourceUrl(String path) throws IOException {
    return null;
  }

  /** Where a resource would be on disk, or null if the application is packed. */
  default @Nullable Path resourceOnDisk(String path) {
    return null;
  }

  /** The paths of the resources directly in a folder; empty if there is no such folder. */
  default Set<String> listResources(String folder) {
    return Set.of();
  }

  /** Opens a resource for the caller to close, or returns null if there is none. */
  default @Nullable InputStream openResource(String path) throws IOException {
    return null;
  }

  /** Writes a message, which may have several lines, to the server's log. */
  void log(System.Logger.Level level, String message);
}
