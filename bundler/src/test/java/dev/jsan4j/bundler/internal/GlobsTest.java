package dev.jsan4j.bundler.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GlobsTest {
  @TempDir Path dir;
  private Resolver resolver;
  private Globs globs;

  @BeforeEach
  void writeSite() {
    Site site = new Site(dir);
    for (String file :
        List.of(
            "js/Shop/Search.js",
            "js/Shop/Cart.js",
            "js/Shop/basket.js",
            "js/Shop/Admin/Log.js",
            "js/Shop/notes.txt",
            "js/Shop/.draft.js",
            "js/Main.js",
            "js/pages/home.mjs",
            "js/node_modules/x/index.js",
            "js/a+b/[id].js",
            "vendor/Shop/Cart.js",
            "vendor/Shop/Ads.js",
            "tools/one.js",
            "tools/deep/two.js")) {
      site.file(file, "");
    }
    resolver = Resolver.builder().root(dir.resolve("js")).root(dir.resolve("vendor")).build();
    globs = new Globs(resolver, dir);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Shop.*         | Shop.Ads Shop.Cart Shop.Search Shop.basket
      Shop.**        | Shop.Admin.Log Shop.Ads Shop.Cart Shop.Search Shop.basket
      Shop.?a*t      | Shop.Cart Shop.basket
      *              | Main
      **.Main        | Main
      Shop.**.Log    | Shop.Admin.Log
      *.js           | Main
      Shop/C*        | Shop.Cart
      Shop\\C*.js    | Shop.Cart
      ./pages/*.mjs  | pages.home
      **/M*n.js      | Main
      Shop/**g.js    | Shop.Admin.Log
      a+b/[id]*.js   | a+b.[id]
      tools/*.js     | tools/one.js
      tools/**/*.js  | tools/deep/two.js tools/one.js
      No.Such.Module | No.Such.Module
      """)
  void matchesNamesAndPathsInAFixedOrder(String glob, String expected) {
    assertThat(globs.expand(glob)).containsExactly(expected.split(" "));
  }

  @Test
  void accentsMatchComposedOrNot() throws IOException {
    try (FileSystem disk = Jimfs.newFileSystem(Configuration.unix())) {
      Path root = new Site(disk.getPath("/js")).file("cafe\u0301/Menu.js", "").dir();
      assertThat(new Globs(Resolver.builder().root(root).build(), root).expand("caf\u00e9.*"))
          .singleElement()
          .asString()
          .endsWith(".Menu");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"shop.*", "Shop/*.txt", "**/index.js", "gone/*.js"})
  void noMatchIsAnError(String glob) {
    assertThatThrownBy(() -> globs.expand(glob))
        .isInstanceOf(JsanException.class)
        .hasMessageContaining("no script matches " + glob);
  }

  @Test
  void eachMatchIsAPageOnceAndAGroupIsOnePage() {
    List<Page> pages =
        Pages.each(
            resolver, List.of("Shop.Cart", "Shop.C*", "all=Main, tools/**"), dir, globs::expand);
    assertThat(pages)
        .map(Page::files)
        .containsExactly(
            List.of(dir.resolve("js/Shop/Cart.js")),
            List.of(
                dir.resolve("js/Main.js"),
                dir.resolve("tools/deep/two.js"),
                dir.resolve("tools/one.js")));
  }
}
