package dev.jsan4j.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class InstallIT {
  /** Users get the plugin by {@code mvn install -DskipTests}, where these tests cannot run. */
  @Test
  void skipTestsSkipsTheIntegrationTestsToo() throws Exception {
    String log =
        new RealMaven("sites", "install")
            .run(
                "--offline",
                "--non-recursive",
                "--file=" + Path.of("../pom.xml").toAbsolutePath().normalize(),
                "-Dmaven.repo.local=" + System.getProperty("it.outerRepository"),
                "-DskipTests",
                "failsafe:integration-test");
    assertThat(log).contains("Tests are skipped.");
  }
}
