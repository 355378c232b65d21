package dev.jsan4j.cli.internal;

import dev.jsan4j.resolver.Option;
import dev.jsan4j.tasks.MinifyTask;
import java.nio.file.Path;
import java.util.List;

/** {@code minify}: each file alone. */
final class MinifyCommand implements Command {
  @Override
  public void describe(Usage usage) {
    usage.about("Minify each file alone, going on past any that is bad.");
    usage.operands("PATH", true, "A file, or a folder whose layout is kept.");
    usage.option("--out-dir", "DIR", "Write the files here. Required.");
    usage.options(Option.Topic.MINIFYING, Option.Topic.READING, Option.Topic.CACHING);
    usage.example("jsan minify --out-dir dist js vendor/chart.js");
  }

  @Override
  public int run(Arguments args, Terminal terminal) {
    Path dir = args.path("--out-dir");
    if (dir == null) {
      throw args.misuse("minify needs --out-dir");
    }
    List<Path> paths = args.operands().stream().map(args::toPath).toList();
    MinifyTask task = new MinifyTask(args.project());
    return BakeCommand.repeat(task, false, terminal, () -> task.run(paths, dir));
  }
}
