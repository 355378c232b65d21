package dev.jsan4j.tester.internal.run;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.cache.Stamp;
import dev.jsan4j.resolver.internal.source.FileContent;
import dev.jsan4j.tasks.TestTask;
import dev.jsan4j.tester.internal.find.TestFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Waits for files to change, and tells which tests a change bears on. */
final class Changes {
  private static final long LEAST_PAUSE_MILLIS = 100;

  /** Looking takes at most this share of a processor, however many files there are. */
  private static final int PAUSE_PER_LOOK = 10;

  private final TestTask task;
  private final TestSession session;
  private final Map<String, List<Object>> inputs = new HashMap<>();
  private final Map<Path, Stamp> stamps = new HashMap<>();

  Changes(TestTask task, TestSession session) {
    this.task = task;
    this.session = session;
    stampsDiffer();
  }

  /** The tests that are new, or whose graph, plan or fetched files are not as at the last call. */
  List<TestFile> affected(List<TestFile> tests) {
    List<TestFile> affected = new ArrayList<>();
    for (TestFile test : tests) {
      List<Object> now = new ArrayList<>(List.of(test.plan(), test.loads()));
      Stream.concat(Stream.of(test.path()), test.loads().stream())
          .forEach(file -> now.add(FileContent.read(file).hash()));
      Map<Path, String> served = session.served.get(test.name());
      // A test that could not be built was served nothing, and any change may mend it.
      if (!now.equals(inputs.put(test.name(), now))
          || served == null
          || served.entrySet().stream()
              .anyMatch(each -> !FileContent.read(each.getKey()).hash().equals(each.getValue()))) {
        affected.add(test);
      }
    }
    return affected;
  }

  void await() throws InterruptedException {
    for (long start = System.nanoTime(); ; start = System.nanoTime()) {
      boolean swept = session.pages.workspace.sweep();
      if (stampsDiffer() || swept) {
        return;
      }
      long look = (System.nanoTime() - start) / 1_000_000;
      Thread.sleep(Math.max(LEAST_PAUSE_MILLIS, look * PAUSE_PER_LOOK));
    }
  }

  /** Looks at what the resolver has not read: new tests, pages, and the files that pages fetch. */
  private boolean stampsDiffer() {
    Map<Path, Stamp> now = new HashMap<>();
    boolean differs = false;
    try {
      for (Path file : task.files()) {
        now.put(file, Stamp.of(file));
        differs |= !stamps.containsKey(file);
      }
    } catch (JsanException folderIsGone) {
      // Its files are missing from the new stamps, and the next run reports it.
    }
    for (Map<Path, String> served : session.served.values()) {
      for (Map.Entry<Path, String> each : served.entrySet()) {
        Path file = each.getKey();
        now.put(file, Stamp.of(file));
        differs |=
            !stamps.containsKey(file) && !FileContent.read(file).hash().equals(each.getValue());
      }
    }
    for (Map.Entry<Path, Stamp> old : stamps.entrySet()) {
      differs |= !old.getValue().matches(now.getOrDefault(old.getKey(), Stamp.of(old.getKey())));
    }
    stamps.clear();
    stamps.putAll(now);
    return differs;
  }
}
