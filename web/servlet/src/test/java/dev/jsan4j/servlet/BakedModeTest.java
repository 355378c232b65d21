package dev.jsan4j.servlet;

import static dev.jsan4j.servlet.PageServlet.RENDER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.bundler.Bundler;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class BakedModeTest {
  @RegisterExtension static final Server SERVER = new Server();
  private Site site;

  @BeforeEach
  void writeSite(@TempDir Path dir) {
    site = Sites.classic(dir);
  }

  @Test
  void tagsComeFromTheManifestWithIntegrityAndNeedNoSources() throws IOException {
    Sites.bake(site, "Shop.Cart", "Shop.Admin");
    PathUtils.deleteDirectory(site.path("js"));
    App app = SERVER.deploy(site.dir());
    assertThat(app.names("Shop.Cart", RENDER, "Shop.Admin", "Shop.Cart"))
        .containsExactly("shared.js", "Shop.Cart.js", "Shop.Admin.js");
    assertThat(app.page("Shop.Cart").lines())
        .allSatisfy(
            tag -> {
              assertThat(tag)
                  .matches(
                      "<script src=\"/app/jsan/[^\"]+\" integrity=\"sha384-[^\"]+\"></script>");
              assertThat(site.read("jsan/manifest.json"))
                  .contains(tag.replaceAll(".*integrity=|></script>", ""));
            });
    assertThat(app.trace("Shop.Admin", "Shop.Cart")).isEqualTo("Base Admin Util Cart");
    assertThat(app.get("/app/jsan/src/Base.js").status()).isEqualTo(404);
  }

  @Test
  void everySpellingOfANameFindsItsBundle() {
    App app = SERVER.deploy(Sites.bake(site, "Shop.Cart").dir());
    for (String name :
        List.of("Shop/Cart", "Shop.Cart.js", "Shop/Cart.js", "Shop\\Cart", "./Shop/Cart.js")) {
      assertThat(app.names(name)).as(name).containsExactly("Shop.Cart.js");
    }
  }

  @Test
  void fileThatWasBakedByItsPathIsFoundByItsName() {
    site.file("js/Other/Cart.js", Sites.script("Other"));
    Resolver resolver = Resolver.builder().root(site.path("js")).build();
    Bundler.builder()
        .build()
        .bake(List.of(resolver.page().add(site.path("js/Shop/Cart.js"))), site.path("jsan"));
    assertThat(SERVER.deploy(site.dir()).names("Shop.Cart", "Shop/Cart.js", "Other.Cart"))
        .containsExactly("Cart.js", "src/Other/Cart.js");
  }

  @Test
  void setModeWinsOverTheManifest() {
    assertThat(SERVER.deploy(Sites.bake(site, "Alone").dir(), "jsan.mode=source").names("Alone"))
        .containsExactly("src/Alone.js");
  }

  @Test
  void nameThatIsNotBakedLoadsOnlyTheSourcesThatNoBundleGave() {
    App app = SERVER.deploy(Sites.bake(site, "Shop.Cart").dir());
    assertThat(app.names("Shop.Cart", "Shop.Admin", "Util"))
        .containsExactly("Shop.Cart.js", "src/Shop/Admin.js");
    assertThat(app.names("Alone", "Shop.Cart")).containsExactly("src/Alone.js", "Shop.Cart.js");
  }

  @Test
  void bundleThatWouldRepeatASourceGivesWayToItsOwnSources() {
    App app = SERVER.deploy(Sites.bake(site, "Shop.Cart").dir());
    assertThat(app.names("Shop.Admin", RENDER, "Shop.Cart"))
        .containsExactly(
            "runtime/jsan.js",
            "src/Base.js",
            "src/Shop/Admin.js",
            "src/Util.js",
            "src/Shop/Cart.js");
  }

  @Test
  void groupWithACycleKeepsItsOrderWhenItFallsBack() {
    site.file("js/A.js", Sites.script("A", "B"))
        .file("js/B.js", Sites.script("B", "A", "Base"))
        .file("js/C.js", Sites.script("C", "Util", "A"));
    App app = SERVER.deploy(Sites.bake(site, "all=Alone,A,C").dir());
    assertThat(app.trace("all")).isEqualTo("Alone Base B A Util C");
    assertThat(app.trace("Base", "all")).isEqualTo("Base Alone B A Util C");
  }

  @Test
  void anyMixOfBakedAndUnbakedNamesRunsAsItDoesInSourceMode() {
    Random random = new Random(7);
    int count = 9;
    for (int i = 0; i < count; i++) {
      String[] needs =
          i == 0
              ? new String[0]
              : random
                  .ints(random.nextInt(3), 0, i)
                  .mapToObj(need -> "M" + need)
                  .toArray(String[]::new);
      site.file("js/M" + i + ".js", Sites.script("M" + i, needs));
    }
    App baked = SERVER.deploy(Sites.bake(site, "M3", "M5", "M7", "M8").dir());
    App source =
        SERVER.deploy(
            "/source", site.dir(), context -> context.addParameter("jsan.mode", "source"));
    for (int page = 0; page < 40; page++) {
      String[] steps =
          random.ints(5, -2, count).mapToObj(i -> i < 0 ? RENDER : "M" + i).toArray(String[]::new);
      assertThat(baked.trace(steps)).as(Arrays.toString(steps)).isEqualTo(source.trace(steps));
    }
  }

  @Test
  void cdnPrefixAddsCrossoriginAndTheServletAllowsIt() {
    App app = SERVER.deploy(Sites.bake(site, "Util").dir(), "jsan.prefix=https://cdn.example/a&b/");
    List<String> tags = app.page("Util", "Alone").lines().toList();
    assertThat(tags.get(0))
        .startsWith("<script src=\"https://cdn.example/a&amp;b/Util-")
        .contains(" crossorigin=\"anonymous\"");
    assertThat(tags.get(1))
        .startsWith("<script src=\"/app/jsan/src/Alone.js")
        .doesNotContain("crossorigin");
    App.Reply reply = app.get(App.urlsIn(tags.get(0)).get(0).replaceAll(".*/", "/app/jsan/"));
    assertThat(reply.header("Access-Control-Allow-Origin")).isEqualTo("*");
    assertThat(reply.header("Cache-Control")).startsWith("public, ");
  }

  @Test
  void absoluteUrlInTheManifestIsItsOwnTagOnce() {
    site.file(
        "jsan/manifest.json",
        """
        {"version": 1, "files": {}, "entries": {"a": {"scripts": ["https://other.example/x.js?a&b"]}, "b": {"scripts": ["https://other.example/x.js?a&b"]}}}""");
    assertThat(SERVER.deploy(site.dir()).page("a", "b"))
        .isEqualTo("<script src=\"https://other.example/x.js?a&amp;b\"></script>\n");
  }

  @Test
  void newBakeIsPickedUpAndABrokenManifestIsNot() {
    App app = SERVER.deploy(Sites.bake(site, "Alone").dir());
    assertThat(app.trace("Alone")).isEqualTo("Alone");
    Sites.bake(site.file("js/Alone.js", Sites.script("Again")), "Alone");
    assertThat(app.trace("Alone")).isEqualTo("Again");
    site.file("jsan/manifest.json", "{", "oops");
    assertThat(app.trace("Alone")).isEqualTo("Again");
    assertThat(SERVER.log).last().asString().startsWith("SEVERE").contains("manifest.json:2:");
  }
}
