package dev.jsan4j.resolver.internal.scan;

import dev.jsan4j.resolver.internal.cache.Stamp;
import dev.jsan4j.resolver.internal.cache.Witness;
import dev.jsan4j.resolver.internal.source.Content;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** One version of a file: its scan, and whatever else has been worked out from it. */
public final class Unit extends Witness {
  /** Tells this content from any other, on any machine. */
  public final String hash;

  public final Scan scan;

  /**
   * Results that later stages keep for as long as the content stays, each under a key of its own.
   */
  public final Map<String, Object> memo = new ConcurrentHashMap<>(2);

  Unit(Path path, Stamp stamp, String hash, Scan scan) {
    super(path, stamp);
    this.hash = hash;
    this.scan = scan;
  }

  @Override
  protected boolean sameContent() {
    return Content.read(path).hash().equals(hash);
  }
}
