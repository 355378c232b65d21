package dev.jsan4j.tasks.internal.init;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.NearMiss;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.locate.Globs;
import dev.jsan4j.resolver.internal.options.OptionValues;
import dev.jsan4j.resolver.internal.packages.Jars;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.tasks.internal.init.ProjectDraft.LeftOut;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the groups of one {@code wro.xml} into entries. */
final class WroModel {
  /** Deeper references could exhaust the stack, and no model that a person wrote has them. */
  private static final int DEPTH = 200;

  private final ProjectDraft draft;
  private final List<Path> contexts;
  private final Map<String, XmlElement> groups = new LinkedHashMap<>();
  private final Set<Path> imported = new HashSet<>();

  private WroModel(ProjectDraft draft, List<Path> contexts) {
    this.draft = draft;
    this.contexts = contexts;
  }

  /**
   * Adds the entries of every model that the build or the web root has, and returns the entry of
   * each group.
   *
   * @throws JsanException if a model is not XML, or a reference is unknown or circular
   */
  static Map<String, String> addAll(ProjectDraft draft, BuildFiles build, AppFolders folders) {
    List<XmlElement> plugins = build.pom.plugin("wro4j-maven-plugin");
    List<List<XmlElement>> runs = new ArrayList<>();
    for (XmlElement plugin : plugins) {
      plugin
          .all("executions/execution")
          .forEach(run -> runs.add(Stream.concat(Stream.of(run), plugins.stream()).toList()));
    }
    runs.add(plugins);
    Map<String, String> entries = new LinkedHashMap<>();
    Set<Path> seen = new HashSet<>();
    for (List<XmlElement> run : runs) {
      List<Path> contexts =
          pathsOf(build, build.pom.parameter(run, "contextFolder").split(",", -1));
      List<Path> files = pathsOf(build, build.pom.parameter(run, "wroFile"));
      if (files.isEmpty()) {
        files =
            Stream.concat(
                    folders.webRoots.stream().map(root -> root.resolve("WEB-INF/wro.xml")),
                    Stream.of(build.base.resolve("src/main/resources/wro.xml")))
                .filter(Files::exists)
                .limit(1)
                .toList();
      }
      for (Path file : files) {
        if (!Files.exists(file) || file.toString().endsWith(".groovy")) {
          draft.leaveOut(
              run.get(0).file,
              run.get(0).place,
              draft.shown(file),
              Files.exists(file) ? "only XML models are read" : "there is no such file");
        } else if (seen.add(file.toAbsolutePath().normalize())) {
          WroModel model = new WroModel(draft, contexts.isEmpty() ? folders.webRoots : contexts);
          model.read(file);
          model.addEntries(entries);
        }
      }
    }
    return entries;
  }

  private static List<Path> pathsOf(BuildFiles build, String... texts) {
    return Stream.of(texts)
        .filter(text -> !text.isBlank())
        .map(text -> OptionValues.path(build.base, fromBase(build, text.strip())))
        .toList();
  }

  /**
   * The POM's {@code ${basedir}} is absolute, and messages should show paths as the user types
   * them.
   */
  private static String fromBase(BuildFiles build, String text) {
    String folder = build.base.toAbsolutePath() + "/";
    return text.startsWith(folder) && text.length() > folder.length()
        ? text.substring(folder.length()).replaceFirst("^/+", "")
        : text;
  }

  private void read(Path file) {
    if (!imported.add(file.toAbsolutePath().normalize())) {
      return;
    }
    XmlElement top = XmlElement.read(file);
    for (XmlElement entity : top.skippedEntities) {
      throw entity.failure(
          Code.SYNTAX,
          "the external entity " + entity.name + " is not read",
          "use <import>, or put its text here");
    }
    for (XmlElement child : top.children) {
      if (child.name.equals("import")) {
        read(importedFile(child));
      } else if (child.name.equals("group")) {
        String name = child.attribute("name");
        if (name.isEmpty() || groups.put(name, child) != null) {
          throw child.failure(
              Code.BAD_ENTRY,
              name.isEmpty() ? "this group has no name" : "two groups are named " + name,
              "");
        }
      }
    }
  }

