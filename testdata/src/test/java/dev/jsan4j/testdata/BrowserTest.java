package dev.jsan4j.testdata;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class BrowserTest {
  @RegisterExtension static Browser browser = new Browser();

  @Test
  void runsServedPagesAndReportsWhatGoesWrongInThem(@TempDir Path dir) throws IOException {
    Site site =
        new Site(dir)
            .file("index.html", "<script src='a.js?v=1'></script><script>var inline = 1</script>")
            .file("a.js", "setTimeout(function () { window.late = [1, 'two']; }, 50);");
    try (FileServer server = FileServer.serve(dir)) {
      browser.open(server.url("/")).waitFor("late.length");
      assertThat(browser.json("[late, inline]")).isEqualTo("[[1,\"two\"],1]");
      assertThat(browser.consoleErrors()).isEmpty();
      assertThat(server.requests()).containsExactly("/", "/a.js?v=1");
      assertThat(browser.evaluate("fetch('missing.js').then(r => r.status)")).isEqualTo(404L);

      server.header("Content-Security-Policy", "script-src 'self'");
      browser.open(server.url("index.html"));
      assertThat(browser.evaluate("typeof inline")).isEqualTo("undefined");
      assertThat(browser.consoleErrors())
          .singleElement()
          .asString()
          .contains("Content Security Policy");

      browser.resize(400, 300).screenshot(site.path("page.png"));
      assertThat(Files.readAllBytes(site.path("page.png"))).startsWith(0x89, 'P', 'N', 'G');
    }
  }

  @Nested
  class First extends Untidy {}

  @Nested
  class Second extends Untidy {}

  /** Runs in two classes, each of which leaves behind what the other must not find. */
  abstract static class Untidy {
    @Test
    void startsInAFreshTabOfTheUsualSize() {
      assertThat(browser.json("[typeof left, outerWidth == 555]"))
          .isEqualTo("[\"undefined\",false]");
      browser.resize(555, 400).waitFor("outerWidth == 555").evaluate("self.left = 1");
    }
  }
}
