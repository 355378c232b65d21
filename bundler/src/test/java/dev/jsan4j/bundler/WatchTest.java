package dev.jsan4j.bundler;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.jsan4j.bundler.internal.Watch;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.Internals;
import dev.jsan4j.resolver.internal.Workspace;
import java.nio.file.Files;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WatchTest {
  private final Baking baking =
      new Baking(Jimfs.newFileSystem(Configuration.unix()).getPath("/js"));
  private final Output out = new Output(baking.site.path("out"));

  /** The minified scripts or the errors of each bake. */
  private final BlockingQueue<String> results = new LinkedBlockingQueue<>();

  private final Resolver resolver = baking.resolver().build();
  private final Thread watcher = new Thread(() -> Watch.run(resolver, () -> results.add(bake())));

  private String bake() {
    try {
      out.bake(Bundler.builder(), resolver, "Main");
      return String.join("", baking.scripts(out.manifest(), "Main"));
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
    baking.file("Main.js", "JSAN.use('lib.deep.Dep');");
    await("no module named lib.deep.Dep");
    baking.file("lib/deep/Dep.js", "one()");
    await("one()");
    baking.file("lib/deep/Dep.js", "two(");
    await("Dep.js:");
    out.assertSound();
    baking.file("lib/deep/Dep.js", "two()");
    await("two()");
    Files.delete(baking.site.path("lib/deep/Dep.js"));
    await("no module named lib.deep.Dep");
    baking.file("Main.js", "import 'pkg';");
    await("pkg");
    baking.file("node_modules/pkg/a.js", "three()").file("node_modules/pkg/b.js", "four()");
    baking.file("node_modules/pkg/package.json", "{\"main\": \"a.js\"}");
    await("three()");
    baking.file("node_modules/pkg/package.json", "{\"main\": \"b.js\"}");
    await("four()");
    out.assertSound();
  }

  @Test
  void comesToRestThoughItsOutputIsInTheRoot() {
    Workspace workspace = Internals.workspace(resolver.page());
    baking.file("Main.js", "JSAN.use('Gone');").file("Other.js").file("out/index.html");
    assertThat(bake()).contains("no module named Gone");
    assertThat(workspace.sweep()).isFalse();
    baking.file("Gone.js");
    assertThat(workspace.sweep()).isTrue();
    bake();
    workspace.sweep();
    assertThat(bake()).contains("JSAN.use(\"Gone\")");
    baking.file("Other.js", "unused()");
    assertThat(workspace.sweep()).isFalse();
  }
}
