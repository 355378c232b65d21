package dev.jsan4j.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.internal.cache.Fingerprint;
import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class ConcurrencyTest {
  @RegisterExtension static final Server SERVER = new Server();
  private static final int THREADS = 64;
  private static final int FILES = 40;
  private static final int PAGES = 8;

  /**
   * What each version of each file needs, by its URL. A file only ever needs lower numbers, so no
   * cycle is true.
   */
  private final Map<String, List<String>> needsByUrl = new ConcurrentHashMap<>();

  @TempDir Path dir;

  @Test
  void everyPageHasAValidOrderFromAColdStartWhileFilesAreEdited() throws Exception {
    Random editor = new Random(1);
    for (int i = 0; i < FILES; i++) {
      save(i, editor);
    }
    App app = SERVER.deploy(dir, "jsan.cycles=error");
    CyclicBarrier start = new CyclicBarrier(THREADS + 1);
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    List<Future<?>> clients = new ArrayList<>();
    Set<String> seen = ConcurrentHashMap.newKeySet();
    try {
      for (int i = 0; i < THREADS; i++) {
        Random random = new Random(i);
        clients.add(
            pool.submit(
                () -> {
                  start.await();
                  for (int page = 0; page < PAGES; page++) {
                    seen.addAll(
                        checkedPage(
                            app,
                            "M" + (FILES - 1 - random.nextInt(8)),
                            "M" + random.nextInt(FILES)));
                  }
                  return null;
                }));
      }
      start.await();
      while (!clients.stream().allMatch(Future::isDone)) {
        save(editor.nextInt(FILES), editor);
        Thread.sleep(2);
      }
      for (Future<?> client : clients) {
        client.get();
      }
    } finally {
      pool.shutdownNow();
    }
    assertThat(seen).as("versions of files that pages had").hasSizeGreaterThan(FILES);
    assertThat(SERVER.log).allMatch(line -> line.startsWith("INFO"));
    for (String url : checkedPage(app, "M" + (FILES - 1))) {
      assertThat(app.get(url).header("Cache-Control")).as(url).contains("immutable");
    }
  }

  /**
   * Checks that each file, in the version that its URL names, comes once and after all that it
   * needs.
   */
  private List<String> checkedPage(App app, String... names) {
    List<String> urls = app.urls(names).stream().filter(url -> url.contains("/src/")).toList();
    List<String> loaded = new ArrayList<>();
    for (String url : urls) {
      String name = url.replaceAll(".*/|\\.js.*", "");
      assertThat(needsByUrl.get(url)).as(url).isSubsetOf(loaded);
      assertThat(loaded).doesNotContain(name);
      loaded.add(name);
    }
    assertThat(loaded).contains(names);
    return urls;
  }

  /** Saves a new version as editors do, by renaming it over the old one. */
  private void save(int file, Random random) throws IOException {
    List<String> needs =
        file == 0
            ? List.of()
            : random.ints(3, Math.max(0, file - 6), file).mapToObj(need -> "M" + need).toList();
    byte[] text = Sites.script("M" + file, needs.toArray(String[]::new)).getBytes(UTF_8);
    String version = Fingerprint.of((Fingerprint.of(text) + UTF_8.name()).getBytes(UTF_8));
    needsByUrl.put("/app/jsan/src/M" + file + ".js?v=" + version, needs);
    Site site = new Site(dir).bytes("js/saving.tmp", text);
    Files.move(
        site.path("js/saving.tmp"),
        site.path("js/M" + file + ".js"),
        StandardCopyOption.ATOMIC_MOVE);
  }
}
