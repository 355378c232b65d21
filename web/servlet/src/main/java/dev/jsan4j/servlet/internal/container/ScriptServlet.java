package dev.jsan4j.servlet.internal.container;

import dev.jsan4j.web.WebRequest;
import dev.jsan4j.web.WebResponse;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.Objects;

/** Serves baked files, sources, runtimes and their maps, and nothing else. */
public final class ScriptServlet extends HttpServlet {
  private static final long serialVersionUID = 1L;

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    serve(Objects.requireNonNullElse(request.getPathInfo(), ""), request, response);
  }

  /** Answers a request for a decoded path below {@code jsan.path}. */
  static void serve(String path, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    WebRequest asked =
        new WebRequest(
            request.getMethod(),
            request.getRequestURI(),
            path,
            Objects.requireNonNullElse(request.getQueryString(), ""),
            name -> Collections.list(request.getHeaders(name)));
    WebResponse answer = RunningApp.of(request.getServletContext()).answer(asked);
    answer
        .headers()
        .forEach(
            (name, value) -> {
              // An earlier filter, such as one for CORS, may have set a Vary of its own.
              if (name.equals("Vary")) {
                response.addHeader(name, value);
              } else {
                response.setHeader(name, value);
              }
            });
    if (answer.status() == HttpServletResponse.SC_NOT_FOUND
        || answer.status() == HttpServletResponse.SC_INTERNAL_SERVER_ERROR) {
      response.sendError(answer.status());
    } else if (answer.status() == HttpServletResponse.SC_OK) {
      answer.writeBody(response.getOutputStream());
    } else {
      response.setStatus(answer.status());
    }
  }
}
