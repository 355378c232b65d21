package dev.jsan4j.resolver.internal.source;

import dev.jsan4j.resolver.internal.cache.Stamp;
import dev.jsan4j.resolver.internal.cache.Witness;
import dev.jsan4j.resolver.internal.report.Diagnostics;
import java.io.IOException;
import java.nio.file.ClosedFileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The little that a search for packages asks of a path. Unlike a {@link Listing} it outlasts other
 * changes in a folder, and such a search passes through busy ones like the user's home.
 */
public final class Probe extends Witness {
  /** The path without links; the path itself if it leads nowhere. */
  public final Path real;

  /** Why it leads nowhere, or empty. */
  public final String failure;

  public final boolean isFolder;
  public final boolean hasPackageJson;
  public final boolean hasNodeModules;

  Probe(Path path) {
    super(path, Stamp.of(path));
    Path followed = path;
    String reason = "";
    try {
      followed = path.toRealPath();
    } catch (IOException e) {
      reason = Diagnostics.reason(e);
    } catch (ClosedFileSystemException e) {
      reason = Content.CLOSED;
    }
    real = followed;
    failure = reason;
    isFolder = reason.isEmpty() && Files.isDirectory(path);
    hasPackageJson = isFolder && Files.isRegularFile(path.resolve("package.json"));
    hasNodeModules = isFolder && Files.isDirectory(path.resolve("node_modules"));
  }

  /** All that it found, as text. */
  public String findings() {
    return real + "\0" + failure + " " + isFolder + " " + hasPackageJson + " " + hasNodeModules;
  }

  @Override
  protected boolean sameContent() {
    Probe now = new Probe(path);
    return findings().equals(now.findings()) && (isFolder || stamp().matches(now.stamp()));
  }
}
