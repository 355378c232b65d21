package dev.jsan4j.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.testdata.Engine;
import dev.jsan4j.testdata.Programs;
import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/**
 * The life of one build of a WAR, a Spring Boot jar, a library and static pages. Each run of Gradle
 * takes seconds, so the tests go on from one another.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class GradleIT {
  private static final String WAR = "shop/build/libs/shop.war";
  private static final String BOOT = "boot/build/libs/boot.jar";
  private static final String MONEY = "shop/src/main/webapp/js/Shop/Money.js";

  /** It leaves out bootJar, which drops the configuration cache when a class folder appears. */
  private static final String[] REPEATED = {"jsanBake", ":shop:war", ":shop:jsanCheck"};

  private static RealGradle gradle;
  private static String firstLog;

  @BeforeAll
  static void buildFromNothing() throws Exception {
    RealGradle.prepare();
    gradle = new RealGradle("first");
    firstLog = gradle.run("build");
  }

  @AfterAll
  static void stopTheDaemon() throws Exception {
    if (gradle != null) {
      gradle.run("--stop");
    }
  }

  private static FileSystem open(String archive) throws IOException {
    return FileSystems.newFileSystem(gradle.site.path(archive));
  }

  /** Runs an entry of a baked folder, which must hold no file of an earlier bake. */
  private static String out(Path folder, String entry) throws IOException {
    Path file = folder.resolve(Manifest.FILE_NAME);
    Manifest manifest = Manifest.parse(Files.readAllBytes(file), file);
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files.map(each -> each.getFileName().toString()))
          .filteredOn(name -> name.endsWith(".js"))
          .hasSameElementsAs(manifest.files().keySet());
    }
    return Engine.out(
            manifest.entries().get(entry).stream()
                .map(new Site(folder)::read)
                .toArray(String[]::new))
        .replace('"', '\'');
  }

  @Test
  @Order(1)
  void warTakesTheFileThenTheBlockThenTheTask() throws Exception {
    try (FileSystem war = open(WAR)) {
      assertThat(out(war.getPath("jsan"), "cart")).isEqualTo("[3,'menu','cart']");
      assertThat(Engine.out(Files.readString(war.getPath("scripts/money.js")))).isEqualTo("[3]");
      assertThat(war.getPath("scripts/money.js.map")).doesNotExist();
      assertThat(Files.readString(war.getPath("WEB-INF/classes/JSAN-INF/jsan.json")))
          .contains("\"/js\"", "\"classpath:js\"", "\"cart\"");
    }
    assertThat(gradle.site.path("shop/build/jsan/jsanBake"))
        .isDirectoryContaining("glob:**.js.map");
  }

  @Test
  @Order(1)
  void jarsAndAProjectWithNoJavaAreBakedAndChecked() throws Exception {
    try (FileSystem boot = open(BOOT);
        FileSystem jar = open("widgets/build/libs/widgets.jar")) {
      assertThat(out(boot.getPath("META-INF/jsan"), "main")).isEqualTo("['boot']");
      assertThat(Files.readString(boot.getPath("BOOT-INF/classes/JSAN-INF/jsan.json")))
          .contains("classpath:static/js");
      assertThat(out(jar.getPath("META-INF/jsan"), "Widget.Menu")).isEqualTo("['menu']");
    }
    assertThat(out(gradle.site.path("pages/build/jsan/jsanBake"), "page")).isEqualTo("['page']");
    assertThat(gradle.site.read("pages/build/reports/jsan/jsanCheck.sarif")).contains("2.1.0");
    assertThat(firstLog).contains(":shop:jsanTest SKIPPED", "Configuration cache entry stored");
  }

  @Test
  @Order(2)
  void anotherCheckoutTakesItsBundlesFromTheBuildCache() throws Exception {
    gradle = new RealGradle("second");
    assertThat(gradle.run(REPEATED))
        .contains(":shop:jsanBake FROM-CACHE", ":boot:jsanBake FROM-CACHE")
        .contains(":pages:jsanBake FROM-CACHE", ":shop:jsanCheck FROM-CACHE");
  }

  @Test
  @Order(3)
  void editInADependencyOrAPackageIsSeenFromTheConfigurationCache() throws Exception {
    gradle
        .site
        .file("widgets/src/main/resources/js/Widget/Menu.js", "out.push('new menu');")
        .file("boot/node_modules/words/index.js", "export const word = 'new';");
    assertThat(gradle.run(REPEATED))
        .contains("Reusing configuration cache")
        .contains(":pages:jsanBake UP-TO-DATE", ":shop:jsanPack UP-TO-DATE");
    assertThat(out(gradle.site.path("boot/build/jsan/jsanBake"), "main")).isEqualTo("['new']");
    try (FileSystem war = open(WAR)) {
      assertThat(out(war.getPath("jsan"), "cart")).isEqualTo("[3,'new menu','cart']");
    }
  }

  @Test
  @Order(4)
  void editToTheProjectFileIsSeen() throws Exception {
    gradle.site.file(
        "shop/jsan.json", "{\"entries\": [\"Shop.Money\"], \"outputDirectory\": \"dist\"}");
    gradle.run(REPEATED);
    try (FileSystem war = open(WAR)) {
      assertThat(out(war.getPath("jsan"), "Shop.Money")).isEqualTo("[3]");
    }
  }

  @Test
  @Order(5)
  void skippedBakeShipsNoOldBundles() throws Exception {
    gradle.run(":shop:war", "-Pjsan.skip");
    try (FileSystem war = open(WAR)) {
      assertThat(war.getPath("jsan/manifest.json")).doesNotExist();
      assertThat(war.getPath("WEB-INF/classes/JSAN-INF/jsan.json")).exists();
    }
  }

  @Test
  @Order(6)
  void faultsAndUndeclaredInputsFailTheBuild() throws Exception {
    gradle
        .site
        .file(MONEY, "", "JSAN.use('Shop.Tax');")
        .file("common/sum.js", "export default 1;")
        .file("pages/page.js", "import sum from '../common/sum.js'; out.push(sum);")
        .file("widgets/src/main/resources/js/Unused.js", "var unused;");
    assertThat(gradle.fail("--continue", "jsanBake", ":widgets:jsanCheck", "-Pjsan.failOn=note"))
        .contains("Money.js:2:10: error: no module named Shop.Tax")
        .contains("../common/sum.js is read, but is no input of jsanBake")
        .contains("inputs.dir(\"../common\")", "and failOn is note");
  }

  @Test
  @Order(7)
  void declaredInputIsTakenAndTestsRunInABrowser() throws Exception {
    Programs.require("jsan.requireBrowser", "chromedriver");
    gradle
        .site
        .file(
            "pages/build.gradle",
            gradle.site.read("pages/build.gradle"),
            "tasks.named('jsanBake') { inputs.dir('../common') }")
        .file("pages/src/test/js/sum.t.js", "StartTest(t => { t.plan(1); t.is(1 + 1, 3); });");
    assertThat(gradle.fail("--continue", ":pages:jsanBake", ":pages:jsanTest"))
        .contains("tests failed; the reports are in");
    assertThat(out(gradle.site.path("pages/build/jsan/jsanBake"), "page")).isEqualTo("[1]");
    assertThat(gradle.site.path("pages/build/test-results/jsanTest"))
        .isDirectoryContaining("glob:**.xml");
  }
}
