package dev.jsan4j.cli.internal;

import dev.jsan4j.tasks.Wording;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Formats usage errors in the style of the other diagnostics. */
final class UsageErrors {
  private UsageErrors() {}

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
    StringBuilder text = new StringBuilder("jsan: error: ").append(Wording.printable(message(e)));
    String near = e instanceof UnmatchedArgumentException unknown ? nearMiss(unknown) : null;
    if (near != null) {
      text.append("\n  did you mean ").append(near).append('?');
    }
    return text + "\n  see " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help";
  }

  /**
   * The closest known name. picocli compares only the starts of names, and so misses a typo in the
   * first letters.
   */
  private static @Nullable String nearMiss(UnmatchedArgumentException e) {
    CommandSpec spec = e.getCommandLine().getCommandSpec();
    Set<String> names =
        spec.subcommands().isEmpty() ? spec.optionsMap().keySet() : spec.subcommands().keySet();
    String typed = e.getUnmatched().isEmpty() ? "" : e.getUnmatched().get(0).split("=", 2)[0];
    String near = typed.length() > 2 ? Wording.nearest(typed, names) : null;
    return near != null || e.getSuggestions().isEmpty() ? near : e.getSuggestions().get(0);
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
