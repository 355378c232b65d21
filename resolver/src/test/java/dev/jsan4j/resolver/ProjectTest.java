package dev.jsan4j.resolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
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

class ProjectTest {
  @TempDir Path dir;
  private Resolver resolver;
  private Project project;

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
    project = Project.in(dir).with(Option.ROOTS, "js", "vendor");
    resolver = project.resolver().build();
  }

  private static List<String> expand(Project project, String glob) {
    return project.with(Option.ENTRIES, glob).page(project.resolver().build()).entries.stream()
        .map(
            entry ->
                entry.file() == null ? entry.text() : "" + project.base().relativize(entry.file()))
        .toList();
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
    assertThat(expand(project, glob)).containsExactly(expected.split(" "));
  }

  @Test
  void accentsMatchComposedOrNot() throws IOException {
    try (FileSystem disk = Jimfs.newFileSystem(Configuration.unix())) {
      Path root = new Site(disk.getPath("/js")).file("cafe\u0301/Menu.js", "").dir();
      assertThat(expand(Project.in(root).with(Option.ROOTS, "."), "caf\u00e9.*"))
          .singleElement()
          .asString()
          .endsWith(".Menu");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"shop.*", "Shop/*.txt", "**/index.js", "gone/*.js"})
  void noMatchIsAnError(String glob) {
    assertThatThrownBy(() -> expand(project, glob))
        .isInstanceOf(JsanException.class)
        .hasMessageContaining("no script matches " + glob);
  }

  @Test
  void eachMatchIsAPageOnceAndAGroupIsOnePage() {
    List<Page> pages =
        project.with(Option.ENTRIES, "Shop.Cart", "Shop.C*", "all=Main, tools/**").pages(resolver);
    assertThat(pages)
        .map(Page::files)
        .containsExactly(
            List.of(dir.resolve("js/Shop/Cart.js")),
            List.of(
                dir.resolve("js/Main.js"),
                dir.resolve("tools/deep/two.js"),
                dir.resolve("tools/one.js")));
  }

  @Test
  void mergedPageTakesAGroupForItsMembers() {
    assertThat(expand(project, "all=Main,Shop.C*")).containsExactly("Main", "Shop.Cart");
  }

  @Test
  void laterValueWinsAndNoValueBringsBackTheDefault() {
    Project sorted = project.with(Option.ORDER, " SORTED ");
    assertThat(sorted.choice(Option.ORDER, Order.class)).isEqualTo(Order.SORTED);
    assertThat(sorted.with(Option.ORDER).value(Option.ORDER)).isEqualTo("declared");
    assertThat(project.value(Option.ORDER)).isEqualTo("declared");
    Project file = project.with(Option.OUTPUT_DIRECTORY, "dist").with(Option.OUTPUT_FILE, "a.js");
    assertThat(file.path(Option.OUTPUT_DIRECTORY)).isNull();
    assertThat(file.path(Option.OUTPUT_FILE)).isEqualTo(dir.resolve("a.js"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      ORDER       ; random    ; here takes declared|sorted
      MINIFY      ; yes       ; here takes true|false, not yes
      ALIASES     ; =b        ; here takes NAME=OTHER, not =b
      COMPILERS   ; ts=tsc "a ; the command of here lacks a closing quote
      ENCODING    ; klingon   ; it comes from here
      GLOBAL_NAME ; shop..api ; here takes a name such as jsMod
      """)
  void wrongValueNamesItsOrigin(Option option, String text, String message) {
    assertThatThrownBy(() -> project.with(option, List.of(text), "here"))
        .isInstanceOf(JsanException.class)
        .hasMessageContaining(message);
  }

  @Test
  void classPathRootIsFoundInPackages() {
    new Site(dir).file("jar/META-INF/resources/webjars/tip/1.2.0/tip.js", "");
    Project tip = project.with(Option.PACKAGES, "jar").with(Option.ROOTS, "classpath:webjars/tip");
    assertThat(tip.resolver().build().page().add("tip").uris("/js")).containsExactly("/js/tip.js");
    assertThatThrownBy(tip.with(Option.PACKAGES)::resolver)
        .hasMessageContaining("nor its dependencies have classpath:webjars/tip");
  }
}
