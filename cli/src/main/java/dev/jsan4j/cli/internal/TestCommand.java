package dev.jsan4j.cli.internal;

import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.tasks.TestTask;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** {@code test}: runs tests in a browser, on the sources and on their bundles. */
final class TestCommand implements Command {
  private static final Set<Option> OUTPUT =
      Set.of(
          Option.OUTPUT_FILE,
          Option.OUTPUT_DIRECTORY,
          Option.SOURCE_MAP,
          Option.PREVIOUS,
          Option.KEEP_BUILDS);

  @Override
  public void describe(Usage usage) {
    usage.about("Run tests in a headless browser, unbundled and bundled.");
    usage.choice("--format", "pretty|tap", "A line for each file (default), or one TAP stream.");
    usage.flag("--watch", "After each change, run the tests that it bears on, until stopped.");
    usage.flag("--serve", "Print a URL at which to open each test in your own browser.");
    usage.operands(Option.TESTS.label(), false, Option.TESTS.help());
    usage.options.add(Option.TESTS);
    Set<Option.Topic> topics =
        Set.of(Option.Topic.TESTING, Option.Topic.BAKING, Option.Topic.MINIFYING);
    for (Option option : Option.values()) {
      if (topics.contains(option.topic()) && option != Option.TESTS && !OUTPUT.contains(option)) {
        usage.option(option);
      }
    }
    usage.options(Option.Topic.RESOLVING, Option.Topic.READING, Option.Topic.CACHING);
    usage.example("jsan test -I js");
    usage.example("jsan test -I js --format tap --junit reports t/cart.t.js");
    usage.example("jsan test -I js --browser firefox --watch --filter basket");
  }

  @Override
  public int run(Arguments args, Terminal terminal) {
    if (args.has("--watch") && args.has("--serve")) {
      throw args.misuse("give --watch or --serve, not both");
    }
    TestTask.Format format = args.choice("--format", TestTask.Format.PRETTY);
    Project project = args.project();
    TestTask task = new TestTask(project);
    TestTask.Output output = new TerminalOutput(terminal);
    TestTask.Runner runner = TestTask.runner(List.of(testerJar()));
    if (args.has("--serve")) {
      runner.serve(task, output);
    } else if (args.has("--watch")) {
      runner.watch(task, format, output);
    } else if (!runner.run(task, format, output).succeeded()) {
      return Cli.BAD_INPUT;
    }
    return Cli.DONE;
  }

  /** The runner has a jar of its own, so that no other command opens Selenium's classes. */
  private static Path testerJar() {
    try {
      return Path.of(Cli.class.getProtectionDomain().getCodeSource().getLocation().toURI())
          .resolveSibling("jsan-tester.jar");
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private record TerminalOutput(Terminal terminal) implements TestTask.Output {
    @Override
    public void report(String lines) {
      terminal.print(lines + "\n");
      terminal.drain();
    }

    @Override
    public void log(String lines) {
      terminal.note(lines);
    }

    @Override
    public void progress(String line) {
      if (terminal.isInteractive()) {
        terminal.status(line);
      }
    }
  }
}