  private Path importedFile(XmlElement element) {
    String uri = element.text();
    Stream<@Nullable Path> places =
        uri.startsWith("classpath:")
            ? Stream.of(onClassPath(uri))
            : Stream.concat(contexts.stream(), Stream.of(element.file.resolveSibling("")))
                .map(folder -> ProjectDraft.resolve(folder, uri));
    for (Path file : places.toList()) {
      if (file != null && Files.isRegularFile(file)) {
        return file;
      }
    }
    throw element.failure(Code.UNREADABLE, "there is no model at " + uri, "");
  }

  private @Nullable Path onClassPath(String uri) {
    String name = uri.replaceFirst("^classpath:/*", "");
    Path own = draft.classPath.resource(name);
    return own != null ? own : Jars.find(draft.classPath.dependencies(), name);
  }

  private void addEntries(Map<String, String> entries) {
    groups.forEach(
        (name, group) -> {
          List<XmlElement> resources = new ArrayList<>();
          flatten(group, new ArrayList<>(List.of(name)), new HashSet<>(), resources);
          if (!group.attribute("abstract").equals("true")) {
            String entry = draft.newEntry(name);
            resources.forEach(resource -> add(entry, resource));
            if (draft.entries.remove(entry, List.of())) {
              draft.leaveOut(
                  group.file, group.place, "the group " + name, "it has no file to bake");
            } else {
              entries.putIfAbsent(name, entry);
            }
          }
        });
  }

  private void flatten(
      XmlElement group, List<String> path, Set<String> done, List<XmlElement> resources) {
    for (XmlElement child : group.children) {
      String name = child.text();
      if (!child.name.equals("group-ref")) {
        resources.add(child);
        continue;
      }
      XmlElement other = groups.get(name);
      if (other == null) {
        String near = NearMiss.of(name, groups.keySet());
        throw child.failure(
            Code.BAD_ENTRY,
            "there is no group named " + name,
            near == null ? "" : "did you mean " + near + "?");
      }
      if (path.contains(name)) {
        throw child.failure(
            Code.CYCLE,
            "the groups refer to each other: " + String.join(" -> ", path) + " -> " + name,
            "");
      }
      if (path.size() > DEPTH) {
        throw child.failure(Code.LIMIT, "groups are nested deeper than the limit of " + DEPTH, "");
      }
      if (done.add(name)) {
        path.add(name);
        flatten(other, path, done, resources);
        path.remove(path.size() - 1);
      }
    }
  }

  private void add(String entry, XmlElement resource) {
    String uri = resource.text();
    try {
      if (!resource.name.equals("js") && !resource.name.equals("css")) {
        throw new LeftOut("wro4j has no element " + resource.name);
      }
      String extension = "." + resource.name;
      String typed = uri.endsWith("*") ? uri + extension : uri;
      if (uri.matches("(?i)(https?:)?//.*")) {
        throw new LeftOut("it is on another host; give it a tag of its own");
      }
      if (!typed.endsWith(extension)
          && !(resource.name.equals("js") && FileType.COFFEE.matches(typed))) {
        throw new LeftOut(
            "it is no " + extension + " file; a language such as Less or Sass needs \"compilers\"");
      }
      membersOf(typed).forEach(member -> draft.add(entry, member));
      if (resource.attribute("minimize").equals("false") && !uri.matches(".*[.-]min\\.\\w+")) {
        draft.diagnostics.add(
            new Problem(
                    Diagnostic.Severity.NOTE,
                    Code.LEFT_OUT,
                    resource.place,
                    "minimize=\"false\" is not kept, so " + uri + " is minified too",
                    "")
                .in(resource.file));
      }
    } catch (LeftOut e) {
      draft.leaveOut(resource.file, resource.place, uri, e.getMessage());
    }
  }

