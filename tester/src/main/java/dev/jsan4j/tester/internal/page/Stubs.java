package dev.jsan4j.tester.internal.page;

import static java.util.Objects.requireNonNullElse;

import dev.jsan4j.resolver.internal.text.Json;
import dev.jsan4j.resolver.internal.text.Uris;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The canned replies that one page has asked for, and the requests that got them. Thread-safe. */
final class Stubs {
  /** A reply, whose header names are in lower case. */
  record Reply(int status, Map<String, String> headers, String body) {}

  private record Stub(
      String url, @Nullable String method, Reply reply, List<Map<String, String>> requests) {
    /** A stub without a query takes any. */
    boolean matches(String otherMethod, String otherUrl) {
      return (method == null || method.equalsIgnoreCase(otherMethod))
          && (url.equals(otherUrl) || url.equals(otherUrl.substring(0, Uris.endOfPath(otherUrl))));
    }
  }

  private final List<Stub> stubs = new ArrayList<>();

  /**
   * Adds a stub, and returns its number.
   *
   * @throws IllegalArgumentException if its status or a header cannot be sent
   */
  synchronized int add(Json stub) {
    if (!(stub.get("status").value() instanceof Number status)
        || status.intValue() < 200
        || status.intValue() > 599) {
      throw new IllegalArgumentException("a stub's status must be a number from 200 to 599");
    }
    Map<String, String> headers = new LinkedHashMap<>();
    stub.get("headers")
        .members()
        .forEach(
            (name, value) -> {
              String text = String.valueOf(value.value());
              if (!name.matches("[\\w-]+") || !text.matches("[\\t -~]*")) {
                throw new IllegalArgumentException("a stub cannot send the header " + name);
              }
              headers.put(name.toLowerCase(Locale.ROOT), text);
            });
    Reply reply =
        new Reply(status.intValue(), headers, requireNonNullElse(stub.get("body").text(), ""));
    String url = requireNonNullElse(stub.get("url").text(), "");
    stubs.add(new Stub(url, stub.get("method").text(), reply, new ArrayList<>()));
    return stubs.size() - 1;
  }

  synchronized List<Map<String, String>> requests(int number) {
    return number < stubs.size() ? List.copyOf(stubs.get(number).requests()) : List.of();
  }

  /** The reply of the latest stub that matches a request, which it then remembers. */
  synchronized @Nullable Reply answer(String method, String url, String body) {
    for (int i = stubs.size() - 1; i >= 0; i--) {
      if (stubs.get(i).matches(method, url)) {
        stubs.get(i).requests().add(Map.of("method", method, "url", url, "body", body));
        return stubs.get(i).reply();
      }
    }
    return null;
  }
}
