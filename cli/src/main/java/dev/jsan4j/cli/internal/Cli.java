package dev.jsan4j.cli.internal;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.tasks.Wording;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * Parses the command line and runs its command. Commands use picocli's programmatic model, since
 * reflection over annotations would take longer than most runs. Only the requested command builds
 * its model.
 */
public final class Cli {
  public static final int DONE = 0;
  public static final int BAD_INPUT = 1;
  public static final int BAD_USAGE = 2;

  /** The commands that do one kind of job, which the help lists together. */
  private record Job(String heading, List<String> commands) {}

  private static final List<Job> JOBS =
      List.of(
          new Job("Build", List.of("init", "bake", "minify", "ccbaker")),
          new Job("List a page's files", List.of("uris", "files", "tags")),
          new Job("Find faults", List.of("check", "graph", "why", "test")),
          new Job(
              "JSAN distributions", List.of("manifest", "distcheck", "docs", "dist", "install")));

  private Cli() {}

  private static boolean isCommand(String word) {
    for (Job job : JOBS) {
      if (job.commands.contains(word)) {
        return true;
      }
    }
    return false;
  }

  private static Command command(String name) {
    return switch (name) {
      case "uris", "files", "tags" -> new ListCommand(name);
      case "init" -> new InitCommand();
      case "bake" -> new BakeCommand();
      case "minify" -> new MinifyCommand();
      case "check" -> new CheckCommand();
      case "graph" -> new GraphCommand();
      case "why" -> new WhyCommand();
      case "test" -> new TestCommand();
      case "manifest", "distcheck", "docs", "dist", "install" -> new DistCommand(name);
      case "ccbaker" -> new CcbakerCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** Returns the exit status. */
  public static int run(String[] args, Terminal terminal) {
    System.setProperty("picocli.converters.excludes", ".*");
    try {
      int status = dispatch(args, terminal);
      return terminal.flush() ? status : BAD_INPUT;
    } catch (ParameterException e) {
      terminal.note(UsageErrors.explain(e));
      return BAD_USAGE;
    } catch (JsanException e) {
      terminal.report(e.diagnostics());
    } catch (OutOfMemoryError e) {
      terminal.note("jsan: error: out of memory; give Java more, as with JSAN_OPTS=-Xmx2g");
    } catch (RuntimeException | Error e) {
      if (terminal.env("JSAN_DEBUG") != null) {
        throw e;
      }
      terminal.note("jsan: error: a fault in jsan4j itself: " + Wording.printable(e.toString()));
      terminal.note("  JSAN_DEBUG=1 shows where");
    }
    return BAD_INPUT;
  }

  private static int dispatch(String[] args, Terminal terminal) {
    if (args.length > 0 && isCommand(args[0])) {
      Command command = command(args[0]);
      Usage usage = describe(command, "jsan " + args[0]);
      ParseResult parsed =
          parser(usage.finish()).parseArgs(Arrays.copyOfRange(args, 1, args.length));
      return helped(parsed, terminal)
          ? DONE
          : command.run(new Arguments(parsed, usage, terminal), terminal);
    }
    if (args.length == 0) {
      terminal.note(help(whole()).stripTrailing());
      return BAD_USAGE;
    }
    switch (args[0]) {
      case "-V", "--version" -> terminal.print(version());
      case "-h", "--help", "help" -> {
        if (args.length > 1) {
          return dispatch(new String[] {args[1], "--help"}, terminal);
        }
        terminal.print(help(whole()));
      }
      default -> throw UsageErrors.noCommand(whole(), args);
    }
    return DONE;
  }

  /** The model of every command, for help and for shell completion. */
  public static CommandLine whole() {
    Usage usage = new Usage("jsan");
    usage.about(
        "Orders, bundles and minifies JavaScript and CSS.",
        "The exit status is 0 when done, 1 for bad input and 2 for bad usage.");
    usage.example("jsan init");
    usage.example("jsan uris -I js --prefix /js Shop.Cart");
    usage.example("jsan bake -I js -o cart.js Shop.Cart");
    usage.example("jsan bake --help");
    CommandSpec root = usage.finish();
    root.usageMessage().customSynopsis("jsan COMMAND [OPTIONS] ARGUMENT...");
    for (Job job : JOBS) {
      for (String name : job.commands) {
        root.addSubcommand(name, describe(command(name), name).finish());
      }
    }
    root.usageMessage().commandListHeading("");
    root.usageMessage().sectionMap().put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, Cli::byJob);
    return parser(root);
  }

  private static String byJob(CommandLine.Help help) {
    StringBuilder text = new StringBuilder();
    for (Job job : JOBS) {
      Map<String, CommandLine.Help> commands = new LinkedHashMap<>(help.subcommands());
      commands.keySet().retainAll(job.commands);
      text.append(help.createHeading("%n%s:%n", job.heading)).append(help.commandList(commands));
    }
    return text.toString();
  }

  private static Usage describe(Command command, String name) {
    Usage usage = new Usage(name);
    command.describe(usage);
    return usage;
  }

  // A scoped package's name starts with @, so picocli must not read it as an argument file.
  private static CommandLine parser(CommandSpec spec) {
    return new CommandLine(spec).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
  }

  private static String help(CommandLine command) {
    // Both spellings parse, and --alias=NAME=OTHER is hard to read.
    return command.setSeparator(" ").getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  private static String version() {
    return "jsan4j " + Wording.version() + "\n";
  }

  private static boolean helped(ParseResult parsed, Terminal terminal) {
    if (parsed.isUsageHelpRequested()) {
      terminal.print(help(parsed.commandSpec().commandLine()));
    } else if (parsed.isVersionHelpRequested()) {
      terminal.print(version());
    }
    return parsed.isUsageHelpRequested() || parsed.isVersionHelpRequested();
  }
}
