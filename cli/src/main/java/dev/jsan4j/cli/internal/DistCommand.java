package dev.jsan4j.cli.internal;

import dev.jsan4j.resolver.Option;
import dev.jsan4j.tasks.DistTask;
import dev.jsan4j.tasks.TextReport;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** {@code manifest}, {@code distcheck}, {@code docs}, {@code dist} and {@code install}. */
final class DistCommand implements Command {
  private static final String DEFAULT_GROUP = "org.webjars";

  private final String name;

  DistCommand(String name) {
    this.name = name;
  }

  @Override
  public void describe(Usage usage) {
    usage.about(
        switch (name) {
          case "manifest" -> "List a JSAN distribution's files in MANIFEST.";
          case "distcheck" -> "Compare a JSAN distribution's MANIFEST with its files.";
          case "docs" -> "Render a JSAN distribution's POD or Markdown into doc.";
          case "dist" -> "Pack a JSAN distribution as NAME-VERSION.tar.gz.";
          default -> "Copy JSAN distributions into the JSAN library.";
        });
    if (name.equals("install")) {
      usage.operands("ARCHIVE|DIR", false, "A distribution's .tar.gz or folder. Default: .");
      usage.option(Option.INSTALL_BASE);
      usage.option(Option.CONFIG);
      usage.example("jsan install --install-base jsan Text.Pad-0.10.tar.gz");
      return;
    }
    usage.option("--dir", "DIR", "The distribution's folder. Default: .");
    usage.example("jsan " + name + " --dir Text.Pad");
    if (name.equals("dist")) {
      usage.flag("--webjar", "Also write a WebJar and its POM.");
      usage.option("--group-id", "ID", "The WebJar's Maven group. Default: " + DEFAULT_GROUP);
      usage.example("jsan dist --webjar --group-id org.example");
    }
  }

  @Override
  public int run(Arguments args, Terminal terminal) {
    DistTask task = new DistTask(Objects.requireNonNullElse(args.path("--dir"), Path.of("")));
    TextReport result =
        switch (name) {
          case "manifest" -> task.manifest();
          case "distcheck" -> task.distcheck();
          case "docs" -> task.docs();
          case "dist" -> dist(task, args);
          default -> install(args);
        };
    terminal.print(result.text());
    return terminal.report(result.diagnostics());
  }

  private static TextReport dist(DistTask task, Arguments args) {
    String group = args.text("--group-id");
    if (args.has("--webjar")) {
      return args.orMisuse(
          () -> task.distWithWebJar(Objects.requireNonNullElse(group, DEFAULT_GROUP)));
    }
    if (group != null) {
      throw args.misuse("--group-id needs --webjar");
    }
    return task.dist();
  }

  private static TextReport install(Arguments args) {
    Path base = args.project().path(Option.INSTALL_BASE);
    if (base == null) {
      throw args.misuse("give --install-base, or set JSAN_LIB");
    }
    List<Path> sources = args.operands().stream().map(args::toPath).toList();
    return DistTask.install(sources.isEmpty() ? List.of(Path.of("")) : sources, base);
  }
}
