package dev.jsan4j.cli.internal;

import dev.jsan4j.resolver.Option;
import dev.jsan4j.tasks.CheckTask;
import java.nio.file.Path;

/** {@code check}: cycles with their verdicts, and the other findings about a source tree. */
final class CheckCommand implements Command {
  @Override
  public void describe(Usage usage) {
    usage.about(
        "Find harmful cycles, undeclared dependencies, clashing functions and unused files.");
    usage.choice(
        "--format",
        "text|json|sarif",
        "Text goes to standard error (default), the others to standard output.");
    usage.options(Option.Topic.CHECKING);
    usage.option(Option.TARGET);
    usage.entries(false);
    usage.example("jsan check -I js");
    usage.example("jsan check -I js --ignore vendor --fail-on warning Shop.Cart Shop.Search");
    usage.example("jsan check -I js --format sarif > jsan.sarif");
  }

  @Override
  public int run(Arguments args, Terminal terminal) {
    CheckTask.Format format = args.choice("--format", CheckTask.Format.TEXT);
    CheckTask.Result result = args.orMisuse(() -> new CheckTask(args.reportedProject())).run();
    String text = result.report(format, Path.of("")).text();
    if (format != CheckTask.Format.TEXT) {
      terminal.print(text);
    } else if (!result.diagnostics().isEmpty() || terminal.isInteractive()) {
      terminal.note(text.stripTrailing());
    }
    return result.failed() ? Cli.BAD_INPUT : Cli.DONE;
  }
}
