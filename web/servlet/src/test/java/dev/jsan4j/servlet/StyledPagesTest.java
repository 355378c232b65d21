package dev.jsan4j.servlet;

import static dev.jsan4j.servlet.PageServlet.FLUSH;
import static dev.jsan4j.servlet.PageServlet.NONCE;
import static dev.jsan4j.servlet.PageServlet.RENDER;
import static dev.jsan4j.servlet.PageServlet.STYLES;
import static dev.jsan4j.servlet.PageServlet.STYLES_OF;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.testdata.Browser;
import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pages with stylesheets, assets and workers. */
class StyledPagesTest {
  @RegisterExtension static final Server SERVER = new Server();

  @RegisterExtension static Browser browser = new Browser();

  private static final String CART = "Cart=Cart.js,cart.css";
  private static final String SVG =
      "<svg xmlns='http://www.w3.org/2000/svg' width='7' height='7'/>";
  private static final Pattern PARTS =
      Pattern.compile("</head>|(?:href|src)=\"[^\"?]*/(\\w+)[-\\w]*(\\.\\w+)");
  private static final Pattern URL = Pattern.compile("\"(/[^\"]*)\"");

  private Site site;

  @BeforeEach
  void writeSite(@TempDir Path dir) {
    site =
        new Site(dir)
            .file(
                "js/css/site.css",
                "@import 'grid';",
                "html { top: 1px; background: url( ../img/dot.svg#a ) }")
            .file("js/img/dot.svg", SVG)
            .file("js/img/unused.svg", SVG)
            .file("js/css/unused.css", "a { top: 0 }")
            .file("node_modules/grid/package.json", "{\"style\": \"grid.css\"}")
            .file("node_modules/grid/grid.css", "html { top: 9px; left: 2px }")
            .file("js/cart.css", "html { right: 3px }")
            .file("js/Cart.js", "trace.push('Cart');");
  }

  private App deploy(String mode, String... entries) {
    return SERVER.deploy(
        Sites.bake(site, entries).dir(), "jsan.mode=" + mode, "jsan.entries=" + CART);
  }

  /** The base names of a page's files, and a bar where its head ends. */
  private static String outline(String html) {
    return PARTS
        .matcher(html)
        .results()
        .map(part -> part.group(1) == null ? "|" : part.group(1) + part.group(2))
        .collect(Collectors.joining(" "))
        .toLowerCase(Locale.ROOT);
  }

