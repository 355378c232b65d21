package dev.jsan4j.tester.internal.find;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.base.Workers;
import dev.jsan4j.resolver.internal.dialect.CommonJsDialect;
import dev.jsan4j.resolver.internal.graph.Graphs;
import dev.jsan4j.resolver.internal.model.Entry;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.ScannedFile;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.source.FileContent;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.resolver.internal.text.DecodedText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the tests among some files from their helpers, as the files are at one time. */
public final class TestFinder {
  private static final Pattern META = Pattern.compile("//\\s*META:\\s*(\\w+)=(.*)");
  private static final String WEB_PLATFORM_TEST = "(?s).*\\.(any|window|worker)\\.js";

  /** What plans hold that could not be read. */
  public final List<Diagnostic> warnings = new ArrayList<>();

  private final Graphs graphs;
  private final Workspace workspace;
  private final Path base;
  private final Set<Path> first;
  private final Map<Path, Optional<HarnessPlan>> plans = new HashMap<>();

  /** For each test that a plan lists, the plan's file and the test's settings. */
  private final Map<Path, Map.Entry<Path, Map<String, Object>>> planned = new HashMap<>();

  /** A finder for which the scripts that go first are no tests. All paths are absolute. */
  public TestFinder(Graphs graphs, Path base, List<Path> first) {
    this.graphs = graphs;
    workspace = graphs.workspace;
    this.base = base;
    this.first = Set.copyOf(first);
  }

  /** The tests among the files. Each named file is one, or else a plan that lists some. */
  public List<TestFile> find(List<Path> files, Set<Path> named) {
    Set<Path> certain = new LinkedHashSet<>();
    Set<Path> candidates = new LinkedHashSet<>();
    for (Path file : files) {
      boolean isIndex = file.getFileName().toString().matches("index\\.(js|html?)");
      HarnessPlan plan = isIndex || named.contains(file) ? plan(file) : null;
      if (plan != null) {
        List<Path> listed = listed(file, plan);
        certain.addAll(listed);
        candidates.addAll(listed);
      } else if (named.contains(file)) {
        certain.add(file);
        candidates.add(file);
      } else if ((isPage(file) || isScript(file))
          && !first.contains(file)
          && Framework.owning(file) == null) {
        candidates.add(file);
      }
    }
    List<TestFile> tests = new ArrayList<>();
    for (Path file : candidates) {
      TestFile test = read(file, certain.contains(file));
      if (test != null) {
        tests.add(test);
      }
    }
    return tests.stream()
        .filter(test -> certain.contains(test.path()) || !isLoaded(test, tests))
        .flatMap(test -> variants(test).stream())
        .toList();
  }

  /** Two files that load each other both stay, or neither would run. */
  private static boolean isLoaded(TestFile test, List<TestFile> tests) {
    return tests.stream()
        .anyMatch(
            other -> other.loads().contains(test.path()) && !test.loads().contains(other.path()));
  }

  private boolean isScript(Path file) {
    return workspace.roots.isScript(file.toString()) || FileType.CJS.matches(file.toString());
  }

  private static boolean isPage(Path file) {
    return file.toString().matches("(?is).*\\.html?");
  }

  static String textOf(Path file) {
    return DecodedText.of(FileContent.read(file).bytes(), UTF_8).text().toString();
  }

  private ScannedFile scanned(Path file) {
    return Workers.call(() -> workspace.loader.load(file).scanned());
  }

  private SiteLayout layout(Path file) {
    return new SiteLayout(base, file, workspace.roots.all());
  }

  private @Nullable HarnessPlan plan(Path file) {
    if (!plans.containsKey(file)) {
      String code =
          !Files.isRegularFile(file)
              ? ""
              : isPage(file)
                  ? HtmlPage.read(file, workspace.settings.encoding()).inlineCode()
                  : textOf(file);
      Signs signs = Signs.ofInline(code);
      HarnessPlan plan =
          signs.has(Signs.Mark.HARNESS) && !signs.showsTest()
              ? new HarnessPlan(workspace.roots.file(file).shown(), code)
              : null;
      plans.put(file, Optional.ofNullable(plan));
      if (plan != null) {
        warnings.addAll(plan.warnings);
        listed(file, plan);
      }
    }
    return requireNonNull(plans.get(file)).orElse(null);
  }

  private List<Path> listed(Path planFile, HarnessPlan plan) {
    List<Path> files = new ArrayList<>();
    plan.tests.forEach(
        (url, settings) -> {
          Path file = layout(planFile).follow(requireNonNull(planFile.getParent()), url);
          if (file != null) {
            files.add(file);
            planned.putIfAbsent(file, Map.entry(planFile, settings));
          }
        });
    return files;
  }

  /** A test that is run alone keeps the preloads that a plan in or above its folder gives it. */
  private Map.Entry<Path, Map<String, Object>> settingsOf(Path file) {
    Path dir = file.getParent();
    while (dir != null && !planned.containsKey(file)) {
      plan(dir.resolve("index.js"));
      plan(dir.resolve("index.html"));
      dir = dir.startsWith(base) && !dir.equals(base) ? dir.getParent() : null;
    }
    return planned.getOrDefault(file, Map.entry(file, Map.of()));
  }

