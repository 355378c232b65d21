package dev.jsan4j.resolver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a page sees of changes, through one resolver's memory and through the disk cache alone. */
@ParameterizedClass(name = "from disk: {0}")
@ValueSource(booleans = {false, true})
class FreshnessTest {
  private static final Instant LONG_AGO = Instant.parse("2020-01-01T00:00:00Z");

  private final boolean fromDisk;
  @TempDir Path dir;
  private Site site;
  private Resolver.Builder builder;
  private @Nullable Resolver resolver;

  FreshnessTest(boolean fromDisk) {
    this.fromDisk = fromDisk;
  }

  @BeforeEach
  void writeSiteLongAgo() throws IOException {
    site = new Site(dir);
    site.file("first/Main.js", "JSAN.use('Mid');").file("first/Mid.js", "JSAN.use('lib.Deep');");
    site.file("second/lib/Deep.js", "JSAN.use('A');").file("second/A.js").file("second/B.js");
    try (Stream<Path> all = Files.walk(dir)) {
      for (Path path : all.toList()) {
        Files.setLastModifiedTime(path, FileTime.from(LONG_AGO));
      }
    }
    builder = Resolver.builder().root(site.path("first")).root(site.path("second"));
    if (fromDisk) {
      builder.cacheDir(site.path("cache"));
    }
  }

  private Page page() {
    if (resolver == null || fromDisk) {
      resolver = builder.build();
    }
    return resolver.page().add("Main");
  }

  private String first() {
    return page().uris("").get(0);
  }

  /** Rewrites the deepest file in place, at the same size. */
  private void deepUses(String name, Instant modified) throws IOException {
    site.file("second/lib/Deep.js", "JSAN.use('" + name + "');");
    Files.setLastModifiedTime(site.path("second/lib/Deep.js"), FileTime.from(modified));
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it gives Java no change time")
  void editThatKeepsSizeTimeAndKeyIsSeen() throws IOException {
    assertThat(first()).isEqualTo("A.js");
    deepUses("B", LONG_AGO);
    assertThat(first()).isEqualTo("B.js");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1, -1_000_000})
  void deepEditIsSeenWithANewerOrOlderTime(int seconds) throws IOException {
    assertThat(first()).isEqualTo("A.js");
    deepUses("B", LONG_AGO.plusSeconds(seconds));
    assertThat(first()).isEqualTo("B.js");
  }

  @Test
  void twoEditsInOneTickAreSeen() throws IOException {
    // A clock that is ahead keeps the tick open however slowly the test runs.
    Instant tick = Instant.now().plusSeconds(600);
    for (String name : List.of("A", "B", "A")) {
      deepUses(name, tick);
      assertThat(first()).isEqualTo(name + ".js");
    }
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it gives Java no file keys")
  void fileThatTakesTheNameWithTheSameSizeAndTimeIsSeen() throws IOException {
    assertThat(first()).isEqualTo("A.js");
    Path other = site.file("other.js", "JSAN.use('B');").path("other.js");
    Files.setLastModifiedTime(other, FileTime.from(LONG_AGO));
    Files.move(other, site.path("second/lib/Deep.js"), StandardCopyOption.REPLACE_EXISTING);
    assertThat(first()).isEqualTo("B.js");
  }

  @Test
  void deletionAndReturnAreSeen() throws IOException {
    assertThat(first()).isEqualTo("A.js");
    Files.delete(site.path("second/A.js"));
    assertThatThrownBy(this::first).hasMessageContaining("no module named A");
    site.file("second/A.js");
    assertThat(first()).isEqualTo("A.js");
  }

  @Test
  void newFileInAnEarlierRootIsSeen() {
    assertThat(first()).isEqualTo("A.js");
    site.file("first/lib/Deep.js");
    assertThat(page().files()).hasSize(3).startsWith(site.path("first/lib/Deep.js"));
  }

  @Test
  void fileThatReplacesAFolderIsSeen() throws IOException {
    Files.createDirectory(site.path("first/A.js"));
    assertThat(page().files()).startsWith(site.path("second/A.js"));
    Files.delete(site.path("first/A.js"));
    site.file("first/A.js");
    assertThat(page().files()).startsWith(site.path("first/A.js"));
  }

  @Test
  void warningIsGivenEveryTime() {
    site.file("first/Mid.js", "", "JSAN.use(name);");
    assertThat(page().diagnostics()).hasSize(1).isEqualTo(page().diagnostics());
  }

  @Test
  void withoutRecheckingOnlyANewResolverSeesChanges() throws IOException {
    Resolver production = builder.recheck(false).build();
    List<Path> before = production.page().add("Main").files();
    deepUses("B", Instant.now());
    Files.delete(site.path("second/A.js"));
    assertThat(production.page().add("Main").files()).isEqualTo(before);
    assertThat(production.page().add("Mid").files()).isEqualTo(before.subList(0, 3));
    assertThat(first()).isEqualTo("B.js");
  }

  @Test
  void otherEncodingDoesNotShareEntries() {
    site.bytes("first/Mid.js", "JSAN.use('é');".getBytes(UTF_8)).file("first/Other.js");
    assertThatThrownBy(this::first).hasMessageContaining("no module named é");
    assertThatThrownBy(() -> builder.encoding(ISO_8859_1).build().page().add("Main").files())
        .hasMessageContaining("no module named Ã©");
  }
}
