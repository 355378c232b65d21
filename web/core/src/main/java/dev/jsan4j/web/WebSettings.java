package dev.jsan4j.web;

import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.options.OptionValues;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An application's settings: a {@link Project} that is read from its host's parameters. */
final class WebSettings {
  static final String ROOTS = parameterOf(Option.ROOTS);
  static final List<String> DEFAULT_ROOTS = List.of("/js", "classpath:js", "classpath:static/js");

  private static final Set<Option.Topic> TOPICS =
      Set.of(
          Option.Topic.ENTRIES, Option.Topic.RESOLVING, Option.Topic.READING, Option.Topic.SERVING);

  private static final Pattern ITEM = Pattern.compile("[^,\n]+");

  /** An item whose quotes may hold commas. */
  private static final Pattern COMMAND =
      Pattern.compile("(?:[^,\n\"']++|\"[^\"]*+\"|'[^']*+'|[\"'])++");

  /**
   * An item that may be a group, whose members run to the next group or to a line without a comma
   * at its end.
   */
  private static final Pattern ENTRY =
      Pattern.compile("[^,\n=]*+=[^,\n]*+(?:,\\s*+[^,\n=]*+(?!=))*+|[^,\n]+");

  /**
   * An item whose JSON may hold commas and line breaks. It runs to the next name and equals sign.
   */
  private static final Pattern DEFINITION =
      Pattern.compile(
          "(?U)(?:\"(?:[^\"\\\\]++|\\\\.)*+\"|[^,\n]|[,\n](?!\\s*+(?:[\\w$.]++\\s*+=|\\z)))++");

  final Project project;

  /** Locations, which the project cannot resolve: {@code /js} is no path on disk. */
  final List<String> roots;

  /** A project for each group, whose one entry is that group. */
  final Map<String, Project> groups = new HashMap<>();

  WebSettings(Host host) {
    Project read = Project.in(Path.of("")).withEnvironment(System.getenv());
    for (Option option : Option.values()) {
      if (option == Option.GLOBAL_NAME
          || (TOPICS.contains(option.topic()) && option != Option.ROOTS)) {
        read = with(read, option, host);
      }
    }
    project = read;
    roots = host.roots().isEmpty() ? texts(Option.ROOTS, host) : host.roots();
    for (String entry : project.values(Option.ENTRIES)) {
      int equals = entry.indexOf('=');
      if (equals >= 0
          && groups.put(entry.substring(0, equals).strip(), project.with(Option.ENTRIES, entry))
              != null) {
        throw OptionValues.wrong(parameterOf(Option.ENTRIES), "each group's name once", entry);
      }
    }
  }

  private static String parameterOf(Option option) {
    return "jsan." + option.key();
  }

  private static Project with(Project project, Option option, Host host) {
    List<String> texts = texts(option, host);
    return texts.isEmpty() ? project : project.with(option, texts, parameterOf(option));
  }

  private static List<String> texts(Option option, Host host) {
    String text = Objects.requireNonNullElse(host.parameter(parameterOf(option)), "");
    Pattern item =
        switch (option) {
          case COMPILERS -> COMMAND;
          case ENTRIES -> ENTRY;
          case DEFINES -> DEFINITION;
          default -> ITEM;
        };
    Stream<String> items =
        option.type().isList()
            ? item.matcher(text).results().map(MatchResult::group)
            : Stream.of(text);
    return items.map(String::strip).filter(value -> !value.isEmpty()).toList();
  }

  /** Where scripts are served, with a slash before it and none after. No other setting is read. */
  static String path(Host host) {
    String path = with(Project.in(Path.of("")), Option.PATH, host).value(Option.PATH);
    return path == null ? "/jsan" : "/" + path.replaceAll("^/+|/+\\*?$", "");
  }

  String text(Option option, String otherwise) {
    return Objects.requireNonNullElse(project.value(option), otherwise);
  }

  /** A builder with every setting but the roots. */
  Resolver.Builder resolver() {
    Resolver.Builder builder = project.resolver().recheck(project.isOn(Option.RECHECK));
    OptionValues.pairs(project.values(Option.ALIASES))
        .forEach((name, other) -> builder.alias(name, fromRoots(other)));
    return builder;
  }

  /**
   * Turns an alias's path from the project's folder, as the Maven plugin takes it, into one from
   * the roots. An application has no project folder, but Maven's layout shows where each root came
   * from.
   */
  private String fromRoots(String alias) {
    for (String root : roots.isEmpty() ? DEFAULT_ROOTS : roots) {
      String source =
          root.startsWith(LocationResolver.FILE)
              ? root.substring(LocationResolver.FILE.length())
              : root.startsWith(LocationResolver.CLASS_PATH)
                  ? "src/main/resources/" + root.substring(LocationResolver.CLASS_PATH.length())
                  : "src/main/webapp/" + root;
      String folder = ("./" + source + "/").replaceAll("/(\\.?/)+", "/");
      if (!folder.equals("./") && (alias + "/").startsWith(folder)) {
        return "." + alias.substring(folder.length() - 1);
      }
    }
    return alias;
  }
}
