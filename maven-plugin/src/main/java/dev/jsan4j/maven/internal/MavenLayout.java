package dev.jsan4j.maven.internal;

import dev.jsan4j.resolver.ClassPath;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.tasks.Wording;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * Where a project keeps its scripts, and where files must be for its archive to take them in. The
 * servlet has the same defaults.
 */
public final class MavenLayout implements ClassPath {
  private static final String WAR_PLUGIN = "org.apache.maven.plugins:maven-war-plugin";
  private static final List<String> RESOURCE_ROOTS = List.of("js", "static/js");

  private final MavenProject project;

  public MavenLayout(MavenProject project) {
    this.project = project;
  }

  public Path base() {
    return project.getBasedir().toPath().toAbsolutePath().normalize();
  }

  /** A path from the project's folder. */
  private Path path(String text) {
    return Project.in(base()).resolve(text.strip());
  }

  /** A path as a log shows it. */
  public String shown(Path path) {
    return Wording.path(path, base());
  }

  public Path buildDirectory() {
    return path(project.getBuild().getDirectory());
  }

  /**
   * A folder that is packaged without configuration: in the war plugin's work folder for a WAR, or
   * among the classes for a jar.
   */
  public Path defaultOutput() {
    return isWar() ? webapp().resolve("jsan") : classes().resolve("META-INF/jsan");
  }

  /** The first of {@link #defaultRoots} that exists. */
  public @Nullable Path defaultRoot() {
    return defaultRoots().stream().filter(Files::isDirectory).findFirst().orElse(null);
  }

  private Path warSources() {
    return path(Objects.requireNonNullElse(warParameter("warSourceDirectory"), "src/main/webapp"));
  }

  /** The folders that the archive takes in, each with its location for the servlet helper. */
  public Map<Path, String> packaged() {
    Map<Path, String> folders = new LinkedHashMap<>();
    if (isWar()) {
      folders.put(warSources(), "/");
      folders.put(webapp(), "/");
    }
    for (Resource resource : project.getResources()) {
      String target = resource.getTargetPath();
      // A resource with filters may leave the scripts out.
      if (resource.getDirectory() != null
          && (resource.getIncludes().isEmpty() || resource.getIncludes().contains("**/*"))) {
        folders.putIfAbsent(
            path(resource.getDirectory()), "classpath:" + (target == null ? "" : target + "/"));
      }
    }
    folders.put(classes(), "classpath:");
    for (Path overlay : overlays().folders()) {
      folders.put(overlay.resolve("WEB-INF/classes"), "classpath:");
      folders.put(overlay, "/");
    }
    return folders;
  }

  public List<Path> defaultRoots() {
    List<Path> roots = new ArrayList<>();
    if (isWar()) {
      roots.add(warSources().resolve("js"));
    }
    RESOURCE_ROOTS.forEach(root -> roots.addAll(resources(root)));
    return roots;
  }

  /**
   * A folder or file of the project's own on the class path: its source, or else what a plugin put
   * among the classes.
   */
  @Override
  public @Nullable Path resource(String name) {
    return Stream.concat(resources(name).stream(), Stream.of(path(classes() + "/" + name)))
        .filter(Files::exists)
        .findFirst()
        .orElse(null);
  }

  /** Where the sources of a name on the class path may be. */
  private Set<Path> resources(String name) {
    Set<Path> places = new LinkedHashSet<>();
    Path wanted = path(classes() + "/" + name);
    for (Resource resource : project.getResources()) {
      Path target =
          classes().resolve(Objects.requireNonNullElse(resource.getTargetPath(), "")).normalize();
      if (resource.getDirectory() != null && wanted.startsWith(target)) {
        places.add(path(resource.getDirectory()).resolve(target.relativize(wanted)));
      }
    }
    return places;
  }

  /**
   * The jars of the project's dependencies, in the order of its class path. A module of the same
   * build may be a folder.
   */
  @Override
  public List<Path> dependencies() {
    List<Path> jars = new ArrayList<>();
    for (Artifact artifact : project.getArtifacts()) {
      File file = artifact.getFile();
      if (file != null && file.exists() && artifact.getArtifactHandler().isAddedToClasspath()) {
        jars.add(file.toPath());
      }
    }
    jars.addAll(overlays().classPath());
    return jars;
  }

  public WarOverlays overlays() {
    return new WarOverlays(project, warElement("overlays"), warSources(), buildDirectory());
  }

  /** Whether the war plugin copies an overlay's file over a newer one, as it did before 3.3. */
  public boolean warOverwritesNewerFiles() {
    Plugin war = project.getPlugin(WAR_PLUGIN);
    return war != null && String.valueOf(war.getVersion()).matches("(2|3\\.[012])\\b.*");
  }

  /**
   * Whether the war plugin may delete files in its work folder that are older than this build and
   * that it did not copy itself. It looks below {@code outdatedCheckPath}, which is {@code
   * WEB-INF/lib} unless it is set.
   */
  public boolean warDropsOldFiles() {
    return warParameter("outdatedCheckPath") != null;
  }

  /** Whether the war plugin would delete this output however new it is, as its 3.3.0 does. */
  public boolean warDrops(Path output) {
    Plugin war = project.getPlugin(WAR_PLUGIN);
    return war != null && "3.3.0".equals(war.getVersion()) && output.startsWith(webapp());
  }

  private Path webapp() {
    String webapp = warParameter("webappDirectory");
    return webapp != null
        ? path(webapp)
        : buildDirectory().resolve(project.getBuild().getFinalName());
  }

  private boolean isWar() {
    return project.getPackaging().equals("war");
  }

  public Path classes() {
    return path(project.getBuild().getOutputDirectory());
  }

  private @Nullable String warParameter(String name) {
    Xpp3Dom element = warElement(name);
    return element == null ? null : element.getValue();
  }

  private @Nullable Xpp3Dom warElement(String name) {
    Plugin war = project.getPlugin(WAR_PLUGIN);
    if (war == null) {
      return null;
    }
    PluginExecution execution = war.getExecutionsAsMap().get("default-war");
    Xpp3Dom element = execution == null ? null : child(execution.getConfiguration(), name);
    return element != null ? element : child(war.getConfiguration(), name);
  }

  private static @Nullable Xpp3Dom child(@Nullable Object configuration, String name) {
    return configuration instanceof Xpp3Dom dom ? dom.getChild(name) : null;
  }
}
