package dev.jsan4j.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The web layer with no servlet container, through a host that has only the required methods. */
class WebAppTest {
  private record PlainHost(Map<String, String> settings, List<String> messages) implements Host {
    @Override
    public String parameter(String name) {
      return settings.get(name);
    }

    @Override
    public ClassLoader classLoader() {
      return ClassLoader.getPlatformClassLoader();
    }

    @Override
    public void log(System.Logger.Level level, String message) {
      messages.add(level + " " + message);
    }
  }

  @TempDir Path dir;
  private PlainHost host;
  private WebApp app;

  @BeforeEach
  void start() throws IOException {
    Files.writeString(dir.resolve("Cart.js"), "cart();");
    host = new PlainHost(Map.of("jsan.roots", "file:" + dir), new ArrayList<>());
    app = WebApp.start(host);
  }

  @AfterEach
  void stop() {
    app.close();
  }

  private WebResponse get(String url, Map<String, List<String>> headers) {
    URI uri = URI.create(url);
    return app.answer(
        new WebRequest(
            "GET",
            uri.getRawPath(),
            uri.getPath().substring(WebApp.path(host).length()),
            uri.getRawQuery() == null ? "" : uri.getRawQuery(),
            name -> headers.getOrDefault(name, List.of())));
  }

  @Test
  void urlOfATagGivesItsScript() throws IOException {
    String tag = app.page(Map.of("cspNonce", "abc")::get).add("Cart").render();
    assertThat(tag).contains("nonce=\"abc\"");
    String url = tag.replaceAll("(?s).*src=\"([^\"]*)\".*", "$1");
    WebResponse response = get(url, Map.of());
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    response.writeBody(body);
    assertThat(body.toString(UTF_8)).isEqualTo("cart();");
    assertThat(response.headers().get("Cache-Control")).endsWith("immutable");
    assertThat(get(url, Map.of("If-None-Match", List.of(response.headers().get("ETag")))).status())
        .isEqualTo(304);
  }

  @Test
  void resetPageRendersItsScriptsAgain() {
    WebPage page = app.page(name -> null);
    String first = page.add("Cart").render();
    assertThat(page.add("Cart").render()).isEmpty();
    page.reset();
    assertThat(page.add("Cart").render()).isEqualTo(first).contains("Cart.js");
  }

  @Test
  void binaryFileIsLoggedToTheHost() throws IOException {
    Files.write(dir.resolve("Bad.js"), new byte[] {0, 1, 2, 0, (byte) 0xff});
    assertThat(get("/jsan/src/Bad.js", Map.of()).status()).isEqualTo(500);
    assertThat(host.messages()).last().asString().startsWith("ERROR").contains("Bad.js");
    assertThat(get("/jsan", Map.of()).status()).isEqualTo(404);
  }
}
