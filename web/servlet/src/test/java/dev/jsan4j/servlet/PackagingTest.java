package dev.jsan4j.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.testdata.Site;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.catalina.WebResourceRoot.ResourceSetType;
import org.apache.catalina.webresources.StandardRoot;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PackagingTest {
  @RegisterExtension static final Server SERVER = new Server();
  @TempDir Path dir;
  private Site site;

  @BeforeEach
  void writeSite() {
    site = Sites.bake(Sites.classic(dir.resolve("site")), "Shop.Cart");
  }

  private App war(String... parameters) throws IOException {
    return SERVER.deploy(Sites.pack(site.dir(), dir.resolve("app.war")), parameters);
  }

  private static void assertBakedWithFallback(App app) {
    assertThat(app.names("Shop.Cart", "Shop.Admin"))
        .containsExactly("Shop.Cart.js", "src/Shop/Admin.js");
    assertThat(app.trace("Shop.Cart", "Shop.Admin")).isEqualTo("Base Util Cart Admin");
  }

  @Test
  void packedWarGivesTheSameUrlsAsAFolder() throws IOException {
    String fromFolder = SERVER.deploy(site.dir()).page("Shop.Cart", "Shop.Admin");
    SERVER.undeploy();
    App app = war();
    assertThat(app.context().getServletContext().getRealPath("/js/")).isNull();
    assertThat(app.page("Shop.Cart", "Shop.Admin")).isEqualTo(fromFolder);
    assertBakedWithFallback(app);
  }

  @Test
  void packedWarHasItsClassPathAndAccentsToo() throws IOException {
    Files.writeString(
        Path.of(URI.create(site.path("js").toUri() + "caf%C3%A9.js")), Sites.script("accent"));
    Sites.move(site, "js", "WEB-INF/classes/static/js");
    Sites.move(site, "jsan", "WEB-INF/classes/META-INF/jsan");
    App app = war();
    assertBakedWithFallback(app);
    assertThat(app.trace("café")).isEqualTo("accent");
  }

  @Test
  void jarInAPackedWarServesAsARoot() throws IOException {
    Site library =
        new Site(dir.resolve("library")).file("lib/scripts/Lib.js", Sites.script("Lib", "Base"));
    Sites.pack(library.dir(), site.path("WEB-INF/lib/library.jar"));
    assertThat(war("jsan.roots=/js,classpath:lib/scripts").trace("Lib")).isEqualTo("Base Lib");
  }

  @ParameterizedTest
  @ValueSource(strings = {"js", "static/js"})
  void jarOnTheClassPathNeedsNoSettings(String root) throws IOException {
    Sites.move(site, "js", root);
    Sites.move(site, "jsan", "META-INF/jsan");
    URL jar = Sites.pack(site.dir(), dir.resolve("my app.jar")).toUri().toURL();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar}, getClass().getClassLoader())) {
      assertBakedWithFallback(
          SERVER.deploy(
              "/app",
              Files.createDirectory(dir.resolve("empty")),
              context -> context.setParentClassLoader(loader)));
      SERVER.undeploy();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "classpath:"})
  void pathsBetweenRootsAndToPackagesAboveThemHoldInArchives(String top) throws IOException {
    Site tree =
        new Site(top.equals("/") ? site.dir() : dir.resolve("library"))
            .file("web/legacy/Old.js", Sites.script("Old"))
            .file("web/legacy/inner/Deep.js", Sites.script("Deep"))
            .file("web/package.json", "{\"imports\": {\"#old\": \"./legacy/Old.js\"}}")
            .file("node_modules/above/index.js", "export {};")
            .file(
                "web/entries/page.js",
                "import '../legacy/inner/Deep.js'; import '#old'; import 'above';");
    if (tree.dir().endsWith("library")) {
      Sites.pack(tree.dir(), site.path("WEB-INF/lib/library.jar"));
    }
    App app = war("jsan.roots=@web/legacy/inner,@web/legacy,@web/entries".replace("@", top));
    assertThat(app.names("Old", "Deep", "page"))
        .containsExactly("src/Old.js", "src/Deep.js", "src/page.js");
    assertThat(app.page("page")).contains("/src/node_modules/above/index.js?v=");
  }

  @ParameterizedTest
  @CsvSource({
    "classpath:kit, META-INF/resources/kit",
    "classpath:kit, kit/1.2.0",
    "classpath:_static/kit/dist, META-INF/resources/_static/kit/1.2.0/dist"
  })
  void rootInALibraryIsNamedAsForThePlugin(String location, String folder) throws IOException {
    Site library = new Site(dir.resolve("library")).file(folder + "/Kit.js", Sites.script("Kit"));
    Sites.pack(library.dir(), site.path("WEB-INF/lib/library.jar"));
    assertThat(war("jsan.roots=" + location).trace("Kit")).isEqualTo("Kit");
  }

  @Test
  void ownScriptsComeBeforeTheWebResourcesOfALibrary() throws IOException {
    Sites.move(site, "js", "WEB-INF/classes/static/js");
    Site library = new Site(dir.resolve("library")).file("META-INF/resources/js/Lib.js", "");
    Path jar = Sites.pack(library.dir(), site.path("WEB-INF/lib/library.jar"));
    App app =
        SERVER.deploy(
            "/app",
            site.dir(),
            context -> {
              context.setResources(new StandardRoot(context));
              context
                  .getResources()
                  .createWebResourceSet(
                      ResourceSetType.RESOURCE_JAR,
                      "/",
                      jar.toString(),
                      null,
                      "/META-INF/resources");
            });
    assertThat(app.get("/app/js/Lib.js").status()).isEqualTo(200);
    assertBakedWithFallback(app);
  }

  @Test
  void ownScriptsComeBeforeThoseOfAnotherModulesFolder() throws IOException {
    Site build = new Site(dir).file("app/static/js/Own.js", Sites.script("Own"));
    URL[] classPath = {
      build.path("app").toUri().toURL(), site.dir().toUri().toURL(),
    };
    try (URLClassLoader loader = new URLClassLoader(classPath, getClass().getClassLoader())) {
      App app =
          SERVER.deploy(
              "/app",
              Files.createDirectory(dir.resolve("empty")),
              context -> context.setParentClassLoader(loader));
      assertThat(app.trace("Own")).isEqualTo("Own");
      SERVER.undeploy();
    }
  }

  @Test
  void rootIsCopiedOnceThoughAnotherIsMissing() throws IOException {
    App app = war("jsan.roots=/js,/none");
    assertThat(app.get("/app/jsan/src/Alone.js").status()).isEqualTo(404);
    List<Path> copies = filesBelow(SERVER.base());
    assertThat(app.get("/app/jsan/src/Alone.js").status()).isEqualTo(404);
    assertThat(filesBelow(SERVER.base())).containsExactlyInAnyOrderElementsOf(copies);
  }

  @Test
  void errorInAPackedWarNamesTheFileAsItsAuthorDoes() throws IOException {
    site.file("js/Alone.js", "", "JSAN.use('None');");
    App app = war();
    assertThat(app.get(app.pagePath("Alone")).status()).isEqualTo(500);
    assertThat(SERVER.log)
        .last()
        .asString()
        .startsWith("SEVERE " + Path.of("/js/Alone.js") + ":2:10: error")
        .contains("None.js in /js");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void noThreadOpenFileOrCopyOutlivesTheApplication() throws IOException {
    Site library = new Site(dir.resolve("library")).file("lib/Lib.js", Sites.script("Lib"));
    Sites.pack(library.dir(), site.path("WEB-INF/lib/library.jar"));
    App app = war("jsan.roots=/js,classpath:lib");
    assertThat(app.trace("Shop.Cart", "Shop.Admin", "Lib")).isEqualTo("Base Util Cart Admin Lib");
    Path work =
        ((File) app.context().getServletContext().getAttribute("jakarta.servlet.context.tempdir"))
            .toPath();
    assertThat(filesBelow(work)).isNotEmpty();
    ClassLoader loader = app.context().getLoader().getClassLoader();
    try {
      app.context().stop();
    } catch (org.apache.catalina.LifecycleException e) {
      throw new AssertionError(e);
    }
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(
            thread ->
                thread.getName().contains("jsan") || thread.getContextClassLoader() == loader);
    assertThat(filesBelow(work)).isEmpty();
    assertThat(openFiles())
        .isNotEmpty()
        .noneMatch(
            file ->
                file.startsWith(dir.toString())
                    || file.startsWith(work.toString())
                    || file.contains("jar_cache"));
  }

  private static List<Path> filesBelow(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }

  private static List<String> openFiles() throws IOException {
    List<String> open = new ArrayList<>();
    try (Stream<Path> handles = Files.list(Path.of("/proc/self/fd"))) {
      for (Path handle : handles.toList()) {
        try {
          open.add(Files.readSymbolicLink(handle).toString());
        } catch (NoSuchFileException closedMeanwhile) {
          continue;
        }
      }
    }
    return open;
  }
}
