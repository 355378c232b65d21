package dev.jsan4j.web;

import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.options.OptionValues;
import dev.jsan4j.resolver.internal.options.ProjectFile;
import dev.jsan4j.resolver.internal.source.DiskView;
import dev.jsan4j.resolver.internal.source.SmallFile;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads an application's project files: the one that its build packed, and then the one on disk.
 */
final class ProjectFileFinder {
  /** The file that the build packed, whose roots are locations. */
  private final @Nullable ProjectFile packed;

  /** The file of {@code jsan.config} or of the working folder, whose roots are paths. */
  final @Nullable ProjectFile own;

  private final List<SmallFile> tracked = new ArrayList<>();

  ProjectFileFinder(Host host) {
    URL url = packedUrl(host);
    Path packedPath = url == null ? null : onDisk(url);
    packed = url == null ? null : packedPath != null ? read(packedPath) : read(url);
    String named = host.parameter(WebSettings.parameterOf(Option.CONFIG));
    Path here = Path.of("");
    // A server's working folder may hold another project's file, which a packed application must
    // not take for its own.
    boolean builtHere =
        url == null || (packedPath != null && packedPath.startsWith(here.toAbsolutePath()));
    if (named != null && !named.isBlank()) {
      own =
          read(
              OptionValues.path(here, named.strip().replaceFirst("^" + LocationResolver.FILE, "")));
    } else {
      Path file = here.resolve(ProjectFile.NAME);
      own = builtHere && Files.exists(file) ? read(file) : null;
    }
  }

  /** The files that there are; a later one overrides an earlier. */
  List<ProjectFile> all() {
    return Stream.of(packed, own).filter(Objects::nonNull).toList();
  }

  /** Whether no file that was read from disk has changed since. */
  boolean isCurrent() {
    return tracked.stream().allMatch(SmallFile::holds);
  }

  /**
   * A library's jar may have such a file too, and its roots must not replace the application's. A
   * jar counts only if it also holds this class, as an application's shaded jar does.
   */
  private static @Nullable URL packedUrl(Host host) {
    String self = String.valueOf(WebApp.class.getResource("WebApp.class"));
    return host.classLoader()
        .resources(ProjectFile.PACKED)
        .filter(
            url ->
                url.getProtocol().equals("file")
                    || url.toString().contains("-INF/classes")
                    || self.startsWith(url.toString().replace(ProjectFile.PACKED, "")))
        .findFirst()
        .orElse(null);
  }

  private static @Nullable Path onDisk(URL url) {
    try {
      return url.getProtocol().equals("file") ? Path.of(url.toURI()) : null;
    } catch (URISyntaxException e) {
      return null;
    }
  }

  private ProjectFile read(Path path) {
    SmallFile file = new DiskView(false).file(path);
    tracked.add(file);
    return new ProjectFile(file.content.orThrow(path), path);
  }

  private static ProjectFile read(URL url) {
    Path name = Path.of(ProjectFile.PACKED);
    try {
      URLConnection connection = url.openConnection();
      // A cached jar would stay open after the application stops.
      connection.setUseCaches(false);
      try (InputStream in = connection.getInputStream()) {
        return new ProjectFile(in.readAllBytes(), name);
      }
    } catch (IOException e) {
      throw Diagnostics.failure(
          Code.UNREADABLE, name, "cannot read the file: " + Diagnostics.reason(e));
    }
  }
}
