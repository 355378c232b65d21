package dev.jsan4j.maven;

import dev.jsan4j.bundler.internal.Globs;
import dev.jsan4j.bundler.internal.Pages;
import dev.jsan4j.maven.internal.Layout;
import dev.jsan4j.maven.internal.Messages;
import dev.jsan4j.maven.internal.Sources;
import dev.jsan4j.maven.internal.Status;
import dev.jsan4j.maven.internal.Values;
import dev.jsan4j.resolver.CyclePolicy;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Order;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.source.Roots;
import java.io.File;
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

  /** Whether a script's dependencies are taken as "declared" or "sorted" by name. */
  @Parameter(property = "jsan.order", defaultValue = "declared")
  String order = "declared";

  /** What a cycle of dependencies leads to: "warn", "error" or "ignore". */
  @Parameter(property = "jsan.cycles", defaultValue = "warn")
  String cycles = "warn";

  /** The encoding of files without a byte-order mark. If the project sets none, it is UTF-8. */
  @Parameter(property = "jsan.encoding", defaultValue = "${project.build.sourceEncoding}")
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

  /**
   * Pairs EXTENSION=COMMAND: the command compiles files with that extension. It runs without a
   * shell; quotes keep a word together.
   */
  @Parameter(property = "jsan.compilers")
  List<@Nullable String> compilers = List.of();

  /** The local JSAN library: its lib folder is the last root. */
  @Parameter(property = "jsan.installBase", defaultValue = "${env.JSAN_LIB}")
  @Nullable String installBase;

  /** Whether work from earlier builds is reused. */
  @Parameter(property = "jsan.cache", defaultValue = "true")
  boolean cache = true;

  /** Where parsed and minified files are kept between builds. Projects may share one folder. */
  @Parameter(
      property = "jsan.cacheDirectory",
      defaultValue = "${project.build.directory}/jsan-cache")
  File cacheDirectory;

  /**
   * Skips the goal. What an earlier bake left in the build directory is removed, so that no
   * outdated bundle is packaged.
   */
  @Parameter(property = "jsan.skip", defaultValue = "false")
  boolean skip;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  MojoExecution execution;

  @Inject BuildContext buildContext;

  /**
   * Does the goal's work.
   *
   * @param messages takes the diagnostics; an error among them fails the build
   * @throws JsanException for bad input, which is reported in the same way
   */
  abstract void run(Sources sources, Messages messages);

  /** Is called in place of {@link #run} when the user skips the goal. */
  void skipped() {}

  @Override
  public final void execute() throws MojoFailureException {
    Messages messages = messages();
    try {
      if (skip) {
        getLog().info("Skipped, since jsan.skip is set");
        skipped();
      } else if (isBystander()) {
        getLog().info("Skipped, since this project has no scripts");
      } else {
        try (Sources sources =
            new Sources(layout(), Values.words(roots), Values.words(packages), settings())) {
          run(sources, messages);
        }
      }
    } catch (JsanException e) {
      messages.addAll(e.diagnostics());
    }
    messages.finish();
  }

  /**
   * A parent that only hands its configuration down, or a module that a goal on the command line
   * passes on its way to others.
   */
  private boolean isBystander() {
    return roots.isEmpty()
        && (project.getPackaging().equals("pom")
            || (layout().defaultRoot() == null
                && session.getProjects().size() > 1
                && project.getPlugin(execution.getPlugin().getKey()) == null));
  }

  final Messages messages() {
    return new Messages(getLog(), buildContext, project.getFile(), status());
  }

  final Layout layout() {
    return new Layout(project);
  }

  /** What this execution remembers between builds. */
  final Status status() {
    return new Status(
        layout().buildDirectory(), execution.getGoal() + "@" + execution.getExecutionId());
  }

  /**
   * A page for each entry, with globs expanded.
   *
   * @throws JsanException if there are no entries
   */
  final List<Page> pages(Resolver resolver) {
    Path base = layout().base();
    return Pages.each(resolver, requiredEntries(), base, new Globs(resolver, base)::expand);
  }

  /** One page of all entries, with globs expanded. */
  final Page page(Resolver resolver) {
    Path base = layout().base();
    Globs globs = new Globs(resolver, base);
    return Pages.all(
        resolver,
        requiredEntries().stream().flatMap(entry -> globs.expand(entry).stream()).toList(),
        base);
  }

  private List<String> requiredEntries() {
    List<String> words = Values.words(entries);
    if (words.isEmpty()) {
      throw Values.wrong(
          "there are no entries",
          "add <entries><entry>My.Module</entry></entries> to the plugin's <configuration>, or give -Djsan.entries=My.Module"
              + (isFromCommandLine()
                  ? "\nthe configuration of an <execution> needs its id, as in jsan:"
                      + execution.getGoal()
                      + "@default"
                  : ""));
    }
    return words;
  }

  final boolean isFromCommandLine() {
    return "default-cli".equals(execution.getExecutionId());
  }

  private Resolver.Builder settings() {
    Layout layout = layout();
    Resolver.Builder builder =
        Resolver.builder()
            .base(layout.base())
            .order(Values.choice("order", order, Order.class))
            .cycles(Values.choice("cycles", cycles, CyclePolicy.class))
            .encoding(Values.encoding(encoding));
    Values.pairs("aliases", aliases).forEach(builder::alias);
    Values.pairs("externals", externals).forEach(builder::external);
    Values.pairs("compilers", compilers)
        .forEach(
            (extension, command) -> builder.compiler(extension, Values.command(command, layout)));
    String library = installBase != null ? installBase : Roots.libraryIn(System::getenv).orElse("");
    if (!library.isBlank()) {
      builder.installBase(layout.path(library));
    }
    return cache ? builder.cacheDir(cacheDirectory.toPath()) : builder;
  }
}
