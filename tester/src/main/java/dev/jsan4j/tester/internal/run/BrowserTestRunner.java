package dev.jsan4j.tester.internal.run;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.tasks.TestTask;
import dev.jsan4j.tasks.Wording;
import dev.jsan4j.tester.internal.find.TestFile;
import dev.jsan4j.tester.internal.page.PageSite;
import dev.jsan4j.tester.internal.page.TestMode;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;

/** The runner that {@link TestTask#runner} finds. */
public final class BrowserTestRunner implements TestTask.Runner {
  private final String path;

  public BrowserTestRunner() {
    this(System.getenv().getOrDefault("PATH", ""));
  }

  /** A runner that looks for browsers in these folders. */
  public BrowserTestRunner(String path) {
    this.path = path;
  }

  @Override
  public TestTask.Result run(TestTask task, TestTask.Format format, TestTask.Output output) {
    try (TestSession session = new TestSession(task, output, path)) {
      return session.run(session.find(), format);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return new TestTask.Result(0, 0, 0);
    }
  }

  @Override
  public void watch(TestTask task, TestTask.Format format, TestTask.Output output) {
    try (TestSession session = new TestSession(task, output, path)) {
      Changes changes = new Changes(task, session);
      session.run(changes.affected(session.find()), format);
      while (true) {
        changes.await();
        try {
          List<TestFile> affected = changes.affected(session.find());
          if (!affected.isEmpty()) {
            session.run(affected, format);
          }
        } catch (JsanException e) {
          output.log(String.valueOf(e.getMessage()));
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void serve(TestTask task, TestTask.Output output) {

    try (TestSession session = new TestSession(task, output, path)) {
      for (TestFile test : session.find()) {
        for (TestMode mode : session.modes) {
          PageSite site =
              session.server.add(() -> session.pages.page(current(session, test), mode, true));
          output.report(
              Wording.printable(
                  test.name() + " [" + mode + "]: " + site.origin + site.page().url()));
        }
      }
      output.log("Reload a page to run its test again. Stop with Ctrl-C.");
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** A test as it is on disk now, since the user edits it between loads. */
  private static TestFile current(TestSession session, TestFile test) {
    return session.pages.finder().find(List.of(test.path()), Set.of(test.path())).stream()
        .filter(each -> each.name().equals(test.name()))
        .findFirst()
        .orElse(test);
  }
}
