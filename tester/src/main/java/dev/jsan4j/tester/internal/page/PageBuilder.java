package dev.jsan4j.tester.internal.page;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.internal.base.Resources;
import dev.jsan4j.resolver.internal.model.Entry;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.source.FileContent;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.resolver.internal.tags.TagStyle;
import dev.jsan4j.resolver.internal.text.Html;
import dev.jsan4j.resolver.internal.text.JsonText;
import dev.jsan4j.tester.internal.find.Framework;
import dev.jsan4j.tester.internal.find.HtmlPage;
import dev.jsan4j.tester.internal.find.Signs;
import dev.jsan4j.tester.internal.find.SiteLayout;
import dev.jsan4j.tester.internal.find.TestFile;
import dev.jsan4j.tester.internal.page.ScriptLoader.Group;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the page of one test in one mode: the runner, the framework, preloads, and the test. */
final class PageBuilder {
  private final PageFactory factory;
  private final TestFile test;
  private final TestMode mode;
  private final boolean byHand;
  private final TestPage page;
  private final List<Path> first = new ArrayList<>();
  private final List<Path> frameworkFiles = new ArrayList<>();
  private final List<Entry> preloadedModules = new ArrayList<>();
  private final StringBuilder styles = new StringBuilder();
  private final ScriptLoader loader;
  private int awaitedModules;
  private boolean supplied;

  PageBuilder(PageFactory factory, TestFile test, TestMode mode, boolean byHand) {
    this.factory = factory;
    this.test = test;
    this.mode = mode;
    this.byHand = byHand;
    page = new TestPage(new SiteLayout(factory.base, test.path(), factory.workspace.roots.all()));
    page.bakedDir = mode == TestMode.BUNDLED ? factory.scratch.newFolder() : null;
    loader = new ScriptLoader(factory.project, factory.resolver, page, first);
  }

  TestPage build() {
    HtmlPage html = test.html();
    factory.first.forEach(this::preload);
    if (html == null) {
      test.planned("preload").forEach(this::preloadPlanned);
      // A test that does not parse shows no framework, and its own error says more.
      loader.graph(List.of(test.entry()));
    }
    Framework framework = factory.frameworks.of(test, frameworkFiles);
    String url = page.add(factory.workspace.roots.file(test.path()));
    if (html != null) {
      page.served.put(test.path(), FileContent.read(test.path()).hash());
      page.add(url, rewritten(html, framework));
    } else {
      String stem = url.replaceFirst("\\.\\w+$", "");
      url = stem + ".html";
      page.add(url, generated(framework, stem));
    }
    page.url = url + test.variant();
    return page;
  }

  private void preload(Path file) {
    List<Path> list = Framework.owning(file) == null ? first : frameworkFiles;
    if (!list.contains(file)) {
      list.add(file);
    }
  }

  /** A preload of a plan is a URL, a module's name, or an object with a URL or with text. */
  private void preloadPlanned(@Nullable Object item) {
    if (item instanceof Map<?, ?> object) {
      Object text = object.containsKey("text") ? object.get("text") : object.get("content");
      if (text == null) {
        preloadPlanned(object.containsKey("url") ? object.get("url") : object.get("jsan"));
      } else if ("css".equals(object.get("type"))) {
        String css = text.toString();
        styles.append(
            ScriptLoader.stylesheet(page.add(TestPage.OWN + Scratch.nameOf(css) + ".css", css)));
      } else {
        preload(factory.scratch.script(text.toString()));
      }
    } else if (item instanceof String url) {
      Path file = page.layout.follow(test.planDir(), url);
      if (url.matches("(?i).*\\.css([?#].*)?")) {
        styles.append(
            ScriptLoader.stylesheet(
                file == null ? url : page.add(factory.workspace.roots.file(file))));
      } else if (file == null) {
        styles.append(TagStyle.PLAIN.remote(url));
      } else if (url.matches("[\\w.]+") && !url.endsWith(".js") && !Files.isRegularFile(file)) {
        preloadedModules.add(new Entry(url, null));
      } else {
        preload(file);
      }
    }
  }

