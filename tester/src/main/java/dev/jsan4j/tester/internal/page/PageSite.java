package dev.jsan4j.tester.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.text.Json;
import dev.jsan4j.resolver.internal.text.JsonText;
import dev.jsan4j.resolver.internal.text.Uris;
import java.io.IOException;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.function.Supplier;

/** Answers the requests to one test page's origin. */
public final class PageSite {
  private static final String STUBS = TestPage.OWN + "stubs";

  /** The page sends its requests for a stubbed URL of another origin here, with it as the query. */
  private static final String ELSEWHERE = TestPage.OWN + "elsewhere";

  public final String origin;
  private final Supplier<TestPage> pages;
  private volatile TestPage page;
  private volatile Stubs stubs = new Stubs();

  PageSite(String origin, Supplier<TestPage> pages) {
    this.origin = origin;
    this.pages = pages;
    page = pages.get();
  }

  public TestPage page() {
    return page;
  }

  void handle(HttpExchange exchange) throws IOException {
    exchange.getResponseHeaders().set("Cache-Control", "no-store");
    try {
      route(exchange);
    } catch (JsanException | IllegalArgumentException e) {
      send(exchange, 500, String.valueOf(e.getMessage()));
    }
  }

  private void route(HttpExchange exchange) throws IOException {
    URI uri = exchange.getRequestURI();
    String path = Uris.decode(uri.getRawPath());
    byte[] body = exchange.getRequestBody().readAllBytes();
    if (path.equals(STUBS)) {
      send(exchange, 200, "" + stubs.add(Json.parse(body, Path.of("stub"), Code.BAD_JSON)));
      return;
    }
    if (path.matches("/\\.jsan/stubs/\\d{1,9}")) {
      int number = Integer.parseInt(path.substring(STUBS.length() + 1));
      send(exchange, 200, JsonText.compact(stubs.requests(number)));
      return;
    }
    if (path.equals(Uris.decode(page.url.replaceFirst("[?#].*", "")))) {
      TestPage fresh = pages.get();
      stubs = fresh == page ? stubs : new Stubs();
      page = fresh;
    }
    String query = uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery();
    String url =
        path.equals(ELSEWHERE) ? String.valueOf(uri.getQuery()) : origin + uri.getRawPath() + query;
    Stubs.Reply reply = stubs.answer(exchange.getRequestMethod(), url, new String(body, UTF_8));
    if (reply != null) {
      reply.headers().forEach(exchange.getResponseHeaders()::set);
      send(exchange, reply.status(), reply.body().getBytes(UTF_8));
      return;
    }
    byte[] content = page.content(path);
    if (content == null) {
      send(exchange, 404, "no such file");
    } else {
      exchange.getResponseHeaders().set("Content-Type", typeOf(path));
      send(exchange, 200, content);
    }
  }

  private String typeOf(String path) {
    FileType known = FileType.of(path);
    if (known != null) {
      return known.contentType;
    }
    String type =
        path.endsWith(".wasm")
            ? "application/wasm"
            : URLConnection.getFileNameMap().getContentTypeFor(path);
    if (!page.isText(path)) {
      return requireNonNullElse(type, "application/octet-stream");
    }
    // A compiled file, such as a.ts, keeps its name.
    return path.matches("(?is).*\\.(html?|css)")
        ? type + ";charset=UTF-8"
        : FileType.JS.contentType;
  }

  private static void send(HttpExchange exchange, int status, String text) throws IOException {
    exchange.getResponseHeaders().set("Content-Type", "text/plain; charset=utf-8");
    exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
    send(exchange, status, text.getBytes(UTF_8));
  }

  private static void send(HttpExchange exchange, int status, byte[] body) throws IOException {
    boolean empty =
        body.length == 0
            || status == 204
            || status == 304
            || exchange.getRequestMethod().equals("HEAD");
    exchange.sendResponseHeaders(status, empty ? -1 : body.length);
    if (!empty) {
      exchange.getResponseBody().write(body);
    }
  }
}
