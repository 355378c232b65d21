package dev.jsan4j.cli.internal;

import dev.jsan4j.tasks.InitTask;
import dev.jsan4j.tasks.TextReport;
import java.nio.file.Path;
import java.util.Objects;

/** {@code init}: a project file from what an application already declares. */
final class InitCommand implements Command {
  @Override
  public void describe(Usage usage) {
    usage.about("Write jsan.json from the pages and wro.xml, and print the edits that they need.");
    usage.option("--dir", "DIR", "The folder of the application's build. Default: .");
    usage.example("jsan init --dir shop-web");
  }

  @Override
  public int run(Arguments args, Terminal terminal) {
    Path folder = Objects.requireNonNullElse(args.path("--dir"), Path.of(""));
    TextReport result =
        new InitTask(folder, InitTask.classPathOfBuild(folder, terminal.home())).run();
    terminal.print(result.text());
    return terminal.report(result.diagnostics());
  }
}
