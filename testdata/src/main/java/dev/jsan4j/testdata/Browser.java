package dev.jsan4j.testdata;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.JavascriptException;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/**
 * Headless Chromium, as a JUnit extension:
 *
 * <pre>{@code @RegisterExtension static Browser browser = new Browser();}</pre>
 *
 * <p>It takes a second or two to start, so all test classes of a run share one, which starts at its
 * first use. Without Chromium a test that uses it is skipped, or fails under -Djsan.requireBrowser.
 */
public final class Browser implements BeforeAllCallback, AfterAllCallback {
  private static final String REQUIRED = "jsan.requireBrowser";
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final long POLL_MILLIS = 25;

  // Selenium warns that it has no DevTools bindings, which nothing here uses. A logger keeps its
  // level only while something refers to it.
  private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

  private final List<String> errors = new ArrayList<>();
  private ExtensionContext.@Nullable Store run;
  private @Nullable Chromium chromium;

  /** JUnit closes it when the run ends. */
  private record Chromium(ChromeDriver driver, Dimension firstSize) implements AutoCloseable {
    @Override
    public void close() {
      driver.quit();
    }
  }

  @Override
  public void beforeAll(ExtensionContext context) {
    run = context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL);
  }

  /** Leaves the next class no running page, session storage or window size of this one's. */
  @Override
  public void afterAll(ExtensionContext context) {
    if (chromium != null) {
      ChromeDriver driver = chromium.driver();
      String used = driver.getWindowHandle();
      String fresh = driver.switchTo().newWindow(WindowType.TAB).getWindowHandle();
      driver.switchTo().window(used).close();
      driver.switchTo().window(fresh).manage().window().setSize(chromium.firstSize());
      chromium = null;
    }
  }

  private ChromeDriver chrome() {
    if (chromium == null) {
      chromium =
          requireNonNull(run, "a Browser belongs in a static field with @RegisterExtension")
              .getOrComputeIfAbsent(Chromium.class, key -> start(), Chromium.class);
    }
    return chromium.driver();
  }

  private static Chromium start() {
    Path chromium = Programs.require(REQUIRED, "chromium", "chromium-browser", "google-chrome");
    Path chromedriver = Programs.require(REQUIRED, "chromedriver");
    SELENIUM_LOG.setLevel(Level.SEVERE);
    // With both programs named, Selenium Manager never runs and nothing is downloaded.
    ChromeOptions options = new ChromeOptions().setBinary(chromium.toFile());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync");
    if ("root".equals(System.getProperty("user.name"))) {
      // Chromium refuses to start its sandbox as root.
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.SEVERE);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    options.setPageLoadTimeout(PATIENCE).setScriptTimeout(PATIENCE);
    ChromeDriver driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.toFile()).build(),
            options);
    return new Chromium(driver, driver.manage().window().getSize());
  }

  /** Loads a page, waits for its load event, and forgets the errors of earlier pages. */
  public Browser open(String url) {
    collectErrors();
    errors.clear();
    chrome().get(url);
    return this;
  }

  /**
   * The value of an expression, awaited if it is a promise: a String, Boolean, Long, Double, List
   * or Map.
   */
  public @Nullable Object evaluate(String expression) {
    return chrome().executeScript("return (" + expression + "\n);");
  }

  /** The value of an expression as JSON, awaited if it is a promise. */
  public String json(String expression) {
    return String.valueOf(
        evaluate("Promise.resolve((" + expression + "\n)).then(v => String(JSON.stringify(v)))"));
  }

  /** Waits until an expression is truthy. It may throw until then, and the page may reload. */
  public Browser waitFor(String condition) {
    long start = System.nanoTime();
    WebDriverException thrown = null;
    while (System.nanoTime() - start < PATIENCE.toNanos()) {
      try {
        if (Boolean.TRUE.equals(evaluate("!!(" + condition + "\n)"))) {
          return this;
        }
      } catch (JavascriptException | org.openqa.selenium.TimeoutException notYet) {
        thrown = notYet;
      }
      LockSupport.parkNanos(Duration.ofMillis(POLL_MILLIS).toNanos());
    }
    throw new AssertionError(
        "never true: " + condition + "; console errors: " + consoleErrors(), thrown);
  }

  /**
   * Uncaught exceptions, failed loads, policy violations and console.error calls since {@link
   * #open}.
   */
  public List<String> consoleErrors() {
    collectErrors();
    return List.copyOf(errors);
  }

  private void collectErrors() {
    for (LogEntry entry : chrome().manage().logs().get(LogType.BROWSER)) {
      // The browser asks for an icon whatever the page says.
      if (!entry.getMessage().contains("/favicon.ico")) {
        errors.add(entry.getMessage());
      }
    }
  }

  /** Sets the size of the window, in pixels. */
  public Browser resize(int width, int height) {
    chrome().manage().window().setSize(new Dimension(width, height));
    return this;
  }

  /** Writes what the window shows as a PNG file. */
  public void screenshot(Path file) {
    try {
      Files.write(file, chrome().getScreenshotAs(OutputType.BYTES));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Selenium's own interface, for clicks and keys. */
  public WebDriver driver() {
    return chrome();
  }
}