  private List<String> membersOf(String uri) throws LeftOut {
    String path = uri.replaceFirst("^\\w+:", "");
    if (uri.startsWith("webjar:")) {
      return List.of(inAnyWebJar(path));
    }
    String packaged = uri.startsWith("file:") ? null : draft.findInWebJar(path);
    if (packaged != null) {
      return List.of(packaged);
    }
    String folder = path.substring(0, path.lastIndexOf('/') + 1);
    String name = path.substring(folder.length());
    if (!uri.startsWith("file:") && !uri.startsWith("classpath:")) {
      return inFolders(contexts, folder, name);
    }
    Path dir =
        uri.startsWith("file:") ? OptionValues.path(draft.base, folder) : onClassPath(folder);
    if (dir == null || dir.getFileSystem().equals(draft.base.getFileSystem())) {
      return inFolders(dir == null ? List.of() : List.of(dir), "", name);
    }
    List<String> members = new ArrayList<>();
    for (Path file : matches(dir, name)) {
      members.add(
          draft.inJar(folder.replaceAll("^/+|/+$", ""), dir, OptionValues.relative(dir, file)));
    }
    return members.isEmpty() ? inFolders(List.of(), "", name) : members;
  }

  private List<String> inFolders(List<Path> tops, String folder, String name) throws LeftOut {
    for (Path top : tops) {
      Path dir = ProjectDraft.resolve(top, folder);
      List<String> members =
          dir == null
              ? List.of()
              : matches(dir, name).stream().map(file -> draft.member(top, file)).toList();
      String prefix = folder.replaceFirst("^/+", "");
      if (!members.isEmpty()) {
        // In wro4j, two stars anywhere in the last segment also search the folders below.
        String glob = prefix + (name.contains("**") ? "**/" + name.replaceAll("\\*+", "*") : name);
        boolean asGlob =
            Globs.isPattern(name)
                && !prefix.isEmpty()
                && members.stream().allMatch(member -> member.startsWith(prefix));
        return asGlob ? draft.glob(glob, members) : members;
      }
    }
    throw new LeftOut(Globs.isPattern(name) ? "it matches no file" : "there is no such file");
  }

  /** The files for the last segment of a URI, sorted by their whole paths. */
  private static List<Path> matches(Path dir, String name) {
    Pattern pattern =
        Pattern.compile(
            Pattern.quote(name.replaceAll("\\*+", "*"))
                .replace("*", "\\E.*\\Q")
                .replace("?", "\\E.\\Q"));
    return filesBelow(dir, name.contains("**") ? Integer.MAX_VALUE : 1).stream()
        .filter(file -> pattern.matcher(String.valueOf(file.getFileName())).matches())
        .sorted(Comparator.comparing(file -> OptionValues.relative(dir, file)))
        .toList();
  }

  private static List<Path> filesBelow(Path dir, int depth) {
    try (Stream<Path> files = Files.walk(dir, depth)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  private String inAnyWebJar(String end) throws LeftOut {
    List<String> found = new ArrayList<>();
    for (Path jar : draft.classPath.dependencies()) {
      Path top = Jars.find(List.of(jar), "webjars");
      for (Path file : top == null ? List.<Path>of() : filesBelow(top, Integer.MAX_VALUE)) {
        String path = file.toString().replace('\\', '/').replaceFirst(".*?/webjars/", "/webjars/");
        if (path.endsWith("/" + end.replaceFirst("^/+", ""))) {
          found.add(path);
        }
      }
    }
    String member = found.size() == 1 ? draft.findInWebJar(found.get(0)) : null;
    if (member == null) {
      throw new LeftOut(
          found.isEmpty()
              ? "no WebJar that the build has downloaded holds it"
              : "it may be any of " + String.join(", ", found));
    }
    return member;
  }
}
