package dev.jsan4j.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class UpToDateTest {
  private TestProject project;

  @BeforeEach
  void write(@TempDir Path dir) {
    project =
        new TestProject(dir, "war")
            .script("Shop/Cart.js", "JSAN.use('Money'); out.push('cart');")
            .script("Money.js", "out.push('one');");
  }

  private void assertBaked() {
    assertThat(project.logged()).contains("Baked").doesNotContain("up to date");
  }

  private void assertUpToDate() {
    assertThat(project.logged()).contains("up to date").doesNotContain("Baked");
  }

  @Test
  void unchangedProjectIsNotWrittenAgainAndKeepsItsWarnings() throws Exception {
    project.script("Money.js", "JSAN.use(currency);").bake("Shop.Cart");
    List<String> warnings = project.log.stream().filter(line -> line.startsWith("WARN")).toList();
    Path manifest = project.baked().dir().resolve("manifest.json");
    Files.setLastModifiedTime(manifest, FileTime.fromMillis(0));
    project.script("Money.js", "JSAN.use(currency);").bake("Shop.Cart");
    assertUpToDate();
    assertThat(warnings).isNotEmpty().isSubsetOf(project.log);
    assertThat(Files.getLastModifiedTime(manifest).toMillis()).isZero();
  }

  @Test
  void editThatKeepsSizeAndTimeIsSeen() throws Exception {
    Path money = project.site.path("src/main/webapp/js/Money.js");
    FileTime time = FileTime.fromMillis(System.currentTimeMillis() + 60_000);
    Files.setLastModifiedTime(money, time);
    project.bake("Shop.Cart");
    project.script("Money.js", "out.push('two');");
    Files.setLastModifiedTime(money, time);
    project.bake("Shop.Cart");
    assertThat(project.baked().out("Shop.Cart")).isEqualTo("['two','cart']");
    assertThat(project.baked().files()).isEqualTo(project.baked().named("", ".gz"));
  }

  @Test
  void fileThatAppearsJoinsAGlobOrHidesALaterRoot() throws Exception {
    Files.createDirectories(project.site.path("patches"));
    Consumer<BakeMojo> roots = mojo -> mojo.roots = List.of("patches", "src/main/webapp/js");
    project.bake("Shop.*", roots);
    project.script("Shop/Basket.js", "").bake("Shop.*", roots);
    assertThat(project.baked().manifest().entries().keySet())
        .containsExactly("Shop.Basket", "Shop.Cart");
    project.site.file("patches/Money.js", "out.push('patched');");
    project.bake("Shop.*", roots);
    assertThat(project.baked().out("Shop.Cart")).isEqualTo("['patched','cart']");
  }

  @Test
  void packageThatAppearsHidesAJarAndOtherFilesNearItChangeNothing() throws Exception {
    project.dependOn(webJar("1.0.0"));
    project.script("page.js", "import v from 'tax'; out.push(v);").bake("page");
    project.site.file("README.md", "Shop");
    project.bake("page");
    assertUpToDate();
    project.site.file("node_modules/tax/index.js", "export default 'npm';");
    project.bake("page");
    assertThat(project.baked().out("page")).isEqualTo("['npm']");
  }

  @Test
  void newVersionOfAJarIsBaked() throws Exception {
    project.script("page.js", "import v from 'tax'; out.push(v);");
    for (String version : List.of("1.0.0", "1.10.0")) {
      project.dependOn(webJar(version));
      project.bake("page");
      assertThat(project.baked().out("page")).isEqualTo("['" + version + "']");
    }
  }

  private File webJar(String version) throws Exception {
    return project.jar(
        "tax.jar",
        "META-INF/resources/webjars/tax/" + version + "/index.js",
        "export default '" + version + "';");
  }

  @Test
  void mapThatASourceCameWithCountsAsASource() throws Exception {
    project.script("Money.js", "out.push(1);", "//# sourceMappingURL=Money.map");
    project.bake("Money", mojo -> mojo.sourceMap = true);
    for (String source : List.of("money.ts", "cash.ts")) {
      project.script(
          "Money.map", "{\"version\":3,\"sources\":[\"" + source + "\"],\"mappings\":\"AAAA\"}");
      project.bake("Money", mojo -> mojo.sourceMap = true);
      assertThat(project.baked().dir().resolve(project.baked().scripts("Money").get(0) + ".map"))
          .content()
          .contains(source);
    }
  }

  static Stream<Named<Consumer<BakeMojo>>> options() {
    return Stream.of(
        Named.of("entries", mojo -> mojo.entries = List.of("Money")),
        Named.of("roots", mojo -> mojo.roots = List.of("src/main/webapp/js", "src")),
        Named.of("order", mojo -> mojo.order = "sorted"),
        Named.of("cycles", mojo -> mojo.cycles = "error"),
        Named.of("encoding", mojo -> mojo.encoding = "ISO-8859-1"),
        Named.of("packages", mojo -> mojo.packages = List.of("src")),
        Named.of("aliases", mojo -> mojo.aliases = List.of("a=b")),
        Named.of("externals", mojo -> mojo.externals = List.of("a=b")),
        Named.of("compilers", mojo -> mojo.compilers = List.of("ts=tsc")),
        Named.of("installBase", mojo -> mojo.installBase = "src"),
        Named.of("cache", mojo -> mojo.cache = false),
        Named.of("minify", mojo -> mojo.minify = false),
        Named.of("keepNames", mojo -> mojo.keepNames = true),
        Named.of("sourceMap", mojo -> mojo.sourceMap = true),
        Named.of("strict", mojo -> mojo.strict = true),
        Named.of("runtime", mojo -> mojo.runtime = "none"),
        Named.of("globalName", mojo -> mojo.globalName = "shop"),
        Named.of("first", mojo -> mojo.first = List.of("src/main/webapp/js/Money.js")),
        Named.of("keepBuilds", mojo -> mojo.keepBuilds = "2"),
        Named.of("separate", mojo -> mojo.separate = List.of("Money")));
  }

  @ParameterizedTest
  @MethodSource("options")
  void changedOptionBakesAgain(Consumer<BakeMojo> option) throws Exception {
    project.bake("Shop.Cart");
    project.bake("Shop.Cart", option);
    assertBaked();
    project.bake("Shop.Cart");
    assertBaked();
    assertThat(project.baked().files()).isEqualTo(project.baked().named("", ".gz"));
  }

  @ParameterizedTest
  @ValueSource(strings = {".js", ".gz", ".map", ".json"})
  void outputThatIsDamagedOrLostComesBack(String ending) throws Exception {
    project.bake("Shop.Cart", mojo -> mojo.sourceMap = true);
    Baked baked = project.baked();
    Path file =
        baked
            .dir()
            .resolve(
                baked.files().stream()
                    .filter(name -> name.endsWith(ending))
                    .findFirst()
                    .orElseThrow());
    byte[] good = Files.readAllBytes(file);
    Files.write(file, new byte[good.length]);
    project.bake("Shop.Cart", mojo -> mojo.sourceMap = true);
    assertThat(file).hasBinaryContent(good);
    Files.delete(file);
    project.bake("Shop.Cart", mojo -> mojo.sourceMap = true);
    assertThat(file).hasBinaryContent(good);
  }

  @Test
  void damagedStatusOnlyCostsABake() throws Exception {
    project.bake("Shop.Cart");
    try (Stream<Path> files = Files.walk(project.site.path("target/jsan-status"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.writeString(file, "damaged");
      }
    }
    project.bake("Shop.Cart");
    assertBaked();
    project.bake("Shop.Cart");
    assertUpToDate();
  }

  @Test
  void errorFailsEveryBuildAndLeavesTheLastBundles() throws Exception {
    project.bake("Shop.Cart");
    project.script("Money.js", "out.push(;");
    for (int build = 0; build < 2; build++) {
      assertThatThrownBy(() -> project.bake("Shop.Cart")).hasMessageContaining("Money.js:1:10");
    }
    assertThat(project.baked().out("Shop.Cart")).isEqualTo("['one','cart']");
  }

  @Test
  void outputThatMovesOrIsSkippedLeavesOnlyOthersFilesBehind() throws Exception {
    project.bake("Shop.Cart");
    project.site.file("target/shop/static/logo.svg", "<svg/>");
    Baked moved = new Baked(project.site.path("target/shop/static"));
    project.bake("Shop.Cart", mojo -> mojo.outputDirectory = moved.dir().toFile());
    assertThat(project.baked().dir()).doesNotExist();
    assertThat(moved.out("Shop.Cart")).isEqualTo("['one','cart']");
    project.bake("Shop.Cart", mojo -> mojo.skip = true);
    assertThat(moved.files()).containsExactly("logo.svg");
  }

  @Test
  void skipLeavesBundlesOutsideTheBuildDirectory() throws Exception {
    Baked kept = new Baked(project.site.path("dist"));
    project.bake("Money", mojo -> mojo.outputDirectory = kept.dir().toFile());
    project.bake("Money", mojo -> mojo.skip = true);
    assertThat(kept.out("Money")).isEqualTo("['one']");
  }
}
