package dev.jsan4j.cli.internal;

import dev.jsan4j.bundler.internal.Pages;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The values that a command was given. A value that cannot be used is bad usage. */
final class Arguments {
  private final ParseResult parsed;

  Arguments(ParseResult parsed) {
    this.parsed = parsed;
    // An empty word is most often an unset shell variable, and would name the working directory.
    for (ArgSpec given : parsed.matchedArgs()) {
      String name = given instanceof OptionSpec option ? option.longestName() : given.paramLabel();
      if (given.originalStringValues().contains("") && !name.equals("--prefix")) {
        throw misuse(name + " cannot be empty");
      }
    }
  }

  boolean has(String option) {
    return parsed.hasMatchedOption(option);
  }

  @Nullable String text(String option) {
    return has(option) ? parsed.matchedOption(option).getValue() : null;
  }

  List<String> texts(String option) {
    return has(option) ? List.of(parsed.matchedOption(option).<String[]>getValue()) : List.of();
  }

  List<String> operands() {
    return parsed.hasMatchedPositional(0)
        ? List.of(parsed.matchedPositional(0).<String[]>getValue())
        : List.of();
  }

  @Nullable Path path(String option) {
    String text = text(option);
    return text == null ? null : toPath(text);
  }

  Path toPath(String text) {
    try {
      return Pages.asTyped(Path.of(""), text);
    } catch (InvalidPathException e) {
      throw misuse("cannot use the path " + text + ": " + e.getReason());
    }
  }

  /** The constant whose name, in lower case, is the option's value. */
  <E extends Enum<E>> E choice(String option, E otherwise) {
    String text = text(option);
    if (text == null) {
      return otherwise;
    }
    for (E constant : otherwise.getDeclaringClass().getEnumConstants()) {
      if (constant.name().equalsIgnoreCase(text)) {
        return constant;
      }
    }
    throw misuse(option + " takes " + parsed.matchedOption(option).paramLabel() + ", not " + text);
  }

  /** The values of a repeated option that are written as {@code KEY=VALUE}. */
  Map<String, String> pairs(String option) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String text : texts(option)) {
      int equals = text.indexOf('=');
      if (equals <= 0 || equals == text.length() - 1) {
        throw misuse(
            option + " takes " + parsed.matchedOption(option).paramLabel() + ", not " + text);
      }
      pairs.put(text.substring(0, equals), text.substring(equals + 1));
    }
    return pairs;
  }

  ParameterException misuse(String message) {
    return new ParameterException(parsed.commandSpec().commandLine(), message);
  }
}
