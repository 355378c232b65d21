package dev.jsan4j.web;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.cache.TrackedPath;
import dev.jsan4j.resolver.internal.source.FileContent;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The most recently used response bodies, up to a total size. Thread-safe. */
final class ResponseCache {
  /** The heap that an entry takes beside its bytes. Without it, empty files would have no bound. */
  private static final int OVERHEAD = 1024;

  /** A file, a runtime or a stand-in, in one version. */
  private record BodyKey(Object source, String hash) {}

  /** A file that is sent unchanged, and read again once its content differs. */
  private static final class TrackedFile extends TrackedPath {
    final String hash;

    TrackedFile(Path path, FileContent content) {
      super(path, content.stamp());
      hash = content.hash();
    }

    @Override
    protected boolean sameContent() {
      return FileContent.read(path).hash().equals(hash);
    }
  }

  private record CachedBody(ResponseBody body, @Nullable TrackedFile raw) {}

  private final long capacity;
  private final Map<BodyKey, CachedBody> kept = new LinkedHashMap<>(16, 0.75f, true);
  private long size;

  ResponseCache(long capacity) {
    this.capacity = capacity;
  }

  /** The cached body for this source and hash, which is made if it is missing. */
  ResponseBody of(Object source, String hash, Supplier<ResponseBody> make) {
    ResponseBody found = kept(source, hash);
    return found != null ? found : put(new BodyKey(source, hash), new CachedBody(make.get(), null));
  }

  /** The body that {@link #of} made, or null if there is none or it was evicted. */
  @Nullable ResponseBody kept(Object source, String hash) {
    CachedBody found = get(new BodyKey(source, hash));
    return found == null ? null : found.body();
  }

  /** The body made from a file's bytes as they are now, or null if it cannot be read. */
  @Nullable ResponseBody ofFile(Path path, Function<byte[], ResponseBody> make) {
    BodyKey key = new BodyKey(path, "");
    CachedBody found = get(key);
    if (found != null && requireNonNull(found.raw()).holds()) {
      return found.body();
    }
    FileContent content = FileContent.read(path);
    return content.failure() != null
        ? null
        : put(key, new CachedBody(make.apply(content.bytes()), new TrackedFile(path, content)));
  }

  synchronized long size() {
    return size;
  }

  private synchronized @Nullable CachedBody get(BodyKey key) {
    return kept.get(key);
  }

  private synchronized ResponseBody put(BodyKey key, CachedBody entry) {
    size += weight(entry) - weight(kept.put(key, entry));
    for (Iterator<CachedBody> oldest = kept.values().iterator(); size > capacity; oldest.remove()) {
      size -= weight(oldest.next());
    }
    return entry.body();
  }

  private static long weight(@Nullable CachedBody entry) {
    return entry == null ? 0 : entry.body().size() + OVERHEAD;
  }
}
