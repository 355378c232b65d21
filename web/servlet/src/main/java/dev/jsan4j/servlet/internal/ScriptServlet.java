package dev.jsan4j.servlet.internal;

import dev.jsan4j.resolver.JsanException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.regex.Pattern;

/** Serves baked files, sources, runtimes and their maps, and nothing else. */
public final class ScriptServlet extends HttpServlet {
  private static final long serialVersionUID = 1L;

  /**
   * Dot segments, and separators in disguise, which the container would otherwise resolve unseen.
   */
  private static final Pattern CROOKED =
      Pattern.compile("(?i)/(\\.|%2e){1,2}([/;]|$)|%2f|%5c|%00|\\\\");

  private static final String FOR_EVER = "max-age=31536000, immutable";

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    WebApp application = WebApp.of(getServletContext());
    String path = request.getPathInfo();
    // Asking for a parameter would parse a posted form too.
    String query = Objects.requireNonNullElse(request.getQueryString(), "");
    WebApp.ServedFile asset = null;
    int failure = HttpServletResponse.SC_NOT_FOUND;
    try {
      if (path != null && !CROOKED.matcher(request.getRequestURI()).find()) {
        asset = application.find(path.substring(1), query);
      }
    } catch (JsanException e) {
      WebLog.error(String.valueOf(application.original(e).getMessage()));
      failure = HttpServletResponse.SC_INTERNAL_SERVER_ERROR;
    }
    if (asset == null) {
      // While a cluster is upgraded, another node may have the file.
      response.setHeader("Cache-Control", "no-store");
      response.sendError(failure);
      return;
    }
    if (application.crossOrigin) {
      response.setHeader("Access-Control-Allow-Origin", "*");
    }
    String method = request.getMethod();
    if (method.equals("GET") || method.equals("HEAD")) {
      // "public" lets a shared cache keep even the answer to a request with a password.
      String lasting = application.crossOrigin ? "public, " + FOR_EVER : FOR_EVER;
      send(asset, asset.immutable() ? lasting : "no-cache", request, response);
    } else {
      response.setHeader("Allow", "GET, HEAD, OPTIONS");
      response.setStatus(
          method.equals("OPTIONS")
              ? HttpServletResponse.SC_NO_CONTENT
              : HttpServletResponse.SC_METHOD_NOT_ALLOWED);
    }
  }

  private static void send(
      WebApp.ServedFile asset,
      String cacheControl,
      HttpServletRequest request,
      HttpServletResponse response)
      throws IOException {
    ResponseBody.Representation gzipped = asset.body().gzipped();
    ResponseBody.Representation form =
        gzipped != null && RequestHeaders.prefersGzip(request) ? gzipped : asset.body().plain();
    if (RequestHeaders.failsIfMatch(request, form.etag())) {
      response.setStatus(HttpServletResponse.SC_PRECONDITION_FAILED);
      return;
    }
    response.setHeader("ETag", form.etag());
    response.setHeader("Cache-Control", cacheControl);
    response.addHeader("Vary", "Accept-Encoding");
    // Jetty would otherwise give a 304 the length 0, which caches take for the script's.
    response.setContentLength(form.bytes().length);
    if (RequestHeaders.hasAlready(request, form.etag())) {
      response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
      return;
    }
    response.setContentType(asset.type());
    response.setHeader("X-Content-Type-Options", "nosniff");
    if (form == gzipped) {
      response.setHeader("Content-Encoding", "gzip");
    }
    if (request.getMethod().equals("GET")) {
      response.getOutputStream().write(form.bytes());
    }
  }
}
