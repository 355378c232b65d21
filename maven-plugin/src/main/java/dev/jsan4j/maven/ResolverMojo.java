package dev.jsan4j.maven;

import dev.jsan4j.maven.internal.BuildMessages;
import dev.jsan4j.maven.internal.MavenLayout;
import dev.jsan4j.maven.internal.Parameters;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.tasks.Overlay;
import dev.jsan4j.tasks.PackTask;
import dev.jsan4j.tasks.Wording;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;

/**
 * A goal that reads scripts: the parameters that say how they are found, and the reporting of what
 * is wrong with them. Each such goal must require {@code ResolutionScope.COMPILE_PLUS_RUNTIME}, for
 * the jars.
 */
abstract class ResolverMojo extends AbstractMojo {
  /**
   * The project file, whose keys are the defaults of the other parameters. The default is jsan.json
   * beside the POM, if it is there.
   */
  @Parameter(property = "jsan.config")
  @Nullable File config;

  /**
   * What pages ask for. Each is a module's name (Shop.Cart), a file's path, a glob on either
   * (Shop.*, pages/**), or a group (admin=Admin.Users,Admin.Log).
   */
  @Parameter(property = "jsan.entries")
  List<@Nullable String> entries = List.of();

  /**
   * The folders in which names are looked up; the first that has a module wins. Each is a path from
   * the project's folder, or classpath:PATH for a folder among its resources or in a dependency,
   * such as classpath:webjars/jquery with no version. The default is the first that exists of
   * src/main/webapp/js (for a WAR), classpath:js and classpath:static/js in the project's own
   * resources.
   */
  @Parameter(property = "jsan.roots")
  List<@Nullable String> roots = List.of();

  /**
   * Whether scripts are ordered as "declared" (the default), "sorted" by name, or "inferred" from
   * their globals.
   */
  @Parameter(property = "jsan.order")
  @Nullable String order;

  /** What a cycle of dependencies leads to: "warn" (the default), "error" or "ignore". */
  @Parameter(property = "jsan.cycles")
  @Nullable String cycles;

  /**
   * The encoding of files without a byte-order mark. The default is project.build.sourceEncoding,
   * or else UTF-8.
   */
  @Parameter(property = "jsan.encoding")
  @Nullable String encoding;

  /**
   * WebJars and mvnpm jars that are not among the project's dependencies, by their paths from its
   * folder. Packages are looked up in node_modules, then in these, then in the dependencies.
   */
  @Parameter(property = "jsan.packages")
  List<@Nullable String> packages = List.of();

  /**
   * Pairs NAME=OTHER: an import of the package NAME reads another package, or a path from the
   * project's folder.
   */
  @Parameter(property = "jsan.aliases")
  List<@Nullable String> aliases = List.of();

  /** Pairs NAME=GLOBAL: an import of the package NAME reads a global that the page already has. */
  @Parameter(property = "jsan.externals")
  List<@Nullable String> externals = List.of();

  /** Values that replace global names and dotted paths, as NAME=JSON. */
  @Parameter(property = "jsan.defines")
  List<@Nullable String> defines = List.of();

  /**
   * Pairs EXTENSION=COMMAND: the command compiles files with that extension. It runs without a
   * shell; quotes keep a word together.
   */
  @Parameter(property = "jsan.compilers")
  List<@Nullable String> compilers = List.of();

  /** How other files are imported, as EXTENSION=text, json, file, dataurl, css or empty. */
  @Parameter(property = "jsan.loaders")
  List<@Nullable String> loaders = List.of();

  /**
   * The local JSAN library: its lib folder is the last root. The default is the environment's
   * JSAN_LIB or JSANLIB.
   */
  @Parameter(property = "jsan.installBase")
  @Nullable String installBase;

  /** Whether work from earlier builds is reused, as it is by default. */
  @Parameter(property = "jsan.cache")
  @Nullable Boolean cache;

  /**
   * Where parsed and minified files are kept between builds. The default is jsan-cache in the build
   * directory. Projects may share one folder.
   */
  @Parameter(property = "jsan.cacheDirectory")
  @Nullable File cacheDirectory;

  /**
   * Skips the goal. What an earlier bake left in the build directory is removed, so that no
   * outdated bundle is packaged.
   */
  @Parameter(property = "jsan.skip", defaultValue = "false")
  boolean skip;

  @Parameter(defaultValue = "${project.build.sourceEncoding}", readonly = true)
  @Nullable String sourceEncoding;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  MojoExecution execution;

  @Inject BuildContext buildContext;

  private @Nullable List<Overlay> overlays;

  /**
   * Does the goal's work.
   *
   * @param messages takes the diagnostics; an error among them fails the build
   * @throws JsanException for bad input, which is reported in the same way
   */
  abstract void run(Project options, BuildMessages messages);

