package dev.jsan4j.resolver.internal.trace;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.base.Workers;
import dev.jsan4j.resolver.internal.dialect.CommonJsDialect;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Memo;
import dev.jsan4j.resolver.internal.model.ScannedFile;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.Workspace;
import java.util.Collection;
import java.util.List;

/**
 * Finds the {@link Trace} of files: in memory, in the disk cache, or by tracing them in parallel.
 */
public final class Traces {
  /** Below this size, tracing a file costs less than a cache entry does. */
  private static final int WORTH_STORING = 2048;

  private Traces() {}

  /** Loads the traces of these files, so that {@link #of} can return them. */
  public static void load(Workspace workspace, Collection<Vertex> files) {
    List<Vertex> missing =
        files.stream().filter(file -> !file.scanned.memo.has(key(file))).toList();
    if (missing.size() == 1) {
      Vertex only = missing.get(0);
      only.scanned.memo.put(key(only), Workers.call(() -> find(workspace, only)));
      return;
    }
    Workers workers = new Workers();
    for (Vertex file : missing) {
      workers.add(
          file.scanned.stamp().size(),
          () -> file.scanned.memo.put(key(file), find(workspace, file)));
    }
    workers.finish();
  }

  public static Trace of(Vertex file) {
    return requireNonNull(file.scanned.memo.get(key(file)));
  }

  /**
   * Whether a file is CommonJS, so that its top-level names are not global. The format alone does
   * not tell, since an entry counts as a classic script even if it can only run as CommonJS.
   */
  public static boolean isCommonJs(Vertex file) {
    return file.format == Format.COMMONJS || file.scanned.scan.fact(CommonJsDialect.NEEDED) != null;
  }

  private static Memo.Key<Trace> key(Vertex file) {
    return new Memo.Key<>(Trace.class, file.format == Format.COMMONJS ? "trace-commonjs" : "trace");
  }

  private static Trace find(Workspace workspace, Vertex file) {
    ScannedFile scanned = file.scanned;
    if (scanned.scan.broken || !file.format.runs()) {
      return new Trace();
    }
    String name = file.file.name();
    String key =
        key(file).name()
            + " "
            + workspace.settings.textKey()
            + scanned.version
            + name.substring(name.lastIndexOf('.') + 1);
    boolean large = scanned.stamp().size() >= WORTH_STORING && workspace.cache.isOn();
    byte[] stored = large ? workspace.cache.get(key) : null;
    if (stored != null) {
      return Trace.of(stored);
    }
    Trace trace = Tracer.trace(workspace.loader.parse(scanned), file.format == Format.COMMONJS);
    if (large) {
      workspace.cache.put(key, trace.toBytes());
    }
    return trace;
  }
}
