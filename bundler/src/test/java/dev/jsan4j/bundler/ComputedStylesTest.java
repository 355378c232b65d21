package dev.jsan4j.bundler;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.bundler.fuzz.RandomCss;
import dev.jsan4j.bundler.internal.minify.Code;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.text.Html;
import dev.jsan4j.syntax.internal.css.CssParser;
import dev.jsan4j.testdata.Browser;
import dev.jsan4j.testdata.FileServer;
import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares what Chromium computes from stylesheets before and after a bake. */
class ComputedStylesTest {
  @RegisterExtension static Browser browser = new Browser();

  @TempDir Path dir;
  private Site site;
  private FileServer server;

  @BeforeEach
  void open() {
    site =
        new Site(dir)
            .file("compare.js", Code.resource("/dev/jsan4j/bundler/computed-styles.js"))
            .file(
                "index.html",
                "<!doctype html><meta charset=utf-8><body><script src=compare.js></script>");
    server = serve(dir);
    browser.open(server.url("index.html"));
  }

  /** A stylesheet may import fonts from another host, which a test must not contact. */
  private static FileServer serve(Path folder) {
    return FileServer.serve(folder)
        .header(
            "Content-Security-Policy", "default-src 'self' data: 'unsafe-inline' 'unsafe-eval'");
  }

  @AfterEach
  void close() {
    server.close();
  }

  private void assertSame(String source, Bundle bundle) {
    String baked = "baked/" + source.replace('/', '-');
    bundle.writeTo(site.path(baked));
    assertThat(bundle.diagnostics()).isEmpty();
    assertThat(
            (Long)
                browser.evaluate(
                    "linked('%s').then(lines => (window.before = lines).length)".formatted(source)))
        .isGreaterThan(20);
    assertThat(
            browser.evaluate(
                "linked('%s').then(after => difference(before, after))".formatted(baked)))
        .isEqualTo("");
  }

  @ParameterizedTest
  @CsvSource({
    "bootstrap, 5.3.8, css/bootstrap.css",
    "font-awesome, 6.7.2, css/all.css",
    "jquery-ui, 1.14.1, jquery-ui.css"
  })
  void webJarLooksTheSame(String name, String version, String path)
      throws IOException, URISyntaxException {
    String resource = "/META-INF/resources/webjars/" + name + "/" + version + "/" + path;
    URL url = requireNonNull(getClass().getResource(resource));
    Path jar = Path.of(((JarURLConnection) url.openConnection()).getJarFileURL().toURI());
    site.file("source.css", Code.resource(resource))
        .file("site.css", "@import '" + name + "/" + path + "';");
    Resolver resolver = Resolver.builder().root(dir).packages(jar).build();
    assertSame("source.css", Bundler.builder().build().bake(resolver.page().add("site.css")));
  }

  /** Takes more stylesheets, as paths below the folder {@code -Dcss.dir} in {@code -Dcss.files}. */
  @TestFactory
  @EnabledIfSystemProperty(named = "css.dir", matches = ".+")
  Stream<DynamicTest> givenStylesheetLooksTheSame() throws IOException {

    server.close();
    Path real = Path.of(System.getProperty("css.dir")).toRealPath();
    server = serve(real);
    site =
        new Site(real)
            .file("compare.js", site.read("compare.js"))
            .file("index.html", site.read("index.html"));
    browser.open(server.url("index.html"));
    Resolver resolver = Resolver.builder().root(real).build();
    return Stream.of(System.getProperty("css.files").split(","))
        .map(
            path ->
                DynamicTest.dynamicTest(
                    path,
                    () ->
                        assertSame(
                            path, Bundler.builder().build().bake(resolver.page().add(path)))));
  }

  @Test
  void randomStylesheetsLookTheSame() {
    int count = Integer.getInteger("css.seeds", 200);
    for (int first = 0; first < count; first += 100) {
      StringJoiner pairs = new StringJoiner(",", "[", "]");
      for (int seed = first; seed < first + 100; seed++) {
        String css = new RandomCss(new Random(seed)).damaged();
        // Against the specification, Chromium drops a var() that the end of the file closes, and
        // gives back a custom property without the brace that closes it there.
        if (CssParser.parse(css.toCharArray()).warnings.stream()
            .noneMatch(
                w -> css.startsWith("var(", w.pos()) || css.startsWith("--v: {", w.pos() - 5))) {
          pairs.add(List.of(Html.quote(css), Html.quote(Css.minify(css))).toString());
        }
      }
      assertThat(
              browser.evaluate(
                  """
                  (async () => {
                    let found = "";
                    for (const [before, after] of %s) {
                      const differs = difference(await inline(before), await inline(after));
                      found += differs && [before, after, differs, ""].join("\\n---\\n");
                    }
                    return found;
                  })()"""
                      .formatted(pairs)))
          .isEqualTo("");
    }
  }
}
