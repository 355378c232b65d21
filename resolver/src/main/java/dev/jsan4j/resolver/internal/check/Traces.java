package dev.jsan4j.resolver.internal.check;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.Workers;
import dev.jsan4j.resolver.internal.Workspace;
import dev.jsan4j.resolver.internal.graph.Vertex;
import dev.jsan4j.resolver.internal.scan.Unit;
import java.util.Collection;
import java.util.List;

/**
 * Finds the {@link Trace} of files: in memory, in the disk cache, or by tracing them in parallel.
 */
final class Traces {
  private static final String KEY = "trace";

  /** Below this size, tracing a file costs less than a cache entry does. */
  private static final int WORTH_STORING = 2048;

  private Traces() {}

  /**
   * Readies these files for {@link #of}.
   *
   * @throws StaleException if one has changed since it was scanned
   */
  static void load(Workspace workspace, Collection<Vertex> files) {
    List<Vertex> missing = files.stream().filter(file -> !file.unit.memo.containsKey(KEY)).toList();
    if (missing.size() == 1) {
      missing.get(0).unit.memo.put(KEY, Workers.call(() -> find(workspace, missing.get(0))));
      return;
    }
    Workers workers = new Workers();
    for (Vertex file : missing) {
      workers.add(file.unit.stamp().size(), () -> file.unit.memo.put(KEY, find(workspace, file)));
    }
    workers.finish();
  }

  static Trace of(Vertex file) {
    return (Trace) requireNonNull(file.unit.memo.get(KEY));
  }

  private static Trace find(Workspace workspace, Vertex file) {
    Unit unit = file.unit;
    if (unit.scan.broken) {
      return new Trace();
    }
    String name = file.file.name();
    String key =
        KEY
            + " "
            + workspace.settings.textKey()
            + unit.hash
            + name.substring(name.lastIndexOf('.') + 1);
    boolean large = unit.stamp().size() >= WORTH_STORING && workspace.cache.isOn();
    byte[] stored = large ? workspace.cache.get(key) : null;
    if (stored != null) {
      return Trace.of(stored);
    }
    Trace trace = Tracer.trace(workspace.loader.parse(unit));
    if (large) {
      workspace.cache.put(key, trace.toBytes());
    }
    return trace;
  }
}
