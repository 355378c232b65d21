package dev.jsan4j.bundler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.testdata.Browser;
import dev.jsan4j.testdata.FileServer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Baked stylesheets on a page in Chromium. */
class StyledPageTest {
  private static final int FILES = 4;

  @RegisterExtension static Browser browser = new Browser();

  @TempDir Path dir;

  @Test
  void lazyModuleBringsItsStylesAndImagesFromAnotherOrigin() {
    Baking baking =
        new Baking(dir.resolve("cdn/v1"))
            .file("base.css", "body{order:1}")
            .file("img/dot.svg", "<svg xmlns='http://www.w3.org/2000/svg'/>")
            .file("css/chart.css", "body{order:2;background:url(../img/dot.svg)}")
            .file(
                "chart.js",
                "import './css/chart.css'; import './base.css';",
                "export const order = getComputedStyle(document.body).order;")
            .file("main.js", "import './base.css'; window.chart = () => import('./chart.js');");
    Manifest manifest = baking.split(Bundler.builder(), "main");
    try (FileServer cdn =
            FileServer.serve(dir.resolve("cdn")).header("Access-Control-Allow-Origin", "*");
        FileServer app = FileServer.serve(dir.resolve("app"))) {
      StringBuilder page = new StringBuilder("<!doctype html><link rel=icon href=data:,>");
      for (String name : manifest.styles().get("main")) {
        page.append("<link rel=stylesheet href=%s>".formatted(cdn.url("v1/out/" + name)));
      }
      for (String name : manifest.entries().get("main")) {
        page.append(
            "<script crossorigin integrity=%s src=%s></script>"
                .formatted(manifest.files().get(name).integrity(), cdn.url("v1/out/" + name)));
      }
      baking.file("../../app/shop/cart.html", page + "<body>");
      browser.open(app.url("shop/cart.html"));
      assertThat(browser.json("getComputedStyle(document.body).order")).isEqualTo("\"1\"");
      assertThat(
              browser.json(
                  "Promise.all([chart(), chart()]).then(([m]) => [m.order, document.styleSheets.length])"))
          .isEqualTo("[\"2\",2]");
      assertThat(browser.json("document.styleSheets[1].ownerNode.integrity"))
          .startsWith("\"sha384-");
      browser.waitFor(
          "performance.getEntriesByType('resource').some(r => /v1.out.dot-.*svg/.test(r.name))");
      assertThat(browser.consoleErrors()).isEmpty();
    }
  }

  /** Each pair of files sets one property, so the values show which of any two wins. */
  private static String randomFile(Random random, int index) {
    List<String> conditions =
        List.of("", "", "", "print", "screen", "layer", "layer(a)", "layer(b) supports(top:0)");
    StringBuilder css = new StringBuilder(random.nextInt(6) == 0 ? "@layer b, a;" : "");
    for (int i = random.nextInt(3) + (index == 0 ? 1 : 0); i > 0; i--) {
      css.append(
          "@import '%d.css' %s;"
              .formatted(random.nextInt(FILES), conditions.get(random.nextInt(conditions.size()))));
    }
    css.append(random.nextInt(5) == 0 ? "@layer a{html{" : "html{");
    for (int other = 0; other < FILES; other++) {
      String pair = Math.min(index, other) + "-" + Math.max(index, other);
      css.append("--n%s:%d;--i%1$s:%2$d!important;".formatted(pair, index));
    }
    return css.toString();
  }

  @Test
  void randomImportsCascadeAsTheyDoUnbundled() {
    // The last four have layers within cycles.
    int[] seeds =
        IntStream.concat(
                IntStream.range(0, Integer.getInteger("css.graphs", 20)),
                IntStream.of(123, 159, 271, 281))
            .toArray();
    Baking baking = new Baking(dir).file("index.html", "<!doctype html>");
    for (int seed : seeds) {
      Random random = new Random(seed);
      for (int i = 0; i < FILES; i++) {
        baking.file(seed + "/" + i + ".css", randomFile(random, i));
      }
      baking.file(seed + "/all.css", baking.code(seed + "/0.css"));
    }
    String winners =
        """
        new Promise(done => {
          const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href: "%d/%s.css" });
          link.onload = () => {
            done([...document.documentElement.computedStyleMap()].filter(([name]) => name.startsWith("--")).sort().join(" "));
            link.remove();
          };
          document.head.append(link);
        })""";
    try (FileServer server = FileServer.serve(dir)) {
      browser.open(server.url("index.html"));
      List<Integer> differing = new ArrayList<>();
      for (int seed : seeds) {
        String unbundled = browser.json(winners.formatted(seed, "0"));
        assertThat(unbundled).contains("--n0-0,0");
        if (!unbundled.equals(browser.json(winners.formatted(seed, "all")))) {
          differing.add(seed);
        }
      }
      assertThat(differing).isEmpty();
    }
  }
}
