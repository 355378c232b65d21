package dev.jsan4j.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.bundler.Bundle;
import dev.jsan4j.bundler.Bundler;
import dev.jsan4j.bundler.JsanRuntime;
import dev.jsan4j.bundler.Report;
import dev.jsan4j.bundler.internal.Pages;
import dev.jsan4j.bundler.internal.Watch;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Resolver;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** {@code bake}: one bundle, or a folder of them with a manifest. */
final class BakeCommand implements Command {
  @Override
  public void describe(Usage usage) {
    usage.about("Bundle and minify the entries, with all that they need.");
    usage.operands(
        "ENTRY", true, "A module's name or a file's path. With --out-dir, name=A,B is a group.");
    usage.option("-o --output", "FILE", "Write one bundle here. Default: standard output.");
    usage.option("--out-dir", "DIR", "Write a bundle for each entry, and manifest.json.");
    usage.flag("--watch", "Bake again after each change, until stopped.");
    usage.flag("--no-minify", "Keep the output readable.");
    describeMinifying(usage);
    usage.choice(
        "--runtime", "auto|exporting|mock|none", "Which JSAN object to include. Default: auto.");
    usage.option("--global-name", "NAME", "Expose each module entry's exports as NAME[entry].");
    usage.repeated(
        "--first", "FILE", "Run this script before all else, without following what it asks for.");
    usage.flag("--strict", "Run all output in strict mode.");
    usage.repeated("--separate", "NAME", "With --out-dir, keep this script in a file of its own.");
    ResolverOptions.describe(usage);
    usage.example("jsan bake -I js -o cart.js Shop.Cart");
    usage.example(
        "jsan bake -I js --out-dir dist --source-map Shop.Cart admin=Admin.Users,Admin.Log");
    usage.example("jsan bake -I js/legacy --global-name jsMod --out-dir dist js/entries/*.js");
  }

  static void describeMinifying(Usage usage) {
    usage.flag("--keep-names", "Keep the names of local functions and classes.");
    usage.flag("--source-map", "Write a source map beside each script, or into standard output.");
  }

  static Bundler.Builder minifying(Arguments args) {
    return Bundler.builder()
        .keepNames(args.has("--keep-names"))
        .sourceMap(args.has("--source-map"));
  }

  @Override
  public int run(Arguments args, Terminal terminal) {
    Path file = "-".equals(args.text("--output")) ? null : args.path("--output");
    Path dir = args.path("--out-dir");
    if (args.has("--output") && dir != null) {
      throw args.misuse("give -o or --out-dir, not both");
    }
    if (args.has("--watch") && file == null && dir == null) {
      throw args.misuse("--watch needs -o or --out-dir");
    }
    if (args.has("--separate") && dir == null) {
      throw args.misuse("--separate needs --out-dir");
    }
    Bundler bundler = bundler(args);
    Resolver resolver = ResolverOptions.builder(args, terminal).build();
    List<Page> pages =
        dir != null
            ? Pages.each(resolver, args.operands(), Path.of(""))
            : List.of(Pages.merged(resolver, args.operands(), Path.of("")));
    return repeat(
        resolver,
        args.has("--watch"),
        terminal,
        () ->
            dir != null
                ? bundler.bake(pages, dir)
                : write(bundler.bake(pages.get(0)), file, terminal));
  }

  private static Bundler bundler(Arguments args) {
    Bundler.Builder builder =
        minifying(args)
            .minify(!args.has("--no-minify"))
            .strict(args.has("--strict"))
            .runtime(args.choice("--runtime", JsanRuntime.AUTO));
    for (String first : args.texts("--first")) {
      builder.first(args.toPath(first));
    }
    for (String separate : args.texts("--separate")) {
      builder.separate(separate);
    }
    String globalName = args.text("--global-name");
    return (globalName == null ? builder : builder.globalName(globalName)).build();
  }

  /** Writes a bundle to a file, or without one to standard output. */
  static Report write(Bundle bundle, @Nullable Path file, Terminal terminal) {
    if (file != null) {
      return bundle.writeTo(file);
    }
    String code = bundle.code();
    terminal.print(code);
    return new Report(
        bundle.files().size(),
        List.of(),
        terminal.isInteractive() ? code.getBytes(UTF_8).length : 0,
        bundle.diagnostics());
  }

  /** Does a job once, or while watching after each change too. */
  static int repeat(Resolver resolver, boolean watch, Terminal terminal, Supplier<Report> job) {
    if (!watch) {
      return once(resolver, terminal, job);
    }
    Watch.run(resolver, () -> once(resolver, terminal, job));
    return Cli.DONE;
  }

  private static int once(Resolver resolver, Terminal terminal, Supplier<Report> job) {
    try (Progress progress = new Progress(terminal, resolver)) {
      return progress.finish(job.get());
    } catch (JsanException e) {
      return terminal.report(e.diagnostics());
    }
  }
}
