package dev.jsan4j.bundler;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.cache.AtomicFiles;
import dev.jsan4j.testdata.Engine;
import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FaultsTest {
  private static final int ENTRIES = 12;

  private final Bundler bundler = Bundler.builder().build();
  @TempDir Path dir;

  /** The entries of one version of the site that {@link #site} writes. */
  static List<Page> pages(Resolver resolver, String version) {
    return IntStream.range(0, ENTRIES)
        .mapToObj(i -> resolver.page().add(version + ".M" + i).named("page" + i))
        .toList();
  }

  /** Writes the versions {@code a} to {@code d}, which share no output. */
  private static Resolver.Builder site(Path dir) {
    for (String version : List.of("a", "b", "c", "d")) {
      for (int i = 0; i < ENTRIES; i++) {
        new Site(dir).file("js/" + version + "/M" + i + ".js", "out.push('" + version + i + "');");
      }
    }
    return Resolver.builder().root(dir.resolve("js"));
  }

  private Output out() {
    return new Output(dir.resolve("out"));
  }

  @Test
  void killedProcessesLeaveASoundOutputAndTheNextBakeCleansUp() throws Exception {
    Resolver resolver = site(dir).cacheDir(dir.resolve("cache")).build();
    List<Process> children = new ArrayList<>();
    try {
      children.add(Child.java(dir, "churn", "a", "b").start());
      children.add(Child.java(dir, "churn", "c", "b").start());
      for (Process child : children) {
        assertThat(child.getInputStream().readNBytes(8)).asString(UTF_8).isEqualTo("........");
      }
      for (Process child : children) {
        while (!isBeingWritten()) {
          assertThat(child.isAlive()).isTrue();
        }
        child.destroyForcibly().waitFor();
      }
    } finally {
      children.forEach(Process::destroyForcibly);
    }
    out().assertSound();
    assertThat(out().run("page0", "page11")).matches(".\"([abc])0\",\"(\\1)11\".");
    bundler.bake(pages(resolver, "d"), out().dir());
    out().assertOnly();
  }

  private boolean isBeingWritten() throws IOException {
    try (DirectoryStream<Path> staged =
        Files.newDirectoryStream(out().dir(), AtomicFiles.TEMPORARY)) {
      return staged.iterator().hasNext();
    }
  }

  @Test
  void bakeThatStopsBeforeItsManifestLeavesTheOldOneAndIsCleanedUpAfter() throws Exception {
    Resolver resolver = site(dir).build();
    bundler.bake(pages(resolver, "a"), out().dir());
    new Site(dir)
        .file("out/page0-0123abcd.js")
        .file("out/page0-0123abcd.js.gz")
        .file("out/.jsan-1f.tmp")
        .file("out/.jsan-lock", "page0-0123abcd.js", "page1-4567abcd.js");
    bundler.bake(pages(resolver, "b"), out().dir());
    out().assertOnly();
  }

  @Test
  void threadsSharingAnOutputAndACacheLeaveOneWholeBake() throws Exception {
    Resolver.Builder resolver = site(dir).cacheDir(dir.resolve("cache"));
    List<Callable<Report>> bakes = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      List<Page> pages = pages(resolver.build(), i % 2 == 0 ? "a" : "b");
      bakes.add(() -> bundler.bake(pages, out().dir()));
    }
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      for (Future<Report> bake : threads.invokeAll(bakes)) {
        assertThat(bake.get().scripts()).hasSize(ENTRIES);
      }
    } finally {
      threads.shutdown();
    }
    out().assertSound();
    out().assertOnly();
  }

  @Test
  void diskThatFillsAtAnyPointLeavesTheFolderAsItWas() throws Exception {
    int block = 512;
    Configuration small =
        Configuration.unix().toBuilder().setBlockSize(block).setMaxSize(200 * block).build();
    Output out = new Output(Jimfs.newFileSystem(small).getPath("/out"));
    Resolver resolver = site(dir).build();
    bundler.bake(pages(resolver, "a"), out.dir());
    Map<String, String> before = out.files();
    int failures = 0;
    for (long free = Files.getFileStore(out.dir()).getUsableSpace(); ; free -= block) {
      Files.write(out.dir().resolveSibling("filler"), new byte[(int) free]);
      try {
        bundler.bake(pages(resolver, "b"), out.dir());
        break;
      } catch (JsanException e) {
        failures++;
        assertThat(e.diagnostics())
            .singleElement()
            .asString()
            .contains("/out", "cannot write here");
        assertThat(out.files()).isEqualTo(before);
      }
    }
    assertThat(failures).isGreaterThan(2 * ENTRIES);
    out.assertSound();
    out.assertOnly();
  }

  @Test
  void fullDiskKeepsAnOldSingleFileWithItsMapAndCostsTheCacheNothing() {
    Configuration small =
        Configuration.unix().toBuilder().setBlockSize(512).setMaxSize(4096).build();
    Output out = new Output(Jimfs.newFileSystem(small).getPath("/out"));
    Resolver resolver = site(dir).cacheDir(out.dir().resolveSibling("cache")).build();
    Bundler mapping = Bundler.builder().sourceMap(true).build();
    Path app = out.dir().resolve("app.js");
    mapping.bake(resolver.page().add("a.M0")).writeTo(app);
    Map<String, String> before = out.files();
    Page all = resolver.page();
    IntStream.range(0, ENTRIES).forEach(i -> all.add("b.M" + i));
    Bundle bundle = mapping.bake(all);
    assertThatThrownBy(() -> bundle.writeTo(app)).hasMessageContaining("cannot write here");
    assertThat(out.files()).hasSize(2).isEqualTo(before);
  }

  @Test
  void outputThatWouldOverwriteAnInputIsRefused() throws IOException {
    Bundle bundle = bundler.bake(site(dir).build().page().add("a.M0"));
    assertThatThrownBy(() -> bundle.writeTo(dir.resolve("js/b/../a/M0.js")))
        .hasMessageContaining("would overwrite this source file");
    assertThat(dir.resolve("js/a/M0.js")).hasContent("out.push('a0');");
  }

  @Test
  void cutAndGarbledCacheEntriesAreRebuilt() throws IOException {
    Resolver.Builder resolver = site(dir).cacheDir(dir.resolve("cache"));
    bundler.bake(pages(resolver.build(), "a"), out().dir());
    Map<String, String> sound = out().files();
    Output cache = new Output(dir.resolve("cache"));
    Map<String, String> damaged = new TreeMap<>();
    cache
        .files()
        .forEach(
            (name, entry) ->
                damaged.put(
                    name,
                    damaged.size() % 2 == 0
                        ? entry.substring(0, entry.length() / 2)
                        : entry.replace('a', 'b')));
    damaged.keySet().removeIf(name -> !name.endsWith(".entry"));
    damaged.forEach((name, entry) -> new Site(cache.dir()).bytes(name, entry.getBytes(ISO_8859_1)));
    bundler.bake(pages(resolver.build(), "a"), out().dir());
    assertThat(out().files()).isEqualTo(sound);
    assertThat(damaged).hasSizeGreaterThan(ENTRIES);
    assertThat(cache.files().values()).doesNotContainAnyElementsOf(damaged.values());
  }

  @Test
  void fileThatChangesBetweenItsScanAndItsBakeIsResolvedAgain() throws IOException {
    Resolver.Builder resolver = site(dir).cacheDir(dir.resolve("cache"));
    Path main = dir.resolve("js/Main.js");
    // Without rechecking, only the bake's own read can notice the change.
    Resolver shared = resolver.recheck(false).build();
    Files.writeString(main, "JSAN.use('a.M0')");
    assertThat(shared.page().add("Main").uris("")).startsWith("a/M0.js");
    Files.writeString(main, "JSAN.use('b.M0')");
    assertThat(Engine.out(bundler.bake(shared.page().add("Main")).code())).isEqualTo("[\"b0\"]");
    assertThat(resolver.build().page().add("Main").uris("")).startsWith("b/M0.js");
  }
}
