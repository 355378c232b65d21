package dev.jsan4j.tester.internal.page;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.Bundler;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.access.PageAccess;
import dev.jsan4j.resolver.internal.base.Resources;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.model.Entry;
import dev.jsan4j.resolver.internal.model.Format;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.packages.Packages;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import dev.jsan4j.resolver.internal.source.FileContent;
import dev.jsan4j.resolver.internal.source.Root;
import dev.jsan4j.tester.internal.find.Framework;
import dev.jsan4j.tester.internal.find.Signs;
import dev.jsan4j.tester.internal.find.TestFile;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the framework that a test uses but does not load, among the user's packages and roots. */
final class Frameworks {
  private static final List<String> TEST_DRIVER =
      List.of("testharnessreport", "testdriver", "testdriver-actions", "testdriver-vendor");

  /** The last root of every test. It has the {@code resources} of web-platform-tests. */
  final Path root;

  private final Resolver resolver;
  private final Workspace workspace;

  private final Map<Path, String> baked = new ConcurrentHashMap<>();

  Frameworks(Project project, Scratch scratch) {

    root = scratch.newFolder();
    Resolver.Builder builder = project.resolver();
    Path standIns = scratch.newFolder();
    for (String module : List.of("events", "stream", "path")) {
      String name = "node-" + module + ".cjs";
      Path file = scratch.write(standIns.resolve(name), Resources.bytes(Frameworks.class, name));
      builder.alias(module, file.toString());
    }
    resolver = builder.build();
    workspace = PageAccess.workspace(resolver.page());
    // The runner does the work of these four, so they need only be there.
    for (String name : TEST_DRIVER) {
      scratch.write(root.resolve("resources/" + name + ".js"), new byte[0]);
    }
    Path from = project.base().toAbsolutePath().resolve(Option.TESTS.key());
    for (String name : List.of("testharness.js", "idlharness.js", "webidl2/lib/webidl2.js")) {
      Path file = inPackage(from, "wpt-runner", "testharness/" + name);
      if (file != null) {
        scratch.write(root.resolve("resources/" + name), FileContent.read(file).bytes());
      }
    }
  }

  /** Has a resolver read each framework that tests import from the global that its adapter sets. */
  static Resolver.Builder withImports(Resolver.Builder builder) {
    for (Framework framework : Framework.values()) {
      for (String specifier : framework.specifiers()) {
        builder.external(
            specifier, "jsanTest.imports." + framework.adapter().get(0).replace(".js", ""));
      }
    }
    return builder;
  }

  /**
   * The framework of a test.
   *
   * @throws JsanException if it shows none, or none that is installed
   */
  Framework of(TestFile test, List<Path> first) {
    Signs signs = test.signs();
    if (signs.framework() != null) {
      return signs.framework();
    }
    for (Path file : first) {
      if (Framework.owning(file) != null) {
        return requireNonNull(Framework.owning(file));
      }
    }
    if (signs.has(Signs.Mark.TDD) && !signs.has(Signs.Mark.DESCRIBE)) {
      return Framework.MOCHA;
    }
    if (!signs.has(Signs.Mark.DESCRIBE)) {
      if (test.name().endsWith(".t.js") || signs.has(Signs.Mark.BROKEN_TEST)) {
        return Framework.START_TEST;
      }
      throw Diagnostics.failure(
          Code.NO_TESTS, null, "no tests: the file shows no sign of a test framework");
    }
    boolean jasmine = find(Framework.JASMINE, test.path()) != null;
    boolean mocha = find(Framework.MOCHA, test.path()) != null;
    if (!jasmine && !mocha) {
      throw missing("Jasmine or Mocha", "jasmine-core or mocha");
    }
    boolean likeJasmine = signs.has(Signs.Mark.LIKE_JASMINE) && !signs.has(Signs.Mark.LIKE_MOCHA);
    return jasmine && (!mocha || likeJasmine) ? Framework.JASMINE : Framework.MOCHA;
  }

