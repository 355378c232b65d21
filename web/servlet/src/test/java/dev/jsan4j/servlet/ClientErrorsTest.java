package dev.jsan4j.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.testdata.Browser;
import dev.jsan4j.testdata.Site;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** What the browser learns of a broken script. */
class ClientErrorsTest {
  @RegisterExtension static final Server SERVER = new Server();
  @RegisterExtension static Browser browser = new Browser();

  private static final String LOST = "Lost.js:1:10: error: no module named Nowhere";

  private Site site;

  @BeforeEach
  void writeSite(@TempDir Path dir) {
    site =
        Sites.classic(dir)
            .file("js/Bad.js", "// first", "var = '</pre><script>self.injected = 1</script>';")
            .bytes("js/Binary.js", new byte[] {0, 1, 2, 0, (byte) 0xff})
            .file("js/Lost.js", "JSAN.use('Nowhere'); // </pre><script>self.injected = 1</script>");
  }

  private static void assertConsoleHas(String text) {
    assertThat(browser.consoleErrors()).anyMatch(error -> error.contains(text));
  }

  @Test
  void sourceModeShowsTheDiagnosticInTheConsoleAndTheLog() {
    site.file("own.jsp", "<%@ page errorPage='sorry.jsp' %>${jsan.add('Lost').render()}")
        .file("sorry.jsp", "Sorry")
        .file(
            "late.jsp",
            "<% response.setHeader(\"Content-Security-Policy\", \"script-src 'nonce-n'\"); %>",
            "<p>Sent<% out.flush(); %>${jsan.nonce('n').add('Lost').render()}");
    App app = SERVER.deploy(site.dir());
    browser.open(app.origin() + app.pagePath("Bad"));
    assertConsoleHas("Bad.js:2:5: warning");
    assertThat(SERVER.log).last().asString().contains("Bad.js:2:5: warning");

    assertThat(app.get(app.pagePath("Lost")).status()).isEqualTo(500);
    assertThat(SERVER.log).last().asString().contains(LOST);
    browser.open(app.origin() + app.pagePath("Lost"));
    assertConsoleHas(LOST);
    assertThat(browser.evaluate("document.body.innerText")).asString().contains("self.injected");
    assertThat(browser.evaluate("'injected' in self")).isEqualTo(false);

    for (String page : List.of("own.jsp", "late.jsp")) {
      browser.open(app.origin() + "/app/" + page);
      assertConsoleHas(LOST);
    }
  }

  @Test
  void scriptThatNoPageRendersReportsItself() {
    site.file("plain.html", "<script src='jsan/src/Binary.js'></script>");
    App app = SERVER.deploy(site.dir());
    browser.open(app.origin() + "/app/plain.html");
    assertThat(browser.consoleErrors())
        .anyMatch(error -> error.matches("(?s).*Binary.js\\S*: error.*"));
    assertThat(app.get("/app/jsan/src/Binary.js").status()).isEqualTo(500);
  }

  @Test
  void bakedModeTellsOnlyTheLog() {
    App app = SERVER.deploy(Sites.bake(site, "Alone").dir());
    for (String path : List.of(app.pagePath("Lost"), "/app/jsan/src/Binary.js")) {
      SERVER.log.clear();
      App.Reply reply = app.get(path, "Sec-Fetch-Dest", "script");
      assertThat(reply.status()).isEqualTo(500);
      assertThat(reply.text()).doesNotContain(".js:", "injected", "Nowhere", site.dir().toString());
      assertThat(SERVER.log).last().asString().containsPattern("(Binary|Lost).js.*: error");
    }
    assertThat(app.names("Bad")).containsExactly("src/Bad.js");
  }
}
