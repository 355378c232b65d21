package dev.jsan4j.resolver.internal.cache;

import java.nio.file.Path;

/** A file or folder that was read, and that can tell whether it has changed since. Thread-safe. */
public abstract class TrackedPath {
  /** Absolute and normalised. */
  public final Path path;

  private volatile Stamp stamp;

  /** The stamp must be taken before the path is read, or a write in between would go unnoticed. */
  protected TrackedPath(Path path, Stamp stamp) {
    this.path = path;
    this.stamp = stamp;
  }

  /**
   * Whether the path is unchanged. Its content is read again only if the stamp has changed or is
   * too recent to trust.
   */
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
