package dev.jsan4j.resolver.internal.model;

import dev.jsan4j.resolver.internal.cache.Stamp;
import dev.jsan4j.resolver.internal.cache.TrackedPath;
import dev.jsan4j.resolver.internal.source.FileContent;
import java.nio.file.Path;

/** One version of a file: its scan, and whatever else has been worked out from it. */
public final class ScannedFile extends TrackedPath {
  /** A hash of the content, which is the same on every machine. */
  public final String hash;

  public final Scan scan;

  /**
   * Results that later stages keep for as long as the content stays, each under a key of its own.
   */
  public final Memo memo = new Memo();

  public ScannedFile(Path path, Stamp stamp, String hash, Scan scan) {
    super(path, stamp);
    this.hash = hash;
    this.scan = scan;
  }

  @Override
  protected boolean sameContent() {
    return FileContent.read(path).hash().equals(hash);
  }
}
