package dev.jsan4j.servlet.internal;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.cache.Witness;
import dev.jsan4j.resolver.internal.source.Content;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The bodies that were sent last, up to a total size. Thread-safe. */
final class Bodies {
  /** What an entry takes beside its bytes, so that tiny files count too. */
  private static final int OVERHEAD = 1024;

  /** A file, a runtime or a stand-in, in one version. */
  private record Key(Object source, String hash) {}

  /** A file that is sent as it is. */
  private static final class Raw extends Witness {
    final String hash;

    Raw(Path path, Content content) {
      super(path, content.stamp());
      hash = content.hash();
    }

    @Override
    protected boolean sameContent() {
      return Content.read(path).hash().equals(hash);
    }
  }

  private record Kept(Body body, @Nullable Raw raw) {}

  private final long capacity;
  private final Map<Key, Kept> kept = new LinkedHashMap<>(16, 0.75f, true);
  private long size;

  Bodies(long capacity) {
    this.capacity = capacity;
  }

  /** The body of content that never changes under its hash. */
  Body of(Object source, String hash, Supplier<Body> make) {
    Body found = kept(source, hash);
    return found != null ? found : put(new Key(source, hash), new Kept(make.get(), null));
  }

  /** What {@link #of} made, if it is still here. */
  @Nullable Body kept(Object source, String hash) {
    Kept found = get(new Key(source, hash));
    return found == null ? null : found.body();
  }

  /** The body made from a file's bytes as they are now, or null if it cannot be read. */
  @Nullable Body ofFile(Path path, Function<byte[], Body> make) {
    Key key = new Key(path, "");
    Kept found = get(key);
    if (found != null && requireNonNull(found.raw()).holds()) {
      return found.body();
    }
    Content content = Content.read(path);
    return content.failure() != null
        ? null
        : put(key, new Kept(make.apply(content.bytes()), new Raw(path, content)));
  }

  synchronized long size() {
    return size;
  }

  private synchronized @Nullable Kept get(Key key) {
    return kept.get(key);
  }

  private synchronized Body put(Key key, Kept entry) {
    size += weight(entry) - weight(kept.put(key, entry));
    for (Iterator<Kept> oldest = kept.values().iterator(); size > capacity; oldest.remove()) {
      size -= weight(oldest.next());
    }
    return entry.body();
  }

  private static long weight(@Nullable Kept entry) {
    return entry == null ? 0 : entry.body().size() + OVERHEAD;
  }
}
