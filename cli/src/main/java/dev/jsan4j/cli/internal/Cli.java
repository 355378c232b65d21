package dev.jsan4j.cli.internal;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.Version;
import dev.jsan4j.resolver.internal.report.Place;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Reads the command line and runs its command. Commands describe themselves through picocli's model
 * rather than its annotations, and only the one that is asked for does: reflection would take
 * longer than most runs.
 */
public final class Cli {
  public static final int DONE = 0;
  public static final int BAD_INPUT = 1;
  public static final int BAD_USAGE = 2;

  private Cli() {}

  private static List<Command> commands() {
    return List.of(
        new ListCommand("uris"),
        new ListCommand("files"),
        new ListCommand("tags"),
        new BakeCommand(),
        new MinifyCommand(),
        new CheckCommand(),
        new WhyCommand(),
        new GraphCommand(),
        new CcbakerCommand());
  }

  /** Returns the exit status. */
  public static int run(String[] args, Terminal terminal) {
    System.setProperty("picocli.converters.excludes", ".*");
    try {
      int status = dispatch(args, terminal);
      return terminal.flush() ? status : BAD_INPUT;
    } catch (ParameterException e) {
      terminal.note("jsan: error: " + Place.printable(String.valueOf(e.getMessage())));
      if (e instanceof UnmatchedArgumentException unknown && !unknown.getSuggestions().isEmpty()) {
        terminal.note("  did you mean " + unknown.getSuggestions().get(0) + "?");
      }
      terminal.note("  see " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
      return BAD_USAGE;
    } catch (JsanException e) {
      terminal.report(e.diagnostics());
    } catch (OutOfMemoryError e) {
      terminal.note("jsan: error: out of memory; give Java more, as with JSAN_OPTS=-Xmx2g");
    } catch (RuntimeException | StackOverflowError e) {
      if (terminal.env("JSAN_DEBUG") != null) {
        throw e;
      }
      terminal.note("jsan: error: a fault in jsan4j itself: " + e + "\n  JSAN_DEBUG=1 shows where");
    }
    return BAD_INPUT;
  }

  private static int dispatch(String[] args, Terminal terminal) {
    for (Command command : commands()) {
      if (args.length == 0 || !command.name().equals(args[0])) {
        continue;
      }
      ParseResult parsed =
          parser(describe(command, "jsan " + command.name()))
              .parseArgs(Arrays.copyOfRange(args, 1, args.length));
      return helped(parsed, terminal) ? DONE : command.run(new Arguments(parsed), terminal);
    }
    CommandLine all = whole();
    if (args.length > 0 && args[0].equals("help")) {
      return dispatch(
          args.length > 1 ? new String[] {args[1], "--help"} : new String[] {"--help"}, terminal);
    }
    if (helped(all.parseArgs(args), terminal)) {
      return DONE;
    }
    terminal.note(all.getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing());
    return BAD_USAGE;
  }

  /** The model of every command, for help and for shell completion. */
  public static CommandLine whole() {
    Usage usage = new Usage("jsan");
    usage.about("Orders, bundles and minifies JavaScript.");
    usage.example("jsan uris -I js --prefix /js Shop.Cart");
    usage.example("jsan bake -I js -o cart.js Shop.Cart");
    usage.example("jsan bake --help");
    CommandSpec root = usage.finish();
    for (Command command : commands()) {
      root.addSubcommand(command.name(), describe(command, command.name()));
    }
    return parser(root);
  }

  private static CommandSpec describe(Command command, String name) {
    Usage usage = new Usage(name);
    command.describe(usage);
    return usage.finish();
  }

  // A scoped package's name starts with @, and is no file of arguments.
  private static CommandLine parser(CommandSpec spec) {
    return new CommandLine(spec).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
  }

  private static boolean helped(ParseResult parsed, Terminal terminal) {
    if (parsed.isUsageHelpRequested()) {
      terminal.print(parsed.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
    } else if (parsed.isVersionHelpRequested()) {
      terminal.print("jsan4j " + Version.number() + "\n");
    }
    return parsed.isUsageHelpRequested() || parsed.isVersionHelpRequested();
  }
}
