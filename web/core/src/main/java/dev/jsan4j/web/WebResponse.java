package dev.jsan4j.web;

import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_NOT_MODIFIED;
import static java.net.HttpURLConnection.HTTP_NO_CONTENT;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_PRECON_FAILED;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The answer to a {@link WebRequest}, for an adapter to send. */
public final class WebResponse {
  private static final String FOR_EVER = "max-age=31536000, immutable";

  private final Map<String, String> headers = new LinkedHashMap<>();
  private final int status;
  private byte[] body = {};

  /** An error. It must not be cached: while a cluster is upgraded, another node has the file. */
  WebResponse(int status) {
    this.status = status;
    headers.put("Cache-Control", "no-store");
  }

  WebResponse(WebRequest request, ServedFile file, boolean crossOrigin) {
    if (crossOrigin) {
      headers.put("Access-Control-Allow-Origin", "*");
    }
    if (request.method().equals("GET") || request.method().equals("HEAD")) {
      // Without "public", a CDN would not store the answer to a request with an Authorization.
      String lasting = crossOrigin ? "public, " + FOR_EVER : FOR_EVER;
      status = negotiate(request, file, file.immutable() ? lasting : "no-cache");
    } else {
      headers.put("Allow", "GET, HEAD, OPTIONS");
      status = request.method().equals("OPTIONS") ? HTTP_NO_CONTENT : HTTP_BAD_METHOD;
    }
  }

  /** Sets the headers and body by the request's codings and conditions, and returns the status. */
  private int negotiate(WebRequest request, ServedFile file, String cacheControl) {
    ResponseBody.Representation gzipped = file.body().gzipped();
    ResponseBody.Representation chosen =
        gzipped != null && RequestHeaders.prefersGzip(request) ? gzipped : file.body().plain();
    if (RequestHeaders.failsIfMatch(request, chosen.etag())) {
      return HTTP_PRECON_FAILED;
    }
    headers.put("ETag", chosen.etag());
    headers.put("Cache-Control", cacheControl);
    headers.put("Vary", "Accept-Encoding");
    // Jetty would otherwise give a 304 the length 0, which caches take for the script's length.
    headers.put("Content-Length", String.valueOf(chosen.bytes().length));
    if (RequestHeaders.hasAlready(request, chosen.etag())) {
      return HTTP_NOT_MODIFIED;
    }
    headers.put("Content-Type", file.type());
    headers.put("X-Content-Type-Options", "nosniff");
    if (chosen == gzipped) {
      headers.put("Content-Encoding", "gzip");
    }
    if (request.method().equals("GET")) {
      body = chosen.bytes();
    }
    return HTTP_OK;
  }

  /** The HTTP status. A 404 or 500 has no body, so the server may send its own error page. */
  public int status() {
    return status;
  }

  /** The headers to set. {@code Vary} should be added to any that the server has set. */
  public Map<String, String> headers() {
    return Collections.unmodifiableMap(headers);
  }

  /** Writes the body, which is empty unless a {@code GET} gets a 200. The stream stays open. */
  public void writeBody(OutputStream out) throws IOException {
    out.write(body);
  }
}
