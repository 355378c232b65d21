package dev.jsan4j.servlet;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.bundler.Bundler;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.testdata.Browser;
import dev.jsan4j.testdata.FileServer;
import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Output that release 0.1.0 wrote, as it is stored in the test resources. */
class EarlierReleaseTest {
  @RegisterExtension static final Server SERVER = new Server();

  @RegisterExtension static Browser browser = new Browser();

  private static final List<String> ENTRIES = List.of("Classic", "one", "two");

  /** Calls the import() of each copy of the classic script, in turn. */
  private static final String LATES =
      "lates.reduce((before, late) => before.then(late).then(word => trace.push(word)), Promise.resolve())"
          + ".then(() => trace.join(' '))";

  private Site site;

  @BeforeEach
  void copyStoredOutput(@TempDir Path dir) throws IOException, URISyntaxException {
    PathUtils.copyDirectory(
        Path.of(requireNonNull(getClass().getResource("/release-0.1.0")).toURI()), dir);
    site = new Site(dir);
  }

  @Test
  void servletServesItsFolder() throws IOException {
    PathUtils.deleteDirectory(site.path("js"));
    App app = SERVER.deploy(site.dir());
    browser.open(app.origin() + app.pagePath("Classic", "one", "two") + "&" + PageServlet.STRICT);
    assertThat(browser.evaluate(LATES)).isEqualTo("Base one1 two2 late3");
    assertThat(browser.consoleErrors()).isEmpty();
  }

  @Test
  void oldAndNewBakesOfTheSameFilesShareNothingOnAPage() throws IOException {
    Resolver resolver = Resolver.builder().root(site.path("js")).build();
    Bundler bundler = Bundler.builder().build();
    bundler.bake(
        ENTRIES.stream().map(name -> resolver.page().add(name)).toList(), site.path("new"));
    bundler.bake(resolver.page().add("Classic").add("one")).writeTo(site.path("new.js"));
    try (FileServer server = FileServer.serve(site.dir())) {
      for (List<String> bakes :
          List.of(
              List.of("jsan", "new"),
              List.of("new", "jsan"),
              List.of("bundle.js", "new.js"),
              List.of("new.js", "bundle.js"))) {
        List<String> scripts = new ArrayList<>(scriptsOf(bakes.get(0)));
        scripts.addAll(scriptsOf(bakes.get(1)));
        String page = String.join("-", bakes) + ".html";
        site.file(
            page,
            "<!doctype html><link rel=icon href=data:,><script>var trace = []</script>",
            scripts.stream()
                .map(script -> "<script src=" + script + "></script>")
                .collect(Collectors.joining()));
        assertThat(browser.open(server.url("/" + page)).evaluate(LATES))
            .as(page)
            .isEqualTo(
                bakes.contains("jsan")
                    ? "Base one1 two2 Base one1 two2 late3 late3"
                    : "Base one1 Base one1 late2 late2");
        assertThat(browser.consoleErrors()).isEmpty();
      }
    }
  }

  /** A single bundle itself, or the scripts of all of a folder's entries. */
  private List<String> scriptsOf(String bake) throws IOException {
    if (bake.endsWith(".js")) {
      return List.of(bake);
    }
    Path file = site.path(bake + "/" + Manifest.FILE_NAME);
    Manifest manifest = Manifest.parse(Files.readAllBytes(file), file);
    return ENTRIES.stream()
        .flatMap(entry -> requireNonNull(manifest.entries().get(entry)).stream())
        .distinct()
        .map(name -> bake + "/" + name)
        .toList();
  }
}
