package dev.jsan4j.resolver.internal.tags;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.internal.graph.Graph;
import dev.jsan4j.resolver.internal.graph.Vertex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Makes URIs of files. */
public final class Uris {
  private static final String UNRESERVED = "-._~/@";
  private static final String HEX = "0123456789ABCDEF";

  private Uris() {}

  /** The URI of each file that a page loads at once, in order. */
  public static List<String> of(Graph graph, String prefix) {
    List<String> uris = new ArrayList<>();
    for (Vertex vertex : graph.order) {
      uris.add(join(prefix, vertex.file.name()));
    }
    return Collections.unmodifiableList(uris);
  }

  /** A prefix as it is, a slash if it needs one, and a percent-encoded path. */
  public static String join(String prefix, String path) {
    return prefix + (prefix.isEmpty() || prefix.endsWith("/") ? "" : "/") + encode(path);
  }

  /** Percent-encodes the UTF-8 of a path, and keeps its slashes. */
  public static String encode(String path) {
    StringBuilder encoded = new StringBuilder(path.length());
    for (byte b : path.getBytes(UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || UNRESERVED.indexOf(b) >= 0)) {
        encoded.append((char) b);
      } else {
        encoded.append('%').append(HEX.charAt(b >> 4 & 15)).append(HEX.charAt(b & 15));
      }
    }
    return encoded.toString();
  }

  /** Whether a reference names a host of its own. */
  public static boolean isAbsolute(String reference) {
    return reference.startsWith("//")
        || reference.regionMatches(true, 0, "http://", 0, 7)
        || reference.regionMatches(true, 0, "https://", 0, 8);
  }
}
