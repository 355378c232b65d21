package dev.jsan4j.resolver.internal.scan;

import dev.jsan4j.resolver.internal.base.Limits;
import dev.jsan4j.resolver.internal.cache.DiskCache;
import dev.jsan4j.resolver.internal.options.Settings;
import dev.jsan4j.resolver.internal.source.DiskView;
import dev.jsan4j.resolver.internal.source.Roots;

/** The settings, roots and file caches of one resolver. Thread-safe. */
public final class Workspace {

  public final Settings settings;
  public final Roots roots;
  public final DiskView disk;
  public final DiskCache cache;
  public final FileLoader loader;

  /** For files that are minified alone, and join no graph. */
  public final FileLoader standaloneLoader;

  public Workspace(Settings settings) {
    this.settings = settings;
    roots = new Roots(settings);
    disk = new DiskView(settings.recheck());
    cache = new DiskCache(settings.cacheDir(), Limits.CACHE_BYTES);
    loader = new FileLoader(settings, cache, disk);
    standaloneLoader = loader.withoutRequests();
  }

  /** Forgets whatever has changed on disk since it was read, and tells whether anything had. */
  public boolean sweep() {
    boolean archives = roots.sweep();
    boolean folders = disk.sweep();
    boolean standalone = standaloneLoader.sweep();
    return loader.sweep() || standalone || folders || archives;
  }
}
