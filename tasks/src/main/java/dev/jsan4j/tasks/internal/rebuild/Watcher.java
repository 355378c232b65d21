package dev.jsan4j.tasks.internal.rebuild;

import java.util.function.BooleanSupplier;

/**
 * Does a job again whenever a file or folder that it read changes. A task has it ask the resolver's
 * own cache, so it sees exactly what a bake would: two saves in one clock tick, and a missing
 * module that appears.
 */
public final class Watcher {
  private static final long LEAST_PAUSE_MILLIS = 40;

  /**
   * The pause is this many times as long as the last poll, so that polling a large tree uses about
   * a tenth of a processor.
   */
  private static final int PAUSE_PER_POLL = 10;

  private Watcher() {}

  /**
   * Runs the job now and after each change, until the thread is interrupted. The job reports its
   * own errors.
   */
  public static void run(BooleanSupplier changed, Runnable job) {
    try {
      job.run();
      while (true) {
        long start = System.nanoTime();
        if (changed.getAsBoolean()) {
          job.run();
        } else {
          Thread.sleep(
              Math.max(
                  LEAST_PAUSE_MILLIS, (System.nanoTime() - start) / 1_000_000 * PAUSE_PER_POLL));
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
