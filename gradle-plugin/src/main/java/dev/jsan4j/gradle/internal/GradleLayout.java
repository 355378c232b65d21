package dev.jsan4j.gradle.internal;

import dev.jsan4j.resolver.ClassPath;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.bundling.War;
import org.jspecify.annotations.Nullable;

/**
 * Where a project keeps its scripts and jars. It holds only Gradle's lazy types, since a task that
 * comes from the configuration cache has no project to ask.
 */
public abstract class GradleLayout implements ClassPath {
  private static final List<String> RESOURCE_ROOTS = List.of("js", "static/js");

  public abstract DirectoryProperty getProjectDirectory();

  public abstract DirectoryProperty getBuildDirectory();

  /** It has no value without the plugin {@code war}. */
  public abstract DirectoryProperty getWebApp();

  public abstract ConfigurableFileCollection getResources();

  public abstract ConfigurableFileCollection getJars();

  public abstract MapProperty<String, String> getEnvironment();

  public abstract MapProperty<String, String> getGradleProperties();

  /** The layout of a project, which follows the plugins that are applied later too. */
  public static GradleLayout of(org.gradle.api.Project project) {
    GradleLayout layout = project.getObjects().newInstance(GradleLayout.class);
    layout.getProjectDirectory().set(project.getLayout().getProjectDirectory());
    layout.getBuildDirectory().set(project.getLayout().getBuildDirectory());
    layout.getEnvironment().set(project.getProviders().environmentVariablesPrefixedBy("JSAN"));
    layout.getGradleProperties().set(project.getProviders().gradlePropertiesPrefixedBy("jsan."));
    layout
        .getResources()
        .from(
            project.provider(
                () -> {
                  SourceSet main = sourceSet(project, SourceSet.MAIN_SOURCE_SET_NAME);
                  return main == null ? List.of() : main.getResources().getSourceDirectories();
                }));
    layout
        .getWebApp()
        .set(
            project.provider(
                () ->
                    project.getTasks().findByName("war") instanceof War war
                        ? war.getWebAppDirectory().getOrNull()
                        : null));
    return layout;
  }

  /** A source set, unless the project has no Java plugin. */
  public static @Nullable SourceSet sourceSet(org.gradle.api.Project project, String name) {
    SourceSetContainer sets = project.getExtensions().findByType(SourceSetContainer.class);
    return sets == null ? null : sets.findByName(name);
  }

  /** Adds the dependencies of a source set: those of run time, then those for compiling only. */
  public void addDependencies(org.gradle.api.Project project, String sourceSet) {
    getJars()
        .from(
            project.provider(
                () -> {
                  SourceSet set = sourceSet(project, sourceSet);
                  return set == null
                      ? List.of()
                      : List.of(
                          project
                              .getConfigurations()
                              .getByName(set.getRuntimeClasspathConfigurationName()),
                          project
                              .getConfigurations()
                              .getByName(set.getCompileClasspathConfigurationName()));
                }));
  }

  public Path base() {
    return getProjectDirectory().get().getAsFile().toPath();
  }

  public Path build() {
    return getBuildDirectory().get().getAsFile().toPath();
  }

  /** The options that hold before the project file is read. */
  public Project defaults() {
    Project defaults =
        Project.in(base())
            .withClassPath(this)
            .withEnvironment(getEnvironment().get())
            .with(Option.CACHE_DIRECTORY, build().resolve("jsan-cache").toString());
    return defaultRoots().stream()
        .filter(Files::isDirectory)
        .findFirst()
        .map(root -> defaults.with(Option.ROOTS, root.toString()))
        .orElse(defaults);
  }

  /** The default root is the first of these that exists, as it is for the servlet helper. */
  public List<Path> defaultRoots() {
    List<Path> roots = new ArrayList<>();
    if (getWebApp().isPresent()) {
      roots.add(getWebApp().get().getAsFile().toPath().resolve("js"));
    }
    RESOURCE_ROOTS.forEach(root -> roots.addAll(inResources(root)));
    return roots;
  }

  /** The folders that the archive takes in, each with its location for the servlet helper. */
  public Map<Path, String> packaged() {
    Map<Path, String> folders = new LinkedHashMap<>();
    if (getWebApp().isPresent()) {
      folders.put(getWebApp().get().getAsFile().toPath(), "/");
    }
    getResources().forEach(folder -> folders.putIfAbsent(folder.toPath(), "classpath:"));
    return folders;
  }

  private List<Path> inResources(String name) {
    return getResources().getFiles().stream().map(folder -> folder.toPath().resolve(name)).toList();
  }

  @Override
  public @Nullable Path resource(String name) {
    return inResources(name).stream().filter(Files::exists).findFirst().orElse(null);
  }

  /** A dependency may also be a POM or a native library, which has no packages to find. */
  @Override
  public List<Path> dependencies() {
    return getJars().getFiles().stream()
        .filter(file -> file.isDirectory() || (file.isFile() && file.getName().endsWith(".jar")))
        .map(File::toPath)
        .toList();
  }
}