  private @Nullable TestFile read(Path file, boolean certain) {
    HtmlPage html = isPage(file) ? HtmlPage.read(file, workspace.settings.encoding()) : null;
    Signs signs = new Signs();
    List<Entry> entries = new ArrayList<>();
    Entry entry = new Entry(file.toString(), file);
    String name = file.getFileName().toString();
    if (html == null) {
      ScannedFile scanned = scanned(file);
      signs.addAll(Signs.of(scanned, workspace.loader));
      signs.note(name.matches(WEB_PLATFORM_TEST) ? Framework.TESTHARNESS : null);
      entry = new Entry(file.toString(), file, isCommonJs(scanned, signs));
      entries.add(entry);
    } else {
      readScripts(file, html, signs, entries);
    }
    boolean isTest = certain || signs.showsTest() || name.endsWith(".t.js");
    List<Path> loads = new ArrayList<>();
    for (Vertex vertex : graphs.of(entries).all) {
      loads.add(vertex.file.path());
      Framework owner = Framework.owning(vertex.file.path());
      // A library's own copy of a name such as describe says nothing about the test.
      if (owner == null && !vertex.file.isVendored() && !vertex.file.path().equals(file)) {
        Signs more = Signs.of(vertex.scanned, workspace.loader);
        isTest |= more.showsTest();
        signs.addAll(more);
      }
      signs.note(owner);
    }
    if (!isTest || (!certain && signs.has(Signs.Mark.HARNESS) && name.startsWith("index."))) {
      return null;
    }
    loads.remove(file);
    Map.Entry<Path, Map<String, Object>> settings = settingsOf(file);
    return new TestFile(
        SourceFile.slashed(base, base.relativize(file)),
        file,
        entry,
        html,
        signs,
        loads,
        settings.getValue(),
        requireNonNull(settings.getKey().getParent()),
        "",
        TestFile.WINDOW,
        html == null ? meta(file) : Map.of("variant", html.variants()));
  }

  private void readScripts(Path file, HtmlPage html, Signs signs, List<Entry> entries) {
    for (HtmlPage.Script script : html.scripts()) {
      String src = script.src();
      if (src == null) {
        signs.addAll(Signs.ofInline(script.code()));
        continue;
      }
      Framework owner = Framework.owning(src.replaceFirst("[?#].*", ""));
      signs.note(owner);
      Path loaded = layout(file).follow(requireNonNull(file.getParent()), src);
      if (loaded != null && owner == null) {
        entries.add(new Entry(loaded.toString(), loaded));
      } else if (loaded != null && owner == Framework.JASMINE && src.contains("boot")) {
        // A boot script starts Jasmine.
        signs.addAll(Signs.of(scanned(loaded), workspace.loader));
      }
    }
  }

  private static boolean isCommonJs(ScannedFile scanned, Signs signs) {
    return scanned.scan.fact(CommonJsDialect.NEEDED) != null
        || (!signs.has(Signs.Mark.GUARDS_REQUIRE)
            && scanned.scan.fact(CommonJsDialect.MENTIONED) != null
            && scanned.scan.requests.stream()
                .anyMatch(each -> each.kind() == Request.Kind.REQUIRE));
  }

  private static Map<String, List<String>> meta(Path file) {
    Map<String, List<String>> meta = new LinkedHashMap<>();
    for (String line : textOf(file).lines().takeWhile(l -> l.matches("\\s*(//.*)?")).toList()) {
      Matcher matcher = META.matcher(line.strip());
      if (matcher.matches()) {
        meta.computeIfAbsent(matcher.group(1), key -> new ArrayList<>())
            .add(matcher.group(2).strip());
      }
    }
    return meta;
  }

  private static List<TestFile> variants(TestFile test) {
    Set<String> scopes = new LinkedHashSet<>();
    if (test.name().endsWith(".any.js")) {
      String names = String.join(",", test.meta().getOrDefault("global", List.of("default")));
      for (String name : names.split("\\s*,\\s*", -1)) {
        scopes.addAll(
            switch (name) {
              case "default", "" -> List.of(TestFile.WINDOW, "dedicatedworker");
              case "worker" -> List.of("dedicatedworker", "sharedworker", "serviceworker");
              default -> List.of(name);
            });
      }
    } else {
      scopes.add(test.name().endsWith(".worker.js") ? "dedicatedworker" : TestFile.WINDOW);
    }
    List<String> variants = test.meta().getOrDefault("variant", List.of());
    List<TestFile> all = new ArrayList<>();
    for (String scope : scopes) {
      for (String variant : variants.isEmpty() ? List.of("") : variants) {
        all.add(test.in(variant.matches("[?#].*") ? variant : "", scope));
      }
    }
    return all;
  }
}
