package dev.jsan4j.resolver.internal.source;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.base.Limits;
import dev.jsan4j.resolver.internal.cache.TrackedPath;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The cache of folder listings and small files that every walk shares. Thread-safe. */
public final class DiskView {
  private final boolean recheck;
  private final Map<Path, FolderListing> listings = new ConcurrentHashMap<>();
  private final Map<Path, SmallFile> files = new ConcurrentHashMap<>();

  private final Map<Path, FolderInfo> folderInfos = new ConcurrentHashMap<>();

  public DiskView(boolean recheck) {
    this.recheck = recheck;
  }

  public FolderListing listing(Path dir) {
    FolderListing listing = listings.get(dir);
    return isCurrent(listing) ? requireNonNull(listing) : keep(listings, FolderListing.read(dir));
  }

  public SmallFile file(Path path) {
    SmallFile file = files.get(path);
    return isCurrent(file)
        ? requireNonNull(file)
        : keep(files, new SmallFile(path, FileContent.read(path)));
  }

  /** Whether {@link #file} has read something at this path. */
  public boolean hasRead(Path path) {
    SmallFile file = files.get(path.toAbsolutePath().normalize());
    return file != null && file.isReadable();
  }

  public FolderInfo folderInfo(Path path) {
    FolderInfo info = folderInfos.get(path);
    return isCurrent(info) ? requireNonNull(info) : keep(folderInfos, new FolderInfo(path));
  }

  private boolean isCurrent(@Nullable TrackedPath tracked) {
    return tracked != null && (!recheck || tracked.holds());
  }

  private static <W extends TrackedPath> W keep(Map<Path, W> cache, W tracked) {
    // A link to a parent gives one folder endless paths, which could fill the heap.
    if (cache.size() > Limits.FILES) {
      cache.clear();
    }
    cache.put(tracked.path, tracked);
    return tracked;
  }

  /** All that it has read. */
  public List<TrackedPath> trackedPaths() {
    List<TrackedPath> all = new ArrayList<>(listings.values());
    all.addAll(files.values());
    all.addAll(folderInfos.values());
    return all;
  }

  /** Forgets what has changed, and tells whether anything had. */
  public boolean sweep() {
    boolean folders = listings.values().removeIf(listing -> !listing.holds());
    folders |= folderInfos.values().removeIf(info -> !info.holds());
    return files.values().removeIf(file -> !file.holds()) || folders;
  }
}
