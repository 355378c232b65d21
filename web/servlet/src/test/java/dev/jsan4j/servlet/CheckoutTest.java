package dev.jsan4j.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Applications that run from a folder of classes, after a bake and then an edit. */
class CheckoutTest {
  @RegisterExtension static final Server SERVER = new Server();

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          target/classes,                   '',      Alone, auto,  src/Alone.js, edited
          build/resources/main,             '',      Alone, auto,  src/Alone.js, edited
          out/production/resources,         '',      Alone, auto,  src/Alone.js, edited
          bin/main,                         '',      Alone, auto,  src/Alone.js, edited
          target/classes,                   '',      Alone, baked, Alone.js,     Alone
          # The bundles were made of sources that the application cannot see.
          target/classes,                   '',      Other, auto,  Alone.js,     Alone
          target/unpacked/BOOT-INF/classes, ../../,  Alone, auto,  Alone.js,     Alone
          """)
  void editShowsUnlessTheBundlesAreWanted(
      String classes,
      String metaInfParent,
      String edited,
      String mode,
      String script,
      String trace,
      @TempDir Path dir)
      throws IOException {
    Site project =
        new Site(dir).file("src/main/resources/js/" + edited + ".js", Sites.script("edited"));
    Site built = Sites.bake(Sites.classic(project.path(classes)), "Alone");
    Sites.move(built, "jsan", metaInfParent + "META-INF/jsan");
    URL[] classPath = {built.dir().toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(classPath, getClass().getClassLoader())) {
      App app =
          SERVER.deploy(
              "/app",
              Files.createDirectory(dir.resolve("empty")),
              context -> {
                context.setParentClassLoader(loader);
                context.addParameter("jsan.mode", mode);
              });
      assertThat(app.names("Alone")).containsExactly(script);
      assertThat(app.trace("Alone")).isEqualTo(trace);
      SERVER.undeploy();
    }
  }
}
