package dev.jsan4j.cli.internal;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.tasks.InitTask;
import dev.jsan4j.tasks.Wording;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The values that a command was given. A value that cannot be used is bad usage. */
final class Arguments {
  private final ParseResult parsed;

  private final Usage usage;
  private final Terminal terminal;

  Arguments(ParseResult parsed, Usage usage, Terminal terminal) {
    this.parsed = parsed;
    this.usage = usage;
    this.terminal = terminal;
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
    return orMisuse(() -> Project.in(Path.of("")).resolve(text));
  }

  /** The constant whose name, in lower case, is the option's value. */
  <E extends Enum<E>> E choice(String option, E otherwise) {
    String text = text(option);
    return text == null
        ? otherwise
        : orMisuse(() -> Wording.choice(otherwise.getDeclaringClass(), text, option));
  }

  /**
   * The project in the working directory, with its project file and then every option that was
   * given.
   */
  Project project() {
    Project project = Project.in(Path.of("")).withEnvironment(terminal.environment());
    Path cache = terminal.userCache();
    if (cache != null) {
      project = project.with(Option.CACHE_DIRECTORY, cache.toString());
    }
    if (usage.options.contains(Option.CONFIG)) {
      project = withFile(project);
    }
    for (Option option : usage.options) {
      String flag = option.flags().isEmpty() ? "" : option.flags().get(option.flags().size() - 1);
      if (option != Option.CONFIG && isGiven(option, flag)) {
        Project before = project;
        project = orMisuse(() -> before.with(option, texts(option, flag), flag));
      }
    }
    if (project.value(Option.CONFIG) != null
        && project.values(Option.ROOTS).stream().anyMatch(root -> root.startsWith("classpath:"))) {
      // The file is shared with the build, whose dependencies hold these roots.
      project =
          project.withClassPath(
              InitTask.classPathOfBuild(project.base(Option.CONFIG), terminal.home()));
    }
    if (usage.needsEntries && project.values(Option.ENTRIES).isEmpty()) {
      throw misuse("give at least one " + Option.ENTRIES.label());
    }
    return project;
  }

  private Project withFile(Project defaults) {
    String file = text("--config");
    Project project =
        file == null
            ? defaults.withDefaultFile()
            : orMisuse(() -> defaults.with(Option.CONFIG, List.of(file), "--config"));
    if (!usage.options.contains(Option.ROOTS)) {
      // A command such as minify follows no dependency, so a root in a jar must not stop it.
      for (Option option : Option.values()) {
        if (option != Option.CONFIG && !usage.options.contains(option)) {
          project = project.with(option, defaults.values(option), option.key());
        }
      }
    }
    return project;
  }

  private boolean isGiven(Option option, String flag) {
    return flag.isEmpty()
        ? !operands().isEmpty()
        : has(flag) || (option.type() == Option.Type.BOOLEAN && has(Usage.opposite(flag)));
  }

  /** Where an option last stands among those that were given, or -1. */
  private int lastPlace(String flag) {
    return parsed.matchedOptions().stream().map(OptionSpec::longestName).toList().lastIndexOf(flag);
  }

  private List<String> texts(Option option, String flag) {
    return switch (option.type()) {
      case BOOLEAN ->
          List.of(option.choices().get(lastPlace(flag) > lastPlace(Usage.opposite(flag)) ? 1 : 0));
      case CHOICE, TEXT -> List.of(requireNonNull(text(flag)));
      case PATH ->
          option == Option.OUTPUT_FILE && "-".equals(text(flag))
              ? List.of()
              : List.of(requireNonNull(text(flag)));
      case TEXTS, PATHS, PAIRS -> flag.isEmpty() ? operands() : texts(flag);
    };
  }

  /**
   * The project for {@code check} or {@code graph}. A user may pass a folder as an entry there, and
   * is told to use {@code -I}.
   */
  Project reportedProject() {
    Project project = project();
    for (String entry : operands()) {
      if (new File(entry).isDirectory()
          && !project.groups().containsKey(entry)
          && project.resolver().build().page().add(entry).diagnostics().stream()
              .anyMatch(
                  d -> d.file() == null && d.code().matches("missing-module|outside-roots"))) {
        throw misuse(entry + " is a folder; to take all its files, give it as -I " + entry);
      }
    }
    return project;
  }

  /**
   * Runs the work, and turns a {@code bad-setting} error into a usage error, with exit status 2.
   * One in a file stays bad input.
   */
  <T> T orMisuse(Supplier<T> work) {
    try {
      return work.get();
    } catch (JsanException e) {
      Diagnostic first = e.diagnostics().get(0);
      throw first.code().equals("bad-setting") && first.file() == null
          ? misuse(first.message())
          : e;
    }
  }

  ParameterException misuse(String message) {
    return new ParameterException(parsed.commandSpec().commandLine(), message);
  }
}