  private static List<String> urlsIn(String text) {
    return URL.matcher(text).results().map(url -> url.group(1).replaceAll("#.*", "")).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"source", "baked"})
  void linksGoToTheHeadOrElseStayWithTheirRender(String mode) {
    String head = "<%@ taglib prefix='jsan' uri='dev.jsan4j' %><jsan:styles/></head>";
    site.file("part.jsp", "<%@ taglib prefix='jsan' uri='dev.jsan4j' %><jsan:add name='Cart'/>")
        .file("long.jsp", head, "x".repeat(50_000), "<jsp:include page='part.jsp'/><jsan:render/>")
        .file("forward.jsp", head, "<jsp:forward page='long.jsp'/>")
        .file("bare.jsp", head, "<jsan:add name='css/site.css'/>");
    App app = deploy(mode, "site=css/site.css", CART);

    assertThat(outline(app.page("Cart"))).isEqualTo("cart.css cart.js");
    assertThat(outline(app.page("css/site.css", STYLES, "Cart", RENDER, "css/site.css")))
        .isEqualTo("site.css cart.css | cart.js");
    assertThat(outline(app.page(STYLES, FLUSH, "Cart"))).isEqualTo("| cart.css cart.js");
    assertThat(outline(app.page(STYLES_OF + "Cart"))).isEqualTo("cart.css");
    assertThat(outline(app.page(STYLES_OF + "Cart", "Cart"))).isEqualTo("cart.css cart.js");
    assertThat(outline(app.get("/app/long.jsp").text())).isEqualTo("cart.css | cart.js");
    assertThat(outline(app.get("/app/forward.jsp").text())).isEqualTo("cart.css | cart.js");
    assertThat(outline(app.get("/app/bare.jsp").text())).isEqualTo("site.css |");
    assertThat(app.page(NONCE + "a\"b", STYLES, "css/site.css"))
        .matches(
            "<link rel=\"stylesheet\" href=\"[^\"]+\""
                + (mode.equals("baked") ? " integrity=\"sha384-[^\"]+\"" : "")
                + " nonce=\"a&quot;b\">\n</head>");
  }

  @Test
  void unbakedStylesheetLoadsFromItsSource() {
    assertThat(urlsIn(deploy("baked", CART).page("Cart", "css/site.css", "cart.css")))
        .map(url -> url.replaceAll("-\\w{8}\\.|\\?.*", "."))
        .containsExactly("/app/jsan/Cart.css", "/app/jsan/src/css/site.css.", "/app/jsan/Cart.js");
  }

  @Test
  void onlyWhatAGraphNamesIsServedAndAnyNodeServesIt() {
    App app = SERVER.deploy(site.dir());
    String sheet = urlsIn(app.page("css/site.css")).get(0);
    List<String> named = urlsIn(app.get(sheet).text());
    SERVER.undeploy();
    App other = SERVER.deploy(site.dir());

    assertThat(other.get("/app/jsan/src/css/site.css").status()).isEqualTo(404);
    assertThat(other.get(sheet).header("Content-Type")).isEqualTo("text/css;charset=UTF-8");
    assertThat(other.get(sheet + "?again").status()).isEqualTo(200);
    assertThat(other.get(named.get(0)).text()).contains("left: 2px");
    App.Reply image = other.get(named.get(1));
    assertThat(image.text()).contains(SVG);
    assertThat(image.header("Content-Type")).isEqualTo("image/svg+xml");
    assertThat(image.header("X-Content-Type-Options")).isEqualTo("nosniff");
    assertThat(image.header("Cache-Control")).contains("immutable");
    for (String unused :
        List.of("img/unused.svg", "css/unused.css", "img/unused.svg?v=0123456789abcdef")) {
      assertThat(other.get("/app/jsan/src/" + unused).status()).as(unused).isEqualTo(404);
    }

    site.file("js/img/dot.svg", SVG + " ");
    assertThat(urlsIn(other.page("css/site.css"))).doesNotContain(sheet);
  }

  @Test
  void webJarOfAPackedApplicationGivesItsStylesAndFonts(@TempDir Path out) throws IOException {
    String icons = "build/META-INF/resources/webjars/icons/1.0.0/";
    site.file(icons + "css/all.css", "@font-face { src: url('../fonts/a.woff2?v=1') }")
        .file(icons + "fonts/a.woff2", "wOF2")
        .file("js/icons.css", "@import url(~icons/css/all.css);");
    Sites.pack(site.path("build"), site.path("WEB-INF/lib/icons-1.0.0.jar"));
    App app = SERVER.deploy(Sites.pack(site.dir(), out.resolve("app.war")));
    String text = app.page("icons.css");
    for (int depth = 0; depth < 2; depth++) {
      text = app.get(urlsIn(text).get(0)).text();
    }
    assertThat(app.get(urlsIn(text).get(0)).header("Content-Type")).isEqualTo("font/woff2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"source", "baked"})
  void modulesGetTheirStylesImagesAndWorkers(String mode) {
    site.file("js/lazy.css", "html { bottom: 4px }")
        .file(
            "js/lazy.js",
            "import './lazy.css';",
            "export const seen = getComputedStyle(document.documentElement).bottom;")
        .file("node_modules/old/index.js", "exports.word = require('./word.json');")
        .file("node_modules/old/word.json", "\"old\"")
        .file(
            "node_modules/skin/index.js",
            "require('./skin.css'); module.exports = require('./pin.svg');")
        .file("node_modules/skin/skin.css", "html { z-index: 5 }")
        .file("node_modules/skin/pin.svg", SVG)
        .file("js/twice.js", "export const twice = n => 2 * n;")
        .file(
            "js/modern.js",
            "import { word } from 'old'; import { twice } from './twice';",
            "postMessage(word + twice(3));")
        .file("js/Base.js", "var base = 'classic';")
        .file("js/classic.js", "JSAN.use('Base'); postMessage(base);")
        .file(
            "js/main.js",
            "import './css/site.css'; import dot from './img/dot.svg'; import pin from 'skin';",
            "const width = async src => { const i = new Image(); i.src = src; await i.decode(); return i.width };",
            "const heard = worker => new Promise((done, fail) => { worker.onmessage = e => done(e.data); worker.onerror = fail });",
            "const style = getComputedStyle(document.documentElement);",
            "self.results = async () => [style.top, style.left, style.right, style.zIndex, style.bottom,",
            "  (await import('./lazy.js')).seen, await width(dot), await width(pin),",
            "  await width(new URL('skin/pin.svg', import.meta.url)),",
            "  await heard(new Worker(new URL('./modern.js', import.meta.url), { type: 'module' })),",
            "  await heard(new Worker(new URL('./classic.js', import.meta.url)))].join(' ');");
    App app = deploy(mode, "main", CART);
    browser.open(app.origin() + app.pagePath(STYLES, "main", "Cart") + "&" + PageServlet.STRICT);
    assertThat(browser.waitFor("self.results").evaluate("results()"))
        .isEqualTo("1px 2px 3px 5 auto 4px 7 7 7 old6 classic");
    assertThat(browser.consoleErrors()).isEmpty();
  }

  @Test
  void loadersApplyInSourceMode() {
    site.file("js/row.html", "<td>")
        .file("js/data.geo", "{\"n\": 1}")
        .file(
            "js/main.js",
            "import row from './row.html'; import data from './data.geo'; import dot from './img/dot.svg';",
            "self.results = [row.trim(), data.n, dot.slice(0, 18)].join(' ');");
    App app = SERVER.deploy(site.dir(), "jsan.loaders=html=text,geo=json,svg=dataurl");
    browser.open(app.origin() + app.pagePath("main") + "&" + PageServlet.STRICT);
    assertThat(browser.waitFor("self.results").evaluate("results"))
        .isEqualTo("<td> 1 data:image/svg+xml");
    assertThat(app.get("/app/jsan/src/row.html").status()).isEqualTo(404);
  }

  @Test
  void classicWorkerOfAModuleIsAnErrorInSourceMode() {
    site.file("js/w.js", "export {};")
        .file("js/main.js", "export {};", "new Worker(new URL('./w.js', import.meta.url));");
    App app = SERVER.deploy(site.dir());
    assertThat(app.get(app.pagePath("main")).text())
        .contains("main.js:2:", "a classic worker cannot load");
  }
}
