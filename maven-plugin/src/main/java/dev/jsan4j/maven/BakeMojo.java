package dev.jsan4j.maven;

import dev.jsan4j.bundler.Report;
import dev.jsan4j.maven.internal.BuildMessages;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.tasks.BakeTask;
import dev.jsan4j.tasks.IncrementalBake;
import dev.jsan4j.tasks.Wording;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/**
 * Bundles and minifies each entry with all that it needs, into hashed files and a manifest.json
 * that the WAR or jar takes in.
 */
@Mojo(
    name = "bake",
    defaultPhase = LifecyclePhase.PREPARE_PACKAGE,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class BakeMojo extends BundlingMojo {
  /** Where the bundles go. The default is /jsan in a WAR, and META-INF/jsan in a jar. */
  @Parameter(property = "jsan.outputDirectory")
  @Nullable File outputDirectory;

  /**
   * Writes all entries as one bundle under this name, with no hash and no manifest: for a worker,
   * or a page that names its script itself.
   */
  @Parameter(property = "jsan.outputFile")
  @Nullable File outputFile;

  /** Whether each script gets a source map. */
  @Parameter(property = "jsan.sourceMap")
  @Nullable Boolean sourceMap;

  /** The baked folder, WAR or jar of the deployed build, whose files this build ships too. */
  @Parameter(property = "jsan.previous")
  @Nullable File previous;

  /** How many earlier builds keep their files. The default is 0, or 1 with previous. */
  @Parameter(property = "jsan.keepBuilds")
  @Nullable String keepBuilds;

  /**
   * Bakes again after each change, until Maven is stopped. It is meant for jsan:bake on the command
   * line, and has no effect in an IDE.
   */
  @Parameter(property = "jsan.watch", defaultValue = "false")
  boolean watch;

  @Override
  void run(Project own, BuildMessages messages) {
    Project options = own.value(Option.OUTPUT_FILE) == null ? withOverlayEntries(own) : own;
    requireEntries(options);
    if (outputFile != null
        && (outputDirectory != null || !options.values(Option.SEPARATE).isEmpty())) {
      throw Wording.badSetting(
          "<outputFile> is one bundle, and does not go with "
              + (outputDirectory != null ? "<outputDirectory>" : "<separate>"),
          "");
    }
    BakeTask task = new BakeTask(options);
    Path output = task.output();
    if (layout().warDrops(output)) {
      throw Wording.badSetting(
          "maven-war-plugin 3.3.0 would delete the bundles before it packs the WAR",
          "use 3.3.1 or later");
    }
    String other = claim(output);
    if (other != null) {
      throw Wording.badSetting(
          "the executions "
              + other
              + " and "
              + execution.getExecutionId()
              + " both bake into "
              + output,
          "list all entries in one execution, or give each an output of its own");
    }
    if (options.value(Option.OUTPUT_FILE) == null) {
      pack(options, "source".equals(options.value(Option.MODE)));
    }
    IncrementalBake bake = incremental(task);
    if (watch && !messages.inIde()) {
      getLog().info("Watching for changes; Ctrl-C stops");
      task.watch(() -> bakeAndGoOn(bake, task));
      return;
    }
    report(bake.run(), output, messages);
    if (layout().warDropsOldFiles()) {
      bake.files().forEach(this::touch);
    }
    if (output.equals(layout().defaultOutput())) {
      overlays().forEach(overlay -> outdate(overlay.manifest(), output.resolve("manifest.json")));
    }
  }

  /**
   * Dates this project's manifest after an overlay's, since the war plugin keeps the newer of the
   * two. A time in a WAR is rounded to two seconds, and from another time zone it may lie ahead.
   */
  private void outdate(@Nullable Path theirs, Path ours) {
    if (theirs == null) {
      return;
    }
    if (layout().warOverwritesNewerFiles()) {
      throw Wording.badSetting(
          "this maven-war-plugin would replace the manifest with an overlay's",
          "use 3.3.1 or later");
    }
    long time = theirs.toFile().lastModified() + 2000;
    if (ours.toFile().lastModified() < time && !ours.toFile().setLastModified(time)) {
      throw Wording.badSetting(
          "cannot set the time of " + ours + ", so maven-war-plugin would replace it", "");
    }
  }

  private IncrementalBake incremental(BakeTask task) {
    return new IncrementalBake(task, layout().buildDirectory(), executionName());
  }

  private void bakeAndGoOn(IncrementalBake bake, BakeTask task) {
    BuildMessages messages = messages();
    try {
      report(bake.bake(), task.output(), messages);
    } catch (JsanException e) {
      messages.addAll(e.diagnostics());
    }
  }

  private void report(IncrementalBake.Result result, Path output, BuildMessages messages) {
    messages.addAll(result.diagnostics());
    Report report = result.report();
    if (report == null) {
      getLog().info(layout().shown(output) + " is up to date");
      return;
    }
    refresh(output);
    getLog()
        .info(
            String.format(
                Locale.ROOT,
                "Baked %s into %s of %,d bytes in %s",
                Wording.count(report.sources(), "file"),
                Wording.count(report.scripts().size(), "script"),
                report.bytes(),
                layout().shown(output)));
  }

  private void refresh(Path output) {
    buildContext.refresh(
        (Files.isRegularFile(output) || outputFile != null ? output.resolveSibling("") : output)
            .toFile());
  }

  /**
   * Dates a file after the build's start, so that the war plugin keeps it. The two extra seconds
   * allow for file systems that round times down.
   */
  private void touch(Path file) {
    long start = session.getStartTime().toInstant().toEpochMilli();
    if (file.toFile().lastModified() < start && !file.toFile().setLastModified(start + 2000)) {
      throw Wording.badSetting(
          "cannot set the time of " + file + ", so maven-war-plugin would delete it", "");
    }
  }

  @Override
  void skipped() {
    Project options = options();
    if (options.value(Option.OUTPUT_FILE) == null && !options.values(Option.ROOTS).isEmpty()) {
      // Without bundles the application runs in source mode, which needs the roots and groups.
      pack(options, true);
    }
    BakeTask task = new BakeTask(options);
    if (!project.getPackaging().equals("pom")
        && claimedByAnother(task.output()) == null
        && incremental(task).clean()) {
      getLog().info("Removed the bundles of an earlier build");
      refresh(task.output());
    }
  }

  /**
   * Reserves the output for this execution. Returns the id of another execution that has already
   * baked into it in this build, or null.
   */
  private @Nullable String claim(Path output) {
    if (isFromCommandLine()) {
      return null;
    }
    String other = claimedByAnother(output);
    if (other == null) {
      project.setContextValue(claimKey(output), execution.getExecutionId());
    }
    return other;
  }

  private @Nullable String claimedByAnother(Path output) {
    return project.getContextValue(claimKey(output)) instanceof String id
            && !id.equals(execution.getExecutionId())
        ? id
        : null;
  }

  private static String claimKey(Path output) {
    return BakeMojo.class.getName() + " " + output;
  }
}
