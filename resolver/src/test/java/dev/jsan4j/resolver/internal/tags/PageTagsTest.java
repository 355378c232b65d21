package dev.jsan4j.resolver.internal.tags;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.packages.PackageSite;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageTagsTest {
  private final PackageSite project;

  PageTagsTest(@TempDir Path dir) {
    project = new PackageSite(dir);
  }

  private List<String> uris(Graph graph, String prefix) {
    return FolderUrls.uris(project.graphs().workspace.roots, graph, prefix);
  }

  private List<String> tags(String prefix, String... main) {
    Graph graph = project.graph(main);
    assertThat(graph.diagnostics).isEmpty();
    return PageTags.of(project.graphs().workspace, graph, prefix, null);
  }

  @Test
  void classicTagsComeFirstAndThenTheMapPreloadsAndModules() {
    project.touch("js/legacy.js", "js/a.mjs", "js/late.mjs", "node_modules/p/index.mjs");
    assertThat(tags("/js", "import './a.mjs'; import 'p'; import './legacy.js'; import('./late');"))
        .containsExactly(
            "<script src=\"/js/legacy.js\"></script>",
            "<script type=\"importmap\">{\"imports\":{\"p\":\"/node_modules/p/index.mjs\",\"/js/legacy.js\":\"data:text/javascript;charset=utf-8,export%20%7B%7D%3B%0A\",\"/js/late\":\"/js/late.mjs\"}}</script>",
            "<link rel=\"modulepreload\" href=\"/js/a.mjs\">",
            "<link rel=\"modulepreload\" href=\"/node_modules/p/index.mjs\">",
            "<script type=\"module\" src=\"/js/main.js\"></script>");
  }

  @Test
  void linksComeFirstAndLeaveOutWhatLoadsLater() {
    project.touch("js/a.css", "js/lazy.css", "js/w.mjs");
    assertThat(
            tags(
                "/js",
                "import './a.css'; import('./lazy.css'); new Worker(new URL('./w.mjs', import.meta.url), { type: 'module' });"))
        .startsWith("<link rel=\"stylesheet\" href=\"/js/a.css\">")
        .hasSize(3)
        .noneMatch(tag -> tag.contains("href=\"/js/lazy.css") || tag.contains("w.mjs"));
  }

  @Test
  void urlThatOnlyABakeOrTheServletCanFollowIsAnError() {
    project.touch("node_modules/p/a.png");
    assertThatThrownBy(() -> tags("/js", "export default new URL('p/a.png', import.meta.url);"))
        .hasMessageContainingAll("main.js:1:", "a browser cannot find");
  }

  @Test
  void modulesThatABrowserResolvesAloneNeedNoMap() {
    project.touch("js/a.mjs");
    assertThat(tags("", "import './a.mjs';"))
        .containsExactly(
            "<link rel=\"modulepreload\" href=\"a.mjs\">",
            "<script type=\"module\" src=\"main.js\"></script>");
  }

  @Test
  void everyTagHasTheStyleAndASecondRenderGivesOnlyWhatIsNew() {
    project.touch("js/legacy.js", "js/a.mjs");
    Graph graph = project.graph("import './legacy.js'; import './a.mjs';");
    PageTags page = new PageTags(vertex -> "//cdn.example/" + vertex.file.name() + "?v=1&x", null);
    TagStyle style = new TagStyle("a\"b", true, true);
    List<String> tags = page.render(project.graphs().workspace.loader, graph, style);
    assertThat(tags).hasSize(4).allMatch(tag -> tag.contains(" nonce=\"a&quot;b\""));
    assertThat(tags.get(0))
        .startsWith(
            "<script src=\"//cdn.example/legacy.js?v=1&amp;x\" defer crossorigin=\"anonymous\"");
    assertThat(tags.get(1)).contains("\"//cdn.example/a.mjs\":\"//cdn.example/a.mjs?v=1&x\"");
    assertThat(page.render(project.graphs().workspace.loader, graph, style)).isEmpty();
    assertThat(page.claim("legacy.js")).isFalse();
  }

  @Test
  void specifierCannotEndTheScriptTag() {
    project.touch("js/a.mjs").builder.alias("</script><!--", "/a.mjs");
    assertThat(tags("/js", "import '</script><!--';").get(0))
        .isEqualTo(
            "<script type=\"importmap\">{\"imports\":{\"\\u003c/script>\\u003c!--\":\"/js/a.mjs\"}}</script>");
  }

  @Test
  void absoluteUrlsKeepTheirPlace() {
    project
        .touch("js/a.js", "js/b.js", "js/c.mjs")
        .file(
            "js/legacy.js",
            "importScripts('a.js', 'https://cdn.example/x.js?a&b', 'b.js', 'https://cdn.example/x.js?a&b');");
    String main =
        "import './legacy.js'; import 'https://cdn.example/m.js'; import './c.mjs'; import('https://cdn.example/late.js');";
    assertThat(uris(project.graph(main), "/js"))
        .containsExactly(
            "/js/a.js",
            "https://cdn.example/x.js?a&b",
            "/js/b.js",
            "/js/legacy.js",
            "https://cdn.example/m.js",
            "/js/c.mjs",
            "/js/main.js");
    assertThat(tags("/js", main))
        .containsSubsequence(
            "<script src=\"/js/a.js\"></script>",
            "<script src=\"https://cdn.example/x.js?a&amp;b\"></script>",
            "<script src=\"/js/b.js\"></script>",
            "<link rel=\"modulepreload\" href=\"https://cdn.example/m.js\">");
  }

  @ParameterizedTest
  @CsvSource({
    "/static/js, /static/more/a%20b.mjs",
    "/, /more/a%20b.mjs",
    "'', ../more/a%20b.mjs",
    "js/, more/a%20b.mjs",
    "https://cdn.example, https://cdn.example/more/a%20b.mjs",
    "//cdn.example/v1/js, //cdn.example/v1/more/a%20b.mjs"
  })
  void fileOutsideTheRootsIsWhereAMirrorOfTheDiskHasIt(String prefix, String uri) {
    project.touch("more/a b.mjs");
    assertThat(uris(project.graph("import '../more/a b.mjs';"), prefix).get(0)).isEqualTo(uri);
  }

  @Test
  void importThatNoMapCanSteerIsAnError() {
    project.touch("js/dir/index.mjs").file("js/user.cjs", "import('./dir/index.mjs');");
    assertThatThrownBy(() -> tags("/js", "import './dir/';"))
        .isInstanceOf(JsanException.class)
        .hasMessageContaining("main.js:1:8: error: unbundled, a browser cannot import a folder");
    assertThatThrownBy(() -> tags("/js", "import './user.cjs';"))
        .hasMessageContaining("a CommonJS file cannot import() a path");
  }

  @Test
  void fileThatChangesBeforeItsStandInIsWrittenIsReadAgain() {
    project.file("js/main.js", "import './a.cjs';").file("js/a.cjs", "before");
    Page page = project.builder.build().page().add("main");
    assertThat(page.diagnostics()).isEmpty();
    project.file("js/a.cjs", "afterwards");
    assertThat(String.join("", page.tags("/js"))).contains("afterwards");
  }
}
