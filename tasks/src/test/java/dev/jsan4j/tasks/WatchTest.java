package dev.jsan4j.tasks;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.testdata.Site;
import java.nio.file.Files;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WatchTest {
  private final Site site = new Site(Jimfs.newFileSystem(Configuration.unix()).getPath("/js"));
  private BakeTask task =
      new BakeTask(
          Project.in(site.dir())
              .with(Option.ROOTS, ".")
              .with(Option.ENTRIES, "Main")
              .with(Option.OUTPUT_DIRECTORY, "out"));

  /** The minified scripts or the errors of each bake. */
  private final BlockingQueue<String> results = new LinkedBlockingQueue<>();

  private final Thread watcher = new Thread(() -> task.watch(() -> results.add(bake())));

  private String bake() {
    try {
      return task.run().scripts().stream()
          .map(script -> site.read("out/" + script.getFileName()))
          .collect(Collectors.joining());
    } catch (JsanException e) {
      return String.valueOf(e.getMessage());
    }
  }

  /** Passes over the bakes of files that were half saved. */
  private void await(String text) throws InterruptedException {
    String result;
    do {
      result = results.poll(2, TimeUnit.MINUTES);
      assertThat(result).as("a bake with %s", text).isNotNull();
    } while (!requireNonNull(result).contains(text));
  }

  @AfterEach
  void interruptionEndsIt() throws InterruptedException {
    watcher.interrupt();
    watcher.join();
  }

  @Test
  void followsEditsAndSurvivesErrors() throws Exception {
    watcher.start();
    await("the root /js is not a folder");
    site.file("Main.js", "JSAN.use('lib.deep.Dep');");
    await("no module named lib.deep.Dep");
    site.file("lib/deep/Dep.js", "one()");
    await("one()");
    site.file("lib/deep/Dep.js", "two(");
    await("Dep.js:");
    assertThat(site.read("out/manifest.json")).contains("Dep.js");
    site.file("lib/deep/Dep.js", "two()");
    await("two()");
    Files.delete(site.path("lib/deep/Dep.js"));
    await("no module named lib.deep.Dep");
    site.file("Main.js", "import 'pkg';");
    await("pkg");
    site.file("node_modules/pkg/a.js", "three()").file("node_modules/pkg/b.js", "four()");
    site.file("node_modules/pkg/package.json", "{\"main\": \"a.js\"}");
    await("three()");
    site.file("node_modules/pkg/package.json", "{\"main\": \"b.js\"}");
    await("four()");
  }

  @Test
  void followsTheProjectFileAndSurvivesItsErrors() throws Exception {
    site.file("A.js", "one()").file("lib/B.js", "two()");
    site.file("jsan.json", "{\"entries\": {\"site\": [\"A\"]}}");
    task =
        new BakeTask(Project.in(site.dir()).withDefaultFile().with(Option.OUTPUT_DIRECTORY, "out"));
    watcher.start();
    await("one()");
    site.file("jsan.json", "{\"entires\": {}}");
    await("did you mean \"entries\"");
    site.file("jsan.json", "{\"roots\": [\"lib\"], \"entries\": {\"site\": [\"B\"]}}");
    await("two()");
  }

  @Test
  void comesToRestThoughItsOutputIsInTheRoot() {
    Workspace workspace = task.workspace();
    site.file("Main.js", "JSAN.use('Gone');").file("Other.js").file("out/index.html");
    assertThat(bake()).contains("no module named Gone");
    assertThat(workspace.sweep()).isFalse();
    site.file("Gone.js");
    assertThat(workspace.sweep()).isTrue();
    bake();
    workspace.sweep();
    assertThat(bake()).contains("JSAN.use(\"Gone\")");
    site.file("Other.js", "unused()");
    assertThat(workspace.sweep()).isFalse();
  }
}
