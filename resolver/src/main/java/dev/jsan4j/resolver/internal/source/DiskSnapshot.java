package dev.jsan4j.resolver.internal.source;

import dev.jsan4j.resolver.internal.cache.TrackedPath;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The disk as one walk of a graph sees it. Each folder and small file is looked at once, so the
 * walk gets consistent answers and can list what its result depends on.
 */
public final class DiskSnapshot {
  private final DiskView disk;
  private final Map<Path, FolderListing> listings = new HashMap<>();
  private final Map<Path, SmallFile> files = new HashMap<>();

  private final List<TrackedPath> others = new ArrayList<>(0);
  private final Map<Path, FolderInfo> folderInfos = new HashMap<>();

  public DiskSnapshot(DiskView disk) {
    this.disk = disk;
  }

  public FolderListing listing(Path dir) {
    FolderListing listing = listings.get(dir);
    if (listing == null) {
      listing = disk.listing(dir);
      listings.put(dir, listing);
    }
    return listing;
  }

  public FolderInfo folderInfo(Path path) {
    return folderInfos.computeIfAbsent(path, disk::folderInfo);
  }

  /**
   * Whether a path is a folder. A folder is tracked from then on, since its parent's listing would
   * not change if a file took its name.
   */
  public boolean isFolder(Path path) {
    return Files.isDirectory(path) && folderInfo(path).isFolder;
  }

  public FileContent read(Path file) {
    return files.computeIfAbsent(file, disk::file).content;
  }

  /**
   * What a path with slashes names below a folder, in exactly that letter case. A {@code ..} may
   * leave the folder.
   */
  public @Nullable Path find(Path dir, String relative) {
    return find(dir, relative, false);
  }

  /** Like {@link #find}, but a name in another letter case serves. */
  public @Nullable Path findInAnyCase(Path dir, String relative) {
    return find(dir, relative, true);
  }

  private @Nullable Path find(Path dir, String relative, boolean anyCase) {
    Path at = dir;
    for (String name : relative.split("/", -1)) {
      if (name.equals("..")) {
        at = at.getParent();
      } else if (!name.isEmpty() && !name.equals(".")) {
        FolderListing listing = listing(at);
        at = listing.child(name);
        if (at == null && anyCase) {
          at = listing.childInAnyCase(name);
        }
      }
      if (at == null) {
        return null;
      }
    }
    return at;
  }

  /** Adds something that was read elsewhere to {@link #trackedPaths}. */
  <W extends TrackedPath> W note(W tracked) {
    others.add(tracked);
    return tracked;
  }

  /** Everything that was looked at. */
  public List<TrackedPath> trackedPaths() {
    List<TrackedPath> all = new ArrayList<>(listings.values());
    all.addAll(files.values());
    all.addAll(others);
    all.addAll(folderInfos.values());
    return all;
  }
}