  /** The classic scripts of a framework that sets globals, in order. */
  List<Path> scripts(Framework framework, TestFile test) {
    Path file = find(framework, test.path());
    if (file != null) {
      return List.of(file);
    }
    return switch (framework) {
      case QUNIT -> throw missing("QUnit", "qunit");
      case JASMINE -> throw missing("Jasmine", "jasmine-core");
      case MOCHA -> throw missing("Mocha", "mocha");
      case TESTHARNESS -> throw missing("testharness.js", "wpt-runner");
      case TEST_SIMPLE -> testSimple();
      case START_TEST, TAPE, SISYPHUS -> List.of();
    };
  }

  private List<Path> testSimple() {
    List<Path> files = new ArrayList<>();
    for (String name : List.of("Builder", "Simple", "More")) {
      Path file = inRoots("Test/" + name + ".js");
      if (file != null) {
        files.add(file);
      }
    }
    if (files.isEmpty()) {
      throw Diagnostics.failure(
          Code.MISSING_MODULE,
          null,
          "the test needs Test.Simple, and no root has Test/Builder.js",
          "add its lib as a root, or install it in the JSAN library");
    }
    return files;
  }

  private @Nullable Path find(Framework framework, Path from) {
    List<String> packages =
        framework == Framework.JASMINE
            ? List.of("jasmine-core", "jasmine")
            : framework.specifiers();
    List<String> files =
        switch (framework) {
          case QUNIT -> List.of("qunit/qunit.js", "qunit.js");
          case JASMINE -> List.of("jasmine-core/jasmine.js", "jasmine/jasmine.js", "jasmine.js");
          case MOCHA -> List.of("mocha/mocha.js", "mocha.js");
          case TESTHARNESS -> List.of("resources/testharness.js");
          case TEST_SIMPLE, START_TEST, TAPE, SISYPHUS -> List.of();
        };
    for (String name : packages) {
      for (String path : files) {
        Path file = inPackage(from, name, path);
        // The WebJar of this name is the framework, but the npm package is its Node.js runner.
        if (file != null
            && !(name.equals("jasmine") && file.getFileSystem().equals(FileSystems.getDefault()))) {
          return file;
        }
      }
    }
    for (String path : files) {
      Path file = inRoots(path);
      if (file != null) {
        return file;
      }
    }
    return null;
  }

  private @Nullable Path inRoots(String path) {
    List<Path> dirs = new ArrayList<>(workspace.roots.all().stream().map(Root::dir).toList());
    dirs.add(root);
    return dirs.stream()
        .map(dir -> dir.resolve(path))
        .filter(Files::isRegularFile)
        .findFirst()
        .orElse(null);
  }

  /** A file beside a package's main file or one folder up, which its exports may not offer. */
  private @Nullable Path inPackage(Path from, String name, String path) {
    Target.Local main = main(from, name);
    Path dir = main == null ? null : main.file().path().getParent();
    for (int i = 0; i < 2 && dir != null; i++, dir = dir.getParent()) {
      if (Files.isRegularFile(dir.resolve(path))) {
        return dir.resolve(path);
      }
    }
    return null;
  }

  private Target.@Nullable Local main(Path from, String name) {
    Request request = new Request(Request.Kind.REQUIRE, name, SourcePosition.NONE, "", "");
    Packages packages = new Packages(workspace, new DiskSnapshot(workspace.disk));
    return packages.locate(request, workspace.roots.file(from)) instanceof Target.Local local
        ? local
        : null;
  }

  /** A script that passes the exports of a framework which tests only import to its adapter. */
  String provider(Framework framework, TestFile test) {
    String name = framework.specifiers().get(0);
    Target.Local main = main(test.path(), name);
    if (main == null) {
      throw missing(framework.toString(), name);
    }
    return baked.computeIfAbsent(
        main.file().path(),
        file -> {
          Page page = resolver.page();
          PageAccess.add(page, new Entry(name, file, main.packaged() == Format.COMMONJS));
          Bundler bundler = Bundler.builder().minify(false).globalName("jsanTest.baked").build();
          return "(function (process, __dirname, setImmediate) {\n"
              + bundler.bake(page).code()
              + "\n}).call(window, jsanTest.process, '/.jsan');\n"
              + "jsanTest.provide(Object.values(jsanTest.baked)[0]);\n";
        });
  }

  private static JsanException missing(String title, String name) {
    return Diagnostics.failure(
        Code.MISSING_PACKAGE,
        null,
        "the test needs " + title + ", which is not installed",
        "put " + name + " in node_modules, or its WebJar among the packages");
  }
}
