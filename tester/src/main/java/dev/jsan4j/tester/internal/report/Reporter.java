package dev.jsan4j.tester.internal.report;

import dev.jsan4j.tasks.TestTask;

/** Writes the results of one run in one form. */
public interface Reporter {
  /** Is called for each file and mode, in the order of the files. */
  void file(FileResult result);

  void end(TestTask.Result totals);
}
