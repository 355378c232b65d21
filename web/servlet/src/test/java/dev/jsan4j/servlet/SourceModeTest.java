package dev.jsan4j.servlet;

import static dev.jsan4j.servlet.PageServlet.DEFER;
import static dev.jsan4j.servlet.PageServlet.FAIL;
import static dev.jsan4j.servlet.PageServlet.NONCE;
import static dev.jsan4j.servlet.PageServlet.NONCE_ATTRIBUTE;
import static dev.jsan4j.servlet.PageServlet.NO_DEFER;
import static dev.jsan4j.servlet.PageServlet.RENDER;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.tomcat.util.descriptor.web.ErrorPage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class SourceModeTest {
  @RegisterExtension static final Server SERVER = new Server();
  private Site site;

  @BeforeEach
  void writeSite(@TempDir Path dir) {
    site = Sites.classic(dir);
  }

  @Test
  void eachFileGetsAVersionedTagAfterTheRuntime() {
    App app = SERVER.deploy(site.dir());
    assertThat(app.page("Shop.Cart").replaceAll("v=\\p{XDigit}{16}", "v=V"))
        .isEqualTo(
            """
        <script src="/app/jsan/runtime/jsan.js?v=V"></script>
        <script src="/app/jsan/src/Base.js?v=V"></script>
        <script src="/app/jsan/src/Util.js?v=V"></script>
        <script src="/app/jsan/src/Shop/Cart.js?v=V"></script>
        """);
    assertThat(app.trace("Shop.Cart", "Shop/Admin.js")).isEqualTo("Base Util Cart Admin");
  }

  @Test
  void entryIsExportedEvenIfAnEarlierRenderLoadedIt() {
    site.file("js/Ops.js", "var Ops = { EXPORT: ['twice'], twice: 2 };");
    site.file("js/Quiet.js", "JSAN.use('Ops', []);");
    String[] renders =
        SERVER.deploy(site.dir()).page("Quiet", RENDER, "Ops", RENDER, "Ops").split("<hr>", -1);
    assertThat(renders[0]).doesNotContain("stand-in/");
    assertThat(renders[1]).containsOnlyOnce("<script").contains("stand-in/");
    assertThat(renders[2]).doesNotContain("<script");
  }

  @Test
  void secondRenderGivesOnlyWhatIsNew() {
    String[] renders =
        SERVER
            .deploy(site.dir())
            .page("Alone", RENDER, "Util", RENDER, "Util.js", RENDER, "Shop.Cart")
            .split("<hr>");
    assertThat(Stream.of(renders).map(App::namesIn))
        .containsExactly(
            List.of("src/Alone.js"),
            List.of("runtime/jsan.js", "src/Base.js", "src/Util.js"),
            List.of(),
            List.of("src/Shop/Cart.js"));
  }

  @Test
  void editShowsOnTheNextRequestAndChangesOnlyItsOwnUrl() {
    App app = SERVER.deploy(site.dir());
    List<String> before = app.urls("Shop.Cart");
    app.trace("Shop.Cart");
    site.file("js/Util.js", Sites.script("Edit", "Base"));
    assertThat(app.urls("Shop.Cart"))
        .filteredOn(url -> !before.contains(url))
        .singleElement()
        .asString()
        .contains("Util.js");
    assertThat(app.trace("Shop.Cart")).isEqualTo("Base Edit Cart");
    site.file("js/New.js", Sites.script("New")).file("js/Base.js", Sites.script("Base", "New"));
    assertThat(app.trace("Shop.Cart")).isEqualTo("New Base Edit Cart");
  }

  @Test
  void nonceAndDeferReachEveryTagAsText() {
    App app = SERVER.deploy(site.dir());
    assertThat(app.page(NONCE + "\"><b>&", DEFER, "Shop.Cart").lines())
        .hasSize(4)
        .allSatisfy(
            tag -> assertThat(tag).contains(" nonce=\"&quot;&gt;&lt;b&gt;&amp;\"", " defer"));
    assertThat(app.page(NONCE_ATTRIBUTE + "abc", "Alone"))
        .contains(" nonce=\"abc\"")
        .doesNotContain("defer");
  }

  @Test
  void scriptsAfterADeferredOneAreDeferredToo() {
    App app = SERVER.deploy(site.dir(), "jsan.defer=true");
    assertThat(app.page("Base", RENDER, NO_DEFER, "Util").lines())
        .hasSize(3)
        .allMatch(tag -> tag.contains(" defer"));
    assertThat(app.page(NO_DEFER, "Base")).doesNotContain("defer");
  }

  @Test
  void oddNamesAndContextPathsAreEncodedAndServed() throws IOException {
    site.file("js/a \"b\" & 100%+#?;.js", Sites.script("odd"));
    Files.writeString(
        Path.of(URI.create(site.path("js").toUri() + "caf%C3%A9.js")), Sites.script("accent"));
    App app = SERVER.deploy("/my shop", site.dir(), context -> {});
    assertThat(app.urls("café"))
        .singleElement()
        .asString()
        .startsWith("/my%20shop/jsan/src/caf%C3%A9.js?v=");
    assertThat(app.trace("a \"b\" & 100%+#?;", "café")).isEqualTo("odd accent");
    assertThat(SERVER.deploy("", site.dir(), context -> {}).urls("Alone").get(0))
        .startsWith("/jsan/src/");
  }

  @Test
  void browserReadsTheSameTextAsTheBundler() {
    site.bytes("js/Wide.js", "trace.push('é€')".getBytes(UTF_16))
        .bytes("js/Latin.js", "trace.push('é')".getBytes(ISO_8859_1));
    App app = SERVER.deploy(site.dir());
    assertThat(app.trace("Wide", "Latin")).isEqualTo("é€ é");
    List<String> urls = app.urls("Latin");
    SERVER.undeploy();
    app = SERVER.deploy(site.dir(), "jsan.encoding=windows-1251");
    assertThat(app.trace("Latin")).isEqualTo("й");
    assertThat(app.urls("Latin")).isNotEqualTo(urls);
  }

  @Test
  void errorIsLoggedWithFileAndLineAndGoesWhenFixed() {
    site.file("js/Util.js", "// first", "JSAN.use('Bsae');");
    App app = SERVER.deploy(site.dir());
    assertThat(app.get(app.pagePath("Shop.Cart")).status()).isEqualTo(500);
    assertThat(SERVER.log)
        .last()
        .asString()
        .startsWith("SEVERE")
        .contains("Util.js:2:10: error: no module named Bsae", "did you mean Base?");
    site.file("js/Bsae.js", Sites.script("Bsae"));
    assertThat(app.trace("Shop.Cart")).isEqualTo("Bsae Cart");
  }

  @Test
  void cycleIsLoggedOnce() {
    site.file("js/Base.js", Sites.script("Base", "Util"));
    App app = SERVER.deploy(site.dir());
    app.page("Shop.Cart");
    app.page("Shop.Cart", "Alone");
    assertThat(SERVER.log)
        .filteredOn(line -> line.contains("cycle"))
        .singleElement()
        .asString()
        .contains("Base.js:1");
  }

  @Test
  void errorPageGetsTheScriptsThatTheFailedPageHadRendered() {
    App app =
        SERVER.deploy(
            "/app",
            site.dir(),
            context -> {
              ErrorPage page = new ErrorPage();
              page.setErrorCode(500);
              page.setLocation("/error.jsp");
              context.addErrorPage(page);
            });
    site.file("error.jsp", "${jsan.add('Util')}${jsan.render()}");
    String html = app.get(app.pagePath(NONCE + "abc", "Shop.Cart", RENDER, "Alone", FAIL)).text();
    assertThat(App.namesIn(html)).containsExactly("runtime/jsan.js", "src/Base.js", "src/Util.js");
    assertThat(html).contains("nonce=\"abc\"");
  }

  @Test
  void tagLibrarySharesOnePageAmongIncludes() {
    String taglib = "<%@ taglib prefix='jsan' uri='dev.jsan4j' %>";
    site.file("part.jsp", taglib + "<jsan:add name='Shop.${param.part}'/>")
        .file(
            "index.jsp",
            taglib
                + "<jsan:add name='Util'/><jsan:render/><hr><jsp:include page='part.jsp?part=Cart'/><jsan:render nonce='${1 + 1}' defer='true'/>");
    String[] renders = SERVER.deploy(site.dir()).get("/app/index.jsp").text().split("<hr>");
    assertThat(App.namesIn(renders[0]))
        .containsExactly("runtime/jsan.js", "src/Base.js", "src/Util.js");
    assertThat(App.namesIn(renders[1])).containsExactly("src/Shop/Cart.js");
    assertThat(renders[1]).contains(" nonce=\"2\"", " defer");
  }
}
