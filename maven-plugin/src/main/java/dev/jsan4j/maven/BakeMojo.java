package dev.jsan4j.maven;

import dev.jsan4j.bundler.Bundler;
import dev.jsan4j.bundler.JsanRuntime;
import dev.jsan4j.bundler.Report;
import dev.jsan4j.bundler.internal.Watch;
import dev.jsan4j.maven.internal.LastBake;
import dev.jsan4j.maven.internal.Layout;
import dev.jsan4j.maven.internal.Messages;
import dev.jsan4j.maven.internal.Output;
import dev.jsan4j.maven.internal.Sources;
import dev.jsan4j.maven.internal.Values;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.Version;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
public final class BakeMojo extends ResolverMojo {
  /** Where the bundles go. The default is /jsan in a WAR, and META-INF/jsan in a jar. */
  @Parameter(property = "jsan.outputDirectory")
  @Nullable File outputDirectory;

  /**
   * Writes all entries as one bundle under this name, with no hash and no manifest: for a worker,
   * or a page that names its script itself.
   */
  @Parameter(property = "jsan.outputFile")
  @Nullable File outputFile;

  /** Whether the output is minified. */
  @Parameter(property = "jsan.minify", defaultValue = "true")
  boolean minify = true;

  /** Whether local functions and classes keep their names. */
  @Parameter(property = "jsan.keepNames", defaultValue = "false")
  boolean keepNames;

  /** Whether each script gets a source map. */
  @Parameter(property = "jsan.sourceMap", defaultValue = "false")
  boolean sourceMap;

  /** Whether all output runs in strict mode. */
  @Parameter(property = "jsan.strict", defaultValue = "false")
  boolean strict;

  /** Which JSAN object is included: "auto", "exporting", "mock" or "none". */
  @Parameter(property = "jsan.runtime", defaultValue = "auto")
  String runtime = "auto";

  /** Exposes the exports of each entry that is an ES module as NAME[entry]. */
  @Parameter(property = "jsan.globalName")
  @Nullable String globalName;

  /**
   * Scripts that run before all else; what they ask for is not followed. Each is a path from the
   * project's folder, or classpath:PATH.
   */
  @Parameter(property = "jsan.first")
  List<@Nullable String> first = List.of();

  /** The module names of classic scripts that stay in a file and tag of their own. */
  @Parameter(property = "jsan.separate")
  List<@Nullable String> separate = List.of();

  /**
   * Bakes again after each change, until Maven is stopped. It is meant for jsan:bake on the command
   * line, and has no effect in an IDE.
   */
  @Parameter(property = "jsan.watch", defaultValue = "false")
  boolean watch;

  @Override
  void run(Sources sources, Messages messages) {
    if (outputFile != null && (outputDirectory != null || !Values.words(separate).isEmpty())) {
      throw Values.wrong(
          "<outputFile> is one bundle, and does not go with "
              + (outputDirectory != null ? "<outputDirectory>" : "<separate>"),
          "");
    }
    Output output = output();
    if (layout().warDrops(output.path())) {
      throw Values.wrong(
          "maven-war-plugin 3.3.0 would delete the bundles before it packs the WAR",
          "use 3.3.1 or later");
    }
    String other = claim(output);
    if (other != null) {
      throw Values.wrong(
          "the executions "
              + other
              + " and "
              + execution.getExecutionId()
              + " both bake into "
              + output.path(),
          "list all entries in one execution, or give each an output of its own");
    }
    if (watch && !messages.inIde()) {
      getLog().info("Watching for changes; Ctrl-C stops");
      Watch.run(sources.resolver(), () -> bakeAndGoOn(sources, output));
      return;
    }
    LastBake last = LastBake.read(status());
    if (cache && last.isCurrent(options(sources, output))) {
      last.messages().forEach(messages::add);
      getLog().info(layout().shown(output.path()) + " is up to date");
    } else {
      bake(sources, output, last.outputs(), messages);
    }
    if (layout().warDropsOldFiles()) {
      output.touch(session.getStartTime().toInstant());
    }
  }

