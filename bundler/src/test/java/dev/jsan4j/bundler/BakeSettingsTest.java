package dev.jsan4j.bundler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.testdata.Engine;
import dev.jsan4j.testdata.Site;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a bake makes of its first scripts, its global name and its output file. */
class BakeSettingsTest {
  @TempDir Path dir;

  private Page distribution(Site site, String requires) {
    site.file("d/META.json", "{\"name\": \"Dot\", \"requires\": {" + requires + "}}")
        .file("d/lib/Dot.js", "out.push('dot')");
    return Resolver.builder().root(site.path("d")).build().page().add("Dot");
  }

  @Test
  void firstScriptMeetsOnlyTheRequirementThatItNames() {
    Site site = new Site(dir).file("all.js", "var Joose = out.push('joose')");
    Bundler bundler = Bundler.builder().first(site.path("all.js")).build();
    assertThat(Engine.out(bundler.bake(distribution(site, "\"Joose\": 3")).code()))
        .isEqualTo("[\"joose\",\"dot\"]");
    assertThatThrownBy(() -> bundler.bake(distribution(site, "\"Joose\": 3, \"JooseX\": 0")))
        .hasMessageContaining("requires JooseX")
        .hasMessageNotContaining("requires Joose 3");
  }

  @Test
  void outputDoesNotOverwriteADescriptionThatWasRead() {
    Site site = new Site(dir);
    Bundle bundle = Bundler.builder().build().bake(distribution(site, ""));
    assertThatThrownBy(() -> bundle.writeTo(site.path("d/META.json")))
        .hasMessageContaining("overwrite");
    assertThat(site.read("d/META.json")).contains("requires");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "shop..api", "shop.", "a b"})
  void globalNameIsIdentifiersJoinedByDots(String name) {
    Page page = distribution(new Site(dir), "");
    assertThatThrownBy(() -> Bundler.builder().globalName(name))
        .hasMessageContaining("joined by dots");
    assertThatThrownBy(() -> page.tags("", name)).hasMessageContaining("joined by dots");
  }
}
