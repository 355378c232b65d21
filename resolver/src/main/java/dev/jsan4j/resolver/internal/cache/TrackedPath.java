package dev.jsan4j.resolver.internal.cache;

import java.nio.file.Path;

/** Something that was read from disk, and can tell whether the disk still agrees. Thread-safe. */
public abstract class TrackedPath {
  /** Absolute and normalised. */
  public final Path path;

  private volatile Stamp stamp;

  /** A witness of what was read after the stamp was taken. */
  protected TrackedPath(Path path, Stamp stamp) {
    this.path = path;
    this.stamp = stamp;
  }

  /** Whether reading again would give the same. It reads again only if the stamp leaves doubt. */
  public final boolean holds() {
    Stamp now = Stamp.of(path);
    if (stamp.provesUnchanged(now)) {
      return true;
    }
    if (!sameContent()) {
      return false;
    }
    if (isReadable()) {
      stamp = now;
    }
    return true;
  }

  public final Stamp stamp() {
    return stamp;
  }

  /** Whether there was anything to read. */
  public final boolean isReadable() {
    return stamp.size() >= 0;
  }

  protected abstract boolean sameContent();
}
