package dev.jsan4j.tasks.internal.dist;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.access.PageAccess;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.source.Distribution;
import dev.jsan4j.resolver.internal.text.JsonText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The commands that work in a distribution's folder. Each returns a line that says what it did. */
public final class DistFolder {
  private final Path folder;
  private final List<Diagnostic> diagnostics;
  private final Description about;

  /** Reads the folder's description. Warnings, then and later, are added to the list. */
  public DistFolder(Path folder, List<Diagnostic> diagnostics) {
    this.folder = folder;
    this.diagnostics = diagnostics;
    about = Description.of(folder, diagnostics);
  }

  public String writeManifest() {
    FileList list = new FileList(folder, about.name());
    FileTransaction.write(folder, Map.of(FileList.NAME, list.textOf(list.wanted(), diagnostics)));
    return "Wrote " + FileList.NAME + "\n";
  }

  public String checkManifest() {
    diagnostics.addAll(new FileList(folder, about.name()).differences());
    return "";
  }

  public String writeDocs() {
    List<String> modules = modulesOf(FolderFiles.listIn(folder, Distribution.LIB));
    FileTransaction.write(folder, ModuleDocs.of(folder, modules, about.markup(), diagnostics));
    return "Wrote doc for " + modules.size() + (modules.size() == 1 ? " module\n" : " modules\n");
  }

  /** Writes the docs, the META file, the list and the archive; with a group, also a WebJar. */
  public String pack(@Nullable String group) {
    if (group != null && !group.matches("[\\w-]++(\\.[\\w-]++)*+")) {
      throw Diagnostics.failure(
          Code.BAD_SETTING, null, Diagnostics.brief(group) + " is not a Maven group id");
    }
    String release = about.name() + "-" + about.version();
    FileList list = new FileList(folder, about.name());
    SortedMap<String, byte[]> packed = FolderFiles.read(folder, list.wanted());
    List<String> modules = modulesOf(packed.keySet());
    if (packed.keySet().stream().noneMatch(path -> path.startsWith("lib/"))) {
      throw Diagnostics.failure(
          Code.BAD_DISTRIBUTION, about.distribution().file(), "lib has no file to pack");
    }
    Map<String, byte[]> written = ModuleDocs.of(folder, modules, about.markup(), diagnostics);
    written.forEach(
        (path, content) -> {
          if (!list.skips(path)) {
            packed.put(path, content);
          }
        });
    written.put(Description.META, meta(modules));
    packed.put(Description.META, written.get(Description.META));
    written.put(FileList.NAME, list.textOf(packed.keySet(), diagnostics));
    packed.put(FileList.NAME, written.get(FileList.NAME));
    warnOfUnstatedNeeds(modules);

    Map<String, byte[]> releases = new LinkedHashMap<>();
    releases.put(release + ".tar.gz", ReleaseFormats.tarball(release, packed));
    if (group != null) {
      releases.put(
          release + ".jar",
          ReleaseFormats.webJar(about, group, about.installed(packed, diagnostics)));
      releases.put(release + ".pom", ReleaseFormats.pom(about, group));
    }
    written.putAll(releases);
    FileTransaction.write(folder, written);
    return "Wrote " + String.join(", ", releases.keySet()) + "\n";
  }

  private static List<String> modulesOf(Set<String> paths) {
    return paths.stream().filter(Description::isModule).toList();
  }

  private byte[] meta(List<String> modules) {
    Path source = about.distribution().file();
    if (source.endsWith(Description.META)) {
      return FolderFiles.bytes(source);
    }
    Map<String, Object> provides = new TreeMap<>();
    for (String module : modules) {
      provides.put(
          Description.stemOf(module).replace('/', '.'),
          JsonText.object(
              "file",
              module,
              "version",
              BuildSettings.versionIn(FolderFiles.bytes(FolderFiles.at(folder, module)))));
    }
    Map<String, Object> meta = new LinkedHashMap<>(about.meta());
    meta.putIfAbsent("provides", provides);
    return JsonText.pretty(meta).getBytes(UTF_8);
  }

  /** Warns of each module that the code asks for, and that an installer would not know to add. */
  private void warnOfUnstatedNeeds(List<String> modules) {
    Page page = Resolver.builder().root(folder.resolve(Distribution.LIB)).build().page();
    modules.forEach(module -> page.add(FolderFiles.at(folder, module)));
    Set<String> reported = new HashSet<>();
    for (Vertex vertex : PageAccess.graph(page).all) {
      for (Edge edge : vertex.edges) {
        String name = edge.request.target();
        boolean isPacked =
            edge.to != null
                && (!Description.isModule("lib/" + edge.to.file.name())
                    || modules.contains("lib/" + edge.to.file.name()));
        if (edge.request.kind() == Request.Kind.NAME
            && (edge.to != null || edge.target instanceof Target.Missing)
            && !isPacked
            && !isCovered(name)
            && reported.add(name)) {
          diagnostics.add(
              Problem.warning(
                      Code.UNDECLARED_DEPENDENCY,
                      edge.request.place(),
                      Diagnostics.brief(name) + " is neither in the archive nor in its requires",
                      "add it to requires in " + about.distribution().file())
                  .in(vertex.file.shown()));
        }
      }
    }
  }

  /** A requirement covers its own module and those below it. {@code Task.A.Core} covers A. */
  private boolean isCovered(String name) {
    String path = Description.pathOf(name) + "/";
    List<String> stated = new ArrayList<>(about.distribution().requires().keySet());
    if (about.meta().get("recommends") instanceof Map<?, ?> recommended) {
      recommended.keySet().forEach(each -> stated.add(each.toString()));
    }
    stated.addAll(List.of("JSAN", about.name() + "." + about.staticDir()));
    return stated.stream()
        .map(Description::pathOf)
        .flatMap(each -> Stream.of(each, each.replaceFirst("^Task/(.+)/\\w+$", "$1")))
        .anyMatch(each -> path.startsWith(each + "/"));
  }
}
