package dev.jsan4j.web;

import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.access.PageAccess;
import dev.jsan4j.resolver.internal.locate.GroupMembers;
import dev.jsan4j.resolver.internal.model.Entry;
import dev.jsan4j.resolver.internal.options.OptionValues;
import dev.jsan4j.resolver.internal.options.ProjectFile;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An application's settings: a {@link Project} from its project files and then its host's
 * parameters.
 */
final class WebSettings {
  static final String ROOTS = parameterOf(Option.ROOTS);
  static final List<String> DEFAULT_ROOTS = List.of("/js", "classpath:js", "classpath:static/js");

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

  /** Whether the roots are those that the build packed, which an archive need not hold. */
  final boolean rootsArePacked;

  /** What each group adds to a page. */
  final Map<String, Function<Resolver, List<Entry>>> groups = new HashMap<>();

  final ProjectFileFinder files;

  WebSettings(Host host) {
    files = new ProjectFileFinder(host);
    ProjectFile own = files.own;
    Project read =
        Project.in(own == null ? Path.of("") : own.folder).withEnvironment(System.getenv());
    List<String> stated = List.of();
    for (ProjectFile file : files.all()) {
      for (Option option : file.items.keySet()) {
        if (option == Option.ROOTS) {
          stated =
              file.texts(option).stream().map(root -> locationOf(root, file, file == own)).toList();
        } else if (ProjectFile.isServed(option)
            && (option != Option.ENTRIES || file.groups.isEmpty())) {
          read = read.with(option, file.texts(option), option.key());
        }
      }
      addGroups(read, Option.ENTRIES.key());
      read = read.with(Option.ENTRIES);
      for (String name : file.groups.keySet()) {
        groups.put(
            name,
            resolver -> new GroupMembers(PageAccess.workspace(resolver.page()), file).of(name));
      }
    }
    for (Option option : ProjectFile.options()) {
      if (ProjectFile.isServed(option) && option != Option.ROOTS) {
        read = with(read, option, host);
      }
    }
    project = read;
    addGroups(read, parameterOf(Option.ENTRIES));
    List<String> given = host.roots().isEmpty() ? texts(Option.ROOTS, host) : host.roots();
    roots = given.isEmpty() ? stated : given;
    rootsArePacked =
        given.isEmpty()
            && !stated.isEmpty()
            && (own == null || !own.items.containsKey(Option.ROOTS));
  }

  private static String locationOf(String root, ProjectFile file, boolean onDisk) {
    if (!onDisk) {
      return root;
    }
    String value = OptionValues.parse(Option.ROOTS, List.of(root), file.folder, ROOTS).get(0);
    return value.startsWith(LocationResolver.CLASS_PATH) ? value : LocationResolver.FILE + value;
  }

  /** Adds the groups that are written as {@code name=A,B}. */
  private void addGroups(Project from, String origin) {
    Set<String> names = new HashSet<>();
    for (String entry : from.values(Option.ENTRIES)) {
      int equals = entry.indexOf('=');
      if (equals >= 0) {
        String name = entry.substring(0, equals).strip();
        if (!names.add(name)) {
          throw OptionValues.wrong(origin, "each group's name once", entry);
        }
        Project group = from.with(Option.ENTRIES, entry);
        groups.put(name, resolver -> PageAccess.entries(group.page(resolver)));
      }
    }
  }

  static String parameterOf(Option option) {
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

  /**
   * Where scripts are served, with a slash before it and none after. No other parameter is read.
   */
  static String path(Host host) {
    Project read = Project.in(Path.of(""));
    for (ProjectFile file : new ProjectFileFinder(host).all()) {
      if (file.items.containsKey(Option.PATH)) {
        read = read.with(Option.PATH, file.texts(Option.PATH), Option.PATH.key());
      }
    }
    String path = with(read, Option.PATH, host).value(Option.PATH);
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
