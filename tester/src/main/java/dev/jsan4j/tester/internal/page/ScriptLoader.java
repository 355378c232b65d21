package dev.jsan4j.tester.internal.page;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.Bundler;
import dev.jsan4j.bundler.JsanRuntime;
import dev.jsan4j.bundler.Report;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.access.PageAccess;
import dev.jsan4j.resolver.internal.base.Workers;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.dialect.Runtimes;
import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Entry;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.ScannedFile;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.source.FileContent;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.resolver.internal.tags.PageTags;
import dev.jsan4j.resolver.internal.tags.SourceUrls;
import dev.jsan4j.resolver.internal.tags.TagStyle;
import dev.jsan4j.resolver.internal.tags.WorkerScripts;
import dev.jsan4j.resolver.internal.tags.WrittenUrls;
import dev.jsan4j.resolver.internal.text.Html;
import dev.jsan4j.resolver.internal.text.Json;
import dev.jsan4j.resolver.internal.text.Uris;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives the tags that load a page's scripts in one mode, and puts their files in its site. */
final class ScriptLoader implements SourceUrls {
  /** Entries that load together at one place in a page. */
  record Group(List<Entry> entries, boolean deferred) {}

  private final Project project;
  private final Resolver resolver;
  private final Workspace workspace;
  private final TestPage page;
  private final List<Path> first;

  ScriptLoader(Project project, Resolver resolver, TestPage page, List<Path> first) {
    this.project = project;
    this.resolver = resolver;
    this.page = page;
    this.first = first;
    workspace = PageAccess.workspace(resolver.page());
  }

  @Override
  public String file(Vertex vertex) {
    return vertex.format == Format.SCRIPT || vertex.format == Format.MODULE
        ? script(vertex.file, vertex.scanned)
        : page.add(vertex.file);
  }

  @Override
  public String standIn(String text) {
    return page.addScript(text);
  }

  /** The URL of a script whose needs are not followed. */
  String script(Path path) {
    SourceFile file = workspace.roots.file(path);
    ScannedFile scanned = Workers.call(() -> workspace.loader.load(file.path()).scanned());
    if (!scanned.isReadable()) {
      throw Diagnostics.failure(Code.UNREADABLE, file.shown(), "there is no such script");
    }
    return script(file, scanned);
  }

  /** The browser gets the text that the parser got, so encodings and compilers hold for it too. */
  private String script(SourceFile file, ScannedFile scanned) {
    page.served.put(scanned.path, scanned.hash);
    return page.add(page.add(file), workspace.loader.text(scanned).toString());
  }

  /** The graph of some entries, whose errors are thrown. */
  Graph graph(List<Entry> entries) {
    Graph graph = PageAccess.graphs(resolver.page()).of(entries);
    Diagnostics.throwIfFailed(graph.diagnostics.stream().map(Diagnostics::strictly).toList());
    for (Vertex vertex : graph.all) {
      // A CommonJS file has its name in stack traces, and a bundle has none of these URLs.
      page.sources.put(vertex.file.name(), vertex.file);
    }
    return graph;
  }

  /**
   * The HTML of each group. The scripts that go first are in the first group's.
   *
   * @param addsJsan whether a file that mentions {@code JSAN} is reason to bring that runtime
   */
  List<String> tags(TestMode mode, List<Group> groups, boolean addsJsan) {
    Graph whole = graph(groups.stream().flatMap(group -> group.entries().stream()).toList());
    List<String> html = new ArrayList<>();
    if (mode == TestMode.BUNDLED) {
      Json entries = bake(groups, addsJsan);
      Set<String> seen = new HashSet<>();
      for (int i = 0; i < groups.size(); i++) {
        StringBuilder tags = new StringBuilder();
        // The bake has no runtimes then, since it cannot leave out JSAN's alone.
        for (String url : i == 0 && !addsJsan ? runtimes(whole, false) : List.<String>of()) {
          tags.append(TagStyle.PLAIN.script(url));
        }
        for (String url : baked(entries.get("test" + i).get("styles"))) {
          tags.append(seen.add(url) ? stylesheet(url) : "");
        }
        for (String url : baked(entries.get("test" + i).get("scripts"))) {
          tags.append(seen.add(url) ? style(groups.get(i)).script(url) : "");
        }
        html.add(tags.toString());
      }
      return html;
    }
    page.warnings.addAll(whole.diagnostics);
    PageTags tags = new PageTags(this, project.value(Option.GLOBAL_NAME));
    StringBuilder start = new StringBuilder();
    first.forEach(file -> tags.claim(workspace.roots.file(file).name()));
    preamble(whole, addsJsan).forEach(url -> start.append(TagStyle.PLAIN.script(url)));
    for (Group group : groups) {
      html.add(
          start
              + String.join(
                  "", tags.render(workspace.loader, graph(group.entries()), style(group))));
      start.setLength(0);
    }
    rewriteUrls(whole);
    return html;
  }

