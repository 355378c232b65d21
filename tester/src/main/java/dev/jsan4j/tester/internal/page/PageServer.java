package dev.jsan4j.tester.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.text.Json;
import dev.jsan4j.resolver.internal.text.JsonText;
import dev.jsan4j.resolver.internal.text.Uris;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Serves one test page on a port of its own, so that each has a whole site and origin to itself.
 */
public final class PageServer implements AutoCloseable {
  private static final String STUBS = TestPage.OWN + "stubs";

  static {
    // Otherwise each response waits 40 ms for the acknowledgement of its headers.
    System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
  }

  private final HttpServer server;
  private final String authority;
  private final String policy;
  private final Supplier<TestPage> pages;
  private volatile TestPage page;
  private volatile Stubs stubs = new Stubs();

  /**
   * Starts serving.
   *
   * @param pages gives the page at first, and anew each time that the browser loads it
   * @param allowed the other origins that the page may open sockets to; null for all
   */
  public PageServer(String host, Supplier<TestPage> pages, @Nullable List<String> allowed) {
    this.pages = pages;
    page = pages.get();
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getByName(host), 0), 0);
    } catch (IOException e) {
      throw Diagnostics.failure(
          Code.BROWSER,
          null,
          "cannot serve the tests at " + host + ": " + Diagnostics.reason(e),
          "the host must be an address of this machine");
    }
    authority =
        (host.matches("[^\\[]*:.*") ? "[" + host + "]" : host).toLowerCase(Locale.ROOT)
            + ":"
            + server.getAddress().getPort();
    // The browser lets the runner intercept requests, but not WebSockets.
    policy =
        allowed == null
            ? ""
            : allowed.stream()
                .map(origin -> " " + origin.replaceFirst("^http", "ws"))
                .collect(Collectors.joining("", "connect-src http: https: data: blob:", ""));
    server.createContext("/", this::handle);
    server.start();
  }

  public String origin() {
    return "http://" + authority;
  }

  public TestPage page() {
    return page;
  }

  public Stubs stubs() {
    return stubs;
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      exchange.getResponseHeaders().set("Cache-Control", "no-store");
      if (!policy.isEmpty()) {
        exchange.getResponseHeaders().set("Content-Security-Policy", policy);
      }
      try {
        // A site that points its own name at this address must not be able to read the project.
        if (authority.equalsIgnoreCase(exchange.getRequestHeaders().getFirst("Host"))) {
          route(exchange);
        } else {
          send(exchange, 403, "this server answers only as " + authority);
        }
      } catch (JsanException | IllegalArgumentException e) {
        send(exchange, 500, String.valueOf(e.getMessage()));
      }
    }
  }

  private void route(HttpExchange exchange) throws IOException {
    String path = Uris.decode(exchange.getRequestURI().getRawPath());
    byte[] body = exchange.getRequestBody().readAllBytes();
    if (path.equals(STUBS) && origin().equals(exchange.getRequestHeaders().getFirst("Origin"))) {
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
    Stubs.Reply reply =
        stubs.answer(
            exchange.getRequestMethod(),
            origin() + exchange.getRequestURI(),
            new String(body, UTF_8));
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

  @Override
  public void close() {
    server.stop(0);
  }
}