  private void bakeAndGoOn(Sources sources, Output output) {
    Messages messages = messages();
    try {
      bake(sources, output, LastBake.read(status()).outputs(), messages);
    } catch (JsanException e) {
      messages.addAll(e.diagnostics());
    }
  }

  private void bake(Sources sources, Output output, List<Path> lastOutputs, Messages messages) {
    // Taken first, so that a jar which changes during the bake does not count as baked.
    String options = options(sources, output);
    Resolver resolver = sources.resolver();
    Report report;
    if (output.single()) {
      report = bundler(sources).bake(page(resolver)).writeTo(output.path());
    } else {
      output.dropDamagedManifest(lastOutputs);
      report = bundler(sources).bake(pages(resolver), output.path());
    }
    messages.addAll(report.diagnostics());
    List<Path> written = output.files();
    output.remove(lastOutputs.stream().filter(file -> !written.contains(file)).toList());
    LastBake.of(options, resolver, written, messages.all()).write(status());
    buildContext.refresh(output.folder().toFile());
    getLog()
        .info(
            String.format(
                Locale.ROOT,
                "Baked %s into %s of %,d bytes in %s",
                Messages.count(report.sources(), "file"),
                Messages.count(report.scripts().size(), "script"),
                report.bytes(),
                layout().shown(output.path())));
  }

  @Override
  void skipped() {
    Output output = output();
    if (!project.getPackaging().equals("pom") && claimedByAnother(output) == null) {
      List<Path> earlier = new ArrayList<>(output.files());
      earlier.addAll(LastBake.read(status()).outputs());
      if (output.remove(earlier)) {
        getLog().info("Removed the bundles of an earlier build");
        buildContext.refresh(output.folder().toFile());
      }
    }
  }

  private Output output() {
    Layout layout = layout();
    File given = outputFile != null ? outputFile : outputDirectory;
    return new Output(
        given == null ? layout.defaultOutput() : layout.path(given.getPath()),
        outputFile != null,
        sourceMap,
        layout.buildDirectory());
  }

  /**
   * Takes the output for this execution, and returns the id of another that has baked into it in
   * this build.
   */
  private @Nullable String claim(Output output) {
    if (isFromCommandLine()) {
      return null;
    }
    String other = claimedByAnother(output);
    if (other == null) {
      project.setContextValue(claimKey(output), execution.getExecutionId());
    }
    return other;
  }

  private @Nullable String claimedByAnother(Output output) {
    return project.getContextValue(claimKey(output)) instanceof String id
            && !id.equals(execution.getExecutionId())
        ? id
        : null;
  }

  private static String claimKey(Output output) {
    return BakeMojo.class.getName() + " " + output.path();
  }

  /** All that {@link #bundler} and {@link #pages} read, and the code that does the work. */
  private String options(Sources sources, Output output) {
    return Values.key(
        Arrays.asList(
            Version.stampOf(BakeMojo.class),
            Version.stampOf(Bundler.class),
            sources.key(),
            output,
            entries,
            minify,
            keepNames,
            sourceMap,
            strict,
            runtime,
            globalName,
            Values.words(first).stream().map(sources::keyOf).toList(),
            separate));
  }

  private Bundler bundler(Sources sources) {
    Bundler.Builder builder =
        Bundler.builder()
            .minify(minify)
            .keepNames(keepNames)
            .sourceMap(sourceMap)
            .strict(strict)
            .runtime(Values.choice("runtime", runtime, JsanRuntime.class));
    Values.words(first).forEach(file -> builder.first(sources.file(file)));
    Values.words(separate).forEach(builder::separate);
    return (globalName == null || globalName.isBlank()
            ? builder
            : builder.globalName(globalName.strip()))
        .build();
  }
}