  /** Serves the stylesheets, and the scripts that name assets or workers, as the servlet does. */
  private void rewriteUrls(Graph graph) {
    Map<String, Map.Entry<Vertex, String>> parts = new HashMap<>();
    Deque<String> unwritten = new ArrayDeque<>();
    WorkerScripts workers =
        new WorkerScripts(
            graph,
            workspace.loader,
            this::file,
            (file, part) -> {
              page.served.put(file.scanned.path, file.scanned.hash);
              String url = page.add(file.file) + "." + file.index + "." + part + ".js";
              if (parts.putIfAbsent(url, Map.entry(file, part)) == null) {
                unwritten.add(url);
              }
              return url;
            });
    Map<String, String> texts = new HashMap<>();
    for (Vertex file : graph.all) {
      if (file.format == Format.STYLESHEET || file.edges.stream().anyMatch(WrittenUrls::isUrl)) {
        page.served.put(file.scanned.path, file.scanned.hash);
        texts.put(file(file), WrittenUrls.rewrite(file, workspace.loader, workers::urlOf));
      }
    }
    for (String url = unwritten.poll(); url != null; url = unwritten.poll()) {
      Map.Entry<Vertex, String> part = requireNonNull(parts.get(url));
      texts.put(url, requireNonNull(workers.text(part.getKey(), part.getValue())));
    }
    texts.forEach(page::add);
  }

  /** The classic scripts that a worker loads for some entries. */
  List<String> workerUrls(TestMode mode, List<Entry> entries) {
    Graph graph = graph(entries);
    if (mode == TestMode.BUNDLED) {
      return baked(bake(List.of(new Group(entries, false)), true).get("test0").get("scripts"));
    }
    List<String> urls = preamble(graph, true);
    for (Edge step : graph.steps) {
      String url = step.to == null ? step.request.target() : file(step.to);
      // A file's own call of importScripts loads these.
      if (!step.request.dialect().equals("worker") && !urls.contains(url)) {
        urls.add(url);
      }
    }
    return urls;
  }

  static String stylesheet(String url) {
    return "<link rel=\"stylesheet\"" + Html.attribute("href", url) + ">";
  }

  private static TagStyle style(Group group) {
    return new TagStyle(null, group.deferred(), false);
  }

  private List<String> preamble(Graph graph, boolean addsJsan) {
    List<String> urls = new ArrayList<>(first.stream().map(this::script).toList());
    urls.addAll(runtimes(graph, addsJsan));
    return urls;
  }

  private List<String> runtimes(Graph graph, boolean addsJsan) {
    JsanRuntime wanted = project.choice(Option.RUNTIME, JsanRuntime.class);
    List<String> names = new ArrayList<>(Runtimes.neededBy(graph.all));
    if (wanted != JsanRuntime.AUTO || !addsJsan) {
      names.remove(Runtimes.JSAN);
    }
    switch (wanted) {
      case NONE -> names.clear();
      case MOCK -> names.add(0, Runtimes.JSAN_MOCK);
      case EXPORTING -> names.add(0, Runtimes.JSAN);
      case AUTO -> {}
    }
    return names.stream().map(name -> standIn(Runtimes.source(name))).toList();
  }

  /** Bakes the groups as a site's entries are baked, and gives the manifest's entries. */
  private Json bake(List<Group> groups, boolean withRuntimes) {
    Bundler.Builder bundler =
        Bundler.builder(project.with(Option.FIRST).with(Option.PREVIOUS).with(Option.KEEP_BUILDS))
            .sourceMap(true);
    first.forEach(bundler::first);
    if (!withRuntimes) {
      bundler.runtime(JsanRuntime.NONE);
    }
    List<Page> pages = new ArrayList<>();
    for (Group group : groups) {
      Page entry = resolver.page().named("test" + pages.size());
      group.entries().forEach(each -> PageAccess.add(entry, each));
      pages.add(entry);
    }
    Path dir = requireNonNull(page.bakedDir);
    Report report = bundler.build().bake(pages, dir);
    // A script that is kept separate need not be among those of every test.
    report.diagnostics().stream()
        .filter(each -> !each.code().equals(Code.BAD_ENTRY.id()))
        .forEach(page.warnings::add);
    first.forEach(file -> page.served.put(file, FileContent.read(file).hash()));
    Path manifest = dir.resolve(Manifest.FILE_NAME);
    return Json.parse(FileContent.read(manifest).bytes(), manifest, Code.BAD_MANIFEST)
        .get("entries");
  }

  private static List<String> baked(Json names) {
    return names.elements().stream()
        .map(name -> requireNonNull(name.text()))
        .map(name -> Uris.isAbsolute(name) ? name : TestPage.BAKED + Uris.encode(name))
        .toList();
  }
}
