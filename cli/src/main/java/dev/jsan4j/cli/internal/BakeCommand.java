package dev.jsan4j.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.bundler.Bundle;
import dev.jsan4j.bundler.Report;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.tasks.BakeTask;
import dev.jsan4j.tasks.Task;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** {@code bake}: one bundle, or a folder of them with a manifest. */
final class BakeCommand implements Command {
  @Override
  public void describe(Usage usage) {
    usage.about("Bundle and minify the entries, with all that they need.");
    usage.options(Option.Topic.BAKING, Option.Topic.MINIFYING);
    usage.flag("--watch", "Bake again after each change, until stopped.");
    usage.entries(true);
    usage.example("jsan bake -I js -o cart.js Shop.Cart");
    usage.example(
        "jsan bake -I js --out-dir dist --source-map Shop.Cart admin=Admin.Users,Admin.Log");
    usage.example("jsan bake -I js/legacy --global-name jsMod --out-dir dist js/entries/*.js");
  }

  @Override
  public int run(Arguments args, Terminal terminal) {
    Project project = args.project();
    Path file = project.path(Option.OUTPUT_FILE);
    Path dir = project.path(Option.OUTPUT_DIRECTORY);
    if (args.has("--output") && args.has("--out-dir")) {
      throw args.misuse("give -o or --out-dir, not both");
    }
    if (args.has("--watch") && file == null && dir == null) {
      throw args.misuse("--watch needs -o or --out-dir");
    }
    for (String flag : List.of("--separate", "--previous", "--keep-builds")) {
      if (args.has(flag) && dir == null) {
        throw args.misuse(flag + " needs --out-dir");
      }
    }
    BakeTask task = new BakeTask(project);
    return repeat(
        task,
        args.has("--watch"),
        terminal,
        () -> dir != null || file != null ? task.run() : write(task.bundle(), null, terminal));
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
  static int repeat(Task task, boolean watch, Terminal terminal, Supplier<Report> job) {
    if (!watch) {
      return once(task, terminal, job);
    }
    task.watch(() -> once(task, terminal, job));
    return Cli.DONE;
  }

  private static int once(Task task, Terminal terminal, Supplier<Report> job) {
    try (Progress progress = new Progress(terminal, task)) {
      return progress.finish(job.get());
    } catch (JsanException e) {
      return terminal.report(e.diagnostics());
    }
  }
}
