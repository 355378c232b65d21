package dev.jsan4j.resolver.internal.source;

import dev.jsan4j.resolver.internal.cache.Stamp;
import dev.jsan4j.resolver.internal.cache.TrackedPath;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import java.io.IOException;
import java.nio.file.ClosedFileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/**
 * Whether a folder has {@code package.json} or {@code node_modules}. A search for packages passes
 * through busy folders such as the user's home, where a {@link FolderListing} would go stale at
 * each unrelated change.
 */
public final class FolderInfo extends TrackedPath {
  /** The mode bits of a folder such as /tmp: sticky, and writable by all. */
  private static final int SHARED = 0b1_000_000_010;

  /** The path without links; the path itself if it leads nowhere. */
  public final Path real;

  /** Why it leads nowhere, or empty. */
  public final String failure;

  public final boolean isFolder;
  public final boolean hasPackageJson;
  public final boolean hasNodeModules;

  FolderInfo(Path path) {
    super(path, Stamp.of(path));
    Path followed = path;
    String reason = "";
    try {
      followed = path.toRealPath();
    } catch (IOException e) {
      reason = Diagnostics.reason(e);
    } catch (ClosedFileSystemException e) {
      reason = FileContent.CLOSED;
    }
    real = followed;
    failure = reason;
    isFolder = reason.isEmpty() && Files.isDirectory(path);
    hasPackageJson =
        isFolder && Files.isRegularFile(path.resolve("package.json")) && isOurs("package.json");
    hasNodeModules =
        isFolder && Files.isDirectory(path.resolve("node_modules")) && isOurs("node_modules");
  }

  /**
   * Whether an entry of this folder can be trusted: in a shared folder, only if this user owns it.
   * Servers unpack applications below /tmp, where any user could otherwise plant a package.
   */
  private boolean isOurs(String name) {
    try {
      return !path.getFileSystem().supportedFileAttributeViews().contains("unix")
          || ((Integer) Files.getAttribute(path, "unix:mode") & SHARED) != SHARED
          || Files.getOwner(path.resolve(name), LinkOption.NOFOLLOW_LINKS)
              .getName()
              .equals(System.getProperty("user.name"));
    } catch (IOException gone) {
      return false;
    }
  }

  /** All that it found, as text. */
  public String findings() {
    return real + "\0" + failure + " " + isFolder + " " + hasPackageJson + " " + hasNodeModules;
  }

  @Override
  protected boolean sameContent() {
    FolderInfo now = new FolderInfo(path);
    return findings().equals(now.findings()) && (isFolder || stamp().matches(now.stamp()));
  }
}
