package dev.jsan4j.resolver.internal.base;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks on threads whose stacks can hold {@link SyntaxLimits#NESTING} levels of any walk. All
 * work on trees goes through here. The threads end before {@link #finish} returns, so a web
 * application has none to stop.
 */
public final class Workers {
  private static final long STACK_BYTES = 256L << 20;

  private record Task(long size, Runnable work) implements Comparable<Task> {
    @Override
    public int compareTo(Task other) {
      return Long.compare(other.size, size);
    }
  }

  private final int width;
  private final PriorityQueue<Task> waiting = new PriorityQueue<>();
  private final List<Thread> threads = new ArrayList<>();
  private int busy;
  private boolean started;
  private @Nullable Throwable failure;

  /** Workers with a thread for each processor, or as many as the property jsan.threads says. */
  public Workers() {
    width =
        Math.max(1, Integer.getInteger("jsan.threads", Runtime.getRuntime().availableProcessors()));
  }

  /** Runs one task on a deep stack, and returns its result. */
  public static <T> T call(Supplier<T> task) {
    if (Thread.currentThread() instanceof Worker) {
      return task.get();
    }
    List<T> result = new ArrayList<>(1);
    Workers workers = new Workers();
    workers.add(0, () -> result.add(task.get()));
    workers.finish();
    return result.get(0);
  }

  /**
   * Adds a task; a running task may add more. The largest start first, so that a large one does not
   * keep one thread busy after the others have finished.
   */
  public synchronized void add(long size, Runnable work) {
    waiting.add(new Task(size, work));
    if (started) {
      startThreads();
      notifyAll();
    }
  }

  /** Runs every task, and throws what the first one to fail threw. */
  public void finish() {
    synchronized (this) {
      started = true;
      startThreads();
    }
    boolean interrupted = false;
    int joined = 0;
    for (Thread thread = thread(0); thread != null; thread = thread(joined)) {
      try {
        thread.join();
        joined++;
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    synchronized (this) {
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
    }
  }

  private synchronized @Nullable Thread thread(int index) {
    return index < threads.size() ? threads.get(index) : null;
  }

  private void startThreads() {
    while (threads.size() < Math.min(width, busy + waiting.size())) {
      Thread thread = new Worker();
      threads.add(thread);
      thread.start();
    }
  }

  private synchronized @Nullable Task take() {
    while (waiting.isEmpty() && busy > 0 && failure == null) {
      try {
        wait();
      } catch (InterruptedException e) {
        failure = new IllegalStateException("interrupted", e);
      }
    }
    Task task = failure == null ? waiting.poll() : null;
    if (task != null) {
      busy++;
    }
    return task;
  }

  private synchronized void done(@Nullable Throwable thrown) {
    busy--;
    if (failure == null) {
      failure = thrown;
    }
    notifyAll();
  }

  private final class Worker extends Thread {
    Worker() {
      super(null, null, "jsan-worker", STACK_BYTES);
      setDaemon(true);
    }

    @Override
    public void run() {
      for (Task task = take(); task != null; task = take()) {
        Throwable thrown = null;
        try {
          task.work().run();
        } catch (RuntimeException | Error e) {
          thrown = e;
        }
        done(thrown);
      }
    }
  }
}
