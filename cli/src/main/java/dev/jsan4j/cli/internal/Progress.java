package dev.jsan4j.cli.internal;

import dev.jsan4j.bundler.Report;
import dev.jsan4j.tasks.Task;
import dev.jsan4j.tasks.Wording;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Shows progress during long work, and a one-line summary after it. Both appear only on an
 * interactive terminal.
 */
final class Progress implements AutoCloseable {
  private static final long PAUSE_MILLIS = 500;

  private final Terminal terminal;
  private final long start = System.nanoTime();
  private final CountDownLatch done = new CountDownLatch(1);

  Progress(Terminal terminal, Task task) {
    this.terminal = terminal;
    if (terminal.isInteractive()) {
      Thread ticker = new Thread(() -> tick(task), "jsan-progress");
      ticker.setDaemon(true);
      ticker.start();
    }
  }

  private void tick(Task task) {
    try {
      while (!done.await(PAUSE_MILLIS, TimeUnit.MILLISECONDS)) {
        synchronized (terminal) {
          if (done.getCount() > 0) {
            terminal.status(Wording.count(task.filesRead(), "file") + " read, " + elapsed());
          }
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Prints a report's diagnostics and its summary, and returns the exit status. */
  int finish(Report report) {
    close();
    int status = terminal.report(report.diagnostics());
    String scripts =
        report.scripts().size() > 1
            ? " in " + Wording.count(report.scripts().size(), "script")
            : "";
    if (terminal.isInteractive()) {
      terminal.note(
          String.format(
              Locale.ROOT,
              "%s -> %,d bytes%s, %s",
              Wording.count(report.sources(), "file"),
              report.bytes(),
              scripts,
              elapsed()));
    }
    return status;
  }

  private String elapsed() {
    return (System.nanoTime() - start) / 1_000_000 + " ms";
  }

  @Override
  public void close() {
    done.countDown();
    terminal.status("");
  }
}
