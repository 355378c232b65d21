package dev.jsan4j.web;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a request's headers ask for, by RFC 9110. */
final class RequestHeaders {
  private static final Pattern ENTITY_TAG = Pattern.compile("(W/)?(\"[^\"]*\")");
  private static final Pattern WEIGHT = Pattern.compile("q=([01](?:\\.\\d{0,3})?)");

  private RequestHeaders() {}

  /** Whether the client takes gzip, and likes it no less than no coding (section 12.5.3). */
  static boolean prefersGzip(WebRequest request) {
    Map<String, Double> weights = new HashMap<>();
    for (String item : joined(request, "Accept-Encoding").toLowerCase(Locale.ROOT).split(",", -1)) {
      String[] parts = item.strip().split("\\s*;\\s*", 2);
      Matcher weight = WEIGHT.matcher(parts.length > 1 ? parts[1] : "q=1");
      weights.put(
          parts[0].equals("x-gzip") ? "gzip" : parts[0],
          weight.matches() ? Double.parseDouble(weight.group(1)) : 0);
    }
    double others = weights.getOrDefault("*", 0.0);
    double gzip = weights.getOrDefault("gzip", others);
    return gzip > 0 && gzip >= weights.getOrDefault("identity", others);
  }

  /** Whether there is an If-Match, and it lacks this tag by strong comparison (section 13.1.1). */
  static boolean failsIfMatch(WebRequest request, String etag) {
    return !request.headers().apply("If-Match").isEmpty()
        && !lists(joined(request, "If-Match"), etag, false);
  }

  /** Whether If-None-Match has this tag, by weak comparison (section 13.1.2). */
  static boolean hasAlready(WebRequest request, String etag) {
    return lists(joined(request, "If-None-Match"), etag, true);
  }

  private static boolean lists(String header, String etag, boolean weakly) {
    return header.strip().equals("*")
        || ENTITY_TAG
            .matcher(header)
            .results()
            .anyMatch(tag -> tag.group(2).equals(etag) && (weakly || tag.group(1) == null));
  }

  private static String joined(WebRequest request, String name) {
    return String.join(",", request.headers().apply(name));
  }
}
