package dev.jsan4j.tester.internal.browser;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.text.Json;
import dev.jsan4j.tester.internal.page.Scratch;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.Capabilities;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.openqa.selenium.remote.http.ClientConfig;

/** The browser of a run. It starts when it is first needed, and again if it has crashed. */
public final class TestBrowser implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofSeconds(60);

  /** A logger keeps its level only while something refers to it. */
  private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

  /** By user context, the tabs that are open. */
  final Map<String, Tab> tabs = new ConcurrentHashMap<>();

  /** By browsing context, the tab that a page, frame or pop-up belongs to. */
  final Map<String, Tab> contexts = new ConcurrentHashMap<>();

  private final Project project;
  private final Scratch scratch;
  private final String path;
  private final InetSocketAddress proxy;
  private final List<String> allowed;
  private volatile @Nullable DriverProcess process;
  private volatile @Nullable RemoteWebDriver driver;
  private volatile @Nullable Bidi bidi;
  private volatile boolean closed;
  private @Nullable JsanException failure;

  /** A browser that is looked for in the folders of a {@code PATH}. */
  public TestBrowser(Project project, Scratch scratch, String path, InetSocketAddress proxy) {
    this.project = project;
    this.scratch = scratch;
    this.path = path;
    this.proxy = proxy;
    allowed =
        project.values(Option.ALLOWED_ORIGINS).stream().map(TestBrowser::hostAndPort).toList();
    // Selenium logs a refused connection with its stack trace, and throws it too.
    SELENIUM_LOG.setLevel(Level.OFF);
  }

  private static String hostAndPort(String url) {
    String lower = url.toLowerCase(Locale.ROOT);
    String authority = lower.replaceFirst("(?s)^\\w+://(?:[^/?#]*@)?([^/?#]*).*", "$1");
    return authority.matches(".*:\\d+")
        ? authority
        : authority + (lower.startsWith("https:") ? ":443" : ":80");
  }

  /**
   * Starts the browser, unless it runs.
   *
   * @throws JsanException if it cannot start
   */
  public void start() throws InterruptedException {
    connection();
  }

  synchronized Bidi connection() throws InterruptedException {
    Bidi current = bidi;
    if (current != null && !current.closed.isDone()) {
      return current;
    }
    stop();
    if (closed) {
      throw new InterruptedException();
    }
    try {
      if (failure == null) {
        return connect();
      }
    } catch (JsanException e) {
      failure = e;
    } finally {
      if (closed || failure != null) {
        stop();
      }
    }
    throw failure;
  }

  private Bidi connect() throws InterruptedException {
    String remote = project.value(Option.REMOTE);
    String name = requireNonNull(project.value(Option.BROWSER));
    BrowserKind kind =
        remote == null
            ? BrowserKind.choose(name, path)
            : name.equals("firefox") ? BrowserKind.FIREFOX : BrowserKind.CHROMIUM;
    try {
      URI url = remote == null ? startDriver(kind) : URI.create(remote);
      // A Grid on this machine is taken to run as this user.
      boolean asRoot =
          "root".equals(System.getProperty("user.name"))
              && InetAddress.getByName(url.getHost()).isLoopbackAddress();
      Capabilities wanted =
          kind.capabilities(remote == null ? kind.program(path) : null, asRoot, proxy, allowed);
      RemoteWebDriver session =
          new RemoteWebDriver(url.toURL(), wanted, ClientConfig.defaultConfig(), false);
      driver = session;
      if (!(session.getCapabilities().getCapability("webSocketUrl") instanceof String socket)) {
        throw new IOException("it does not speak WebDriver BiDi");
      }
      return listen(socket);
    } catch (IOException | RuntimeException e) {
      throw Diagnostics.failure(
          Code.BROWSER,
          null,
          "cannot start a browser"
              + (remote == null ? "" : " at " + remote.replaceFirst("//[^/]*@", "//"))
              + ": "
              + reason(e),
          remote == null ? kind.advice() : "");
    }
  }

  private URI startDriver(BrowserKind kind) throws IOException, InterruptedException {
    DriverProcess started =
        new DriverProcess(
            requireNonNull(kind.driver(path)), kind.driverArguments(), scratch.newFolder());
    process = started;
    return started.url();
  }

  private Bidi listen(String socket) throws InterruptedException {
    Bidi opened = new Bidi(socket, this::event);
    bidi = opened;
    if (process != null) {
      process.adopt();
    }
    opened.call(
        PATIENCE,
        "session.subscribe",
        "events",
        List.of(
            "log.entryAdded",
            "browsingContext.contextCreated",
            "browsingContext.domContentLoaded",
            "network.fetchError"));

    return opened;
  }

  /** Selenium adds lines about this machine to each message, and hides a refused connection. */
  private static String reason(Throwable e) {
    for (Throwable cause = e; cause != null; cause = cause.getCause()) {
      if (cause instanceof ConnectException) {
        return "nothing answers there";
      }
    }
    return String.valueOf(e.getMessage())
        .replaceFirst("(?s)\\s*(Host|Build) info:.*", "")
        .replaceFirst("(?s).*?Message: ", "")
        .replaceAll("\\s+", " ");
  }

  private void event(String name, Json event) {
    Json source = event.get("source").isObject() ? event.get("source") : event;
    String context = Bidi.text(source, "context");
    if (name.equals("browsingContext.contextCreated")) {
      contexts.computeIfAbsent(context, same -> tabs.get(Bidi.text(event, "userContext")));
    }
    Tab tab = contexts.get(context);
    if (tab == null) {
      return;
    }
    switch (name) {
      case "browsingContext.domContentLoaded" -> tab.loaded(event);
      case "log.entryAdded" -> tab.logged(event);
      case "network.fetchError" -> {
        String url = Bidi.text(event.get("request"), "url");
        if (url.startsWith("http")
            && !url.startsWith(tab.site.origin)
            && !allowed.contains(hostAndPort(url))) {
          tab.print("blocked a request to " + url + "; allow its origin, or stub it");
        }
      }
      default -> {}
    }
  }

  private void stop() {
    DriverProcess local = process;
    RemoteWebDriver session = driver;
    Bidi open = bidi;
    driver = null;
    bidi = null;
    process = null;
    // A local browser has nothing to save, so it is ended at once. A Grid must be told.
    if (local != null) {
      local.close();
    } else {
      quit(session);
    }
    // Selenium waits long for a browser that has ended to confirm that its socket is closed.
    Thread closer =
        new Thread(
            () -> {
              if (open != null) {
                open.close();
              }
              quit(local != null ? session : null);
            },
            "jsan-browser-close");
    closer.setDaemon(true);
    closer.start();
  }

  private static void quit(@Nullable RemoteWebDriver session) {
    try {
      if (session != null) {
        session.quit();
      }
    } catch (RuntimeException alreadyGone) {
      // Quitting has still closed Selenium's connections.
    }
  }

  /** Ends the browser, from any thread, even while it starts. */
  @Override
  public void close() {
    closed = true;
    DriverProcess local = process;
    if (local != null) {
      local.close();
    }
    // A Grid's session that is being made can only be ended once it is there.
    synchronized (this) {
      stop();
    }
  }
}
