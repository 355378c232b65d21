package dev.jsan4j.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.testdata.Engine;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/**
 * The life of one build of two WARs and a jar. Each run of Maven takes seconds, so the tests go on
 * from one another.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SitesIT {
  private static final String SHOP = "shop/target/shop.war";
  private static final String ADMIN = "admin/target/admin.war";
  private static final String WIDGETS = "widgets/target/widgets.jar";
  private static final String MONEY = "shop/src/main/webapp/js/Shop/Money.js";

  private static RealMaven maven;
  private static String firstLog;

  @BeforeAll
  static void buildFromNothing() throws Exception {
    maven = checkOut("sites");
    firstLog = maven.run("-T2", "clean", "package");
  }

  private static RealMaven checkOut(String folder) throws IOException {
    RealMaven copy = new RealMaven("sites", folder);
    copy.site.bytes(
        "admin/src/main/webapp/js/Text/Euro.js",
        "out.push('€');".getBytes(Charset.forName("ISO-8859-15")));
    TestProject.writeTaxDistribution(copy.site.path("admin/Tax.tar.gz"));
    return copy;
  }

  private static void edit(RealMaven copy) {
    copy.site
        .file(MONEY, "out.push('more money');")
        .file("widgets/src/main/resources/js/Widget/Menu.js", "out.push('new menu');");
  }

  @Test
  @Order(1)
  void entriesAloneAreEnoughForAWarAndAJar() throws Exception {
    assertThat(firstLog).doesNotContain("thread-safe", "threadSafe", "warning:");
    try (FileSystem war = maven.open(SHOP);
        FileSystem jar = maven.open(WIDGETS)) {
      Baked baked = new Baked(war.getPath("jsan"));
      assertThat(baked.out("Shop.Cart")).isEqualTo("['money','cart']");
      assertThat(baked.files()).isEqualTo(baked.named("", ".gz")).hasSize(3);
      assertThat(new Baked(jar.getPath("META-INF/jsan")).out("Widget.Menu")).isEqualTo("['menu']");
    }
  }

  @Test
  @Order(1)
  void rootsInJarsLibraryCompilerEncodingAndDialectsMeetInOneWar() throws Exception {
    try (FileSystem war = maven.open(ADMIN)) {
      Baked baked = new Baked(war.getPath("jsan"));
      assertThat(baked.manifest().entries().keySet())
          .containsExactlyInAnyOrder("Admin.Log", "Admin.Users", "pages.report", "zoo");
      assertThat(baked.out("Admin.Users")).isEqualTo("['first','menu','library','tax','function']");
      assertThat(baked.out("Admin.Log")).isEqualTo("['first','menu','admin pages','€']");
      assertThat(baked.out("zoo")).isEqualTo("['first','cat eats fish','grass','cow']");
      assertThat(baked.manifest().files().values())
          .anySatisfy(file -> assertThat(file.sources()).containsExactly("source-map.js"));
      assertThat(baked.files()).isEqualTo(baked.named("", ".gz", ".map"));
      assertThat(Engine.out(Files.readString(war.getPath("worker.js"))))
          .isEqualTo("[3,\"undefined\"]");
    }
  }

  @Test
  @Order(1)
  void moduleImportsFromWebJarMvnpmJarAliasAndExternal() throws Exception {
    try (FileSystem war = maven.open(ADMIN);
        Engine page = new Engine()) {
      Stream.of(new Baked(war.getPath("jsan")).code("pages.report")).forEach(page::run);
      assertThat(page.json("[out, jsMod['pages.report'].title()]"))
          .isEqualTo("[[\"first\",\"report\"],\"h1:rate 19\"]");
    }
  }

  @Test
  @Order(2)
  void unchangedBuildBakesNothingAndPacksTheSame() throws Exception {
    byte[] admin = Files.readAllBytes(maven.site.path(ADMIN));
    Files.delete(maven.site.path(ADMIN));
    String log = maven.run("package");
    assertThat(log).doesNotContain("Baked");
    assertThat(log.lines())
        .filteredOn(line -> line.matches(".*(jsan|worker.js) is up to date"))
        .hasSize(4);
    assertThat(maven.site.path(ADMIN)).hasBinaryContent(admin);
  }

  @Test
  @Order(3)
  void editsWithoutCleanGiveTheBytesOfACleanBuildElsewhere() throws Exception {
    edit(maven);
    maven.run("package");
    try (FileSystem shop = maven.open(SHOP);
        FileSystem admin = maven.open(ADMIN)) {
      Baked baked = new Baked(shop.getPath("jsan"));
      assertThat(baked.out("Shop.Cart")).isEqualTo("['more money','cart']");
      assertThat(baked.files()).isEqualTo(baked.named("", ".gz"));
      assertThat(new Baked(admin.getPath("jsan")).out("Admin.Log")).contains("new menu");
    }
    RealMaven other = checkOut("another place/deeper");
    other.jvmOptions = "-Duser.language=tr -Duser.timezone=Asia/Tokyo -XX:ActiveProcessorCount=1";
    edit(other);
    other.run("clean", "package", "-Djsan.cache=false");
    for (String archive : List.of(SHOP, ADMIN, WIDGETS)) {
      assertThat(maven.site.path(archive)).hasSameBinaryContentAs(other.site.path(archive));
    }
  }

  @Test
  @Order(4)
  void listAndHelpAnswerToThePrefix() throws Exception {
    String log =
        maven.run(
            "-pl",
            "shop",
            "jsan:list",
            "-Djsan.listFile=target/order.txt",
            "jsan:help",
            "-Dgoal=bake",
            "-Ddetail");
    List<String> order =
        List.of(
            "Shop.Cart:",
            "  src/main/webapp/js/Shop/Money.js",
            "  src/main/webapp/js/Shop/Cart.js");
    assertThat(log)
        .contains("[INFO] " + String.join("\n[INFO] ", order))
        .contains("jsan:bake", "Whether each script gets a source map.", "jsan.sourceMap");
    assertThat(maven.site.read("shop/target/order.txt").replace('\\', '/').lines())
        .isEqualTo(order);
  }

  @Test
  @Order(5)
  void errorFailsTheBuildAtItsFileAndLine() throws Exception {
    maven.site.file(MONEY, "", "JSAN.use('Shop.Crat');");
    String log = maven.fail("-pl", "shop", "package");
    assertThat(log)
        .contains(MONEY + ":2:10: error: no module named Shop.Crat", "did you mean Shop.Cart?")
        .contains("[ERROR]   JSAN.use('Shop.Crat');\n[ERROR]            ^")
        .doesNotContain("\tat ", "maven-war-plugin");
  }

  @Test
  @Order(6)
  void skipLeavesNoOutdatedBundleInAnArchive() throws Exception {
    maven.run("package", "-Djsan.skip");
    try (FileSystem shop = maven.open(SHOP);
        FileSystem admin = maven.open(ADMIN);
        FileSystem jar = maven.open(WIDGETS)) {
      assertThat(shop.getPath("js/Shop/Cart.js")).exists();
      assertThat(
              List.of(
                  shop.getPath("jsan"), admin.getPath("worker.js"), jar.getPath("META-INF/jsan")))
          .noneMatch(Files::exists);
    }
  }
}
