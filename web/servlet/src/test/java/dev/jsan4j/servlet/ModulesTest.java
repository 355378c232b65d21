package dev.jsan4j.servlet;

import static dev.jsan4j.servlet.PageServlet.NONCE;
import static dev.jsan4j.servlet.PageServlet.RENDER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.bundler.Bundler;
import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModulesTest {
  @RegisterExtension static final Server SERVER = new Server();

  private static final Pattern URL = Pattern.compile("/app/jsan/[^\"]*\\?[^\"]*");

  private Site site;

  @BeforeEach
  void writeSite(@TempDir Path dir) throws IOException {
    site =
        Sites.webJars(Sites.modules(dir))
            .file(
                "js/both.js",
                "import { modern } from 'modern';",
                "import { old } from '@acme/old';");
  }

  @Test
  void classicTagsComeBeforeTheImportMapThePreloadsAndTheModules() {
    List<String> tags = SERVER.deploy(site.dir()).page(NONCE + "abc", "one").lines().toList();
    assertThat(tags).allMatch(tag -> tag.contains(" nonce=\"abc\""));
    assertThat(
            tags.stream()
                .map(
                    tag -> tag.replaceAll("<\\w+ (?:type|rel)=\"(\\w+).*|<script (src).*", "$1$2")))
        .containsExactly("src", "src", "src", "importmap", "modulepreload", "module");
  }

  @Test
  void nodeThatWroteNoPageServesEveryUrlOfAnother() {
    App first = SERVER.deploy(site.dir());
    String page = first.page("both", "one");
    Map<String, String> texts = new LinkedHashMap<>();
    URL.matcher(page)
        .results()
        .map(MatchResult::group)
        .forEach(url -> texts.put(url, first.get(url).text()));
    assertThat(texts.keySet())
        .anyMatch(url -> url.contains("/stand-in/"))
        .anyMatch(url -> url.contains("/node_modules/modern/"));
    SERVER.undeploy();

    App second = SERVER.deploy(site.dir());
    texts.forEach(
        (url, text) -> {
          App.Reply reply = second.get(url);
          assertThat(reply.header("Cache-Control")).as(url).contains("immutable");
          assertThat(reply.text()).as(url).isEqualTo(text);
        });
    assertThat(second.page("both", "one")).isEqualTo(page);
  }

  @Test
  void filesOfPackagesAreServedOnlyOnceAPageNeedsThem() {
    App app = SERVER.deploy(site.dir());
    String word = "/app/jsan/src/node_modules/modern/src/word.js";
    String standIn = "/app/jsan/stand-in/0123456789abcdef.js";
    for (String path :
        List.of(
            standIn,
            standIn + "?page=both",
            standIn + "?page=None,,",
            "/app/jsan/stand-in/a.js?page=both",
            word,
            word + "?v=0123456789abcdef")) {
      assertThat(app.get(path).status()).as(path).isEqualTo(404);
    }
    app.page("both");
    assertThat(app.get(word).status()).isEqualTo(200);
    assertThat(app.get(word.replace("word", "unused")).status()).isEqualTo(404);
    assertThat(SERVER.log).allMatch(line -> line.startsWith("INFO"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"./lib", "./src/main/webapp/js/lib"})
  void pathOfAnAliasStartsAtARootOrAtTheProjectsFolder(String path) {
    site.file("js/short.js", "import 'counter/count.js';");
    assertThat(SERVER.deploy(site.dir(), "jsan.aliases=counter=" + path).page("short"))
        .contains("\"counter/count.js\":\"/app/jsan/src/lib/count.js?v=");
  }

  @Test
  void bundleWithARawFileFromElsewhereStaysBesideAnUnbakedModule() {
    site.file("raw.js", "trace.push('raw');");
    App app =
        SERVER.deploy(
            Sites.bake(site, Bundler.builder().first(site.path("raw.js")), "Alone").dir());
    assertThat(app.names("Alone", "two")).containsExactly("Alone.js", "src/two.js");
  }

  @Test
  void webJarIsARootByAPathWithoutItsVersion() {
    assertThat(
            SERVER
                .deploy(site.dir(), "jsan.roots=/js, classpath:webjars/modern/dist")
                .trace("Plain", "Alone"))
        .isEqualTo("Plain Alone");
  }

  @Test
  void moduleThatABundleHasRunIsNotLoadedAgain() {
    App app = SERVER.deploy(Sites.bake(site, "two").dir());
    assertThat(app.page("two", RENDER, "lib/count.js")).endsWith("<hr>");

    assertThat(app.get(app.pagePath("two", RENDER, "one")).status()).isEqualTo(500);
    assertThat(SERVER.log)
        .last()
        .asString()
        .contains("one would load lib/count.js unbundled", "bundles of two");
  }

  @Test
  void scriptOnAnotherHostKeepsItsPlaceAndComesOnce() {
    String remote = "https://other.example/x.js";
    site.file("js/Far.js", "Class('Far', { use: ['Base.js', '" + remote + "'] });")
        .file("js/Near.js", "Class('Near', { use: ['Base.js', '" + remote + "'] });");
    App app = SERVER.deploy(Sites.bake(site, "Far").dir());
    assertThat(app.names("Far", "Near")).containsOnlyOnce(remote).endsWith("src/Near.js");
    assertThat(app.names("Base", "Far", "Near"))
        .containsExactly("src/Base.js", "runtime/joose.js", remote, "src/Far.js", "src/Near.js");
  }
}
