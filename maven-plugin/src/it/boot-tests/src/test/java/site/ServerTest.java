package site;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.test.context.SpringBootTest;

/** The embedded server in baked mode, as an anonymous client sees it. */
@SpringBootTest(
    webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
    properties = {"jsan.mode=baked", "server.address=127.0.0.1"})
class ServerTest {
  @Value("${local.server.port}")
  int port;

  private HttpResponse<String> get(String path) throws Exception {
    return HttpClient.newHttpClient()
        .send(
            HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path)).build(),
            HttpResponse.BodyHandlers.ofString());
  }

  @Test
  void securityRulesDecideWhoGetsScripts() throws Exception {
    HttpResponse<String> script = get(get("/pages/plain").body().split("\"", -1)[1]);
    assertThat(script.body()).contains("base=1");
    assertThat(script.headers().allValues("Cache-Control"))
        .containsExactly("max-age=31536000, immutable");
    assertThat(get("/jsan/runtime/jsan.js").statusCode()).isEqualTo(403);
  }

  @Test
  void handledExceptionKeepsItsNamesThroughAForward() throws Exception {
    assertThat(get("/pages/throws").body()).contains("/jsan/src/Sorry.js", "/jsan/Base-");
  }
}
