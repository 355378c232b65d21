package dev.jsan4j.maven.internal;

import dev.jsan4j.tasks.Overlay;
import dev.jsan4j.tasks.Wording;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.FileUtils;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** The WARs that the war plugin lays under a project's own files, in the order in which it does. */
public final class WarOverlays {
  /** The archive of each, by the folder into which it is unpacked. */
  private final Map<Path, File> archives = new LinkedHashMap<>();

  private final Path warSources;

  /**
   * Finds them without reading any.
   *
   * @param configured the war plugin's {@code <overlays>}
   */
  WarOverlays(MavenProject project, @Nullable Xpp3Dom configured, Path warSources, Path build) {
    this.warSources = warSources;
    List<Artifact> others = new ArrayList<>();
    for (Artifact artifact : project.getArtifacts()) {
      // Before the phase package, a WAR of the same build is only a folder of classes.
      if (project.getPackaging().equals("war")
          && "war".equals(artifact.getType())
          && !artifact.isOptional()
          && List.of("compile", "runtime").contains(artifact.getScope())
          && artifact.getFile() != null
          && artifact.getFile().isFile()) {
        others.add(artifact);
      }
    }
    List<Artifact> ordered = new ArrayList<>();
    List<Artifact> all = List.copyOf(others);
    for (Xpp3Dom overlay : configured == null ? new Xpp3Dom[0] : configured.getChildren()) {
      List<Artifact> named = all.stream().filter(each -> isNamed(overlay, each)).toList();
      others.removeAll(named);
      // Below a targetPath, neither its scripts nor its manifest meet the project's.
      if (!text(overlay, "skip").equals("true") && text(overlay, "targetPath").matches("/?")) {
        ordered.addAll(named);
      }
    }
    ordered.addAll(others);
    for (Artifact each : ordered) {
      String name = each.getGroupId() + "." + each.getArtifactId();
      archives.put(
          build.resolve(
              "jsan-overlays/" + name + (each.hasClassifier() ? "-" + each.getClassifier() : "")),
          each.getFile());
    }
  }

  private static boolean isNamed(Xpp3Dom overlay, Artifact artifact) {
    return text(overlay, "groupId").equals(artifact.getGroupId())
        && text(overlay, "artifactId").equals(artifact.getArtifactId())
        && text(overlay, "classifier").equals(Objects.toString(artifact.getClassifier(), ""));
  }

  private static String text(Xpp3Dom parent, String name) {
    Xpp3Dom child = parent.getChild(name);
    return child == null ? "" : Objects.toString(child.getValue(), "").strip();
  }

  List<Path> folders() {
    return List.copyOf(archives.keySet());
  }

  /** The classes and jars that the overlays bring, once they are unpacked. */
  List<Path> classPath() {
    List<Path> paths = new ArrayList<>();
    for (Path folder : folders()) {
      paths.add(folder.resolve("WEB-INF/classes"));
      File[] jars =
          folder.resolve("WEB-INF/lib").toFile().listFiles((in, name) -> name.endsWith(".jar"));
      Stream.of(jars == null ? new File[0] : jars).map(File::toPath).sorted().forEach(paths::add);
    }
    paths.removeIf(path -> !Files.exists(path));
    return paths;
  }

  /** Unpacks each overlay that has changed. */
  public List<Overlay> unpack() {
    List<Overlay> overlays = new ArrayList<>();
    List<Path> above = new ArrayList<>(List.of(warSources));
    archives.forEach(
        (folder, archive) -> {
          try (FileSystem war = FileSystems.newFileSystem(archive.toPath())) {
            unpack(archive, filesOf(war, above), folder);
          } catch (IOException | ProviderNotFoundException e) {
            throw Wording.badSetting(
                "cannot unpack the overlay " + archive, Objects.toString(e.getMessage(), ""));
          }
          above.add(folder);
          overlays.add(new Overlay(folder));
        });
    return overlays;
  }

  /**
   * The source of each file, by its name. A file that a higher layer replaces must not be baked: an
   * image or stylesheet is taken from that layer, and a script is left out, since a second copy of
   * a module would have state of its own.
   */
  private static Map<String, Path> filesOf(FileSystem war, List<Path> above) throws IOException {
    Map<String, Path> files = new LinkedHashMap<>();
    try (Stream<Path> all = Files.walk(war.getPath("/"))) {
      for (Path entry : all.filter(Files::isRegularFile).toList()) {
        String name = entry.toString().substring(1);
        Path replacement =
            name.matches("jsan/.*|WEB-INF/classes/JSAN-INF/.*")
                ? null
                : above.stream()
                    .map(layer -> layer.resolve(name))
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .orElse(null);
        if (!name.endsWith(".class") && (replacement == null || !name.matches(".*\\.[cm]?js"))) {
          files.put(name, replacement == null ? entry : replacement);
        }
      }
    }
    return files;
  }

  private static void unpack(File archive, Map<String, Path> files, Path folder)
      throws IOException {
    StringBuilder state =
        new StringBuilder(
            archive + " " + archive.length() + " " + Files.getLastModifiedTime(archive.toPath()));
    for (Path source : files.values()) {
      state.append('\n').append(source).append(' ').append(Files.getLastModifiedTime(source));
    }
    Path record = folder.resolveSibling(folder.getFileName() + ".txt");
    if (Files.isDirectory(folder)
        && Files.exists(record)
        && Files.readString(record).contentEquals(state)) {
      return;
    }
    Files.deleteIfExists(record);
    FileUtils.deleteDirectory(folder.toFile());
    Files.createDirectories(folder);
    for (Map.Entry<String, Path> file : files.entrySet()) {
      Path copy = folder.resolve(file.getKey()).normalize();
      if (!copy.startsWith(folder)) {
        throw new IOException("the name " + file.getKey() + " leads out of the archive");
      }
      Files.createDirectories(copy.resolveSibling(""));
      Files.copy(file.getValue(), copy, StandardCopyOption.COPY_ATTRIBUTES);
    }
    Files.writeString(record, state);
  }
}