  private String generated(Framework framework, String stem) {
    List<Entry> entries = new ArrayList<>(preloadedModules);
    entries.add(test.entry());
    boolean inWindow = test.scope().equals(TestFile.WINDOW);
    String scripts =
        frameworkTags(framework, inWindow && loadsItself(framework))
            + (inWindow
                ? loader.tags(mode, List.of(new Group(awaited(entries), false)), true).get(0)
                : workerTag(entries, stem));
    StringBuilder head = new StringBuilder();
    for (String title : test.meta().getOrDefault("title", List.of())) {
      head.append("<title>").append(Html.escape(title)).append("</title>");
    }
    if (test.meta().getOrDefault("timeout", List.of()).contains("long")) {
      head.append("<meta name=\"timeout\" content=\"long\">");
    }
    if (inWindow && test.path().toString().endsWith(".any.js")) {
      head.append("<script>").append(global(true)).append("</script>");
    }
    String body =
        switch (framework) {
          case QUNIT ->
              (byHand ? "<div id=\"qunit\"></div>" : "") + "<div id=\"qunit-fixture\"></div>";
          case MOCHA -> supplied ? "" : "<div id=\"mocha\"></div>";
          default -> "";
        };
    return "<!doctype html><meta charset=\"utf-8\">"
        + runnerTag(framework)
        + head
        + styles
        + "<body>"
        + body
        + scripts;
  }

  private static String global(boolean window) {
    return "self.GLOBAL = { isWindow: () => %s, isWorker: () => %s, isShadowRealm: () => false };"
        .formatted(window, !window);
  }

  private String workerTag(List<Entry> entries, String stem) {
    List<String> urls = new ArrayList<>();
    boolean any = test.path().toString().endsWith(".any.js");
    if (any) {
      urls.add(loader.script(factory.frameworks.scripts(Framework.TESTHARNESS, test).get(0)));
    }
    urls.addAll(loader.workerUrls(mode, entries));
    String titles =
        test.meta().getOrDefault("title", List.of()).stream()
            .map(title -> "self.META_TITLE = " + Html.quote(title) + ";")
            .collect(Collectors.joining());
    String worker =
        page.add(
            stem + ".main.js",
            global(false)
                + titles
                + "importScripts(..."
                + JsonText.compact(urls)
                + ");"
                + (any ? "done();" : ""));
    return "<script>fetch_tests_from_worker(new %s(%s + location.search + location.hash))</script>"
        .formatted(
            test.scope().equals("sharedworker") ? "SharedWorker" : "Worker", Html.quote(worker));
  }

  /** Whether the framework is among the files that the test asks for. */
  private boolean loadsItself(Framework framework) {
    return Stream.concat(
            test.loads().stream(),
            loader.graph(preloadedModules).all.stream().map(vertex -> vertex.file.path()))
        .anyMatch(
            file ->
                Framework.owning(file) == framework
                    && !file.toString().matches(".*(testdriver|testharnessreport)[^/\\\\]*"));
  }

  private String frameworkTags(Framework framework, boolean loadsItself) {
    if (framework == Framework.TAPE || framework == Framework.SISYPHUS) {
      return TagStyle.PLAIN.script(page.addScript(factory.frameworks.provider(framework, test)));
    }
    supplied = !loadsItself;
    if (supplied && frameworkFiles.isEmpty()) {
      frameworkFiles.addAll(factory.frameworks.scripts(framework, test));
    }
    return frameworkFiles.stream()
        .map(file -> TagStyle.PLAIN.script(loader.script(file)))
        .collect(Collectors.joining());
  }

  /** The entries, and after them a module that tells the runner when their awaits are over. */
  private List<Entry> awaited(List<Entry> entries) {
    Graph graph = loader.graph(entries);
    if (graph.order.stream()
        .noneMatch(
            vertex ->
                vertex.format == Format.MODULE
                    && Signs.of(vertex.scanned, factory.workspace.loader).has(Signs.Mark.AWAITS))) {
      return entries;
    }
    StringBuilder code = new StringBuilder();
    for (Entry entry : entries) {
      if (entry.file() != null) {
        Path from = PageFactory.absolute(factory.workspace.settings.base());
        String path = SourceFile.slashed(from, from.relativize(entry.file()));
        code.append("import ")
            .append(Html.quote(PageFactory.BASE_ALIAS + "/" + path))
            .append(";\n");
      }
    }
    Path signal = factory.scratch.script(code + "jsanTest.evaluated();\n");
    awaitedModules++;
    return Stream.concat(entries.stream(), Stream.of(new Entry(signal.toString(), signal)))
        .toList();
  }

  /** A stretch of a page, and the group of scripts or else the text that takes its place. */
  private record Edit(int start, int end, @Nullable Group group, String text) {}

