package dev.jsan4j.tasks;

import dev.jsan4j.resolver.Project;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.access.PageAccess;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.tasks.internal.rebuild.Watcher;
import org.jspecify.annotations.Nullable;

/**
 * A command over a {@link Project}. A task keeps what it has read, so running it again costs only
 * what has changed. It belongs to one thread, apart from {@link #filesRead}.
 */
public abstract class Task {
  final Project project;
  private volatile @Nullable Resolver resolver;

  Task(Project project) {
    this.project = project;
  }

  /** It is built on first use, so that a bake which is up to date opens no jar. */
  final Resolver resolver() {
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
    return resolver == null ? 0 : workspace().loader.size();
  }

  /**
   * Runs a job now, and again after each change to what this task has read, until the thread is
   * interrupted. The job runs the task and reports its errors.
   */
  public final void watch(Runnable job) {
    Watcher.run(workspace(), job);
  }
}
