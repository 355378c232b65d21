package dev.jsan4j.testdata;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Serves a folder on a free loopback port, uncached, and records what it is asked for. */
public final class FileServer implements AutoCloseable {
  private static final String HOST = "127.0.0.1";
  private static final Map<String, String> TYPES =
      Map.of(
          "html",
          "text/html; charset=utf-8",
          "js",
          "text/javascript",
          "mjs",
          "text/javascript",
          "json",
          "application/json",
          "map",
          "application/json",
          "css",
          "text/css",
          "svg",
          "image/svg+xml",
          "png",
          "image/png");

  private final Path root;
  private final HttpServer server;
  private final Map<String, String> headers =
      new ConcurrentHashMap<>(Map.of("Cache-Control", "no-store"));
  private final List<String> requests = new CopyOnWriteArrayList<>();

  private FileServer(Path root) throws IOException {
    this.root = root.toAbsolutePath().normalize();
    server = HttpServer.create(new InetSocketAddress(InetAddress.getAllByName(HOST)[0], 0), 0);
  }

  public static FileServer serve(Path root) {
    try {
      FileServer files = new FileServer(root);
      files.server.createContext("/", files::answer);
      files.server.start();
      return files;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Sets a header of every later response, such as a Content-Security-Policy. */
  public FileServer header(String name, String value) {
    headers.put(name, value);
    return this;
  }

  /** The URL of a path, with or without its leading slash. A folder's URL gives its index.html. */
  public String url(String path) {
    return "http://"
        + HOST
        + ":"
        + server.getAddress().getPort()
        + (path.startsWith("/") ? "" : "/")
        + path;
  }

  /**
   * The path and query of each request so far, as sent and in order, without the browser's own for
   * an icon.
   */
  public List<String> requests() {
    return List.copyOf(requests);
  }

  public void clearRequests() {
    requests.clear();
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getPath();
      if (!path.equals("/favicon.ico")) {
        requests.add(exchange.getRequestURI().toString());
      }
      headers.forEach(exchange.getResponseHeaders()::set);
      String name = path.endsWith("/") ? path + "index.html" : path;
      Path file = root.resolve(name.substring(1)).normalize();
      if (!file.startsWith(root) || !Files.isRegularFile(file)) {
        exchange.sendResponseHeaders(404, -1);
        return;
      }
      byte[] body = Files.readAllBytes(file);
      String extension = name.substring(name.lastIndexOf('.') + 1);
      exchange
          .getResponseHeaders()
          .set("Content-Type", TYPES.getOrDefault(extension, "application/octet-stream"));
      exchange.sendResponseHeaders(200, body.length == 0 ? -1 : body.length);
      exchange.getResponseBody().write(body);
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
