package dev.jsan4j.cli.internal;

import dev.jsan4j.resolver.Resolver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code minify}: each file alone. */
final class MinifyCommand implements Command {
  @Override
  public void describe(Usage usage) {
    usage.about("Minify each file alone, going on past any that is bad.");
    usage.operands("PATH", true, "A file, or a folder whose layout is kept.");
    usage.option("--out-dir", "DIR", "Write the files here. Required.");
    BakeCommand.describeMinifying(usage);
    ResolverOptions.describeReading(usage);
    usage.example("jsan minify --out-dir dist js vendor/chart.js");
  }

  @Override
  public int run(Arguments args, Terminal terminal) {
    Path dir = args.path("--out-dir");
    if (dir == null) {
      throw args.misuse("minify needs --out-dir");
    }
    List<Path> paths = new ArrayList<>();
    for (String operand : args.operands()) {
      paths.add(args.toPath(operand));
    }
    Resolver resolver = ResolverOptions.builder(args, terminal).build();
    try (Progress progress = new Progress(terminal, resolver)) {
      return progress.finish(BakeCommand.minifying(args).build().minify(resolver, paths, dir));
    }
  }
}
