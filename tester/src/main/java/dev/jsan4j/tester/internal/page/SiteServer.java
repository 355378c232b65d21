package dev.jsan4j.tester.internal.page;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/**
 * Serves each test page as a site of its own, under a host name that cannot be guessed.
 *
 * <p>It is also the browser's proxy, and forwards nothing, which is how other origins are blocked.
 * Intercepting requests over BiDi would miss WebSockets, and in Chromium leaves some of a worker's
 * requests paused for good.
 */
public final class SiteServer implements AutoCloseable {
  static {
    // Otherwise each response waits 40 ms for the acknowledgement of its headers.
    System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
  }

  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Map<String, PageSite> sites = new ConcurrentHashMap<>();

  /** Starts listening at an address of this machine, on a port that the system chooses. */
  public SiteServer(String host) {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getByName(host), 0), 0);
    } catch (IOException e) {
      throw Diagnostics.failure(
          Code.BROWSER,
          null,
          "cannot serve the tests at " + host + ": " + Diagnostics.reason(e),
          "the host must be an address of this machine");
    }
    server.setExecutor(threads);
    server.createContext("/", this::handle);
    server.start();
  }

  public InetSocketAddress address() {
    return server.getAddress();
  }

  /**
   * Adds a site. Browsers take a name below {@code localhost} for a secure context on this machine.
   *
   * @param pages gives the page at first, and anew each time that the browser loads it
   */
  public PageSite add(Supplier<TestPage> pages) {
    String label = UUID.randomUUID().toString().replace("-", "").substring(0, 12);
    String authority = "t" + label + ".localhost:" + address().getPort();
    PageSite site = new PageSite("http://" + authority, pages);
    sites.put(authority, site);
    return site;
  }

  public void remove(PageSite site) {
    sites.values().remove(site);
  }

  /** A request for any other host gets no response, which a page sees as a network error. */
  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      PageSite site = sites.get(String.valueOf(exchange.getRequestHeaders().getFirst("Host")));
      if (site != null) {
        site.handle(exchange);
      }
    }
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
