package dev.jsan4j.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.testdata.Site;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.apache.maven.shared.invoker.DefaultInvocationRequest;
import org.apache.maven.shared.invoker.DefaultInvoker;
import org.apache.maven.shared.invoker.InvocationOutputHandler;
import org.apache.maven.shared.invoker.InvocationRequest;
import org.apache.maven.shared.invoker.InvocationResult;
import org.apache.maven.shared.invoker.MavenInvocationException;

/**
 * Builds a copy of a project in {@code src/it} with the Maven that runs the tests. The plugin comes
 * from a local repository below {@code target}, so the user's own is only read.
 */
final class RealMaven {
  /** Options for a JVM that lives for seconds. */
  static final List<String> QUICK_JVM = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  final Site site;

  /** What is added to {@code MAVEN_OPTS}. */
  String jvmOptions = "";

  /** Copies the project with its parent to a folder below {@code target/it}. */
  RealMaven(String project, String folder) throws IOException {
    Path top = Path.of("target/it", folder).toAbsolutePath();
    if (Files.exists(top)) {
      PathUtils.deleteDirectory(top);
    }
    site = new Site(Files.createDirectories(top.resolve(project)));
    PathUtils.copyDirectory(Path.of("src/it", project), site.dir());
    Files.copy(Path.of("src/it/pom.xml"), top.resolve("pom.xml"));
    // Maven would otherwise take the checkout's own .mvn for this project's.
    Files.createDirectory(top.resolve(".mvn"));
  }

  /** Replaces a text in each source and POM of the copy, to suit another platform. */
  void rename(String from, String to) throws IOException {
    try (Stream<Path> all = Files.walk(site.dir())) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        Files.writeString(file, Files.readString(file).replace(from, to));
      }
    }
  }

  /** Runs a build that must succeed, and returns its log. */
  String run(String... arguments) throws MavenInvocationException {
    return run(0, arguments);
  }

  /** Runs a build that must fail, and returns its log. */
  String fail(String... arguments) throws MavenInvocationException {
    return run(1, arguments);
  }

  private String run(int status, String... arguments) throws MavenInvocationException {
    Properties properties = new Properties();
    properties.put("it.version", System.getProperty("it.version"));
    properties.put(
        "it.outerRepository", Path.of(System.getProperty("it.outerRepository")).toUri().toString());
    StringBuffer log = new StringBuffer();
    InvocationOutputHandler logger = line -> log.append(line).append('\n');
    InvocationRequest request =
        new DefaultInvocationRequest()
            .setBaseDirectory(site.dir().toFile())
            .setLocalRepositoryDirectory(new File(System.getProperty("it.repository")))
            .setProperties(properties)
            .setMavenOpts(String.join(" ", QUICK_JVM) + " " + jvmOptions)
            .addShellEnvironment("JSAN_LIB", site.path("library").toString())
            .setBatchMode(true)
            .setNoTransferProgress(true)
            .setOutputHandler(logger)
            .setErrorHandler(logger)
            .addArgs(List.of(arguments));
    request.setTimeoutInSeconds(600);
    InvocationResult result = new DefaultInvoker().execute(request);
    site.file("../last-build.log", log.toString());
    assertThat(result.getExitCode())
        .as("the exit status of this build:%n%s", log)
        .isEqualTo(status);
    return log.toString().replace(File.separatorChar, '/');
  }

  /** Opens a WAR or jar. */
  FileSystem open(String archive) throws IOException {
    return FileSystems.newFileSystem(site.path(archive));
  }
}
