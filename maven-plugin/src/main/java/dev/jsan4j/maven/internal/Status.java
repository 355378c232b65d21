package dev.jsan4j.maven.internal;

import dev.jsan4j.resolver.internal.Limits;
import dev.jsan4j.resolver.internal.Version;
import dev.jsan4j.resolver.internal.cache.DiskCache;
import dev.jsan4j.resolver.internal.cache.Packer;
import dev.jsan4j.resolver.internal.cache.Unpacker;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What one execution of a goal keeps for the next build. It is a cache: whatever is lost or damaged
 * reads as nothing.
 */
public final class Status {
  private final DiskCache store;
  private final String execution;

  public Status(Path buildDirectory, String execution) {
    store =
        new DiskCache(buildDirectory.resolve("maven-status/jsan-maven-plugin"), Limits.CACHE_BYTES);
    // A copy of the project must not take the files of the original for its own.
    this.execution = Version.stampOf(Status.class) + " " + buildDirectory + " " + execution;
  }

  @Nullable Unpacker get(String name) {
    byte[] stored = store.get(execution + " " + name);
    return stored == null ? null : new Unpacker(stored);
  }

  void put(String name, Packer value) {
    store.put(execution + " " + name, value.toBytes());
  }
}
