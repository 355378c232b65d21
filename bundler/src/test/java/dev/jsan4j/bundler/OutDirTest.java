package dev.jsan4j.bundler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.jsan4j.resolver.internal.manifest.Manifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutDirTest {
  private Baking baking = new Baking(Jimfs.newFileSystem(Configuration.unix()).getPath("/site"));
  private final Bundler.Builder bundler = Bundler.builder();

  private Output out() {
    return new Output(baking.site.path("out"));
  }

  private Report bake(String... entries) {
    return out().bake(bundler, baking.resolver().build(), entries);
  }

  /** Writes a script that asks for modules and then records its name. */
  private void script(String name, String... uses) {
    baking.file(
        name + ".js",
        Stream.of(uses).map(use -> "JSAN.use('" + use + "');").collect(Collectors.joining()),
        "out.push('" + name + "');");
  }

  private void shop() {
    script("Base");
    script("Ui", "Base");
    script("Money");
    script("Cart", "Ui", "Money");
    script("Search", "Ui");
  }

  @Test
  void sharedFilesAreSplitOutAndRunOnce() throws Exception {
    shop();
    Report report = bake("Cart", "Search");
    assertThat(out().layout("Cart")).containsExactly("Base.js Ui.js", "Money.js Cart.js");
    assertThat(out().layout("Search")).containsExactly("Base.js Ui.js", "Search.js");
    assertThat(out().run("Search", "Cart"))
        .isEqualTo("[\"Base\",\"Ui\",\"Search\",\"Money\",\"Cart\"]");
    assertThat(report.scripts())
        .map(file -> file.toString().replaceFirst("-[0-9a-f]{8}\\.js$", ""))
        .containsExactly("/site/out/shared", "/site/out/Cart", "/site/out/Search");
    assertThat(report.sources()).isEqualTo(5);
    out().assertSound();
    out().assertOnly();
  }

  @Test
  void splittingNeverChangesAnEntrysOrder() {
    Random random = new Random(3);
    for (int round = 0; round < 25; round++) {
      for (int i = 0; i < 12; i++) {
        script(
            "M" + i,
            random.ints(random.nextInt(3), 0, 12).mapToObj(n -> "M" + n).toArray(String[]::new));
      }
      String[] entries = {"M0", "M1", "M2", "M3"};
      bake(entries);
      for (String entry : entries) {
        List<String> order = Baking.page(baking.resolver().build(), entry).uris("");
        assertThat(String.join(" ", out().layout(entry)).strip())
            .isEqualTo(String.join(" ", order));
      }
      assertThat(out().manifest().files().values())
          .flatMap(Manifest.Output::sources)
          .doesNotHaveDuplicates();
      out().assertOnly();
    }
  }

  @Test
  void groupIsOneEntryAndASeparateFileKeepsItsOwnTag() {
    shop();
    bundler.separate("Money");
    bake("all=Cart,Search");
    assertThat(out().layout("all"))
        .containsExactly("Base.js Ui.js", "Money.js", "Cart.js Search.js");
    assertThat(out().manifest().files().keySet()).anyMatch(name -> name.startsWith("Money-"));
  }

  @Test
  void nameFollowsTheFinalBytes() throws Exception {
    shop();
    List<Path> before = bake("Cart", "Search").scripts();
    byte[] digest = MessageDigest.getInstance("SHA-384").digest(Files.readAllBytes(before.get(1)));
    assertThat(before.get(1)).hasFileName("Cart-" + HexFormat.of().formatHex(digest, 0, 4) + ".js");
    Files.setLastModifiedTime(before.get(0), FileTime.fromMillis(0));
    baking.file("Base.js", "// Only a comment is new.", "out.push('Base')");
    baking.file("Money.js", "out.push('euro')");
    assertThat(bake("Cart", "Search").scripts())
        .contains(before.get(0), before.get(2))
        .doesNotContain(before.get(1));
    assertThat(Files.getLastModifiedTime(before.get(0)).toMillis()).isZero();
  }

  @Test
  void onlyOutputsOfEarlierBakesAreRemoved() {
    shop();
    baking.file("out/index.html").file("out/vendor-0123abcd.js").file("out/app.js.gz");
    out().bake(Bundler.builder().sourceMap(true), baking.resolver().build(), "Cart", "Search");
    assertThat(out().files().keySet()).filteredOn(name -> name.endsWith(".map")).hasSize(3);
    bake("Search");
    out().assertOnly("index.html", "vendor-0123abcd.js", "app.js.gz");
  }

  @Test
  void editedManifestCannotHaveOtherFilesRemoved() {
    shop();
    Manifest.Output any = new Manifest.Output("", 0, List.of(), List.of());
    baking.file("a-0123abcd.js").file("out/index.html");
    baking.site.bytes(
        "out/manifest.json",
        new Manifest(Map.of(), Map.of(), Map.of("../a-0123abcd.js", any, "index.html", any))
            .toJson());
    bake("Cart");
    out().assertOnly("index.html");
    assertThat(baking.site.path("a-0123abcd.js")).exists();
  }

  @Test
  void foreignManifestIsLeftAlone() {
    shop();
    baking.file("out/manifest.json", "{\"name\": \"My app\"}");
    Map<String, String> before = out().files();
    assertThatThrownBy(() -> bake("Cart"))
        .hasMessageContainingAll("manifest.json", "another folder");
    assertThat(out().files()).isEqualTo(before);
  }

  @Test
  void damagedOutputsAreWrittenAgain() throws IOException {
    shop();
    List<Path> scripts = bake("Cart", "Search").scripts();
    Map<String, String> sound = out().files();
    Files.writeString(scripts.get(0), "edited");
    Files.delete(scripts.get(1));
    Files.writeString(
        scripts.get(2).resolveSibling(scripts.get(2).getFileName() + ".gz"), "\u001f");
    bake("Cart", "Search");
    assertThat(out().files()).isEqualTo(sound);
  }

  @Test
  void entryThatChangesOnlyItsLetterCaseKeepsItsFileWhereCaseDoesNotCount() throws Exception {
    baking = new Baking(Jimfs.newFileSystem(Configuration.windows()).getPath("C:\\site"));
    shop();
    bake("Shop=Cart");
    bake("shop=Cart");
    out().assertSound();
    out().assertOnly();
  }

  @Test
  void equalCodeOfDifferentSourcesRunsForEach() {
    baking.file("One.js", "out.push(1)").file("Two.js", "out.push(1)");
    assertThat(bake("a=One", "A=Two").scripts())
        .map(file -> file.toString().toLowerCase(Locale.ROOT))
        .doesNotHaveDuplicates();
    bake("日本=One", "中国=Two");
    assertThat(out().run("日本", "中国")).isEqualTo("[1,1]");
  }

  @Test
  void entrysNameCannotLeadOutOfTheFolder() {
    shop();
    assertThat(bake("../up/x=Cart").scripts())
        .singleElement()
        .returns(out().dir(), Path::getParent);
    assertThat(out().manifest().entries()).containsOnlyKeys("../up/x");
  }

  @ParameterizedTest
  @CsvSource({
    "Cart=Search, two entries are named Cart",
    "=Search, an entry has no name",
    "all=, the group all= has no members",
    "Serch, did you mean Search?",
    "Template, Template.js:1:9: error"
  })
  void badEntryLeavesTheOldOutput(String entry, String message) {
    shop();
    baking.file("Template.js", "var a = <%= b %>;");
    bake("Search");
    Map<String, String> before = out().files();
    assertThatThrownBy(() -> bake("Cart", entry)).hasMessageContaining(message);
    assertThat(out().files()).isEqualTo(before);
  }

  private Map<String, String> bakeMixedSite(Path dir, String threads, String locale) {
    baking = new Baking(dir);
    shop();
    for (int i = 0; i < 20; i++) {
      baking.file("lib/I" + i + ".js", "export let i = " + (i + 0.5) + "; out.push('É');");
    }
    for (String entry : List.of("Index", "Item")) {
      baking.file(
          entry + ".js",
          IntStream.range(entry.length(), 20)
              .mapToObj(
                  i -> "import {i as i" + i + "} from './lib/I" + i + ".js'; out.push(i" + i + ");")
              .collect(Collectors.joining("", "JSAN.use('Ui'); import('./lib/I0.js');", "")));
    }
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(locale));
    System.setProperty("jsan.threads", threads);
    try {
      bundler.sourceMap(true);
      bake("Cart", "Search", "Index", "Item");
      return out().files();
    } finally {
      System.clearProperty("jsan.threads");
      Locale.setDefault(before);
    }
  }

  @Test
  void bytesAreTheSameInAnyFolderLocaleAndThreadCount(@TempDir Path dir) {
    Map<String, String> first = bakeMixedSite(dir.resolve("a b"), "1", "en");
    Path windows = Jimfs.newFileSystem(Configuration.windows()).getPath("C:\\Users\\Zoë\\site");
    assertThat(bakeMixedSite(windows, "8", "tr-TR")).isEqualTo(first);
    assertThat(bakeMixedSite(dir.resolve("x/y"), "3", "ar-EG-u-nu-arab")).isEqualTo(first);
  }
}
