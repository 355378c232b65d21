package dev.jsan4j.cli.internal;

import dev.jsan4j.resolver.internal.report.Place;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words bad usage as the other diagnostics are worded. */
final class Misuse {
  private Misuse() {}

  /** For arguments that do not start with a command. */
  static ParameterException noCommand(CommandLine whole, String[] args) {
    if (!args[0].startsWith("-")) {
      return new UnmatchedArgumentException(whole, List.of(args[0]));
    }
    String command =
        Stream.of(args).filter(whole.getSubcommands()::containsKey).findFirst().orElse("bake");
    return new ParameterException(
        whole, "the command comes first, as in jsan " + command + " " + args[0]);
  }

  /** The error, a near miss if there is one, and where the help is. */
  static String explain(ParameterException e) {
    StringBuilder text = new StringBuilder("jsan: error: ").append(Place.printable(message(e)));
    if (e instanceof UnmatchedArgumentException unknown && !unknown.getSuggestions().isEmpty()) {
      text.append("\n  did you mean ").append(unknown.getSuggestions().get(0)).append('?');
    }
    return text + "\n  see " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help";
  }

  private static String message(ParameterException e) {
    if (e instanceof UnmatchedArgumentException unknown && !unknown.getUnmatched().isEmpty()) {
      String kind = e.getCommandLine().getSubcommands().isEmpty() ? "option" : "command";
      return "there is no " + kind + " named " + unknown.getUnmatched().get(0);
    }
    if (e instanceof MissingParameterException missing && !missing.getMissing().isEmpty()) {
      ArgSpec first = missing.getMissing().get(0);
      return first instanceof OptionSpec option
          ? option.longestName() + " needs its " + option.paramLabel()
          : "give at least one " + first.paramLabel();
    }
    return String.valueOf(e.getMessage());
  }
}
