package dev.jsan4j.tasks;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.access.PageAccess;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.source.DiskView;
import dev.jsan4j.tasks.internal.rebuild.LastBake;
import dev.jsan4j.tasks.internal.rebuild.Watcher;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A command over a {@link Project}. A task keeps what it has read, so running it again costs only
 * what has changed. It belongs to one thread, apart from {@link #filesRead}.
 */
public abstract class Task {
  /** It changes only while {@link #watch} follows the project file. */
  Project project;

  private @Nullable JsanException projectFileFault;
  private volatile @Nullable Resolver resolver;

  Task(Project project) {
    this.project = project;
  }

  /** It is built on first use, so that a bake which is up to date opens no jar. */
  final Resolver resolver() {
    if (projectFileFault != null) {
      throw projectFileFault;
    }
    Resolver built = resolver;
    if (built == null) {
      built = newResolver();
      resolver = built;
    }
    return built;
  }

  Resolver newResolver() {
    return project.resolver().build();
  }

  final Workspace workspace() {
    return PageAccess.workspace(resolver().page());
  }

  /** How many files it has read so far, for showing progress from another thread. */
  public final int filesRead() {
    Resolver built = resolver;
    if (built == null) {
      return 0;
    }
    Workspace workspace = PageAccess.workspace(built.page());
    return Math.max(workspace.loader.size(), workspace.standaloneLoader.size());
  }

  /** The files on disk that it has read so far. Those inside archives are left out. */
  public final List<Path> inputs() {
    return resolver == null
        ? List.of()
        : LastBake.trackedBy(workspace())
            .map(seen -> seen.path)
            .filter(file -> Files.isRegularFile(file) && !workspace().roots.isUnpacked(file))
            .toList();
  }

  /**
   * Runs a job now, and again after each change to what this task has read or to the project file,
   * until the thread is interrupted. The job runs the task and reports its errors.
   */
  public final void watch(Runnable job) {
    Path file = project.path(Option.CONFIG);
    DiskView settings = new DiskView(true);
    Runnable reload =
        () -> {
          if (file != null) {
            settings.file(file);
            reload();
          }
        };
    reload.run();
    Watcher.run(
        () -> {
          if (settings.sweep()) {
            reload.run();
            return true;
          }
          return resolver != null && workspace().sweep();
        },
        job);
  }

  /** A fault is kept for the job to report, since the watch must go on until it is mended. */
  private void reload() {
    resolver = null;
    projectFileFault = null;
    try {
      project = project.reloaded();
    } catch (JsanException e) {
      projectFileFault = e;
    }
  }
}
