package dev.jsan4j.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.testdata.Site;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Date;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** A project whose goals run in this JVM, for what needs no real Maven. */
final class TestProject {
  final Site site;
  final MavenProject model = new MavenProject();

  /** What the last goal logged, each line after its level. */
  final List<String> log = new CopyOnWriteArrayList<>();

  BuildContext context = new DefaultBuildContext();
  String executionId = "default";

  TestProject(Path dir, String packaging) {
    site = new Site(dir).file("pom.xml", "<project/>");
    model.setFile(site.path("pom.xml").toFile());
    model.setPackaging(packaging);
    model.getBuild().setDirectory(site.path("target").toString());
    model.getBuild().setOutputDirectory(site.path("target/classes").toString());
    model.getBuild().setFinalName("shop");
    Resource resources = new Resource();
    resources.setDirectory(site.path("src/main/resources").toString());
    model.addResource(resources);
  }

  /** Writes a file below the default root of a WAR. */
  TestProject script(String name, String... lines) {
    site.file("src/main/webapp/js/" + name, lines);
    return this;
  }

  /** Writes a jar of names and contents by turns. */
  File jar(String path, String... entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < entries.length; i += 2) {
        zip.putNextEntry(new ZipEntry(entries[i]));
        zip.write(entries[i + 1].getBytes(UTF_8));
      }
    }
    return site.bytes(path, bytes.toByteArray()).path(path).toFile();
  }

  /** Writes a JSAN distribution with the one module Tax. */
  static void writeTaxDistribution(Path file) throws IOException {
    Map<String, String> files =
        Map.of(
            "META.json",
            "{\"name\": \"Tax\", \"version\": \"1.0\"}",
            "lib/Tax.js",
            "out.push('tax');");
    try (TarArchiveOutputStream tar =
        new TarArchiveOutputStream(new GZIPOutputStream(Files.newOutputStream(file)))) {
      for (Map.Entry<String, String> each : files.entrySet()) {
        TarArchiveEntry entry = new TarArchiveEntry(each.getKey());
        entry.setSize(each.getValue().length());
        tar.putArchiveEntry(entry);
        tar.write(each.getValue().getBytes(UTF_8));
        tar.closeArchiveEntry();
      }
    }
  }

  /** Makes these jars the project's only dependencies. */
  void dependOn(File... jars) {
    Set<Artifact> artifacts = new LinkedHashSet<>();
    for (File jar : jars) {
      DefaultArtifactHandler handler = new DefaultArtifactHandler("jar");
      handler.setAddedToClasspath(true);
      Artifact artifact =
          new DefaultArtifact("test", jar.getName(), "1", "compile", "jar", "", handler);
      artifact.setFile(jar);
      artifacts.add(artifact);
    }
    model.setArtifacts(artifacts);
  }

  /** Runs the goal bake for one entry, which the settings may replace. */
  void bake(String entry, Consumer<BakeMojo> settings) throws MojoFailureException {
    BakeMojo mojo = new BakeMojo();
    mojo.entries = List.of(entry);
    settings.accept(mojo);
    run("bake", mojo);
  }

  void bake(String entry) throws MojoFailureException {
    bake(entry, mojo -> {});
  }

  /** Gives a mojo what Maven would, and runs it. */
  @SuppressWarnings("deprecation") // Maven has no other way to make a session.
  void run(String goal, ResolverMojo mojo) throws MojoFailureException {
    mojo.project = model;
    mojo.session =
        new MavenSession(
            null,
            new DefaultMavenExecutionRequest().setStartTime(new Date()),
            null,
            new ArrayList<>(List.of(model)));
    mojo.execution = new MojoExecution(new Plugin(), goal, executionId);
    mojo.buildContext = context;
    log.clear();
    mojo.setLog(
        new SystemStreamLog() {
          @Override
          public void info(CharSequence line) {
            log.add("INFO " + line);
          }

          @Override
          public void warn(CharSequence line) {
            log.add("WARNING " + line);
          }

          @Override
          public void error(CharSequence line) {
            log.add("ERROR " + line);
          }
        });
    mojo.execute();
  }

  String logged() {
    return String.join("\n", log);
  }

  /** What a WAR would hold in its default folder. */
  Baked baked() {
    return new Baked(site.path("target/shop/jsan"));
  }
}
