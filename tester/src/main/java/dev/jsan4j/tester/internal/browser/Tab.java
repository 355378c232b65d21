package dev.jsan4j.tester.internal.browser;

import dev.jsan4j.resolver.internal.text.Html;
import dev.jsan4j.resolver.internal.text.Json;
import dev.jsan4j.tester.internal.page.PageSite;
import dev.jsan4j.tester.internal.page.StackMapper;
import dev.jsan4j.tester.internal.report.FileResult;
import dev.jsan4j.tester.internal.report.Outcome;
import java.time.Duration;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Runs one page in a user context of its own, which shares no storage or cookie with another. */
public final class Tab {
  /** How long a page that may be in an endless loop gets for an answer. */
  private static final Duration BRIEF = Duration.ofSeconds(3);

  final PageSite site;
  private final TestBrowser browser;
  private final Bidi bidi;
  private final Transcript transcript;
  private final CompletableFuture<@Nullable Void> ended = new CompletableFuture<>();
  private volatile String user = "";
  private volatile String context = "";
  private volatile @Nullable CompletableFuture<Json> navigation;

  /** A tab that is not open yet. It starts the browser if need be. */
  public Tab(TestBrowser browser, PageSite site, StackMapper stacks) throws InterruptedException {
    this.browser = browser;
    this.site = site;
    bidi = browser.connection();
    transcript = new Transcript(stacks);
  }

  /** Runs the page until its tests end or its time is up, and closes it. */
  public FileResult run(String name, String mode, int seconds, boolean wantsScreenshot)
      throws InterruptedException {
    long start = System.nanoTime();
    byte[] screenshot = null;
    List<Outcome> outcomes;
    try {
      try {
        open();
        await(seconds);
      } catch (Bidi.Failure e) {
        transcript.fault(String.valueOf(e.getMessage()));
      }
      outcomes = transcript.outcomes();
      if (wantsScreenshot && outcomes.stream().anyMatch(Outcome::failed)) {
        screenshot = screenshot();
      }
    } finally {
      close();
    }
    long millis = (System.nanoTime() - start) / 1_000_000;
    return new FileResult(name, mode, outcomes, transcript.console(), millis, screenshot);
  }

  private void open() throws InterruptedException {
    user = Bidi.text(bidi.call(TestBrowser.PATIENCE, "browser.createUserContext"), "userContext");
    browser.tabs.put(user, this);
    Json created =
        bidi.call(
            TestBrowser.PATIENCE, "browsingContext.create", "type", "window", "userContext", user);
    context = Bidi.text(created, "context");
    browser.contexts.put(context, this);
    // The reply may not come if the page's first script loops, and its failure shows as a timeout.
    navigation =
        bidi.send(
            "browsingContext.navigate",
            "context",
            context,
            "url",
            site.origin + site.page().url(),
            "wait",
            "none");
  }

  private void await(int seconds) throws InterruptedException {
    try {
      CompletableFuture.anyOf(ended, bidi.closed).get(seconds, TimeUnit.SECONDS);
      if (!ended.isDone()) {
        transcript.fault("the browser has stopped");
      }
    } catch (TimeoutException | ExecutionException e) {
      ended.complete(null);
      String why = pending();
      transcript.fault("timed out after " + seconds + " s" + (why.isEmpty() ? "" : ": " + why));
    }
  }

  private String pending() throws InterruptedException {
    try {
      Json reply = bidi.call(BRIEF, "script.evaluate", evaluation("jsanTest.pending()"));
      return Bidi.text(reply.get("result"), "value");
    } catch (Bidi.Failure e) {
      return "the page does not answer, as in an endless loop or after a crash";
    }
  }

  private Object[] evaluation(String code) {
    return new Object[] {
      "expression", code, "target", Map.of("context", context), "awaitPromise", false
    };
  }

  private byte @Nullable [] screenshot() throws InterruptedException {
    try {
      Json reply =
          bidi.call(BRIEF.multipliedBy(3), "browsingContext.captureScreenshot", "context", context);
      return Base64.getDecoder().decode(Bidi.text(reply, "data"));
    } catch (Bidi.Failure e) {
      print("there is no screenshot: " + e.getMessage());
      return null;
    }
  }

  private void close() throws InterruptedException {
    ended.complete(null);
    try {
      if (!Thread.currentThread().isInterrupted()) {
        bidi.call(TestBrowser.PATIENCE, "browser.removeUserContext", "userContext", user);
      }
    } catch (Bidi.Failure e) {
      // The page then lasts until the browser ends.
    } finally {
      browser.tabs.remove(user);
      browser.contexts.values().removeIf(tab -> tab == this);
    }
  }

  void print(String message) {
    transcript.print(message);
  }

  /** Ends the test if its window has loaded another document, or its own again. */
  void loaded(Json event) {
    CompletableFuture<Json> own = navigation;
    String id = Bidi.text(event, "navigation");
    if (own != null
        && own.isDone()
        && !own.isCompletedExceptionally()
        && Bidi.text(event, "context").equals(context)
        && !id.isEmpty()
        && !id.equals(Bidi.text(own.join(), "navigation"))
        && !ended.isDone()) {
      transcript.fault("the page was left before its tests ended");
      ended.complete(null);
    }
  }

  /** Takes a console message of the page or of one of its frames. */
  void logged(Json entry) {
    if (ended.isDone() || !Bidi.text(entry, "type").equals("console")) {
      return;
    }
    List<Json> arguments = entry.get("args").elements();
    String first = arguments.isEmpty() ? "" : Bidi.text(arguments.get(0), "value");
    String mark = site.page().mark;
    if (!first.startsWith(mark)) {
      print(Bidi.text(entry, "text"));
    } else if (Bidi.text(entry.get("source"), "context").equals(context)) {
      Json message = Bidi.parse(first.substring(mark.length()));
      switch (Bidi.text(message, "type")) {
        case "end" -> ended.complete(null);
        case "command" -> command(message);
        default -> transcript.add(message);
      }
    }
  }

  /** Carries out a command of {@code input.js}, within this tab's own context, and replies. */
  @SuppressWarnings("FutureReturnValueIgnored") // A failure goes to the page.
  private void command(Json message) {
    Json given = message.get("parameters");
    CompletableFuture<Json> reply =
        switch (Bidi.text(message, "name")) {
          case "actions" ->
              bidi.send(
                  "input.performActions",
                  "context",
                  context,
                  "actions",
                  plain(given.get("actions")));
          case "set_permission" ->
              bidi.send(
                  "permissions.setPermission",
                  "descriptor",
                  plain(given.get("descriptor")),
                  "state",
                  plain(given.get("state")),
                  "origin",
                  site.origin,
                  "userContext",
                  user);
          case "delete_all_cookies" ->
              bidi.send(
                  "storage.deleteCookies",
                  "partition",
                  Map.of("type", "storageKey", "userContext", user));
          default -> CompletableFuture.failedFuture(new Bidi.Failure("no such command"));
        };
    reply.whenComplete(
        (result, error) -> {
          String reason = error == null ? "null" : Html.quote("" + error.getMessage());
          String call = "jsanTest.reply(" + message.get("id").value() + ", " + reason + ")";
          bidi.post("script.evaluate", evaluation(call));
        });
  }

  private static @Nullable Object plain(Json json) {
    if (json.isArray()) {
      return json.elements().stream().map(Tab::plain).toList();
    }
    Map<String, Object> members = new LinkedHashMap<>();
    json.members().forEach((key, value) -> members.compute(key, (same, none) -> plain(value)));
    return json.isObject() ? members : json.value();
  }
}
