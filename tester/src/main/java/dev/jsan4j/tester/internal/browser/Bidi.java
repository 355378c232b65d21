package dev.jsan4j.tester.internal.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.text.Json;
import dev.jsan4j.resolver.internal.text.JsonText;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.remote.http.ClientConfig;
import org.openqa.selenium.remote.http.HttpClient;
import org.openqa.selenium.remote.http.HttpMethod;
import org.openqa.selenium.remote.http.HttpRequest;
import org.openqa.selenium.remote.http.WebSocket;

/**
 * Commands and events of WebDriver BiDi, over Selenium's socket. Events come on one thread in the
 * order in which they were sent, as the results of a test must.
 */
final class Bidi implements AutoCloseable {
  /** The browser has refused a command, has not answered, or has gone. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Failure(String message) {
      super(message);
    }
  }

  private static final String GONE = "the browser has stopped";

  /** Completes when the connection has ended. */
  final CompletableFuture<@Nullable Void> closed = new CompletableFuture<>();

  private final HttpClient client;
  private final WebSocket socket;
  private final AtomicInteger ids = new AtomicInteger();
  private final Map<Integer, CompletableFuture<Json>> pending = new ConcurrentHashMap<>();

  /** The socket's own thread must not send, since a send waits for it. */
  private final ExecutorService dispatcher = Executors.newSingleThreadExecutor();

  /**
   * Connects. The listener gets each event's name and parameters, and must not wait for replies.
   */
  Bidi(String url, BiConsumer<String, Json> events) {
    client =
        HttpClient.Factory.createDefault()
            .createClient(ClientConfig.defaultConfig().baseUri(URI.create(url)));
    socket =
        client.openSocket(
            new HttpRequest(HttpMethod.GET, url),
            new WebSocket.Listener() {
              @Override
              public void onText(CharSequence data) {
                String text = data.toString();
                dispatch(() -> receive(parse(text), events));
              }

              @Override
              public void onClose(int code, String reason) {
                dispatch(Bidi.this::ended);
              }

              @Override
              public void onError(Throwable cause) {
                dispatch(Bidi.this::ended);
              }
            });
  }

  private void dispatch(Runnable work) {
    try {
      dispatcher.execute(work);
    } catch (RejectedExecutionException alreadyClosed) {
      // Nothing waits for a message any more.
    }
  }

  static Json parse(String text) {
    return Json.parse(text.getBytes(UTF_8), Path.of("message"), Code.BAD_JSON);
  }

  /** The string at a key, or an empty one. */
  static String text(Json object, String key) {
    return requireNonNullElse(object.get(key).text(), "");
  }

  private void receive(Json message, BiConsumer<String, Json> events) {
    if (!(message.get("id").value() instanceof Number id)) {
      events.accept(text(message, "method"), message.get("params"));
      return;
    }
    CompletableFuture<Json> reply = pending.remove(id.intValue());
    if (reply != null && message.get("error").isAbsent()) {
      reply.complete(message.get("result"));
    } else if (reply != null) {
      reply.completeExceptionally(
          new Failure(text(message, "error") + ": " + text(message, "message")));
    }
  }

  private void ended() {
    closed.complete(null);
    pending.values().forEach(reply -> reply.completeExceptionally(new Failure(GONE)));
  }

  /** Sends a command, whose parameters are keys and values in turn. */
  CompletableFuture<Json> send(String method, @Nullable Object... parameters) {
    int id = ids.incrementAndGet();
    CompletableFuture<Json> reply = new CompletableFuture<>();
    pending.put(id, reply);
    String text =
        JsonText.compact(Map.of("id", id, "method", method, "params", JsonText.object(parameters)));
    try {
      synchronized (socket) {
        socket.sendText(text);
      }
    } catch (RuntimeException e) {
      ended();
    }
    if (closed.isDone()) {
      ended();
    }
    return reply;
  }

  /** Sends a command whose failure does not matter, as when its page has gone. */
  @SuppressWarnings("FutureReturnValueIgnored")
  void post(String method, @Nullable Object... parameters) {
    send(method, parameters);
  }

  /** Sends a command, and waits for its result. */
  Json call(Duration patience, String method, @Nullable Object... parameters)
      throws InterruptedException {
    try {
      return send(method, parameters).get(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      throw new Failure(String.valueOf(requireNonNullElse(e.getCause(), e).getMessage()));
    } catch (TimeoutException e) {
      throw new Failure("the browser did not answer " + method);
    }
  }

  @Override
  public void close() {
    ended();
    dispatcher.shutdownNow();
    try {
      client.close();
    } catch (RuntimeException alreadyBroken) {
      // The other side has closed the connection.
    }
  }
}