  /** The page with its script files replaced. Each line keeps its number, for stack traces. */
  private String rewritten(HtmlPage html, Framework framework) {
    List<Edit> edits = new ArrayList<>();
    boolean loadsItself = loadsItself(framework);
    HtmlPage.Script previous = null;
    for (HtmlPage.Script script : html.scripts()) {
      String src = script.src();
      Path file =
          src == null ? null : page.layout.follow(requireNonNull(test.path().getParent()), src);
      Framework owner = src == null ? null : Framework.owning(src.replaceFirst("[?#].*", ""));
      loadsItself |= owner == framework;
      // A framework that another script asks for goes with the rest, or it would run twice.
      boolean apart = owner != null && !test.loads().contains(file);
      if (file == null || apart || !script.plain() || script.timing().equals(" async")) {
        if (file != null && Files.isRegularFile(file) && page.layout.urlOf(file) == null) {
          String tag =
              new TagStyle(null, !script.timing().isEmpty(), false).script(loader.script(file));
          edits.add(new Edit(script.start(), script.end(), null, tag));
        }
        if (!apart && edits.stream().allMatch(edit -> edit.group() == null)) {
          // The scripts that go first stand before the page's first script of its own.
          Edit empty = new Edit(script.start(), script.start(), new Group(List.of(), false), "");
          edits.add(
              edits.isEmpty() || last(edits).start() < script.start()
                  ? edits.size()
                  : edits.size() - 1,
              empty);
        }
        previous = null;
        continue;
      }
      List<Entry> entries = new ArrayList<>();
      int start = script.start();
      if (previous != null && adjoins(html, previous, script)) {
        Edit joined = edits.remove(edits.size() - 1);
        entries.addAll(requireNonNull(joined.group()).entries());
        start = joined.start();
      }
      entries.add(new Entry(file.toString(), file));
      boolean deferred = script.module() || !script.timing().isEmpty();
      edits.add(new Edit(start, script.end(), new Group(entries, deferred), ""));
      previous = script;
    }
    return apply(html, edits, framework, frameworkTags(framework, loadsItself));
  }

  private static Edit last(List<Edit> edits) {
    return edits.get(edits.size() - 1);
  }

  private static boolean adjoins(HtmlPage html, HtmlPage.Script before, HtmlPage.Script after) {
    return before.module() == after.module()
        && before.timing().equals(after.timing())
        && html.text()
            .substring(before.end(), after.start())
            .replaceAll("(?s)<!--.*?-->", "")
            .isBlank();
  }

  private String apply(HtmlPage html, List<Edit> edits, Framework framework, String frameworkTags) {
    List<Group> groups =
        edits.stream()
            .flatMap(edit -> Stream.ofNullable(edit.group()))
            .map(group -> new Group(awaited(group.entries()), group.deferred()))
            .toList();
    // Test.Simple exports plan and ok only if there is no JSAN, so no page gets one needlessly.
    boolean addsJsan =
        test.signs().has(Signs.Mark.NEEDS_JSAN)
            && (framework != Framework.TEST_SIMPLE || loadsItself(framework));
    List<String> tags = groups.isEmpty() ? List.of() : loader.tags(mode, groups, addsJsan);
    String text = html.text();
    StringBuilder out = new StringBuilder(text.substring(0, html.top()));
    out.append(runnerTag(framework));
    int at = html.top();
    int group = 0;
    for (Edit edit : edits) {
      out.append(text, at, edit.start()).append(edit.text());
      if (edit.group() != null) {
        out.append(group == 0 ? frameworkTags : "").append(tags.get(group++));
      }
      out.append(text.substring(edit.start(), edit.end()).replaceAll("[^\\n]", ""));
      at = edit.end();
    }
    return out.append(text, at, text.length()).toString();
  }

  private String runnerTag(Framework framework) {
    Signs signs = test.signs();
    Map<String, Object> config =
        JsonText.object(
            "mark",
            page.mark,
            "byHand",
            byHand,
            "modules",
            awaitedModules,
            "missing",
            framework == Framework.START_TEST
                ? "no tests: the file never called StartTest"
                : "no tests: " + framework + " never started",
            "supplied",
            supplied && !(framework == Framework.MOCHA && signs.has(Signs.Mark.SETS_UP)),
            "startsItself",
            signs.has(Signs.Mark.STARTS_ITSELF),
            "tdd",
            signs.has(Signs.Mark.TDD) && !signs.has(Signs.Mark.DESCRIBE),
            "seed",
            Integer.toString(Math.floorMod(test.name().hashCode(), 100_000)),
            "filter",
            test.filter(factory.project.value(Option.FILTER)),
            "harness",
            test.plan());
    StringBuilder code = new StringBuilder("((config) => {\n\"use strict\";\n");
    Stream.concat(
            Stream.of("values.js", "runner.js", "input.js", "stubs.js"),
            framework.adapter().stream())
        .forEach(name -> code.append(Resources.text(PageBuilder.class, name)));
    code.append("})(").append(JsonText.compact(config)).append(");\n");
    return TagStyle.PLAIN.script(page.add(TestPage.OWN + "runner.js", code.toString()));
  }
}
