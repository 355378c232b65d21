package dev.jsan4j.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.tasks.Wording;
import dev.jsan4j.testdata.Programs;
import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.file.PathUtils;

/**
 * Builds a copy of {@code src/it} with the Gradle on the PATH. Its home and its local repository
 * lie below {@code target}, so its daemon and its caches are not the user's.
 */
final class RealGradle {
  private static final Path TOP = Path.of("target/it").toAbsolutePath();
  private static final Path REPOSITORY = Path.of(System.getProperty("it.repository"));

  private final Path program = Programs.require("jsan.requireGradle", "gradle");
  final Site site;

  RealGradle(String folder) throws IOException {
    site = new Site(Files.createDirectories(TOP.resolve(folder)));
    PathUtils.copyDirectory(Path.of("src/it"), site.dir());
    site.file("build.gradle", site.read("build.gradle").replace("VERSION", Wording.version()))
        .file("boot/node_modules/words/index.js", "export const word = 'boot';");
  }

  /**
   * Removes earlier copies with their build cache, and installs the marker, which is built later.
   */
  static void prepare() throws IOException {
    if (Files.exists(TOP)) {
      PathUtils.deleteDirectory(TOP);
    }
    new Site(REPOSITORY)
        .bytes(
            "dev/jsan4j/%1$s/%2$s/%1$s-%2$s.pom"
                .formatted("dev.jsan4j.gradle.plugin", Wording.version()),
            Files.readAllBytes(Path.of("marker/pom.xml")));
  }

  /** Runs a build that must succeed, and returns its log. */
  String run(String... arguments) throws Exception {
    return run(0, arguments);
  }

  /** Runs a build that must fail, and returns its log. */
  String fail(String... arguments) throws Exception {
    return run(1, arguments);
  }

  private String run(int status, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(program.toString(), "--console=plain"));
    command.add("-Dmaven.repo.local=" + REPOSITORY);
    command.addAll(List.of(arguments));
    Path log = Files.createTempFile(TOP, "build", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(site.dir().toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("GRADLE_USER_HOME", TOP.resolveSibling("gradle-home").toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("GRADLE_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    Process gradle = builder.start();
    try {
      assertThat(gradle.waitFor(10, TimeUnit.MINUTES)).as("Gradle has ended").isTrue();
    } finally {
      gradle.destroy();
    }
    String text = Files.readString(log);
    assertThat(gradle.exitValue()).as("the exit status of this build:%n%s", text).isEqualTo(status);
    return text;
  }
}
