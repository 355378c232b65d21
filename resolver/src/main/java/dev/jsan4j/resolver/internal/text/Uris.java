package dev.jsan4j.resolver.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Joins, resolves and encodes URLs as text. {@link java.net.URI} would refuse the spaces and
 * brackets that many have.
 */
public final class Uris {
  private static final String UNRESERVED = "-._~/@";
  private static final String HEX = "0123456789ABCDEF";

  private Uris() {}

  /** Adds a module's query and fragment to its file's URL, which may have a query of its own. */
  public static String withQuery(String url, String query) {
    return url + (query.startsWith("?") && url.contains("?") ? "&" + query.substring(1) : query);
  }

  /** Resolves a path against a base URL, which may itself be relative. */
  public static String resolve(String base, String reference) {
    int origin = 0;
    if (base.startsWith("//") || (hasScheme(base) && base.contains("://"))) {
      origin = base.indexOf('/', base.indexOf("//") + 2);
    }
    String folder = base.substring(origin, base.lastIndexOf('/', endOfPath(base) - 1) + 1);
    String path =
        (reference.startsWith("/") ? "" : folder) + reference.substring(0, endOfPath(reference));
    boolean absolute = path.startsWith("/");
    Deque<String> kept = new ArrayDeque<>();
    String[] segments = path.substring(absolute ? 1 : 0).split("/", -1);
    for (String segment : segments) {
      if (!segment.equals("..")) {
        if (!segment.equals(".")) {
          kept.add(segment);
        }
      } else if (absolute || (!kept.isEmpty() && !kept.getLast().equals(".."))) {
        kept.pollLast();
      } else {
        kept.add(segment);
      }
    }
    String last = segments[segments.length - 1];
    if (last.equals(".") || last.equals("..")) {
      kept.add("");
    }
    return base.substring(0, origin)
        + (absolute ? "/" : "")
        + String.join("/", kept)
        + reference.substring(endOfPath(reference));
  }

  /** The length of a reference without its query and fragment. */
  public static int endOfPath(String reference) {
    int end = 0;
    while (end < reference.length()
        && reference.charAt(end) != '?'
        && reference.charAt(end) != '#') {
      end++;
    }
    return end;
  }

  /** Whether a reference starts with a scheme, such as {@code https:} or {@code data:}. */
  public static boolean hasScheme(String reference) {
    return reference.indexOf(':') > 0
        && reference.substring(0, reference.indexOf(':')).matches("[A-Za-z][A-Za-z0-9+.-]*");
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

  /** A path without percent escapes; as it is if they are malformed. */
  public static String decode(String path) {
    try {
      return URLDecoder.decode(path.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException malformed) {
      return path;
    }
  }

  /** Whether a reference names a host of its own. */
  public static boolean isAbsolute(String reference) {
    return reference.startsWith("//")
        || reference.regionMatches(true, 0, "http://", 0, 7)
        || reference.regionMatches(true, 0, "https://", 0, 8);
  }
}
