package dev.jsan4j.bundler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.testdata.Browser;
import dev.jsan4j.testdata.FileServer;
import dev.jsan4j.testdata.Site;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Two output folders whose sources have the same names and the same text, in Chromium. */
class FoldersOnAPageTest {
  @RegisterExtension static Browser browser = new Browser();

  /** Calls each function that the entries left in {@code later}, in turn. */
  private static final String LATER =
      "later.reduce((before, call) => before.then(call), Promise.resolve()).then(() => out)";

  private final Site site;
  private final Map<String, Manifest> manifests = new HashMap<>();

  FoldersOnAPageTest(@TempDir Path dir) {
    site = new Site(dir);
    bake(sources("shop"), "shop");
    bake(sources("blog"), "blog");
  }

  private Baking sources(String folder) {
    String count = "import { next } from './ids.mjs'; out.push(next());";
    String ask = "later.push(() => import('./late.mjs').then(late => out.push(late.next())))";
    return new Baking(site.path(folder))
        .file("ids.mjs", "let last = 0; export const next = () => ++last")
        .file("late.mjs", "import * as ids from './ids.mjs'; export const next = () => ids.next()")
        .file("one.mjs", count)
        .file("two.mjs", count)
        .file("lazy.mjs", ask)
        .file("classic.js", ask)
        .file("eager.js", "import('./ids.mjs').then(ids => out.push(ids.next()))");
  }

  private void bake(Baking baking, String folder) {
    manifests.put(
        folder, baking.split(Bundler.builder(), "one", "two", "lazy", "classic", "eager"));
  }

  /** The scripts of entries that are each given as {@code folder:entry}. */
  private List<String> scripts(String... entries) {
    return Arrays.stream(entries)
        .map(entry -> entry.split(":", -1))
        .flatMap(
            parts ->
                manifests.get(parts[0]).entries().get(parts[1]).stream()
                    .map(name -> parts[0] + "/out/" + name))
        .distinct()
        .toList();
  }

  private String tags(String... entries) {
    return scripts(entries).stream()
        .map(path -> "<script src=" + path + "></script>")
        .collect(Collectors.joining());
  }

  /** The same scripts without URLs, as jQuery runs those of a fragment that it inserts. */
  private String inline(String... entries) {
    return scripts(entries).stream()
        .map(path -> "<script>" + site.read(path) + "</script>")
        .collect(Collectors.joining());
  }

  private String run(String html) {
    site.file(
        "index.html",
        "<!doctype html><link rel=icon href=data:,><script>var out = [], later = []</script>",
        html);
    try (FileServer server = FileServer.serve(site.dir()).header("Cache-Control", "no-store")) {
      String out = browser.open(server.url("/index.html")).json(LATER);
      assertThat(browser.consoleErrors()).isEmpty();
      return out;
    }
  }

  @Test
  void entriesShareModulesWithinTheirFolderAlone() {
    assertThat(run(tags("shop:one", "blog:one", "shop:two", "blog:two"))).isEqualTo("[1,1,2,2]");
  }

  @Test
  void importsLeadIntoTheirOwnFolder() {
    assertThat(run(tags("shop:one", "shop:lazy", "blog:lazy"))).isEqualTo("[1,2,1]");
    assertThat(run(tags("shop:one", "shop:classic", "blog:classic"))).isEqualTo("[1,2,1]");
    assertThat(run(tags("shop:one", "shop:eager", "blog:eager"))).isEqualTo("[1,2,1]");
  }

  @Test
  void classicScriptsOfTwoBundlesInOneFolderImportFromTheirOwn() {
    String code = sources("shop").code("classic");
    site.file("a.js", code).file("b.js", code);
    assertThat(run("<script src=a.js></script><script src=b.js></script>")).isEqualTo("[1,1]");
  }

  @Test
  void workerFetchesWhatItImports() {
    site.file(
        "shop/out/worker.js",
        "var out = [], later = [];",
        scripts("blog:one", "shop:one", "shop:lazy").stream()
            .map(path -> "importScripts('/" + path + "');")
            .collect(Collectors.joining()),
        "later[0]().then(() => postMessage(out))");
    assertThat(
            run(
                "<script>later.push(() => new Promise(done => new Worker('shop/out/worker.js')"
                    + ".onmessage = event => done(out = event.data)))</script>"))
        .isEqualTo("[1,1,2]");
  }

  @Test
  void scriptsWithoutAUrlJoinTheirFolder() {
    assertThat(run(tags("shop:one") + inline("shop:two"))).isEqualTo("[1,2]");
    assertThat(run(inline("shop:one") + tags("shop:two"))).isEqualTo("[1,2]");
  }

  @Test
  void entryOfALaterBakeFindsItsNewImports() {
    String before = inline("shop:one");
    bake(
        sources("shop")
            .file("ids.mjs", "export const next = () => 7, first = () => 8")
            .file("two.mjs", "import { first } from './ids.mjs'; out.push(first())"),
        "shop");
    assertThat(run(before + tags("shop:two"))).isEqualTo("[1,8]");
  }
}
