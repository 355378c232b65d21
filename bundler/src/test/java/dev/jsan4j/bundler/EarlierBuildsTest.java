package dev.jsan4j.bundler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a deploy needs of a bake: its predecessor's files, and output that is on the disk. */
class EarlierBuildsTest {
  private Site site;

  @BeforeEach
  void makeSite(@TempDir Path dir) {
    site = new Site(dir);
  }

  private Output folder(String name) {
    return new Output(site.path(name));
  }

  /** Bakes one version of the entry, and returns its file's name. */
  private String bake(Bundler.Builder bundler, int version, String folder) {
    site.file("js/A.js", "out.push(" + version + ");");
    folder(folder).bake(bundler, Resolver.builder().root(site.path("js")).build(), "A");
    return folder(folder).manifest().files().keySet().iterator().next();
  }

  @Test
  void folderKeepsAsManyBuildsAsAskedHoweverOftenEachIsBaked() {
    Bundler.Builder bundler = Bundler.builder().keepBuilds(2);
    bake(bundler, 1, "out");
    String second = bake(bundler, 2, "out");
    String third = bake(bundler, 3, "out");
    bake(bundler, 4, "out");
    String fourth = bake(bundler, 4, "out");
    assertThat(folder("out").manifest().earlier()).containsExactly(List.of(third), List.of(second));
    folder("out").assertOnly(second, second + ".gz", third, third + ".gz");

    bake(bundler, 3, "out");
    assertThat(folder("out").manifest().earlier())
        .containsExactly(List.of(fourth), List.of(second));
    bake(Bundler.builder(), 3, "out");
    folder("out").assertOnly();
  }

  @ParameterizedTest
  @ValueSource(strings = {"jsan", "META-INF/jsan"})
  void buildShipsTheFilesOfItsPredecessorAlone(String place) throws IOException {
    bake(Bundler.builder(), 1, "first");
    String second = bake(Bundler.builder().sourceMap(true).previous(site.path("first")), 2, "old");
    Path war = site.path("old.war");
    try (FileSystem zip = FileSystems.newFileSystem(war, Map.of("create", true))) {
      Files.createDirectories(zip.getPath(place));
      for (String name : folder("old").files().keySet()) {
        Files.copy(site.path("old/" + name), zip.getPath(place, name));
      }
    }
    bake(Bundler.builder().previous(war), 3, "new");
    folder("new").assertOnly(second, second + ".gz", second + ".map");
    assertThat(site.path("new/" + second)).hasSameBinaryContentAs(site.path("old/" + second));
  }

  @Test
  void unusablePredecessorIsAnErrorAndNothingIsWritten() throws IOException {
    Files.delete(site.path("partial/" + bake(Bundler.builder(), 1, "partial")));
    site.file("text.war", "no archive");
    Map.of(
            "none", "no such file",
            "js", "no manifest.json",
            "text.war", "no WAR or jar",
            "partial", "it lacks A-")
        .forEach(
            (previous, reason) -> {
              Bundler.Builder bundler = Bundler.builder().previous(site.path(previous));
              assertThatThrownBy(() -> bake(bundler, 2, "out"))
                  .isInstanceOf(JsanException.class)
                  .hasMessageContainingAll(previous, reason);
              assertThat(folder("out").files()).isEmpty();
            });
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it cannot force a folder")
  void filesAndThenTheirFolderAreForcedToDisk() throws IOException {
    try (Recording recording = new Recording()) {
      recording.enable("jdk.FileForce").withoutThreshold();
      recording.start();
      bake(Bundler.builder(), 1, "out");
      recording.dump(site.path("events.jfr"));
    }
    assertThat(
            RecordingFile.readAllEvents(site.path("events.jfr")).stream()
                .sorted(Comparator.comparing(RecordedEvent::getStartTime))
                .map(event -> Path.of(event.getString("path")))
                .filter(path -> path.startsWith(site.path("out")))
                .map(path -> path.endsWith("out") ? "folder" : "file"))
        .containsExactly("file", "file", "file", "folder", "folder");
  }
}
