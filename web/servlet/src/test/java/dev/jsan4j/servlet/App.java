package dev.jsan4j.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.testdata.Engine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.catalina.Context;

/** A deployed application, as a client sees it. */
record App(String origin, Context context) {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final Pattern SRC = Pattern.compile(" src=\"([^\"]*)\"");

  record Reply(HttpResponse<byte[]> response) {
    int status() {
      return response.statusCode();
    }

    String text() {
      return new String(response.body(), UTF_8);
    }

    String header(String name) {
      return String.join(", ", response.headers().allValues(name));
    }
  }

  /** Gets a path from the top of the server, with headers as names and values in turn. */
  Reply get(String path, String... headers) {
    return send("GET", path, headers);
  }

  Reply send(String method, String path, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(origin + path))
            .method(method, HttpRequest.BodyPublishers.noBody());
    try {
      return new Reply(
          CLIENT.send(
              (headers.length == 0 ? request : request.headers(headers)).build(),
              HttpResponse.BodyHandlers.ofByteArray()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The path of a {@link PageServlet} page. */
  String pagePath(String... steps) {
    return context.getEncodedPath()
        + "/page?"
        + Arrays.stream(steps)
            .map(step -> "step=" + URLEncoder.encode(step, UTF_8))
            .collect(Collectors.joining("&"));
  }

  String page(String... steps) {
    Reply reply = get(pagePath(steps));
    assertThat(reply.status()).as(reply.text()).isEqualTo(200);
    return reply.text();
  }

  List<String> urls(String... steps) {
    return urlsIn(page(steps));
  }

  /** What a page loads, without the servlet's path and without hashes. */
  List<String> names(String... steps) {
    return namesIn(page(steps));
  }

  static List<String> urlsIn(String html) {
    return SRC.matcher(html).results().map(src -> src.group(1)).toList();
  }

  static List<String> namesIn(String html) {
    return urlsIn(html).stream()
        .map(url -> url.replaceAll("^.*/jsan/|\\?v=.*|-\\w{8,}(?=\\.js)", ""))
        .toList();
  }

  /** The array named trace, after an engine has run the page's classic scripts. */
  String trace(String... steps) {
    try (Engine engine = new Engine()) {
      engine.run("var trace = [];");
      urls(steps).forEach(url -> engine.run(get(url).text()));
      return engine.json("trace.join(' ')").replace("\"", "");
    }
  }
}
