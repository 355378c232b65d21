package dev.jsan4j.tester.internal.browser;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.internal.text.Json;
import dev.jsan4j.tester.internal.page.Stubs;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lets a request through, answers it from a stub, or blocks it. */
final class NetworkGate {
  final List<String> allowed;
  private final Collection<Tab> tabs;

  NetworkGate(List<String> allowed, Collection<Tab> tabs) {
    this.allowed = allowed.stream().map(NetworkGate::originOf).toList();
    this.tabs = tabs;
  }

  private static String originOf(String url) {
    return url.toLowerCase(Locale.ROOT)
        .replaceFirst("(?s)^(\\w+://)(?:[^/?#]*@)?([^/?#]*).*", "$1$2")
        .replaceFirst("^(http://.*):80$|^(https://.*):443$", "$1$2");
  }

  /** Decides on a paused request. The browser names no tab for one from a worker or a preflight. */
  void decide(Bidi bidi, Json event, @Nullable Tab named) {
    if (!Boolean.TRUE.equals(event.get("isBlocked").value())) {
      return;
    }
    Json request = event.get("request");
    String id = Bidi.text(request, "request");
    String url = Bidi.text(request, "url");
    String method = Bidi.text(request, "method");
    Map<String, String> headers = new HashMap<>();
    for (Json header : request.get("headers").elements()) {
      headers.put(
          Bidi.text(header, "name").toLowerCase(Locale.ROOT),
          Bidi.text(header.get("value"), "value"));
    }
    String origin = originOf(url);
    if (!origin.startsWith("http") || tabAt(origin) != null) {
      bidi.post("network.continueRequest", "request", id);
      return;
    }
    String from = originOf(headers.getOrDefault("origin", headers.getOrDefault("referer", "")));
    Tab tab = named != null ? named : tabAt(from);
    Stubs.Reply reply = tab == null ? null : stubbed(tab.server.stubs(), method, url, headers);
    if (reply != null) {
      provide(bidi, id, reply, headers.getOrDefault("origin", "*"));
    } else if (allowed.contains(origin)) {
      bidi.post("network.continueRequest", "request", id);
    } else {
      if (tab != null) {
        tab.print("blocked a request to " + url + "; allow its origin or stub it");
      }
      bidi.post("network.failRequest", "request", id);
    }
  }

  private @Nullable Tab tabAt(String origin) {
    return tabs.stream().filter(tab -> tab.server.origin().equals(origin)).findAny().orElse(null);
  }

  private static Stubs.@Nullable Reply stubbed(
      Stubs stubs, String method, String url, Map<String, String> headers) {
    String asked = headers.get("access-control-request-method");
    if (asked == null || !stubs.covers(url)) {
      return stubs.answer(method, url, "");
    }
    return new Stubs.Reply(
        200,
        Map.of(
            "access-control-allow-methods",
            asked,
            "access-control-allow-headers",
            headers.getOrDefault("access-control-request-headers", "*")),
        "");
  }

  /** A stub for another origin passes CORS, unless it has headers of its own for that. */
  private static void provide(Bidi bidi, String id, Stubs.Reply reply, String origin) {
    Map<String, String> all = new HashMap<>(reply.headers());
    all.putIfAbsent("access-control-allow-origin", origin);
    all.putIfAbsent("access-control-allow-credentials", "true");
    all.putIfAbsent("access-control-expose-headers", String.join(", ", reply.headers().keySet()));
    List<Object> headers = new ArrayList<>();
    all.forEach((name, value) -> headers.add(Map.of("name", name, "value", string(value))));
    bidi.post(
        "network.provideResponse",
        "request",
        id,
        "statusCode",
        reply.status(),
        "headers",
        headers,
        "body",
        Map.of(
            "type",
            "base64",
            "value",
            Base64.getEncoder().encodeToString(reply.body().getBytes(UTF_8))));
  }

  private static Map<String, String> string(String value) {
    return Map.of("type", "string", "value", value);
  }
}
