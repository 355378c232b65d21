package dev.jsan4j.resolver;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.locate.Components;
import dev.jsan4j.resolver.internal.options.CommandWords;
import dev.jsan4j.resolver.internal.options.OptionValues;
import dev.jsan4j.resolver.internal.options.ProjectFile;
import dev.jsan4j.resolver.internal.packages.Jars;
import dev.jsan4j.resolver.internal.source.Distribution;
import dev.jsan4j.resolver.internal.source.FileContent;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The value of each {@link Option}, from text as users write it. A project is immutable: each
 * {@code with} gives a new one, in which the later value replaces the earlier. So a front end sets
 * its defaults, then reads the {@linkplain #withDefaultFile project file}, then sets what its user
 * gave.
 *
 * <pre>{@code
 * Project project =
 *     Project.in(Path.of("")).with(Option.ROOTS, "js").with(Option.ENTRIES, "shop=Shop.*");
 * List<Page> pages = project.pages(project.resolver().build());
 * }</pre>
 */
public final class Project {
  private final Path base;
  private final ClassPath classPath;
  private final Map<Option, List<String>> values;

  /** The project file, if one was read. */
  private final @Nullable FileLayer layer;

  /** Other projects' files, of which only the named entries count. */
  private final List<ProjectFile> included;

  /**
   * A project file between its defaults and its overrides.
   *
   * @param before the values that it replaced
   * @param overridden the options that have been set since
   */
  private record FileLayer(
      ProjectFile file, Map<Option, List<String>> before, Set<Option> overridden) {}

  private Project(
      Path base,
      ClassPath classPath,
      Map<Option, List<String>> values,
      @Nullable FileLayer layer,
      List<ProjectFile> included) {
    this.included = included;
    this.base = base;
    this.classPath = classPath;
    this.values = values;
    this.layer = layer;
  }

  /** A project with every default, whose relative paths start at a folder. */
  public static Project in(Path base) {
    return new Project(base, List::of, Map.of(), null, List.of());
  }

  /**
   * Sets an option. No values bring back its default.
   *
   * @param origin what the user wrote to set it, such as {@code --order}, which errors name
   * @throws JsanException if a value is not of the option's type
   */
  public Project with(Option option, List<String> texts, String origin) {
    List<String> parsed = OptionValues.parse(option, texts, base, origin);
    if (option == Option.CONFIG && !parsed.isEmpty()) {
      return withFile(base.getFileSystem().getPath(parsed.get(0)));
    }
    Map<Option, List<String>> changed = new HashMap<>(values);
    Set<Option> replaced = put(changed, option, parsed);
    if (layer == null) {
      return new Project(base, classPath, changed, null, included);
    }
    replaced.addAll(layer.overridden);
    return new Project(
        base, classPath, changed, new FileLayer(layer.file, layer.before, replaced), included);
  }

  /** Sets a value, and returns the options that this replaces. */
  private static Set<Option> put(Map<Option, List<String>> all, Option option, List<String> value) {
    Set<Option> outputs = EnumSet.of(Option.OUTPUT_FILE, Option.OUTPUT_DIRECTORY);
    Set<Option> replaced = outputs.contains(option) ? outputs : EnumSet.of(option);
    all.keySet().removeAll(replaced);
    all.put(option, value);
    return replaced;
  }

  /**
   * Reads {@code jsan.json} in the base folder, as {@link Option#CONFIG} does, if it is there.
   *
   * @throws JsanException with the line of each fault in the file
   */
  public Project withDefaultFile() {
    Path file = base.resolve(ProjectFile.NAME);
    return Files.exists(file, LinkOption.NOFOLLOW_LINKS) ? withFile(file) : this;
  }

  private Project withFile(Path path) {
    ProjectFile file = new ProjectFile(FileContent.read(path).orThrow(path), path);
    Map<Option, List<String>> changed = new HashMap<>(values);
    changed.put(Option.CONFIG, List.of(path.toString()));
    for (Option option : file.items.keySet()) {
      put(
          changed,
          option,
          OptionValues.parse(option, file.texts(option), file.folder, option.key()));
    }
    return new Project(base, classPath, changed, new FileLayer(file, values, Set.of()), included);
  }

  /**
   * This project with its project file read again. What was set after the file still overrides it.
   *
   * @throws JsanException with the line of each fault in the file
   */
  public Project reloaded() {
    if (layer == null) {
      return this;
    }
    Project fresh =
        new Project(base, classPath, layer.before, null, included).withFile(layer.file.path);
    Map<Option, List<String>> changed = new HashMap<>(fresh.values);
    layer.overridden.forEach(option -> changed.put(option, values.getOrDefault(option, List.of())));
    ProjectFile file = requireNonNull(fresh.layer).file;
    return new Project(
        base, classPath, changed, new FileLayer(file, layer.before, layer.overridden), included);
  }

  /** Sets an option from code, so that errors name its key. */
  public Project with(Option option, String... texts) {
    return with(option, List.of(texts), option.key());
  }

  /** Sets the options that environment variables stand for: {@code JSAN_LIB} or {@code JSANLIB}. */
  public Project withEnvironment(Map<String, String> variables) {
    for (String name : List.of("JSAN_LIB", "JSANLIB")) {
      String value = variables.getOrDefault(name, "");
      if (!value.isBlank()) {
        return with(Option.INSTALL_BASE, List.of(value), name);
      }
    }
    return this;
  }

  /** Sets the class path, which is searched after {@link Option#PACKAGES}. */
  public Project withClassPath(ClassPath value) {
    return new Project(base, value, values, layer, included);
  }

  /** The folder at which relative paths start. */
  public Path base() {
    return base;
  }

  /**
   * The folder at which the relative paths in an option's text start: the project file's, if that
   * set it.
   */
  public Path base(Option option) {
    return layer != null && !layer.overridden.contains(option) ? layer.file.folder : base;
  }

  /** The project file's named entries, each with its members as the file has them. */
  public Map<String, List<String>> groups() {
    Map<String, List<String>> groups = new LinkedHashMap<>();
    groupFiles()
        .forEach(
            (name, file) ->
                groups.put(
                    name,
                    file.groups.getOrDefault(name, List.of()).stream()
                        .map(ProjectFile.Item::text)
                        .toList()));
    return groups;
  }

  /**
   * Makes the named entries of another project's file known, as those of a WAR overlay must be. A
   * name that is known already keeps its members.
   *
   * @throws JsanException with the line of each fault in the file
   */
  public Project withGroupsOf(Path file) {
    List<ProjectFile> files = new ArrayList<>(included);
    files.add(new ProjectFile(FileContent.read(file).orThrow(file), file));
    return new Project(base, classPath, values, layer, files);
  }

  /** For each named entry, the first file that has it. */
  private Map<String, ProjectFile> groupFiles() {
    Map<String, ProjectFile> files = new LinkedHashMap<>();
    if (layer != null) {
      layer.file.groups.keySet().forEach(name -> files.put(name, layer.file));
    }
    for (ProjectFile file : included) {
      for (String name : file.groups.keySet()) {
        if (values(Option.ENTRIES).stream().noneMatch(entry -> entry.startsWith(name + "="))) {
          files.putIfAbsent(name, file);
        }
      }
    }
    return files;
  }

  /** The class path, which is empty unless one was set. */
  public ClassPath classPath() {
    return classPath;
  }

  /** An option's values in their normal form, or else its default, or else none. */
  public List<String> values(Option option) {
    List<String> given = values.getOrDefault(option, List.of());
    return given.isEmpty() && !option.choices().isEmpty() ? option.choices().subList(0, 1) : given;
  }

  /** The value of an option that takes one, unless it has none. */
  public @Nullable String value(Option option) {
    return values(option).isEmpty() ? null : values(option).get(0);
  }

  /** The value of a boolean option. */
  public boolean isOn(Option option) {
    return "true".equals(value(option));
  }

  /** The constant that is named for the value of a choice. */
  public <E extends Enum<E>> E choice(Option option, Class<E> type) {
    return Enum.valueOf(type, values(option).get(0).toUpperCase(Locale.ROOT));
  }

  /** The value of an option that takes one path, unless it has none. */
  public @Nullable Path path(Option option) {
    return values(option).isEmpty() ? null : paths(option).get(0);
  }

  /**
   * The files and folders that an option names, which may lie in jars.
   *
   * @throws JsanException if the class path lacks one
   */
  public List<Path> paths(Option option) {
    List<Path> paths = new ArrayList<>();
    for (String text : values(option)) {
      String name = option == Option.PACKAGES ? null : OptionValues.resourceName(option, text);
      Path path = name == null ? base.getFileSystem().getPath(text) : classPath.resource(name);
      if (path == null && name != null) {
        path = Jars.find(jars(), name);
      }
      if (path == null) {
        throw Diagnostics.failure(
            option == Option.ROOTS ? Code.BAD_ROOT : Code.UNREADABLE,
            null,
            "neither the project's resources nor its dependencies have " + text,
            "looked in the packages, and in dependencies of compile, provided and runtime scope");
      }
      paths.add(option == Option.ROOTS && text.endsWith(".jar") ? Jars.asRoot(path) : path);
    }
    return paths;
  }

  /**
   * A path that a user typed, from the base folder.
   *
   * @throws JsanException if the file system allows no such name
   */
  public Path resolve(String text) {
    return OptionValues.path(base, text);
  }

  private List<Path> jars() {
    List<Path> jars = paths(Option.PACKAGES);
    jars.addAll(classPath.dependencies());
    return jars;
  }

  /**
   * A builder that has been told every option of resolving, reading and caching.
   *
   * @throws JsanException if the class path lacks a root
   */
  public Resolver.Builder resolver() {
    Resolver.Builder builder =
        Resolver.builder()
            .base(base(values(Option.ALIASES).isEmpty() ? Option.COMPILERS : Option.ALIASES))
            .order(choice(Option.ORDER, Order.class))
            .cycles(choice(Option.CYCLES, CyclePolicy.class));
    paths(Option.ROOTS).forEach(builder::root);
    if (layer != null && values(Option.ROOTS).isEmpty()) {
      builder.root(layer.file.folder.resolve(".").normalize());
    } else if (values(Option.ROOTS).isEmpty()
        && values(Option.ENTRIES).stream()
            .anyMatch(entry -> Components.isTask(entry.substring(entry.indexOf('=') + 1), base))) {
      builder.root(base.resolve(Distribution.LIB));
    }
    Path programs = layer == null ? base : base(Option.COMPILERS).toAbsolutePath();
    jars().forEach(builder::packages);
    paths(Option.INSTALL_BASE).forEach(builder::installBase);
    values(Option.ENCODING).forEach(name -> builder.encoding(Charset.forName(name)));
    OptionValues.pairs(values(Option.ALIASES)).forEach(builder::alias);
    OptionValues.pairs(values(Option.EXTERNALS)).forEach(builder::external);
    OptionValues.pairs(values(Option.DEFINES)).forEach(builder::define);
    OptionValues.pairs(values(Option.LOADERS)).forEach(builder::loader);
    OptionValues.pairs(values(Option.COMPILERS))
        .forEach((extension, line) -> builder.compiler(extension, CommandWords.of(line, programs)));
    if (isOn(Option.CACHE)) {
      paths(Option.CACHE_DIRECTORY).forEach(builder::cacheDir);
    }
    return builder;
  }

  /**
   * A page for each entry and for each match of a glob. A group is one page, with the group's name.
   *
   * @throws JsanException if a glob matches nothing, or a group is empty
   */
  public List<Page> pages(Resolver resolver) {
    return entryPages(resolver).each(values(Option.ENTRIES));
  }

  /**
   * One page of all entries, in which a group stands for its members.
   *
   * @throws JsanException if a glob matches nothing, or a group is empty
   */
  public Page page(Resolver resolver) {
    return entryPages(resolver).merged(values(Option.ENTRIES));
  }

  private EntryPages entryPages(Resolver resolver) {
    return new EntryPages(resolver, base(Option.ENTRIES), groupFiles());
  }
}
