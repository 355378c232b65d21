package dev.jsan4j.tester.internal.browser;

import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.text.JsonText;
import java.io.File;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.Capabilities;
import org.openqa.selenium.ImmutableCapabilities;

/** The browsers, how they are found, and how they are set up. Nothing is ever downloaded. */
enum BrowserKind {
  CHROMIUM("chromedriver", "chromium chromium-browser google-chrome google-chrome-stable chrome"),
  FIREFOX("geckodriver", "firefox-esr firefox");

  private static final List<String> CHROMIUM_FLAGS =
      List.of(
          "--headless",
          "--window-size=1280,900",
          "--disable-gpu",
          "--disable-quic",
          // A container's shared memory is too small for several pages.
          "--disable-dev-shm-usage",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync",
          "--disable-renderer-backgrounding",
          // Each test has a window, for whose toolbar Chromium would start further processes.
          "--disable-features=PreloadTopChromeWebUI,WebUIOmniboxPopup,WebUIOmniboxAimPopup,"
              + "WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton,SpareRendererForSitePerProcess");

  private final String driver;
  private final String programs;

  BrowserKind(String driver, String programs) {
    this.driver = driver;
    this.programs = programs;
  }

  /** The kind that is named, or for {@code auto} the first whose driver is on the path. */
  static BrowserKind choose(String name, String path) {
    List<BrowserKind> kinds =
        name.equals("auto") ? List.of(values()) : List.of(valueOf(name.toUpperCase(Locale.ROOT)));
    // A driver also finds a browser that is not on the path, as on Windows and macOS.
    return Stream.concat(kinds.stream().filter(kind -> kind.program(path) != null), kinds.stream())
        .filter(kind -> kind.driver(path) != null)
        .findFirst()
        .orElseThrow(
            () ->
                Diagnostics.failure(
                    Code.BROWSER,
                    null,
                    "there is no browser to test in: the PATH has no "
                        + String.join(" or ", kinds.stream().map(kind -> kind.driver).toList()),
                    String.join("\n", kinds.stream().map(BrowserKind::advice).toList())));
  }

  String advice() {
    return this == CHROMIUM
        ? "install Chromium or Chrome with its chromedriver, as with: apt-get install chromium chromium-driver"
        : "install Firefox and geckodriver, as with: apt-get install firefox-esr; conda install -c conda-forge geckodriver";
  }

  @Nullable Path driver(String path) {
    return find(driver, path);
  }

  @Nullable Path program(String path) {
    return find(programs, path);
  }

  private static @Nullable Path find(String names, String path) {
    for (String name : names.split(" ", -1)) {
      for (String folder : path.split(File.pathSeparator, -1)) {
        for (String suffix : List.of("", ".exe")) {
          File file = new File(folder, name + suffix);
          if (!folder.isEmpty() && file.isFile() && file.canExecute()) {
            return file.toPath().toAbsolutePath();
          }
        }
      }
    }
    return null;
  }

  /** The arguments that have the driver choose free ports, and print its own. */
  List<String> driverArguments() {
    return this == CHROMIUM ? List.of("--port=0") : List.of("--port=0", "--websocket-port=0");
  }

  /**
   * What to ask of the driver.
   *
   * @param asRoot whether the browser will run as root, for whom Chromium has no sandbox
   * @param proxy where all requests go, those to this machine too
   * @param direct each {@code host:port} that is reached without the proxy
   */
  Capabilities capabilities(
      @Nullable Path program, boolean asRoot, InetSocketAddress proxy, List<String> direct) {
    // geckodriver finds "firefox" itself, and would refuse it by name where it is a wrapper script.
    boolean named = program != null && !program.endsWith("firefox");
    Map<String, Object> options = JsonText.object("binary", named ? String.valueOf(program) : null);
    String host = proxy.getAddress().getHostAddress();
    if (this == CHROMIUM) {
      List<String> arguments = new ArrayList<>(CHROMIUM_FLAGS);
      arguments.add(
          "--proxy-server="
              + (host.contains(":") ? "[" + host + "]" : host)
              + ":"
              + proxy.getPort());
      arguments.add("--proxy-bypass-list=<-loopback>;" + String.join(";", direct));
      if (asRoot) {
        arguments.add("--no-sandbox");
      }
      options.put("args", arguments);
    } else {
      Map<String, Object> preferences = new HashMap<>();
      JsonText.object(
              "type",
              1,
              "http",
              host,
              "http_port",
              proxy.getPort(),
              "ssl",
              host,
              "ssl_port",
              proxy.getPort(),
              "no_proxies_on",
              String.join(",", direct),
              "allow_hijacking_localhost",
              true,
              "testing_localhost_is_secure_when_hijacked",
              true,
              "failover_direct",
              false,
              "allow_bypass",
              false)
          .forEach((key, value) -> preferences.put("network.proxy." + key, value));
      options.put("args", List.of("-headless"));
      options.put("prefs", preferences);
    }
    return new ImmutableCapabilities(
        Map.of(
            "browserName",
            this == CHROMIUM ? "chrome" : "firefox",
            this == CHROMIUM ? "goog:chromeOptions" : "moz:firefoxOptions",
            options,
            "webSocketUrl",
            true,
            "unhandledPromptBehavior",
            Map.of("default", "dismiss", "beforeUnload", "accept")));
  }
}
