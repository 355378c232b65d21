package dev.jsan4j.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.testdata.Browser;
import dev.jsan4j.testdata.FileServer;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** An application for Java 8, whose static pages name their bundles themselves. */
class FixedNamesIT {
  @RegisterExtension static Browser browser = new Browser();

  @Test
  void pagesRunFromAWarThatHasNothingElseOfOurs(@TempDir Path unpacked) throws Exception {
    RealMaven maven = new RealMaven("fixed-names", "fixed-names");
    maven.run("package");
    try (FileSystem war = maven.open("target/old.war");
        Stream<Path> all = Files.walk(war.getPath("/"))) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        assertThat(file.toString()).doesNotContainIgnoringCase("jsan");
        Path copy = unpacked.resolve(file.toString().substring(1));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    int classVersion = Files.readAllBytes(unpacked.resolve("WEB-INF/classes/old/Cart.class"))[7];
    assertThat(classVersion).isEqualTo(52);
    try (FileServer server = FileServer.serve(unpacked)) {
      browser.open(server.url("cart.html")).waitFor("out.length");
      assertThat(browser.json("[out, getComputedStyle(document.body).color]"))
          .isEqualTo("[[3],\"rgb(1, 2, 3)\"]");
      assertThat(browser.open(server.url("admin.html")).json("out"))
          .isEqualTo("[\"log\",\"admin\"]");
      assertThat(server.requests()).noneMatch(request -> request.contains("js/"));
    }
  }
}
