package dev.jsan4j.cli;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * When {@code ./jsan} builds and what it then starts. Maven and Java are stand-ins: the "jar" is a
 * copy of one source file, which "Java" prints with its arguments.
 */
@DisabledOnOs(OS.WINDOWS)
class CheckoutLauncherTest {
  private static final String SOURCE = "cli/src/main/Source";

  private Site outside;
  private Site checkout;

  @BeforeEach
  void write(@TempDir Path dir) throws IOException {
    outside = new Site(dir);
    checkout = new Site(dir.resolve("my clone"));
    for (String file :
        List.of(
            "pom.xml",
            "LICENSE",
            ".mvn/jvm.config",
            "resolver/pom.xml",
            "resolver/src/main/R",
            "resolver/src/main/Gone",
            "bundler/pom.xml",
            "bundler/src/main/B",
            "syntax/pom.xml",
            "syntax/src/main/S",
            "tasks/pom.xml",
            "tasks/src/main/K",
            "tester/pom.xml",
            "tester/src/main/T",
            "cli/pom.xml",
            SOURCE)) {
      checkout.file(file, "first");
    }
    Files.createDirectories(checkout.path("cli/src/main/dist/lib"));
    for (String file : List.of("jsan", "cli/src/main/dist/lib/launch.sh")) {
      Files.copy(Path.of("..", file), checkout.path(file), COPY_ATTRIBUTES);
    }
    program(
        "mvn",
        "echo build >>\"$HOME/builds\"; echo Maven talks; sleep 0.2",
        "! grep broken "
            + SOURCE
            + " && mkdir cli/target tester/target && : >tester/target/jsan-tester.jar && cp "
            + SOURCE
            + " cli/target/jsan.jar");
    program(
        "java",
        "while [ \"$1\" != -jar ]; do [ $# = 1 ] && exit 1; shift; done",
        "cat \"$2\"; shift 2; printf '%s\\n' \"$@\"");
    age();
  }

  private void program(String name, String... lines) throws IOException {
    outside.file("bin/" + name, "#!/bin/sh", String.join("\n", lines));
    Files.setPosixFilePermissions(
        outside.path("bin/" + name), PosixFilePermissions.fromString("rwx------"));
  }

  /** Moves the checkout into the past, so that the next edit is newer on any file system. */
  private void age() throws IOException {
    FileTime past = FileTime.from(Instant.now().minusSeconds(60));
    try (Stream<Path> files = Files.walk(checkout.dir())) {
      for (Path file : files.toList()) {
        Files.setLastModifiedTime(file, past);
      }
    }
  }

  private Run.Started start(String program) {
    Map<String, String> env =
        Map.of(
            "HOME",
            outside.dir().toString(),
            "JAVA_HOME",
            "",
            "PATH",
            outside.path("bin") + ":" + System.getenv("PATH"));
    return Run.process(outside.dir(), env, List.of(program, "two words", "*"));
  }

  private Run run() {
    return start("my clone/jsan").await();
  }

  @Test
  void twoStartsAtOnceBuildOnceAndKeepMavenOffStandardOutput() throws IOException {
    Files.createSymbolicLink(outside.path("bin/jsan"), Path.of("../my clone/jsan"));
    for (Run.Started started : List.of(start("my clone/jsan"), start("bin/jsan"))) {
      Run run = started.await();
      assertThat(run.lines()).containsExactly("first", "two words", "*");
      assertThat(run.status()).isZero();
    }
    run().quiet();
    assertThat(outside.read("builds")).hasLineCount(1);
    assertThat(checkout.path(".jsan/lib").toFile().list())
        .as("two jars and one archive")
        .hasSize(3);
  }

  @Test
  void editOrDeletionBuildsAgain() throws IOException {
    run();
    age();
    checkout.file(SOURCE, "second");
    assertThat(run().lines()).startsWith("second");
    age();
    Files.delete(checkout.path("resolver/src/main/Gone"));
    assertThat(run().err()).contains("building");
    assertThat(outside.read("builds")).hasLineCount(3);
  }

  @Test
  void failedBuildShowsItsLogAndRunsNoOldJar() throws IOException {
    run();
    age();
    checkout.file(SOURCE, "broken");
    for (Run run : List.of(run(), run())) {
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.out()).isEmpty();
      assertThat(run.err()).contains("Maven talks", "the build failed");
    }
  }

  @Test
  void windowsLauncherBuildsTheSameModules() throws IOException {
    String modules =
        Files.readString(Path.of("../jsan")).split("\nmodules=\"", 2)[1].split("\"", 2)[0];
    assertThat(Path.of("../jsan.cmd")).content().contains("\"JSAN_MODULES=" + modules + "\"");
  }
}
