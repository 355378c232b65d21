package dev.jsan4j.cli.internal;

import dev.jsan4j.resolver.Option;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * What a command takes, and its help. Where an option has several names, they are separated by
 * spaces.
 */
final class Usage {
  private static final int LONGEST_LABEL = 60;

  /** The options that this command passes on to its {@code Project}. */
  final List<Option> options = new ArrayList<>();

  /** Whether the operands or the project file must give an entry. */
  boolean needsEntries;

  private final CommandSpec spec = CommandSpec.create();
  private final List<String> examples = new ArrayList<>(List.of("", "Examples:"));

  Usage(String name) {
    spec.name(name)
        .usageMessage()
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .width(100)
        .longOptionsMaxWidth(32);
  }

  void about(String... lines) {
    spec.usageMessage().description(lines);
  }

  void example(String line) {
    examples.add("  " + line);
  }

  void flag(String names, String help) {
    spec.addOption(OptionSpec.builder(names.split(" ", -1)).description(help).build());
  }

  void option(String names, String label, String help) {
    spec.addOption(
        OptionSpec.builder(names.split(" ", -1))
            .paramLabel(label)
            .type(String.class)
            .description(help)
            .build());
  }

  /** An option whose value is one of some words. */
  void choice(String names, String words, String help) {
    // Help would break a longer label in the middle of a word.
    boolean fits = words.length() <= LONGEST_LABEL;
    spec.addOption(
        OptionSpec.builder(names.split(" ", -1))
            .paramLabel(fits ? words : "NAME")
            .type(String.class)
            .completionCandidates(List.of(words.replace('|', ' ').split(" ", -1)))
            .description(fits ? help : help + " One of " + words.replace("|", ", ") + ".")
            .build());
  }

  /** An option that may be given several times. */
  void repeated(String names, String label, String help) {
    spec.addOption(
        OptionSpec.builder(names.split(" ", -1))
            .paramLabel(label)
            .type(String[].class)
            .description(help)
            .build());
  }

  /** Offers every option of these topics. */
  void options(Option.Topic... topics) {
    for (Option.Topic topic : topics) {
      for (Option option : Option.values()) {
        if (option.topic() == topic) {
          option(option);
        }
      }
    }
  }

  void option(Option option) {
    String names = String.join(" ", option.flags());
    switch (option.type()) {
      case BOOLEAN -> {
        flag(names, option.help());
        spec.addOption(OptionSpec.builder(opposite(names)).hidden(true).build());
      }
      case CHOICE -> choice(names, option.label(), option.help());
      case TEXT, PATH -> option(names, option.label(), option.help());
      case TEXTS, PATHS, PAIRS -> repeated(names, option.label(), option.help());
    }
    options.add(option);
  }

  /** The flag that undoes a boolean's flag, and so overrides a project file that sets it. */
  static String opposite(String flag) {
    return flag.startsWith("--no-") ? "--" + flag.substring(5) : "--no-" + flag.substring(2);
  }

  /** Takes entries as the operands, and offers the options by which their files are found. */
  void entries(boolean required) {
    Option entries = Option.ENTRIES;
    operands(
        entries.label(),
        false,
        entries.help()
            + " Default: the project file's"
            + (required ? "." : ", or else every file of the roots."));
    needsEntries = required;
    options.add(entries);
    options(Option.Topic.RESOLVING, Option.Topic.READING, Option.Topic.CACHING);
  }

  void operands(String label, boolean required, String help) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel(label)
            .arity(required ? "1..*" : "0..*")
            .required(required)
            .type(String[].class)
            .description(help)
            .build());
  }

  CommandSpec finish() {
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    spec.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    spec.usageMessage().footer(examples.toArray(new String[0]));
    return spec;
  }
}