  /** Is called in place of {@link #run} when the user skips the goal. */
  void skipped() {}

  /** Why the goal has nothing to do, whatever scripts the project has. */
  @Nullable String reasonToSkip() {
    return null;
  }

  @Override
  public final void execute() throws MojoFailureException {
    BuildMessages messages = messages();
    try {
      if (skip) {
        getLog().info("Skipped, since jsan.skip is set");
        skipped();
      } else if (reasonToSkip() != null) {
        getLog().info("Skipped, since " + reasonToSkip());
      } else if (hasNoScripts()) {
        getLog().info("Skipped, since this project has no scripts");
      } else {
        run(requireRoots(options()), messages);
      }
    } catch (JsanException e) {
      messages.addAll(e.diagnostics());
    }
    messages.finish();
  }

  /**
   * Whether to skip this project: a parent POM that only passes its configuration on, or a module
   * without scripts that a command-line goal visits in a multi-module build.
   */
  private boolean hasNoScripts() {
    return roots.isEmpty()
        && config == null
        && !Files.exists(layout().base().resolve("jsan.json"))
        && (project.getPackaging().equals("pom")
            || (layout().defaultRoot() == null
                && session.getProjects().size() > 1
                && project.getPlugin(execution.getPlugin().getKey()) == null));
  }

  final BuildMessages messages() {
    return new BuildMessages(
        getLog(),
        buildContext,
        project.getFile(),
        layout().buildDirectory().resolve("jsan-markers/" + executionName()));
  }

  final MavenLayout layout() {
    return new MavenLayout(project);
  }

  final String executionName() {
    return execution.getGoal() + "@" + execution.getExecutionId();
  }

  /**
   * The options: the defaults for a Maven project, overridden by its project file and then by the
   * parameters that the user gave.
   */
  final Project options() {
    MavenLayout layout = layout();
    Project defaults =
        Project.in(layout.base())
            .withClassPath(layout)
            .withEnvironment(System.getenv())
            .with(Option.CACHE_DIRECTORY, layout.buildDirectory().resolve("jsan-cache").toString())
            .with(Option.OUTPUT_DIRECTORY, layout.defaultOutput().toString());
    if (encoding == null && sourceEncoding != null && !sourceEncoding.isBlank()) {
      defaults =
          defaults.with(
              Option.ENCODING, List.of(sourceEncoding.strip()), "project.build.sourceEncoding");
    }
    Path root = layout.defaultRoot();
    if (root != null) {
      defaults = defaults.with(Option.ROOTS, root.toString());
    }
    Project options =
        Parameters.apply(this, config == null ? defaults.withDefaultFile() : defaults);
    for (Overlay overlay : overlays()) {
      options = overlay.addRoots(options);
    }
    return options;
  }

  final List<Overlay> overlays() {
    if (overlays == null) {
      overlays = layout().overlays().unpack();
    }
    return overlays;
  }

  /** Adds the entries of the overlays, whose manifests and settings this project's replace. */
  final Project withOverlayEntries(Project options) {
    Project result = options;
    for (Overlay overlay : overlays()) {
      result = overlay.addEntries(result);
    }
    return result;
  }

  private Project requireRoots(Project options) {
    if (options.values(Option.ROOTS).isEmpty()) {
      List<String> looked = layout().defaultRoots().stream().map(layout()::shown).toList();
      throw Wording.badSetting(
          "the project has no folder of scripts",
          "looked for " + String.join(", ", looked) + "; name another in <roots>");
    }
    return options;
  }

  /**
   * Writes the servlet helper's settings among the classes. The first execution of a build to do so
   * wins, since a later one most often bakes something apart, such as a worker.
   */
  final void pack(Project options, boolean withSources) {
    String key = PackTask.class.getName();
    Object first = project.getContextValue(key);
    if (!project.getPackaging().equals("pom") && (first == null || first.equals(executionName()))) {
      project.setContextValue(key, executionName());
      Project packed = withOverlayEntries(options);
      if (skip && overlays().stream().anyMatch(overlay -> overlay.manifest() != null)) {
        // The servlet helper would take the overlay's manifest, which lacks this project's entries.
        packed = packed.with(Option.MODE, "source");
      }
      new PackTask(packed, layout().packaged()).run(layout().classes(), withSources);
    }
  }

  final void requireEntries(Project options) {
    if (options.values(Option.ENTRIES).isEmpty()) {
      throw Wording.badSetting(
          "there are no entries",
          "add <entries><entry>My.Module</entry></entries> to the plugin's <configuration>, or give -Djsan.entries=My.Module"
              + (isFromCommandLine()
                  ? "\nthe configuration of an <execution> needs its id, as in jsan:"
                      + execution.getGoal()
                      + "@default"
                  : ""));
    }
  }

  final boolean isFromCommandLine() {
    return "default-cli".equals(execution.getExecutionId());
  }
}
