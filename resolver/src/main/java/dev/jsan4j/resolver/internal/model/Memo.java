package dev.jsan4j.resolver.internal.model;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Results that later stages compute from one version of a file. Thread-safe. */
public final class Memo {
  /** Names one result, whose type is {@code T}. Each kind of result needs a name of its own. */
  public record Key<T>(Class<T> type, String name) {}

  // The names are the map's keys, since a record's hashCode is slow to link at start-up.
  private final Map<String, Object> values = new ConcurrentHashMap<>(2);

  public <T> @Nullable T get(Key<T> key) {
    return key.type().cast(values.get(key.name()));
  }

  public <T> void put(Key<T> key, T value) {
    values.put(key.name(), value);
  }

  public boolean has(Key<?> key) {
    return values.containsKey(key.name());
  }
}
