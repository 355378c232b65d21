package dev.jsan4j.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.testdata.Engine;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class OverlaysIT {
  private static final String APP = "app/target/app.war";

  @Test
  void eachBuildShipsOneManifestWithTheEntriesOfBothWars() throws Exception {
    RealMaven maven = new RealMaven("overlays", "overlays");
    maven.run("package");
    try (FileSystem war = maven.open(APP)) {
      Baked baked = new Baked(war.getPath("jsan"));
      assertThat(baked.manifest().entries()).containsOnlyKeys("App", "site");
      assertThat(baked.out("App")).isEqualTo("['dark','base','app']");
      assertThat(baked.out("site")).isEqualTo("['dark','base','lib',1]");
      assertThat(Files.readString(war.getPath("WEB-INF/classes/JSAN-INF/jsan.json")))
          .containsOnlyOnce("\"/js\"")
          .contains("\"classpath:js\"", "\"parts/*.js\"");
      assertThat(Engine.out(Files.readString(war.getPath("bundles/app.js"))))
          .isEqualTo("[\"dark\",\"base\",\"app\"]");
    }

    // The war plugin keeps the newer manifest, which the overlay's now is.
    maven
        .site
        .file("base/src/main/resources/js/Lib.js", "out.push('new lib');")
        .file(
            "base/jsan.json",
            "{\"entries\": [\"Base\", \"all=Theme,Lib\"],",
            "\"roots\": [\"src/main/webapp/js\", \"classpath:js\"]}");
    maven.run("package", "-Dproject.build.outputTimestamp=2090-01-01T00:00:00Z");
    try (FileSystem war = maven.open(APP)) {
      Baked baked = new Baked(war.getPath("jsan"));
      assertThat(baked.manifest().entries()).containsOnlyKeys("App", "Base", "all");
      assertThat(baked.out("all")).isEqualTo("['dark','new lib']");
    }
  }
}
